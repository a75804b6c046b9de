/** The page itself: its HTML, and the few files that ship with the package for it. */
import { Hono } from "hono";
import type { SecureHeadersVariables } from "hono/secure-headers";
import type { Assets } from "../values/files.ts";
import { decodeText } from "../values/source.ts";

const FILES = [
  { url: "page.js", path: "dist/web/page.js", type: "text/javascript; charset=utf-8" },
  { url: "page.css", path: "dist/web/page.css", type: "text/css; charset=utf-8" },
  { url: "icon.svg", path: "dist/web/icon.svg", type: "image/svg+xml" },
  { url: "fonts/regular.ttf", path: "fonts/SourceSans3-Regular.ttf", type: "font/ttf" },
  { url: "fonts/semibold.ttf", path: "fonts/SourceSans3-Semibold.ttf", type: "font/ttf" },
];

const html = (nonce: string): string => `<!doctype html>
<html lang="de">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Preisblatt</title>
<link rel="icon" href="icon.svg">
<link rel="stylesheet" href="page.css">
<script type="module" src="page.js" nonce="${nonce}"></script>
</head>
<body><noscript>Diese Seite braucht JavaScript.</noscript><div id="app"></div></body>
</html>
`;

export function pageRoutes(assets: Assets, base: string): Hono<{ Variables: SecureHeadersVariables }> {
  const routes = new Hono<{ Variables: SecureHeadersVariables }>();
  routes.get(base, (context) => context.html(html(context.get("secureHeadersNonce") ?? "")));
  routes.get(`${base}handbuch`, (context) => {
    const page = decodeText(assets("dist/web/handbuch.html"));
    return context.html(page.replace("<style>", `<style nonce="${context.get("secureHeadersNonce")}">`));
  });
  for (const { url, path, type } of FILES)
    routes.get(base + url, (context) => context.body(new Uint8Array(assets(path)), 200, { "Content-Type": type }));
  return routes;
}
