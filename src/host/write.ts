/** Writes a file whole or not at all: a failed or killed run leaves what was there before. */
import { appendFileSync, mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { guardArchive } from "./archive-guard.ts";
import { failOnDisk } from "./disk-problem.ts";
import { removeFileSync, renameFileSync } from "./file-changes.ts";

export function writeWhole(path: string, content: Uint8Array | string): void {
  writeAll([{ path, content }]);
}

/** All are on the disk before the first takes its place, so a full disk leaves no new file beside an old one. */
export function writeAll(files: readonly { readonly path: string; readonly content: Uint8Array | string }[]): void {
  const pending: PendingFile[] = [];
  try {
    for (const { path, content } of files) pending.push(new PendingFile(path, content));
    for (const file of pending) file.commit();
  } catch (thrown) {
    for (const file of pending) file.discard();
    throw thrown;
  }
}

/** A file that grows under a hidden name until `commit`. A step that fails removes it. */
export class PendingFile {
  private readonly temporary: string;

  constructor(
    readonly path: string,
    start: Uint8Array | string,
  ) {
    guardArchive(path);
    // In the same folder, because only there is a rename atomic.
    this.temporary = join(dirname(path), `.preisblatt-${crypto.randomUUID()}.tmp`);
    this.attempt(() => {
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(this.temporary, start, { flag: "wx" });
    });
  }

  append(content: Uint8Array | string): void {
    this.attempt(() => appendFileSync(this.temporary, content));
  }

  commit(): void {
    this.attempt(() => renameFileSync(this.temporary, this.path));
  }

  /** Does nothing after `commit`. */
  discard(): void {
    try {
      removeFileSync(this.temporary);
    } catch {
      // Its folder is out of reach, and the fault that led here says so.
    }
  }

  private attempt(step: () => void): void {
    try {
      step();
    } catch (thrown) {
      this.discard();
      failOnDisk("write", this.path, thrown);
    }
  }
}
