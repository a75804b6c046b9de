/** Opens a tariff's published sheets for the engine. A sheet is read in full only when a figure depends on it. */
import type { ArchivedFile } from "../engine/archive.ts";
import type { PublishedSheet } from "../engine/past.ts";
import { MAX_PDF_BYTES, MAX_RECORD_BYTES } from "../record/limits.ts";
import { assertWhole, withWholePdf } from "../record/pdfium/file.ts";
import { loadPdfium, type Pdfium } from "../record/pdfium/module.ts";
import { recordIn } from "../record/read.ts";
import { isFinal, type SheetRecord } from "../record/record.ts";
import { parseRecord } from "../record/schema.ts";
import { publishedSheet } from "../record/sources.ts";
import { saysProvisional } from "../sheet/notices.ts";
import { cached, oncePer } from "../values/cache.ts";
import { shortDay } from "../values/calendar-words.ts";
import { sha256Of } from "../values/checksum.ts";
import type { Day } from "../values/day.ts";
import { fail, InputError, mapAll, type Problem, type Report } from "../values/diagnostic.ts";
import { type Files, readFile } from "../values/files.ts";
import { type Archived, internalPath } from "./archive.ts";
import { loggedHash, RECORD_ENDING } from "./publish/log.ts";

/** A batch gets the same bytes object for each of its sheets. */
const sheetsByBytes = new WeakMap<Uint8Array, PublishedSheet | undefined>();
const hashOf = oncePer(sha256Of);

/** A fault that shows only later goes to `report` too: a caller that merely tries an earlier price must not hide it. */
export async function readArchive(files: Files, sheets: readonly Archived[], report: Report): Promise<ArchivedFile[]> {
  const listed = mapAll(sheets, (archived) => {
    const bytes = readFile(files, archived.path, MAX_PDF_BYTES);
    const isLogged = loggedHash(files, archived.path) === hashOf(bytes);
    if (!isLogged) assertWhole(bytes, archived.path);
    return { archived, bytes, isLogged };
  });
  // Starting PDFium takes longer than all the rest. A PDF that is as it was logged has its record beside it.
  const pdfium = listed.every(({ isLogged }) => isLogged) ? undefined : await loadPdfium();
  return listed.map(({ archived: { path, date }, bytes, isLogged }) => {
    const open = (): PublishedSheet | undefined => {
      const record = pdfium && !isLogged ? bindingRecord(files, pdfium, bytes, path) : loggedRecord(files, path);
      if (record && record.document.date !== date) fail(otherDay(record.document.date), { file: path });
      const sheet = record && publishedSheet({ file: path, date, prices: record.prices.prices }, record);
      return sheet && { ...sheet, isProvisional: saysProvisional(record.document) };
    };
    const read = (): PublishedSheet | undefined => {
      try {
        return cached(sheetsByBytes, bytes, open);
      } catch (thrown) {
        if (thrown instanceof InputError) report.add(...thrown.diagnostics);
        throw thrown;
      }
    };
    return { date, read };
  });
}

/** The whole record from beside the PDF where there is one, since the PDF's own holds only what its pages show. */
export function wholeRecord(files: Files, path: string, own: SheetRecord): SheetRecord {
  const internal = internalPath(path, RECORD_ENDING);
  if (!files.read(internal)) return own;
  const whole = parseRecord(readFile(files, internal, MAX_RECORD_BYTES), internal);
  const [printed, kept] = [own, whole].map(({ document }) => JSON.stringify(document));
  const isAsPrinted = own.prices.prices.every(({ id, net, gross }) =>
    whole.prices.prices.some((each) => each.id === id && each.net === net && each.gross === gross),
  );
  return printed === kept && isAsPrinted ? whole : fail(otherSheet(path, internal), { file: path });
}

function bindingRecord(files: Files, pdfium: Pdfium, bytes: Uint8Array, path: string): SheetRecord | undefined {
  const own = withWholePdf(pdfium, bytes, path, recordIn);
  return own && isFinal(own) ? wholeRecord(files, path, own) : undefined;
}

function loggedRecord(files: Files, path: string): SheetRecord {
  const internal = internalPath(path, RECORD_ENDING);
  const bytes = files.read(internal);
  const isAsLogged = bytes && hashOf(bytes) === loggedHash(files, path, "record_sha256");
  return isAsLogged ? parseRecord(bytes, internal) : fail(notAsLogged(internal), { file: internal });
}

const notAsLogged = (internal: string): Problem => ({
  code: "archive-record-changed",
  message: {
    de: `${internal} fehlt oder wurde seit der Veröffentlichung verändert.`,
    en: `${internal} is missing, or has been changed since it was published.`,
  },
  hint: { de: "Stellen Sie die Datei aus der Datensicherung wieder her.", en: "Restore the file from your backup." },
});

export const otherDay = (day: Day): Problem => ({
  code: "archive-other-day",
  message: {
    de: `Dieses Preisblatt gilt ab ${shortDay(day)}, aber sein Name im Archiv nennt einen anderen Tag.`,
    en: `This sheet is valid from ${day}, but its name in the archive gives another day.`,
  },
  hint: { de: `Lassen Sie den Namen auf -${day}.pdf enden.`, en: `Let its name end in -${day}.pdf.` },
});

const otherSheet = (pdf: string, internal: string): Problem => ({
  code: "archive-other-sheet",
  message: {
    de: `${pdf} ist nicht das Preisblatt, das laut ${internal} veröffentlicht wurde.`,
    en: `${pdf} is not the sheet that was published according to ${internal}.`,
  },
  hint: {
    de: "Stellen Sie beide Dateien aus der Datensicherung wieder her. Ein Preisblatt ersetzen Sie mit einer Berichtigung.",
    en: "Restore both files from your backup. To replace a sheet, publish a correction.",
  },
});
