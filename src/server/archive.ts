/** Where published sheets lie: `archive/<id>-<date>.pdf` in the served folder. */
import { fileStem } from "../app/build.ts";
import { fileNameKey } from "../app/preview/archive.ts";
import { type Day, parseDay } from "../values/day.ts";
import type { Files } from "../values/files.ts";

export const ARCHIVE = "archive";

export interface Archived {
  readonly path: string;
  readonly date: Day;
}

export const archivePath = (id: string, date: Day): string => `${ARCHIVE}/${fileStem(id, date)}.pdf`;

/** The newest first. */
export function archivedSheets(files: Files, id: string): Archived[] {
  return (files.list(ARCHIVE) ?? [])
    .flatMap((name) => {
      const [path, date] = [`${ARCHIVE}/${name}`, parseDay(/(\d{4}-\d\d-\d\d)\.pdf$/.exec(name)?.[1] ?? "")];
      return date && fileNameKey(path) === fileNameKey(archivePath(id, date)) ? { path, date } : [];
    })
    .sort((one, other) => other.date.localeCompare(one.date));
}
