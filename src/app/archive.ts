/** Published sheets lie in one folder as `<id>-<date>.pdf`, so a tariff's id is all that ties them to it. */
import type { Tariff } from "../tariff/tariff.ts";
import { type Day, parseDay } from "../values/day.ts";
import { type Diagnostic, error, type Problem } from "../values/diagnostic.ts";
import { type Files, joinPath } from "../values/files.ts";
import { fileKey } from "./batch/job.ts";

export const ARCHIVE = "archive";

export interface Archived {
  readonly path: string;
  readonly date: Day;
}

/** The newest first. A renamed tariff has more than one id. */
export function archivedSheets(files: Files, ids: readonly string[], archive: string = ARCHIVE): Archived[] {
  const wanted = new Set(ids.map(fileKey));
  return (files.list(archive) ?? [])
    .flatMap((name) => {
      const [, id = "", day = ""] = /^(.+)-(\d{4}-\d\d-\d\d)\.pdf$/i.exec(name) ?? [];
      const date = parseDay(day);
      return date && wanted.has(fileKey(id)) ? { path: joinPath(archive, name), date } : [];
    })
    .sort((one, other) => other.date.localeCompare(one.date));
}

/** With two tariffs of one id, nobody could tell whose PDF is in the archive. */
export function sharedId({ id, file }: Tariff, all: readonly Tariff[]): Diagnostic | undefined {
  const other = all.find((each) => each.file !== file && fileKey(each.id) === fileKey(id));
  return other && error(idTaken(id, other.file), { file });
}

function idTaken(id: string, other: string): Problem {
  return {
    code: "id-taken",
    message: { de: `Auch der Tarif ${other} heißt „${id}“.`, en: `The tariff ${other} is also called "${id}".` },
    hint: {
      de: "Geben Sie jedem Tarif eine eigene „id“, denn sie benennt seine PDFs.",
      en: 'Give each tariff an "id" of its own, since it names its PDFs.',
    },
  };
}
