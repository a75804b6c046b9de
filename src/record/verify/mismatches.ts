/** The ways in which a PDF can differ from what its record computes. */
import type { InputError, Localized } from "../../values/diagnostic.ts";

export interface Mismatch {
  /** `sources`, `price` and `figure` lie within the record. `archive` is a checksum. The others lie between record and pages. */
  readonly kind: "sources" | "price" | "figure" | "text" | "hidden" | "page" | "archive";
  readonly page?: number | undefined;
  /** The id of the figure or price. */
  readonly figure?: string | undefined;
  readonly expected?: string | undefined;
  readonly found?: string | undefined;
  readonly message: Localized;
}

export const doesNotCompute = ({ diagnostics: [first] }: InputError): Mismatch => ({
  kind: "sources",
  message: {
    de: `Aus den eingebetteten Quellen lassen sich die Zahlen nicht berechnen. ${first?.message.de}`,
    en: `The figures cannot be computed from the embedded sources. ${first?.message.en}`,
  },
});

export const otherPrice = (figure: string, field: string, found: string, expected: string): Mismatch => ({
  kind: "price",
  figure,
  expected,
  found,
  message: {
    de: `Die eingebettete Preisliste nennt für ${figure} (${field}) ${found}, die Quellen ergeben ${expected}.`,
    en: `The embedded price list has ${found} for ${figure} (${field}), but the sources give ${expected}.`,
  },
});

export const otherFigure = (figure: string, found: string, expected?: string, page?: number): Mismatch => ({
  kind: "figure",
  page,
  figure,
  expected,
  found,
  message: {
    de: `Das Dokument nennt ${found}, die Quellen ergeben ${expected ?? "keine solche Zahl"} (${figure}).`,
    en: `The document says ${found}, but the sources give ${expected ?? "no such figure"} (${figure}).`,
  },
});

export function otherText(page: number, found: string, expected: string, figure?: string): Mismatch {
  const id = figure === undefined ? "" : ` (${figure})`;
  return {
    kind: "text",
    page,
    figure,
    expected,
    found,
    message: {
      de: `Hier steht „${found}“, laut Rechennachweis aber „${expected}“${id}.`,
      en: `The page shows "${found}" where the record has "${expected}"${id}.`,
    },
  };
}

export const missingText = (expected: string, page?: number): Mismatch => ({
  kind: "text",
  page,
  expected,
  message: { de: `Es fehlt „${expected}“.`, en: `"${expected}" is missing.` },
});

export const addedText = (page: number, found: string): Mismatch => ({
  kind: "text",
  page,
  found,
  message: {
    de: `„${found}“ gehört laut Rechennachweis nicht hierher.`,
    en: `"${found}" does not belong here, according to the record.`,
  },
});

export const misplacedText = (page: number, found: string): Mismatch => ({
  kind: "text",
  page,
  found,
  message: {
    de: `„${found}“ oder der Text davor steht an falscher Stelle.`,
    en: `"${found}", or the text before it, stands in the wrong place.`,
  },
});

export const hiddenText = (page: number, expected: string): Mismatch => ({
  kind: "hidden",
  page,
  expected,
  message: {
    de: `„${expected}“ ist ganz oder teilweise unsichtbar, verdeckt oder übermalt.`,
    en: `"${expected}" is wholly or partly invisible, covered or painted over.`,
  },
});

export const emptyPage = (page: number): Mismatch => ({
  kind: "page",
  page,
  message: { de: "Diese Seite gehört nicht zum Dokument.", en: "This page is no part of the document." },
});

export const misnumbered = (page: number, count: number, found: string): Mismatch => ({
  kind: "page",
  page,
  found,
  message: {
    de: `Hier steht „${found}“, es ist aber Seite ${page} von ${count}.`,
    en: `It says "${found}", but is page ${page} of ${count}.`,
  },
});

export const annotated = (page: number): Mismatch => ({
  kind: "page",
  page,
  message: {
    de: "Auf der Seite liegt ein Kommentar, ein Stempel oder ein Formularfeld.",
    en: "A comment, a stamp or a form field lies on the page.",
  },
});
