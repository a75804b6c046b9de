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
import { shortDay } from "../values/calendar-words.ts";
import type { Day } from "../values/day.ts";
import { fail, InputError, mapAll, type Problem, type Report } from "../values/diagnostic.ts";
import { type Files, readFile } from "../values/files.ts";
import { type Archived, internalPath } from "./archive.ts";

/** A batch gets the same bytes object for each of its sheets. */
const sheetsByBytes = new WeakMap<Uint8Array, PublishedSheet | undefined>();

/** A fault that shows only later goes to `report` too: a caller that merely tries an earlier price must not hide it. */
export async function readArchive(files: Files, sheets: readonly Archived[], report: Report): Promise<ArchivedFile[]> {
  const pdfium = await loadPdfium();
  return mapAll(sheets, (archived) => {
    const bytes = readFile(files, archived.path, MAX_PDF_BYTES);
    assertWhole(bytes, archived.path);
    const open = (): PublishedSheet | undefined => {
      const record = bindingRecord(files, pdfium, bytes, archived);
      return (
        record && publishedSheet({ file: archived.path, date: archived.date, prices: record.prices.prices }, record)
      );
    };
    const read = (): PublishedSheet | undefined => {
      try {
        if (!sheetsByBytes.has(bytes)) sheetsByBytes.set(bytes, open());
        return sheetsByBytes.get(bytes);
      } catch (thrown) {
        if (thrown instanceof InputError) report.add(...thrown.diagnostics);
        throw thrown;
      }
    };
    return { date: archived.date, read };
  });
}

/** The whole record from beside the PDF where there is one, since the PDF's own holds only what its pages show. */
export function wholeRecord(files: Files, path: string, own: SheetRecord): SheetRecord {
  const internal = internalPath(path, ".record.json");
  if (!files.read(internal)) return own;
  const whole = parseRecord(readFile(files, internal, MAX_RECORD_BYTES), internal);
  const [printed, kept] = [own, whole].map(({ document }) => JSON.stringify(document));
  const isAsPrinted = own.prices.prices.every(({ id, net, gross }) =>
    whole.prices.prices.some((each) => each.id === id && each.net === net && each.gross === gross),
  );
  return printed === kept && isAsPrinted ? whole : fail(otherSheet(path, internal), { file: path });
}

function bindingRecord(
  files: Files,
  pdfium: Pdfium,
  bytes: Uint8Array,
  { path, date }: Archived,
): SheetRecord | undefined {
  const own = withWholePdf(pdfium, bytes, path, recordIn);
  if (!own || !isFinal(own)) return undefined;
  return own.document.date === date ? wholeRecord(files, path, own) : fail(otherDay(own.document.date), { file: path });
}

function otherDay(day: Day): Problem {
  return {
    code: "archive-other-day",
    message: {
      de: `Dieses Preisblatt gilt ab ${shortDay(day)}, aber sein Name im Archiv nennt einen anderen Tag.`,
      en: `This sheet is valid from ${day}, but its name in the archive gives another day.`,
    },
    hint: { de: `Lassen Sie den Namen auf -${day}.pdf enden.`, en: `Let its name end in -${day}.pdf.` },
  };
}

function otherSheet(pdf: string, internal: string): Problem {
  return {
    code: "archive-other-sheet",
    message: {
      de: `${pdf} ist nicht das Preisblatt, das laut ${internal} veröffentlicht wurde.`,
      en: `${pdf} is not the sheet that was published according to ${internal}.`,
    },
    hint: {
      de: "Stellen Sie beide Dateien aus der Datensicherung wieder her. Ein Preisblatt ersetzen Sie mit einer Berichtigung.",
      en: "Restore both files from your backup. To replace a sheet, publish a correction.",
    },
  };
}
