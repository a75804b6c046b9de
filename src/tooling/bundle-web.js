/** Builds the browser page into `dist/web/`, with its libraries inside, so that it needs nothing from the internet. */
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

const root = fileURLToPath(new URL("../..", import.meta.url));

export async function bundleWeb() {
  const { metafile } = await build({
    absWorkingDir: root,
    entryPoints: [
      { in: "src/web/main.tsx", out: "page" },
      { in: "src/web/styles/page.css", out: "page" },
      { in: "src/web/icon.svg", out: "icon" },
    ],
    outdir: "dist/web",
    bundle: true,
    minify: true,
    format: "esm",
    target: "es2023",
    loader: { ".svg": "copy" },
    external: ["/fonts/*"],
    metafile: true,
    logLevel: "warning",
  });
  writeFileSync(join(root, "dist/web/LICENSES.txt"), licencesOf(Object.keys(metafile.inputs)));
}

/** The bundle is a copy of these libraries, and their licences ask to go with each copy. */
function licencesOf(inputs) {
  const folders = new Set(inputs.flatMap((path) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? []));
  return [...folders]
    .sort((one, other) => (one < other ? -1 : 1))
    .map((folder) => {
      const file = readdirSync(join(root, folder)).find((name) => /^licen[cs]e/i.test(name));
      return `${folder.split("node_modules/").at(-1)}\n\n${readFileSync(join(root, folder, file), "utf8")}`;
    })
    .join("\n\n");
}

if (process.argv[1] === fileURLToPath(import.meta.url)) await bundleWeb();
