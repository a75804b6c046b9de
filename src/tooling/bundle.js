/** Builds `dist/`: the program and the library. Heavy parts are chunks of their own, loaded on demand. */
import { rmSync } from "node:fs";
import { build } from "esbuild";
import { bundleWeb } from "./bundle-web.js";

rmSync("dist", { recursive: true, force: true });
await build({
  entryPoints: { cli: "src/cli/main.ts" },
  outdir: "dist",
  bundle: true,
  splitting: true,
  format: "esm",
  platform: "node",
  target: "node20",
  packages: "external",
  logLevel: "warning",
});

// Stands inside each web page that has a calculator, so it needs nothing else.
await build({
  entryPoints: { calculator: "src/html/calculator/main.ts" },
  outdir: "dist",
  bundle: true,
  minify: true,
  format: "iife",
  target: "es2022",
  logLevel: "warning",
});

await bundleWeb();
