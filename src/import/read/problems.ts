/** Why a file cannot be read as a sheet. */
import type { Problem } from "../../values/diagnostic.ts";

export const MAX_SHEET_BYTES: number = 50 * 2 ** 20;
/** Of the XML in a Word file. Its pictures count towards `MAX_SHEET_BYTES`. */
export const MAX_WORD_XML_BYTES: number = 8 * 2 ** 20;
export const MAX_SHEET_PAGES = 50;
export const MAX_SHEET_CHARACTERS = 150_000;
/** Lines of plain text, or paragraphs of a Word file with those in its cells. */
export const MAX_SHEET_PARAGRAPHS = 10_000;
/** Word's own limit. A line with more tabs is no row of a table. */
export const MOST_COLUMNS = 63;

const SAVE_AS = {
  de: "Öffnen Sie die Datei, und speichern Sie sie ohne Kennwort als Word-Dokument (.docx) oder als PDF.",
  en: "Open the file, and save it without a password as a Word document (.docx) or as a PDF.",
};

export const oldWord = (file: string): Problem => ({
  code: "old-word-file",
  message: {
    de: `${file} ist eine Office-Datei im alten Format (.doc, .xls oder .rtf).`,
    en: `${file} is an Office file in an old format (.doc, .xls or .rtf).`,
  },
  hint: SAVE_AS,
});

export const protectedWord = (file: string): Problem => ({
  code: "protected-file",
  message: { de: `${file} ist mit einem Kennwort geschützt.`, en: `${file} is protected by a password.` },
  hint: SAVE_AS,
});

export const unknownFormat = (file: string): Problem => ({
  code: "unknown-format",
  message: {
    de: `${file} ist weder ein Word-Dokument noch ein PDF noch reiner Text.`,
    en: `${file} is not a Word document, a PDF or plain text.`,
  },
  hint: SAVE_AS,
});

export const withoutText = (file: string): Problem => ({
  code: "file-without-text",
  message: {
    de: `${file} enthält keinen lesbaren Text. Die Datei ist leer, ein Scan, oder ihre Buchstaben sind nur gezeichnet.`,
    en: `${file} holds no readable text. It is empty or a scan, or its letters are only drawn.`,
  },
  hint: {
    de: "Nehmen Sie die Word-Datei, aus der sie entstanden ist, oder lassen Sie eine Texterkennung (OCR) laufen.",
    en: "Take the Word file that it was made from, or run text recognition (OCR) on it.",
  },
});

export const tooLong = (file: string): Problem => ({
  code: "sheet-too-long",
  message: {
    de: `${file} ist für ein Preisblatt zu lang. Die Grenzen sind ${MAX_SHEET_PAGES} Seiten, ${MAX_SHEET_CHARACTERS / 1000}.000 Zeichen, ${MAX_SHEET_PARAGRAPHS / 1000}.000 Absätze oder Zellen und, in einer entpackten Word-Datei, ${MAX_WORD_XML_BYTES / 2 ** 20} MB ohne Bilder.`,
    en: `${file} is too long for a price sheet. The limits are ${MAX_SHEET_PAGES} pages, ${MAX_SHEET_CHARACTERS / 1000},000 characters, ${MAX_SHEET_PARAGRAPHS / 1000},000 paragraphs or cells and, in an unpacked Word file, ${MAX_WORD_XML_BYTES / 2 ** 20} MB without pictures.`,
  },
  hint: { de: "Speichern Sie das Preisblatt als eigene Datei.", en: "Save the price sheet as a file of its own." },
});
