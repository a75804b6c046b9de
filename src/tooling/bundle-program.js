/**
 * Builds the program and the library, with their dependencies inside, into `dist/parts/`: each `await import` starts
 * a part that is loaded on demand. The parts are CommonJS, because only scripts can use V8's code cache on Node 20.
 */
import { chmodSync, cpSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { build, transform } from "esbuild";
import { licencesOf } from "./licences.js";
import { inPackage, ROOT } from "./paths.js";

/** Files that bundled libraries look for beside their own code. */
const DATA_FILES = {
  "data.trie": "node_modules/unicode-properties/data.trie",
  "data/sRGB_IEC61966_2_1.icc": "node_modules/pdfkit/js/data/sRGB_IEC61966_2_1.icc",
};

export async function bundleProgram() {
  const { dependencies } = JSON.parse(readFileSync(inPackage("package.json"), "utf8"));
  const { outputFiles, metafile } = await build({
    absWorkingDir: ROOT,
    entryPoints: { program: "src/cli/main.ts", library: "src/index.ts" },
    outdir: "dist/parts",
    bundle: true,
    splitting: true,
    format: "esm",
    platform: "node",
    target: "node20",
    external: Object.keys(dependencies),
    metafile: true,
    write: false,
    logLevel: "warning",
  });

  mkdirSync(inPackage("dist/parts"), { recursive: true });
  await Promise.all(outputFiles.map(async ({ path, text }) => writeFileSync(path, await asCommonJs(text))));
  for (const [name, source] of Object.entries(DATA_FILES)) cpSync(inPackage(source), inPackage("dist/parts", name));
  writeFileSync(inPackage("dist/LICENSES.txt"), licencesOf(metafile));
  writeEntries(metafile.outputs["dist/parts/library.js"].exports);
}

/** esbuild splits only ES modules, so they are converted afterwards. Names stay, for profiles and stack traces. */
async function asCommonJs(module) {
  const ownUrl = module.includes("import.meta.url")
    ? 'const moduleUrl = require("node:url").pathToFileURL(__filename).href;'
    : "";
  const { code } = await transform(module, {
    format: "cjs",
    target: "node20",
    supported: { "dynamic-import": false },
    define: { "import.meta.url": "moduleUrl" },
    banner: `"use strict";${ownUrl}`,
    minifyWhitespace: true,
    legalComments: "none",
  });
  return code;
}

function writeEntries(libraryExports) {
  writeFileSync(inPackage("dist/package.json"), '{ "type": "commonjs" }\n');
  cpSync(inPackage("src/tooling/launcher.cjs"), inPackage("dist/cli.js"));
  chmodSync(inPackage("dist/cli.js"), 0o755);
  writeFileSync(
    inPackage("dist/index.mjs"),
    `import library from "./parts/library.js";\nexport const { ${libraryExports.join(", ")} } = library;\n`,
  );
}
