/**
 * Builds the program and the library, with their dependencies inside, into `dist/parts/`: each `await import` starts
 * a part that is loaded on demand. The parts are CommonJS, because only scripts can use V8's code cache on Node 20.
 */
import { cpSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename } from "node:path";
import { pathToFileURL } from "node:url";
import { build, transform } from "esbuild";
import { licencesOf } from "./licences.js";
import { inPackage, ROOT } from "./paths.js";

const ENTRIES = { program: "src/cli/main.ts", library: "src/index.ts" };

/** Files that bundled libraries look for beside their own code. */
const DATA_FILES = {
  "data.trie": "node_modules/unicode-properties/data.trie",
  "data/sRGB_IEC61966_2_1.icc": "node_modules/pdfkit/js/data/sRGB_IEC61966_2_1.icc",
};

/** The hyphenation patterns are a huge tree by letters. A sheet needs few of its branches, so each is JSON until then. */
const lazyPatterns = {
  name: "lazy-patterns",
  setup: (plugin) =>
    plugin.onLoad({ filter: /hyphen[\\/]patterns[\\/]/ }, async ({ path }) => {
      const [levels, tree, ...rest] = (await import(pathToFileURL(path).href)).default;
      const parts = [JSON.stringify(levels), lazyBranches(tree, 2), ...rest.map((each) => JSON.stringify(each))];
      return { contents: `${PARSED_ON_FIRST_USE}\nmodule.exports = [${parts.join()}];` };
    }),
};

const PARSED_ON_FIRST_USE = `function lazy(branches) {
  const node = {};
  for (const letter in branches) {
    let branch;
    Object.defineProperty(node, letter, { enumerable: true, get: () => (branch ??= JSON.parse(branches[letter])) });
  }
  return node;
}`;

/** A node is a number, a map from letters to nodes, or a pair of such a map and a number. */
function lazyBranches(node, depth) {
  if (typeof node === "number") return String(node);
  if (Array.isArray(node)) return `[${lazyBranches(node[0], depth)},${node[1]}]`;
  const spell =
    depth > 1 ? (branch) => lazyBranches(branch, depth - 1) : (branch) => JSON.stringify(JSON.stringify(branch));
  const entries = `{${Object.entries(node)
    .map(([letter, branch]) => `${JSON.stringify(letter)}:${spell(branch)}`)
    .join()}}`;
  return depth > 1 ? entries : `lazy(${entries})`;
}

/** Commander loads `child_process` for subcommands that are programs of their own. We have none, and it is slow to load. */
const lazySpawn = {
  name: "lazy-spawn",
  setup(plugin) {
    plugin.onResolve({ filter: /^node:child_process$/ }, ({ importer }) =>
      /[\\/]commander[\\/]/.test(importer) ? { path: "child_process", namespace: "lazy" } : undefined,
    );
    plugin.onLoad({ filter: /./, namespace: "lazy" }, () => ({
      contents: 'exports.spawn = (...words) => require("node:child_process").spawn(...words);',
    }));
  },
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
