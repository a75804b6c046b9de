/** Builds the browser page into `dist/web/`, with its libraries inside, so that it needs nothing from the internet. */
import { writeFileSync } from "node:fs";
import { build } from "esbuild";
import { licencesOf } from "./licences.js";
import { inPackage, ROOT } from "./paths.js";

export async function bundleWeb() {
  const { metafile } = await build({
    absWorkingDir: ROOT,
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
    external: ["fonts/*"],
    metafile: true,
    logLevel: "warning",
  });
  writeFileSync(inPackage("dist/web/LICENSES.txt"), licencesOf(metafile));
}
