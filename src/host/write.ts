/** Writes a file whole or not at all: a failed or killed run leaves what was there before. */
import { randomUUID } from "node:crypto";
import { mkdirSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fail } from "../values/diagnostic.ts";
import { diskProblem, systemCodeOf } from "./disk-problem.ts";

export function writeWhole(path: string, content: Uint8Array | string): void {
  // In the same folder, because only there is a rename atomic.
  const temporary = join(dirname(path), `.preisblatt-${randomUUID()}.tmp`);
  try {
    mkdirSync(dirname(path), { recursive: true });
    try {
      writeFileSync(temporary, content, { flag: "wx" });
      renameSync(temporary, path);
    } finally {
      rmSync(temporary, { force: true });
    }
  } catch (thrown) {
    const code = systemCodeOf(thrown);
    if (code === undefined) throw thrown;
    fail(diskProblem("write", path, code), { file: path });
  }
}
