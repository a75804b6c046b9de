/** What can be wrong inside an index file. */
import { periodInWords } from "../values/calendar-words.ts";
import type { Problem } from "../values/diagnostic.ts";
import type { Period } from "../values/period.ts";
import type { Observation } from "./series.ts";

const PLAIN_PERIODS = "2024, 2024-Q4, 2024-10, 2024-10-01";

export const NO_TABLE: Problem = {
  code: "no-series",
  message: {
    de: "In der Datei steht keine Tabelle mit Zeiträumen und Werten.",
    en: "The file holds no table of periods and values.",
  },
  hint: {
    de: "Erwartet wird eine Spalte mit Zeiträumen und eine je Reihe, getrennt durch Semikolon, Komma oder Tabulator: „Monat;Erdgas“, darunter „2024-10;11,38“.",
    en: 'Give it a column of periods and one per series, separated by semicolons, commas or tabs: "Monat;Erdgas", then "2024-10;11,38".',
  },
};

export const passedOver = ({ message, hint }: Problem): Problem => ({
  code: "file-passed-over",
  message: { de: `${message.de} Sie wird übergangen.`, en: `${message.en} It is passed over.` },
  hint: {
    de: `Enthält sie keine Indexwerte, legen Sie sie in einen anderen Ordner. ${hint?.de ?? ""}`,
    en: `If it is not meant to give index values, keep it in another folder. ${hint?.en ?? ""}`,
  },
});

export const ONLY_RATES: Problem = {
  code: "no-series",
  message: {
    de: "In der Datei stehen keine Indexwerte, höchstens Veränderungsraten.",
    en: "The file holds no index values, at most rates of change.",
  },
  hint: {
    de: "Laden Sie die Tabelle mit dem Index selbst herunter (Einheit etwa 2020=100).",
    en: "Download the table with the index itself (its unit is like 2020=100).",
  },
};

export const CUT_OFF_ROW: Problem = {
  code: "cut-off-row",
  message: { de: "Die Zeile bricht vor ihrem Ende ab.", en: "The row breaks off before its end." },
  hint: { de: "Laden Sie die Datei noch einmal herunter.", en: "Download the file again." },
};

export const STRAY_VALUE: Problem = {
  code: "stray-value",
  message: {
    de: "Hier steht eine Zahl außerhalb der Spalten mit Werten; die Werte der Zeile sind vielleicht verrutscht.",
    en: "This number stands outside the columns of values, so the row's values may have slipped.",
  },
  hint: {
    de: "Entfernen Sie das überzählige Trennzeichen, oder geben Sie der Spalte eine Überschrift. Trennt das Komma die Spalten, gehören Zahlen mit Komma in Anführungszeichen.",
    en: "Remove the extra separator, or give the column a heading. Where commas separate the columns, a number with a comma needs quotation marks.",
  },
};

export const SURPLUS_SEPARATOR: Problem = {
  ...STRAY_VALUE,
  message: {
    de: "Die Zeile hat mehr Zellen als die Überschrift, und diese Zahl gehört vielleicht weiter nach links.",
    en: "This row has more cells than the header, and this number may belong further left.",
  },
};

export const SHORT_ROW: Problem = {
  code: "short-row",
  message: {
    de: "Die Zeile hat weniger Zellen als die Überschrift; ihre Werte stehen vielleicht in der falschen Spalte.",
    en: "This row has fewer cells than the header, so its values may stand in the wrong column.",
  },
  hint: {
    de: "Setzen Sie auch für jede leere Zelle ein Trennzeichen: „2024-10;171,1;“ oder „2024-10;;11,38“.",
    en: 'Write a separator for each empty cell too: "2024-10;171,1;" or "2024-10;;11,38".',
  },
};

export const splitNumber = (whole: string, places: string): Problem => ({
  code: "split-number",
  message: {
    de: `„${whole},${places}“ kann eine Zahl sein, steht aber als ${whole} und ${places} in zwei Spalten.`,
    en: `"${whole},${places}" may be one number, but stands in two columns as ${whole} and ${places}.`,
  },
  hint: {
    de: "Trennen Sie die Spalten mit Semikolon, oder setzen Sie Zahlen mit Komma in Anführungszeichen. Sind es zwei Zahlen, hängen Sie an die erste „.0“ an.",
    en: 'Separate the columns with semicolons, or put numbers with a comma in quotation marks. If they are two numbers, add ".0" to the first.',
  },
});

export const HEADING_TWICE: Problem = {
  code: "heading-twice",
  message: { de: "Zwei Spalten haben dieselbe Überschrift.", en: "Two columns have the same heading." },
  hint: {
    de: "Geben Sie jeder einen eigenen Namen oder ihr Basisjahr: „Erdgas (2021=100)“.",
    en: 'Give each a name of its own, or its base year: "Erdgas (2021=100)".',
  },
};

export const baseInRemark = (base: string): Problem => ({
  code: "mixed-base-years",
  message: {
    de: `Die Bemerkung nennt die Basis ${base}; für welche Werte sie gilt, ist unklar.`,
    en: `The remark names the base ${base}, and it is unclear which values are on it.`,
  },
  hint: {
    de: `Geben Sie jeder Basis eine eigene Spalte, etwa mit der Überschrift „Erdgas (${base})“, und entfernen Sie die Bemerkung.`,
    en: `Give each base a column of its own, with a heading such as "Erdgas (${base})", and remove the remark.`,
  },
});

export const unreadablePeriod = (text: string): Problem => ({
  code: "not-a-period",
  message: text
    ? { de: `„${text}“ ist kein gültiger Zeitraum.`, en: `"${text}" is not a valid period.` }
    : { de: "Zu diesem Wert fehlt der Zeitraum.", en: "This value has no period." },
  hint: {
    de: `Schreiben Sie ihn in eine eigene Zelle, etwa so: ${PLAIN_PERIODS}.`,
    en: `Write it in a cell of its own, like one of these: ${PLAIN_PERIODS}.`,
  },
});

export const missingYear = (text: string): Problem => ({
  code: "not-a-period",
  message: { de: `Zu „${text}“ fehlt das Jahr.`, en: `"${text}" has no year.` },
  hint: { de: "Schreiben Sie das Jahr dazu.", en: "Write the year beside it." },
});

export const ambiguousDate = (text: string): Problem => ({
  code: "ambiguous-date",
  message: {
    de: `Bei „${text}“ ist die Reihenfolge von Tag, Monat und Jahr unklar.`,
    en: `In "${text}" the order of day, month and year is unclear.`,
  },
  hint: {
    de: "Schreiben Sie Tage als 01.10.2024 oder 2024-10-01 und Monate als 2024-10.",
    en: "Write days as 2024-10-01 or 01.10.2024, and months as 2024-10.",
  },
});

export const ambiguousNumber = (text: string): Problem => ({
  code: "ambiguous-number",
  message: {
    de: `Bei „${text}“ ist unklar, ob das Zeichen Tausender oder Nachkommastellen abtrennt.`,
    en: `In "${text}" it is unclear whether the sign separates thousands or decimals.`,
  },
  hint: {
    de: "Verwenden Sie in der ganzen Datei dasselbe Dezimalzeichen, und schreiben Sie 3600 oder 3.600,00 statt 3.600. Sind Nachkommastellen gemeint, hängen Sie eine 0 an.",
    en: "Use one decimal sign throughout the file, and write 3600 or 3.600,00 for 3.600. If it means decimals, add a 0.",
  },
});

export const assumedDecimalComma = (text: string): Problem => ({
  code: "assumed-decimal-comma",
  message: { de: `„${text}“ wird mit Dezimalkomma gelesen.`, en: `"${text}" is read with a decimal comma.` },
  hint: {
    de: "Sind Tausender gemeint, lassen Sie das Komma weg. Sonst macht eine angehängte 0 die Zahl eindeutig.",
    en: "If it means thousands, leave the comma out. Otherwise, one more 0 at its end makes it clear.",
  },
});

export const percentAsWritten = (digits: string): Problem => ({
  code: "percent-as-written",
  message: {
    de: `„${digits} %“ geht als ${digits} in die Rechnung ein, nicht als Hundertstel.`,
    en: `"${digits} %" counts as ${digits}, not as hundredths.`,
  },
  hint: {
    de: "Teilen Sie in der Formel durch 100, wo nötig. Steht das % in der Überschrift statt in den Zellen, entfällt diese Warnung.",
    en: "Divide by 100 in the formula where needed. With the % in the heading and not in the cells, this warning goes away.",
  },
});

export const hiddenPlaces = (digits: string): Problem => ({
  code: "hidden-places",
  message: {
    de: `Die Zelle enthält ${digits}, zeigt aber weniger Stellen. Gerechnet wird mit allen.`,
    en: `The cell holds ${digits} but shows fewer places. All of them count.`,
  },
  hint: {
    de: "Soll der angezeigte Wert gelten, runden Sie ihn in der Mappe mit RUNDEN().",
    en: "If the value shown is meant, round it in the workbook with ROUND().",
  },
});

export const ZERO_INDEX: Problem = {
  code: "zero-index",
  message: { de: "Ein Index kann nicht 0 sein.", en: "An index cannot be 0." },
  hint: {
    de: "Lassen Sie die Zelle leer, solange der Wert fehlt.",
    en: "Leave the cell empty while the value is missing.",
  },
};

export const mixedUnits = (name: string, one: string, other: string): Problem => ({
  code: "mixed-units",
  message: {
    de: `Die Reihe ${name} steht teils in ${one}, teils in ${other}.`,
    en: `Series ${name} is partly in ${one} and partly in ${other}.`,
  },
  hint: { de: "Geben Sie alle Werte in einer Einheit an.", en: "Give all its values in one unit." },
});

export function twoValues(name: string, one: Observation, other: Observation): Problem {
  const [first, second] = [one.amount.toGerman(), other.amount.toGerman()];
  return {
    code: "conflicting-values",
    message: {
      de: `Die Reihe ${name} hat für ${periodInWords(one.period)} zwei Werte: ${first} und ${second}.`,
      en: `Series ${name} has two values for ${periodInWords(one.period, "en")}: ${first} and ${second}.`,
    },
    hint: {
      de: "Berichtigen oder entfernen Sie einen davon. Hat das Amt den Wert revidiert, entscheidet Ihre Klausel, welcher gilt.",
      en: "Correct or remove one of them. If the office revised the value, your clause decides which one counts.",
    },
  };
}

export const brokenDay = (day: Period, count: number): Problem => ({
  code: "broken-day",
  message: {
    de: `Für den ${periodInWords(day)} stehen ${count} Werte in der Datei, nicht einer je Stunde oder Viertelstunde.`,
    en: `The file has ${count} values for ${periodInWords(day, "en")}, not one for each hour or quarter of an hour.`,
  },
  hint: {
    de: "Laden Sie die Datei noch einmal herunter, oder tragen Sie die Tagesmittel in eine eigene Tabelle ein.",
    en: "Download the file again, or enter the daily means in a table of your own.",
  },
});

export const neverComputed = (formula: string): Problem => ({
  code: "not-a-number",
  message: {
    de: `Die Formel „${formula}“ wurde nie berechnet.`,
    en: `The formula "${formula}" was never computed.`,
  },
  hint: {
    de: "Öffnen Sie die Datei in Excel, und speichern Sie sie, oder tragen Sie die Zahl ein.",
    en: "Open the file in Excel and save it, or enter the number.",
  },
});

export const notEntered = (series: string, period: Period): Problem => ({
  code: "not-entered",
  message: {
    de: `Die Reihe ${series} kündigt für ${periodInWords(period)} einen neuen Wert an, nennt ihn aber nicht.`,
    en: `Series ${series} announces a new value for ${periodInWords(period, "en")}, but does not give it.`,
  },
  hint: {
    de: "Tragen Sie den Wert ein. Gilt der alte weiter, leeren Sie die Zelle.",
    en: "Enter the value. If the old one still holds, empty the cell.",
  },
});
