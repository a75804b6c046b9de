/** What people are told about the words of a template. The editor and the manual's tables are made from it. */
import type { Localized } from "../../values/diagnostic.ts";
import type { Container } from "./value.ts";

/** Clerks read `label` and `de` in the editor, so those name no key and no English value. */
export interface Help extends Localized {
  readonly label: string;
  /** In a sentence, at the start of a paragraph, on a line of its own, after `#if` or `#each`, or around other text. */
  readonly stands: "inline" | "lead" | "block" | "condition" | "around";
}

/** The label, and the help in German and English. */
export type Told = readonly [label: string, de: string, en: string];

export const BLOCK_HELP: Readonly<Record<Container | "assuming" | "if" | "unless" | "each" | "with", Told>> = {
  box: ["Kasten", "Setzt den Text auf getönten Grund.", "A tinted box."],
  indent: [
    "Einzug",
    "Rückt unter den Text der Ziffer ein.",
    "Stands under the text of the clause above. Another within it indents further.",
  ],
  assuming: ["Beispiel", "Rechnet mit angenommenen Werten.", "An example with stated values, or for another day."],
  documentTitle: [
    "Titelblock",
    "Der erste Absatz ist der Titel.",
    "Its first paragraph replaces the title, and the others the lines below it.",
  ],
  recipient: [
    "Empfänger",
    "Die Anschrift im Fenster eines Briefs.",
    "Makes the document a letter, with these lines in the envelope's window.",
  ],
  dateline: ["Ort und Datum", "Steht rechts über dem Titel.", "Place and date, flush right above the title."],
  if: ["Nur wenn", "Druckt, wenn die Bedingung zutrifft.", "Prints if the condition holds or the field is filled."],
  unless: ["Außer wenn", "Druckt, wenn sie nicht zutrifft.", "Prints unless the condition holds."],
  each: ["Für alle", "Druckt den Text für jeden Eintrag.", "Prints once for each item of a list."],
  with: ["Angaben aus", "Kürzt die Namen von Feldern ab.", "Looks names up in this field first."],
};

/** An option means the same for each helper that has it. */
export const OPTION_HELP = {
  unit: ["Mit Einheit", "Prints the unit: by default for a price, but not for a value or a term."],
  secondUnit: [
    "In zweiter Einheit",
    "Converts between ct/kWh and €/MWh. A table adds it as a second line, by default for a price in €/MWh or €/GJ.",
  ],
  per: ["Umgerechnet auf", "Converts a price per time to this period."],
  short: ["Kurzform", "10/2024 or 01.07.2025 for a period; only the last level of a reference."],
  sub: ["Tiefgestellter Zusatz", 'A subscript on the price and its indices: `sub=year` or `sub="neu"`.'],
  value: ["Mit Wert", "Sets the value, or a price's net amount, in a column on the right."],
  title: ["Überschrift", "Heads the first column, or the contact box."],
  groups: ["Zeilen unter ihrem Preis", "With `false`, rows do not stand under their price's label."],
  unitInHead: ["Einheit im Spaltenkopf", "The unit stands in the heads of the amounts, if all rows share one."],
  netHead: ["Kopf der Nettospalte", "Heads the net amounts."],
  grossHead: ["Kopf der Bruttospalte", "Heads the gross amounts."],
  unitHead: ["Kopf der Einheiten", 'Heads the units; "" leaves that head empty.'],
  first: ["Erste Spalte", "Which amount comes first; by default netto."],
  vatColumn: ["Spalte der Steuersätze", "With `false`, no column for the rates where the rows have different ones."],
  vatNote: ["Satz zur Umsatzsteuer", "With `false`, no sentence on VAT below the table."],
  netNote: ["Fußnote zu netto", "A footnote on that column's head. `{vat}` in it is the rate."],
  grossNote: ["Fußnote zu brutto", "A footnote on that column's head. `{vat}` in it is the rate."],
  braces: ["Kosten- und Marktelement zeigen", "With `false`, leaves out Kostenelement and Marktelement."],
  rowValues: ["Werte einzelner Zeilen", "With `false`, leaves out values that differ by row."],
  caption: ["Mit Überschrift", 'With `false`, no line such as "Berechnungsbeispiel" above it.'],
  units: ["Werte mit Einheiten", "The values in the formula stand with their units."],
  result: ["Ergebnis", "A table of steps (the default), just the rounded result, or only the formula with its values."],
  price: ["Nur für diesen Preis", "Keeps to the means of one price."],
  across: ["Monate nebeneinander", "Sets the months in one row."],
  label: ["Name der Wertezeile", "Names the line of values."],
  meanLabel: ["Name des Mittelwerts", "Names the line of the mean."],
  level: ["Ebene", "The clause's level."],
  gross: ["Brutto", "Gross amounts. Changes and charts are net by default, as are price grids for business customers."],
  since: ["Seit", 'Goes back to this year or day, such as "2020", with at most 240 prices.'],
  lastYear: ["Mit Vorjahr", "The cost beside that of the same day a year earlier."],
  down: ["Untereinander stehen", "What the lines of the grid are; by default the rows."],
  previous: ["Mit bisherigen Preisen", "Bisher, neu and Änderung, where the previous price and components are known."],
  rest: ["Mit verbleibendem Anteil", "With `false`, ends with the sum, which is all that the GasGVV asks for."],
  sumLabel: ["Name der Summe", "Names the sum of the components."],
  restLabel: ["Name des Rests", 'In place of "Anteil des Versorgers" for electricity, or "Verbleibender Anteil".'],
  gridTitle: ["Überschrift im Raster", "Heads the first column of a grid."],
  values: ["Angenommene Werte, etwa G = 71,4; G0 = 81,3", 'Stated values, such as "G = 71,4; G0 = 81,3".'],
  on: ["Für den Tag", 'Computes for that day, such as "01.01.2025".'],
  note: ["Mit Hinweis auf das Beispiel", "With `false`, no small print says that it is an example."],
} as const satisfies Record<string, readonly [de: string, en: string]>;

/** German for the words that options can hold. */
export const OPTION_WORDS: Readonly<Record<string, string>> = {
  net: "netto",
  gross: "brutto",
  year: "Jahr",
  month: "Monat",
  day: "Tag",
  row: "Zeilen",
  group: "Gruppen",
  price: "Preise",
  steps: "mit Rechenschritten",
  rounded: "nur gerundet",
  none: "ohne",
};
