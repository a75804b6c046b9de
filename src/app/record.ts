/** The files that a sheet's PDF carries. */
import type { Attachment } from "../pdf/render.ts";
import { MAX_RECORD_BYTES } from "../record/limits.ts";
import { RECORD_TOO_LARGE } from "../record/problems.ts";
import { RECORD_NAME } from "../record/record.ts";
import { recordOf } from "../record/write.ts";
import { fail } from "../values/diagnostic.ts";
import type { Composed } from "./compose.ts";

export function attachmentsOf({ calculation, document, style }: Composed): Attachment[] {
  const bytes = Buffer.from(JSON.stringify(recordOf(calculation, document, style)));
  if (bytes.length > MAX_RECORD_BYTES) fail(RECORD_TOO_LARGE);
  const description = "Rechennachweis: Preise, Wortlaut, Formeln und Indexwerte dieses Dokuments";
  return [{ name: RECORD_NAME, mimeType: "application/json", description, bytes }];
}
