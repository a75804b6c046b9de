/** The server's routes. Those under `/api/` belong to the page of the same release, and are no interface. */
import { type Context, Hono } from "hono";
import { archivedDays } from "../app/round/versions.ts";
import { NO_LONGER_THERE } from "../app/steps/recent-results.ts";
import { crashed } from "../host/crash.ts";
import { packageAssets } from "../host/disk.ts";
import { MAX_PDF_BYTES } from "../record/limits.ts";
import { sha256Of } from "../values/checksum.ts";
import { fail, InputError } from "../values/diagnostic.ts";
import { nameOf, readFile } from "../values/files.ts";
import { ACTIONS } from "./actions.ts";
import { atMost, ownPageOnly, refuse, strictHeaders, withSecretOnly } from "./guards.ts";
import { pageRoutes } from "./page.ts";
import { pagePicture } from "./pages.ts";
import { BAD_REQUEST, forPage } from "./problems.ts";
import type { Workspace } from "./workspace.ts";

const MAX_UPLOAD_BYTES = 64 * 2 ** 20;
const MAX_REQUEST_BYTES = 8 * 2 ** 20;

export function routesFor(workspace: Workspace, secret: string): Hono {
  const guarded = new Hono();
  guarded.use(strictHeaders, withSecretOnly(secret), ownPageOnly, async (context, next) => {
    context.header("Cache-Control", "no-store");
    await next();
  });
  guarded.notFound((context) => refuse(context, BAD_REQUEST, 404));
  guarded.onError((thrown) => {
    if (thrown instanceof InputError) return answer({ diagnostics: thrown.diagnostics }, 422);
    return answer({ diagnostics: [crashed(thrown)] }, 500);
  });
  // The page's addresses are relative, so they need the closing slash.
  guarded.get(`/${secret}`, (context) => context.redirect(`/${secret}/`));
  return guarded.route("/", pageRoutes(packageAssets, `/${secret}/`)).route(`/${secret}`, apiRoutes(workspace));
}

function apiRoutes(workspace: Workspace): Hono {
  const routes = new Hono();
  routes.get("/api/revision", (context) => {
    // The watcher passes over PDFs, since elsewhere they are only output.
    const archived = workspace.archived();
    return context.json(sha256Of(Buffer.from([workspace.disk.revision, archived, workspace.today()].join())));
  });
  routes.post("/api/upload", atMost(MAX_UPLOAD_BYTES), async (context) =>
    context.json(workspace.keep(new Uint8Array(await context.req.arrayBuffer()))),
  );
  for (const [name, run] of Object.entries(ACTIONS)) {
    routes.post(`/api/${name}`, atMost(MAX_REQUEST_BYTES), async (context) => {
      const request: unknown = await context.req.json().catch(() => fail(BAD_REQUEST));
      return answer(await run(workspace, request as never, context.req.raw.signal));
    });
  }

  routes.get("/api/pages/:id/:page/:width", async (context) => {
    const { id, page, width } = context.req.param();
    // The id is the content's hash, so the picture never changes.
    const headers = { "Content-Type": "image/png", "Cache-Control": "private, max-age=3600" };
    const picture = await pagePicture(workspace.kept.get(id), Number(page), Number(width));
    return context.body(new Uint8Array(picture), 200, headers);
  });
  routes.get("/api/pdf/:id/:name", (context) => sendPdf(context, workspace.kept.get(context.req.param("id"))));
  // As an attachment, since an HTML file must never run with the rights of our page.
  routes.get("/api/file/:id", (context) => {
    const headers = { "Content-Type": "application/octet-stream", "Content-Disposition": "attachment" };
    return context.body(new Uint8Array(workspace.kept.get(context.req.param("id"))), 200, headers);
  });
  routes.get("/api/archive/:name", async (context) => {
    const [{ files }, { tariff = "", date }] = [workspace.folder, context.req.query()];
    const { versions = [] } = (await archivedDays(files, tariff)).find((each) => each.date === date) ?? {};
    const paths = versions.flatMap(({ path, overview }) => [path, overview ?? path]);
    const path = paths.find((each) => nameOf(each) === context.req.param("name")) ?? fail(NO_LONGER_THERE);
    return sendPdf(context, readFile(files, path, MAX_PDF_BYTES));
  });
  return routes;
}

function answer(body: unknown, status = 200): Response {
  return new Response(JSON.stringify(body, forPage), { status, headers: { "Content-Type": "application/json" } });
}

function sendPdf(context: Context, bytes: Uint8Array): Response {
  return context.body(new Uint8Array(bytes), 200, { "Content-Type": "application/pdf" });
}
