/** Whether a PDF's pages show what its embedded sources compute. It needs nothing but the PDF. */
import { MAX_PDF_BYTES } from "../record/limits.ts";
import { mapPages, withPdf } from "../record/pdfium/file.ts";
import { noRecord } from "../record/problems.ts";
import { recordIn } from "../record/read.ts";
import { checkFigures, countStated, figureRunsOf } from "../record/verify/figures.ts";
import type { Mismatch } from "../record/verify/mismatches.ts";
import { checkPages } from "../record/verify/pages.ts";
import { shownOn } from "../record/verify/shown.ts";
import { sha256Of } from "../values/checksum.ts";
import type { Day } from "../values/day.ts";
import { fail, type Problem } from "../values/diagnostic.ts";
import { joinPath, readFile } from "../values/files.ts";
import { refuseUnfinished } from "./archive.ts";
import { loggedHash, loggedSheets } from "./publish/log.ts";
import type { World } from "./world.ts";

export type { Mismatch };

export interface Verification {
  readonly file: string;
  readonly ok: boolean;
  readonly title: string;
  readonly supplier: string;
  readonly date: Day;
  readonly draft: boolean;
  readonly pages: number;
  /** How many printed figures the record names. */
  readonly figures: number;
  /** How many of them were only compared with the record, since the pages do not show their working. */
  readonly stated: number;
  readonly mismatches: readonly Mismatch[];
}

/** Throws an `InputError` if the file is no readable PDF or has no readable record. */
export async function verifyPdf(bytes: Uint8Array, file: string): Promise<Verification> {
  const { record, pages } = await withPdf(bytes, file, (pdf) => ({
    record: recordIn(pdf) ?? fail(noRecord(file), { file }),
    pages: mapPages(pdf, shownOn),
  }));
  const onPages = checkPages(pages, record);
  const mismatches = [...checkFigures(record, file, onPages.pageOf), ...onPages.mismatches];
  const { title, supplier, date, draft } = record.document;
  const counts = { pages: pages.length, figures: figureRunsOf(record).length, stated: countStated(record) };
  return { file, ok: mismatches.length === 0, title, supplier, date, draft, ...counts, mismatches };
}

/** A PDF in an archive must also be the one that was published, since another one may be sound in itself. */
export async function verifyFile({ files }: World, path: string): Promise<Verification> {
  const bytes = readFile(files, path, MAX_PDF_BYTES);
  const result = await verifyPdf(bytes, path);
  const logged = loggedHash(files, path);
  if (logged === undefined || logged === sha256Of(bytes)) return result;
  return { ...result, ok: false, mismatches: [NOT_AS_PUBLISHED, ...result.mismatches] };
}

/** A file is taken as given. Of a folder come the PDFs directly in it, and those that its logs say it should hold. */
export function pdfsAt({ files }: World, path: string): string[] {
  const names = files.list(path);
  if (!names) return [path];
  refuseUnfinished(files, path);
  const present = names.filter((name) => /^[^.].*\.pdf$/i.test(name)).map((name) => joinPath(path, name));
  const all = [...present, ...loggedSheets(files, path).filter((each) => !files.read(each))];
  return all.length > 0 ? all : fail(NO_PDFS, { file: path });
}

const NOT_AS_PUBLISHED: Mismatch = {
  kind: "archive",
  message: {
    de: "Die Prüfsumme ist nicht die, die das Archiv bei der Veröffentlichung festgehalten hat.",
    en: "The checksum is not the one that the archive logged when the sheet was published.",
  },
};

const NO_PDFS: Problem = {
  code: "no-pdfs",
  message: { de: "In diesem Ordner liegt kein PDF.", en: "There is no PDF in this folder." },
  hint: {
    de: "Nennen Sie den Ordner, in dem die PDFs selbst liegen, etwa archive.",
    en: "Name the folder that holds the PDFs themselves, such as archive.",
  },
};
