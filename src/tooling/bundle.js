/** Builds `dist/`: the program and the library, the browser page and its handbook, the calculator, the types, and what says whose code is inside. */
import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { cp, rm } from "node:fs/promises";
import { build } from "esbuild";
import patterns from "hyphen/patterns/de-1996.js";
import { billOfMaterials, bundledPackages, licenceNotices } from "./bundled-packages.js";
import { handbookPage } from "./handbook.js";
import { ROOT } from "./paths.js";

process.chdir(ROOT);
await rm("dist", { recursive: true, force: true });

const manifest = JSON.parse(readFileSync("package.json", "utf8"));
const common = { bundle: true, format: "esm", target: "es2023", metafile: true, logLevel: "warning" };

/** The hyphenation patterns are one huge literal, which loads five times as quickly as JSON. */
const patternsAsJson = {
  name: "patterns-as-json",
  setup: (bundler) =>
    bundler.onLoad({ filter: /de-1996\.js$/ }, () => ({
      contents: `module.exports = JSON.parse(${JSON.stringify(JSON.stringify(patterns))})`,
    })),
};

const [program, page, calculator] = await Promise.all([
  build({
    ...common,
    entryPoints: { cli: "src/cli/main.ts", index: "src/index.ts" },
    outdir: "dist",
    platform: "node",
    external: Object.keys(manifest.dependencies),
    // What stands behind an `await import` is loaded only by the commands that need it.
    splitting: true,
    chunkNames: "parts/[name]-[hash]",
    // Names stay, for profiles and stack traces.
    minifyWhitespace: true,
    // The ES module builds of these two load sooner, and leave out what we do not use.
    alias: { yaml: "./node_modules/yaml/browser/index.js", "pdfmake/js": "./node_modules/pdfmake/src" },
    plugins: [patternsAsJson],
    // Libraries in CommonJS load Node's own modules with `require`.
    banner: { js: 'const require = process.getBuiltinModule("node:module").createRequire(import.meta.url);' },
  }),
  build({
    ...common,
    entryPoints: [
      { in: "src/web/main.tsx", out: "page" },
      { in: "src/web/styles/page.css", out: "page" },
      { in: "src/web/icon.svg", out: "icon" },
    ],
    outdir: "dist/web",
    minify: true,
    loader: { ".svg": "copy" },
    external: ["fonts/*"],
  }),
  build({
    ...common,
    entryPoints: ["src/html/calculator/main.ts"],
    outfile: "dist/calculator.js",
    minify: true,
    format: "iife",
    target: "es2022",
  }),
]);

// These libraries look for a file beside their own code.
await cp("node_modules/harfbuzzjs/dist/harfbuzz.wasm", "dist/parts/harfbuzz.wasm");
await cp("node_modules/unicode-properties/data.trie", "dist/parts/data.trie");
await cp("node_modules/pdfkit/js/data/sRGB_IEC61966_2_1.icc", "dist/parts/data/sRGB_IEC61966_2_1.icc");

writeFileSync("dist/web/handbuch.html", handbookPage());

const packages = bundledPackages([program, page, calculator]);
writeFileSync("dist/LICENSES.txt", licenceNotices(packages));
writeFileSync("dist/bom.cdx.json", billOfMaterials(manifest, packages));

// Only the files that name a public type take part, so that users need no types of ours or of Node.
const publicFiles = [
  "src/index.ts",
  "src/library/functions.ts",
  "src/library/types.ts",
  "src/values/diagnostic.ts",
  "src/values/formats.ts",
  "src/values/results.ts",
];
const onlyThese = ["--ignoreConfig", "--noResolve", "--noCheck", "--strict"];
const output = ["--declaration", "--emitDeclarationOnly", "--rootDir", "src", "--outDir", "dist/types"];
execFileSync(process.execPath, ["node_modules/typescript/bin/tsc", ...publicFiles, ...onlyThese, ...output]);
