/** Reads a published PDF back. Its figures are history: they come from its record, never from today's data. */
import type { Calculation } from "../engine/calculation.ts";
import { fail, Report } from "../values/diagnostic.ts";
import { MAX_RECORD_BYTES } from "./limits.ts";
import { attachmentsNamed, type PdfFile, withPdf } from "./pdfium/file.ts";
import { damagedRecord } from "./problems.ts";
import { RECORD_NAME, type SheetRecord } from "./record.ts";
import { parseRecord } from "./schema.ts";
import { calculationOf } from "./sources.ts";

export interface RecordedPdf extends Pick<SheetRecord, "prices" | "document" | "margins"> {
  /** From the record's own sources; `undefined` if they no longer compute. Its engine knows no other values. */
  readonly calculation: Calculation | undefined;
}

/** Gives a fuller record in place of the one that a PDF carries. */
export type Completion = (own: SheetRecord) => SheetRecord;

/** `undefined` for a sound PDF without a record. Throws an `InputError` if the file or its record cannot be read. */
export async function readPublished(
  bytes: Uint8Array,
  file: string,
  complete: Completion = (own) => own,
): Promise<RecordedPdf | undefined> {
  const own = await withPdf(bytes, file, recordIn);
  if (!own) return undefined;
  const record = complete(own);
  const { prices, document, margins } = record;
  const calculation = new Report().attempt(() => calculationOf(record, file));
  return { prices, document, margins, calculation };
}

export function recordIn(pdf: PdfFile): SheetRecord | undefined {
  const { file } = pdf;
  const found = attachmentsNamed(pdf, RECORD_NAME, MAX_RECORD_BYTES);
  if (found.length === 0) return undefined;
  const [bytes] = found;
  return bytes && found.length === 1 ? parseRecord(bytes, file) : fail(damagedRecord(file, RECORD_NAME), { file });
}
