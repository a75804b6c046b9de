import { type Day, parseDay } from "../../values/day.ts";
import { type Files, joinPath } from "../../values/files.ts";
import { fileKey } from "../batch/job.ts";

export { fileKey as fileNameKey };

/** The path of the latest `<id>-<date>.pdf` before `day`. A renamed tariff has more than one id. */
export function lastPublished(files: Files, archive: string, ids: readonly string[], day: Day): string | undefined {
  const wanted = new Set(ids.map(fileKey));
  const earlier = (files.list(archive) ?? []).flatMap((name) => {
    const [, id = "", date = ""] = /^(.+)-(\d{4}-\d\d-\d\d)\.pdf$/i.exec(name) ?? [];
    const published = parseDay(date);
    return published && published < day && wanted.has(fileKey(id)) ? { name, published } : [];
  });
  const latest = earlier.sort((a, b) => a.published.localeCompare(b.published)).at(-1);
  return latest && joinPath(archive, latest.name);
}
