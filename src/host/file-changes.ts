/** Renames and removals that wait for a moment, since on Windows a virus scanner locks each new file while it reads it. */
import { renameSync, unlinkSync } from "node:fs";
import { rename, rm } from "node:fs/promises";
import { retryifyAsync, retryifySync } from "stubborn-utils";
import { failOnDisk, systemCodeOf } from "./disk-problem.ts";

const PATIENCE = { timeout: 2000 };
const WHILE_LOCKED = { isRetriable: (thrown: unknown) => /^E(PERM|BUSY|ACCES)$/.test(systemCodeOf(thrown) ?? "") };

export const renameFileSync = (from: string, to: string): void =>
  retryifySync(renameSync, WHILE_LOCKED)(PATIENCE)(from, to);

export const renameFile = (from: string, to: string): Promise<void> =>
  retryifyAsync(rename, WHILE_LOCKED)(PATIENCE)(from, to);

/** A file that is gone already is no fault. */
export function removeFileSync(path: string): void {
  try {
    retryifySync(unlinkSync, WHILE_LOCKED)(PATIENCE)(path);
  } catch (thrown) {
    if (systemCodeOf(thrown) !== "ENOENT") failOnDisk("write", path, thrown);
  }
}

export const removeTree = (path: string): Promise<void> =>
  retryifyAsync(rm, WHILE_LOCKED)(PATIENCE)(path, { recursive: true, force: true });
