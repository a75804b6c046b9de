/** One writer at a time for a file, also across the machines that share a drive. */
import { mkdirSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { lockSync } from "proper-lockfile";
import { fail, type Problem } from "../values/diagnostic.ts";
import { failOnDisk, systemCodeOf } from "./disk-problem.ts";

/** A lock that a killed process left is taken over after this time. It allows for a slow drive and for clocks that differ. */
const STALE_MS = 60_000;

/** Gives the way to unlock. It does not wait, because whoever holds the lock is about to change the file. */
export function lockFile(real: string, shownPath: string): () => void {
  const lockfilePath = join(dirname(real), `.${basename(real)}.lock`);
  try {
    mkdirSync(dirname(real), { recursive: true });
    return lockSync(real, { lockfilePath, realpath: false, stale: STALE_MS });
  } catch (thrown) {
    if (systemCodeOf(thrown) === "ELOCKED") fail(fileBusy(shownPath), { file: shownPath });
    return failOnDisk("write", shownPath, thrown);
  }
}

const fileBusy = (path: string): Problem => ({
  code: "file-busy",
  message: {
    de: `${path} wird gerade an anderer Stelle gespeichert. Ihre Änderung wurde nicht gespeichert.`,
    en: `${path} is being saved elsewhere right now. Your change was not saved.`,
  },
  hint: { de: "Versuchen Sie es gleich noch einmal.", en: "Try again in a moment." },
});
