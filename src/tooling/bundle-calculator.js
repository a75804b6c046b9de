/** Builds the script that stands inside each web page with a calculator, so that the page needs nothing else. */
import { build } from "esbuild";
import { ROOT } from "./paths.js";

export async function bundleCalculator() {
  await build({
    absWorkingDir: ROOT,
    entryPoints: { calculator: "src/html/calculator/main.ts" },
    outdir: "dist",
    bundle: true,
    minify: true,
    format: "iife",
    target: "es2022",
    logLevel: "warning",
  });
}
