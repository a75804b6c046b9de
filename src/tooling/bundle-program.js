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
    // The same code as ES modules, of which only what we use is bundled.
    alias: { yaml: "./node_modules/yaml/browser/index.js" },
    plugins: [lazyPatterns, lazySpawn],
    metafile: true,
    write: false,
    logLevel: "warning",
  });

  mkdirSync(inPackage("dist/parts"), { recursive: true });
  await Promise.all(outputFiles.map(async ({ path, text }) => writeFileSync(path, await asPart(text))));
  for (const [name, source] of Object.entries(DATA_FILES)) cpSync(inPackage(source), inPackage("dist/parts", name));
  writeFileSync(inPackage("dist/LICENSES.txt"), licencesOf(metafile));
  writeEntries(partOf(metafile, ENTRIES.program), partOf(metafile, ENTRIES.library));
}

/** esbuild splits only ES modules, so they are converted afterwards. Names stay, for profiles and stack traces. */
async function asPart(module) {
  const ownUrl = module.includes("import.meta.url")
    ? 'const moduleUrl = require("node:url").pathToFileURL(__filename).href;'
    : "";
  const { code } = await transform(withPlainExports(module), {
    format: "cjs",
    target: "node20",
    // In a raw template an escape would be text, so it has to become a call with plain strings.
    supported: { "dynamic-import": false, "template-literal": !/\.raw\b/.test(module) },
    define: { "import.meta.url": "moduleUrl", "import.meta.filename": "__filename" },
    banner: `"use strict";${ownUrl}`,
    minifyWhitespace: true,
    legalComments: "none",
  });
  return inAscii(`(${RUN_OR_HAND_OVER})(function (module, require, __filename) {${code}})`);
}

/**
 * esbuild would make a getter of each export, which slows the start and each call from one part to another.
 * Only what it initialises late, with `__esm`, needs one.
 */
function withPlainExports(module) {
  if (module.includes("__esm(")) return module;
  const asObject = (_, names) => `module.exports = {${names.replace(/([\w$]+) as ([\w$]+)/g, "$2: $1")}};`;
  return module.replace(/^export \{([^}]*)\};$/m, asObject);
}

/**
 * The launcher runs a part as a script, whose value it calls. Node's `require` runs it as a module.
 * Only `this` tells them apart, since `node -e` makes `module` a global.
 */
const RUN_OR_HAND_OVER = "(part) => (this === globalThis ? part : part(module, require, __filename))";

/** ASCII needs no decoding, and half the memory. esbuild has escaped all but regular expressions and tagged templates. */
const inAscii = (code) =>
  code.replace(/[^\0-\x7f]/g, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`);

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
