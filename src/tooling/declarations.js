/** Writes the library's types. Only the files that name a public type take part, so users need no types of ours or of Node. */
import { execFile } from "node:child_process";
import { writeFileSync } from "node:fs";
import { promisify } from "node:util";
import { inPackage, ROOT } from "./paths.js";

const PUBLIC_FILES = ["src/index.ts", "src/library/functions.ts", "src/library/types.ts", "src/values/diagnostic.ts"];
const ONLY_THESE_FILES = ["--ignoreConfig", "--noResolve", "--noCheck", "--strict"];
const OUTPUT = ["--declaration", "--emitDeclarationOnly", "--rootDir", "src", "--outDir", "dist/types"];

export async function writeDeclarations() {
  const compiler = inPackage("node_modules/typescript/bin/tsc");
  await promisify(execFile)(process.execPath, [compiler, ...PUBLIC_FILES, ...ONLY_THESE_FILES, ...OUTPUT], {
    cwd: ROOT,
  });
  writeFileSync(inPackage("dist/index.d.mts"), 'export * from "./types/index.js";\n');
}
