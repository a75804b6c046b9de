/** Whether a PDF's pages show what its embedded sources compute. It needs nothing but the PDF. */
import { MAX_PDF_BYTES } from "../record/limits.ts";
import { mapPages, withPdf } from "../record/pdfium/file.ts";
import { noRecord } from "../record/problems.ts";
import { recordIn } from "../record/read.ts";
import { checkFigures, figureRunsOf } from "../record/verify/figures.ts";
import type { Mismatch } from "../record/verify/mismatches.ts";
import { checkPages } from "../record/verify/pages.ts";
import { shownOn } from "../record/verify/shown.ts";
import type { Day } from "../values/day.ts";
import { fail } from "../values/diagnostic.ts";
import { readFile } from "../values/files.ts";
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
  const figures = figureRunsOf(record).length;
  return { file, ok: mismatches.length === 0, title, supplier, date, draft, pages: pages.length, figures, mismatches };
}

export async function verifyFile({ files }: World, path: string): Promise<Verification> {
  return verifyPdf(readFile(files, path, MAX_PDF_BYTES), path);
}
