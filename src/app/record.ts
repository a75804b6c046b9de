/** The files that a sheet's PDF carries. */
import type { Attachment } from "../pdf/render.ts";
import { MAX_RECORD_BYTES } from "../record/limits.ts";
import { RECORD_TOO_LARGE } from "../record/problems.ts";
import { RECORD_NAME } from "../record/record.ts";
import { recordOf, wholeRecordOf } from "../record/write.ts";
import { fail } from "../values/diagnostic.ts";
import type { Composed } from "./compose.ts";

/** What the archive keeps beside a published PDF. It never goes out. */
export function internalRecordOf({ calculation, document, style }: Composed): Uint8Array {
  return Buffer.from(JSON.stringify(wholeRecordOf(calculation, document, style)));
}

export function attachmentsOf({ calculation, document, style }: Composed): Attachment[] {
  // No source gives the figures of a what-if, and without a record no archive takes it for a sheet.
  if (calculation.engine.assumed.length > 0) return [];
  const bytes = Buffer.from(JSON.stringify(recordOf(calculation, document, style)));
  if (bytes.length > MAX_RECORD_BYTES) fail(RECORD_TOO_LARGE);
  const description = "Rechennachweis: Preise, Wortlaut, Formeln und Indexwerte dieses Dokuments";
  return [{ name: RECORD_NAME, mimeType: "application/json", description, bytes }];
}
