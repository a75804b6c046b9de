/** Beside each published sheet the archive keeps who approved it, when, and which bytes. */
import { type Files, joinPath } from "../../values/files.ts";
import { decodeText } from "../../values/source.ts";
import { internalPath } from "../archive.ts";

export const LOG_ENDING = ".log.json";
export const RECORD_ENDING = ".record.json";
export const OVERVIEW_ENDING = ".aenderungen.pdf";
export const WITHDRAWAL_ENDING = ".withdrawal.json";

export interface Stamp {
  readonly approved_by: string | null;
  /** The account that ran the program. */
  readonly user: string | null;
  /** In UTC, such as `2026-12-01T09:30:00.000Z`. */
  readonly time: string;
}

/** `undefined` if the PDF has no log, as one that was copied by hand. A damaged log gives a hash that fits nothing. */
export function loggedHash(files: Files, pdf: string, key: "sha256" | "record_sha256" = "sha256"): string | undefined {
  const log = files.read(internalPath(pdf, LOG_ENDING));
  return log && (new RegExp(`"${key}":\\s*"(\\w+)"`).exec(decodeText(log))?.[1] ?? "");
}

/** The PDFs that this folder should hold, by its logs. */
export function loggedSheets(files: Files, folder: string): string[] {
  const logs = (files.list(joinPath(folder, "internal")) ?? []).filter((name) => name.endsWith(LOG_ENDING));
  return logs.map((name) => joinPath(folder, `${name.slice(0, -LOG_ENDING.length)}.pdf`));
}
