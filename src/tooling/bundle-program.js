/**
 * Builds the program and the library, with their dependencies inside, into `dist/parts/`: each `await import` starts
 * a part that is loaded on demand. The parts are CommonJS, because only scripts can use V8's code cache on Node 20.
 */
import { cpSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename } from "node:path";
import { build, transform } from "esbuild";
import { lazyPatterns, lazySpawn } from "./lazy-plugins.js";
import { licencesOf } from "./licences.js";
import { inPackage, ROOT } from "./paths.js";

const ENTRIES = { program: "src/cli/main.ts", library: "src/index.ts" };

/** Files that bundled libraries look for beside their own code. */
const DATA_FILES = {
  "data.trie": "node_modules/unicode-properties/data.trie",
  "data/sRGB_IEC61966_2_1.icc": "node_modules/pdfkit/js/data/sRGB_IEC61966_2_1.icc",
};

export async function bundleProgram() {
  const { dependencies } = JSON.parse(readFileSync(inPackage("package.json"), "utf8"));
  const { outputFiles, metafile } = await build({
    absWorkingDir: ROOT,
    entryPoints: ENTRIES,
    outdir: "dist/parts",
    entryNames: "[name]-[hash]",
    bundle: true,
    splitting: true,
    format: "esm",
    platform: "node",
    target: "node20",
    external: Object.keys(dependencies),
    plugins: [lazyPatterns, lazySpawn],
    metafile: true,
    write: false,
    logLevel: "warning",
  });

  mkdirSync(inPackage("dist/parts"), { recursive: true });
  await Promise.all(outputFiles.map(async ({ path, text }) => writeFileSync(path, await asCommonJs(text))));
  for (const [name, source] of Object.entries(DATA_FILES)) cpSync(inPackage(source), inPackage("dist/parts", name));
  writeFileSync(inPackage("dist/LICENSES.txt"), licencesOf(metafile));
  writeEntries(partOf(metafile, ENTRIES.program), partOf(metafile, ENTRIES.library));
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
  // The exports have getters already. A second layer of them would slow each call from one part to another.
  return code.replace(/module\.exports=__toCommonJS\((\w+)\)/, "module.exports=$1");
}

function partOf({ outputs }, source) {
  const [path, { exports }] = Object.entries(outputs).find(([, { entryPoint }]) => entryPoint === source);
  return { name: basename(path), exports };
}

function writeEntries(program, library) {
  const launcher = readFileSync(inPackage("src/tooling/launcher.cjs"), "utf8");
  writeFileSync(inPackage("dist/package.json"), '{ "type": "commonjs" }\n');
  writeFileSync(inPackage("dist/cli.js"), launcher.replace("PROGRAM_PART", program.name), { mode: 0o755 });
  writeFileSync(
    inPackage("dist/index.mjs"),
    `import library from "./parts/${library.name}";\nexport const { ${library.exports.join(", ")} } = library;\n`,
  );
}
