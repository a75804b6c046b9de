/** Not every file in an archive went out: someone may have copied a draft or a sample there. */
import { MAX_PDF_BYTES } from "../record/limits.ts";
import { withPdf } from "../record/pdfium/file.ts";
import { recordIn } from "../record/read.ts";
import { isFinal } from "../record/record.ts";
import type { Tariff } from "../tariff/tariff.ts";
import { cached, oncePer } from "../values/cache.ts";
import { sha256Of } from "../values/checksum.ts";
import { Report } from "../values/diagnostic.ts";
import { type Files, readFile } from "../values/files.ts";
import { type Archived, archivedSheets } from "./archive.ts";
import { loggedHash } from "./publish/log.ts";

const hashOf = oncePer(sha256Of);
const verdicts = new WeakMap<Uint8Array, Promise<boolean>>();

/** A PDF without a record counts. So does a damaged one, whose fault is told where it is read for its figures. */
export async function publishedAmong(files: Files, sheets: readonly Archived[]): Promise<Archived[]> {
  const wentOut = async (path: string): Promise<boolean> => {
    const bytes = readFile(files, path, MAX_PDF_BYTES);
    if (loggedHash(files, path) === hashOf(bytes)) return true;
    return cached(verdicts, bytes, () => withPdf(bytes, path, recordIn).then((record) => !record || isFinal(record)));
  };
  const published: Archived[] = [];
  for (const sheet of sheets) if ((await wentOut(sheet.path).catch(new Report().absorb)) ?? true) published.push(sheet);
  return published;
}

/** None if the tariff or its archive cannot be read. */
export const publishedOf = (files: Files, tariff: Tariff | undefined, report: Report): Promise<Archived[]> =>
  publishedAmong(files, (tariff && report.attempt(() => archivedSheets(files, tariff))) ?? []);
