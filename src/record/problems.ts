/** Why a PDF, or the record in it, cannot be used. */
import type { Problem } from "../values/diagnostic.ts";
import { MAX_PDF_PAGES, MAX_RECORD_BYTES } from "./limits.ts";

const FETCH_AGAIN = {
  de: "Laden oder kopieren Sie die Datei erneut von dort, wo sie veröffentlicht ist.",
  en: "Download or copy the file again from where it is published.",
};

export const notAPdf = (file: string): Problem => ({
  code: "not-a-pdf",
  message: { de: `${file} ist kein PDF.`, en: `${file} is not a PDF.` },
  hint: {
    de: "Prüfen Sie, ob es die richtige Datei ist. Ein Word-Dokument speichern Sie zuerst als PDF.",
    en: "Check that it is the right file. Save a Word document as PDF first.",
  },
});

export const brokenPdf = (file: string): Problem => ({
  code: "broken-pdf",
  message: { de: `${file} ist beschädigt oder unvollständig.`, en: `${file} is damaged or incomplete.` },
  hint: FETCH_AGAIN,
});

export const encryptedPdf = (file: string): Problem => ({
  code: "encrypted-pdf",
  message: { de: `${file} ist mit einem Kennwort verschlüsselt.`, en: `${file} is encrypted with a password.` },
  hint: { de: "Speichern Sie eine Kopie ohne Kennwort.", en: "Save a copy without a password." },
});

export const tooManyPages = (file: string): Problem => ({
  code: "too-many-pages",
  message: { de: `${file} hat mehr als ${MAX_PDF_PAGES} Seiten.`, en: `${file} has more than ${MAX_PDF_PAGES} pages.` },
  hint: { de: "Speichern Sie das Preisblatt als eigene Datei.", en: "Save the price sheet as a file of its own." },
});

export const noText = (file: string): Problem => ({
  code: "pdf-without-text",
  message: {
    de: `${file} enthält keinen lesbaren Text. Vermutlich ist es ein Scan.`,
    en: `${file} holds no readable text. It is probably a scan.`,
  },
  hint: {
    de: "Speichern Sie das ursprüngliche Dokument als PDF, oder lassen Sie eine Texterkennung (OCR) laufen.",
    en: "Save the original document as PDF, or run text recognition (OCR) on the scan.",
  },
});

export const noRecord = (file: string): Problem => ({
  code: "no-record",
  message: {
    de: `${file} enthält keinen Rechennachweis und lässt sich deshalb nicht nachrechnen.`,
    en: `${file} carries no record, so it cannot be computed again.`,
  },
  hint: {
    de: "Verwenden Sie das PDF so, wie Preisblatt es geschrieben hat. Beim Drucken in ein PDF geht der Nachweis verloren.",
    en: 'Use the PDF as "preisblatt build" wrote it. Printing to a PDF loses the record.',
  },
});

/** `where` is a path within the record, such as `prices.date`. */
export const damagedRecord = (file: string, where: string): Problem => ({
  code: "damaged-record",
  message: {
    de: `Der Rechennachweis in ${file} ist beschädigt (${where}).`,
    en: `The record in ${file} is damaged (${where}).`,
  },
  hint: FETCH_AGAIN,
});

export const newerRecord = (file: string, format: number): Problem => ({
  code: "newer-record",
  message: {
    de: `Der Rechennachweis in ${file} hat das Format ${format}, das diese Version von Preisblatt nicht kennt.`,
    en: `The record in ${file} has format ${format}, which this release of Preisblatt does not know.`,
  },
  hint: { de: "Aktualisieren Sie Preisblatt.", en: "Update Preisblatt." },
});

export const RECORD_TOO_LARGE: Problem = {
  code: "record-too-large",
  message: {
    de: `Der Rechennachweis ist größer als ${MAX_RECORD_BYTES / 2 ** 20} MB.`,
    en: `The record is larger than ${MAX_RECORD_BYTES / 2 ** 20} MB.`,
  },
  hint: { de: "Verteilen Sie die Preise auf mehrere Preisblätter.", en: "Spread the prices over several sheets." },
};

export const seriesNotRecorded = (series: string): Problem => ({
  code: "series-not-recorded",
  message: {
    de: `Der Rechennachweis enthält keine Werte der Reihe ${series}.`,
    en: `The record holds no values of series ${series}.`,
  },
  hint: {
    de: "Er enthält nur, woraus die gedruckten Zahlen entstanden sind. Alles Weitere braucht den Tarif selbst.",
    en: "It holds only what made the printed figures. Anything else needs the tariff itself.",
  },
});
