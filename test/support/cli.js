import { execFile } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { onTestFinished } from "vitest";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));
export const PROGRAM = join(ROOT, "dist/cli.js");

/** A folder with these files, removed when the test ends. */
export function folderWith(contents = {}) {
  const folder = mkdtempSync(join(tmpdir(), "preisblatt-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  for (const [path, content] of Object.entries(contents)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
  return folder;
}

/** Runs the built program, in English unless the arguments say otherwise. */
export function preisblatt(folder, words, env = {}) {
  return new Promise((resolve) => {
    const options = { cwd: folder, env: { ...process.env, LC_ALL: "C", ...env }, maxBuffer: 2 ** 26 };
    execFile(process.execPath, [PROGRAM, ...words], options, (failure, stdout, stderr) =>
      resolve({ exit: failure ? failure.code : 0, stdout, stderr }),
    );
  });
}
