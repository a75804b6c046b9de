/** Why a typed value or a dropped file is not taken. */
import type { Observation } from "../../series/series.ts";
import { periodInWords } from "../../values/calendar-words.ts";
import type { Problem } from "../../values/diagnostic.ts";
import type { Period } from "../../values/period.ts";

export const notAPeriod = (label: string, text: string): Problem => ({
  code: "not-a-period",
  message: { de: `${label}: „${text}“ ist kein Zeitraum.`, en: `${label}: "${text}" is not a period.` },
  hint: {
    de: "Schreiben Sie etwa 2026, Q3/2026, September 2026 oder 01.04.2026.",
    en: "Write, for example, 2026, Q3/2026, September 2026 or 01.04.2026.",
  },
});

export const otherUnit = (label: string, typed: Period, usual: Period): Problem => ({
  code: "other-period-unit",
  message: {
    de: `${label}: „${periodInWords(typed)}“ ist eine andere Art von Zeitraum als die bisherigen.`,
    en: `${label}: "${periodInWords(typed, "en")}" is another kind of period than the ones so far.`,
  },
  hint: {
    de: `Nennen Sie einen Zeitraum wie „${periodInWords(usual)}“.`,
    en: `Name a period such as "${periodInWords(usual, "en")}".`,
  },
});

export function unclearNumber(text: string): Problem {
  const [whole, decimal] = [text.replace(".", ""), text.replace(".", ",")];
  return {
    code: "ambiguous-number",
    message: { de: `„${text}“ lässt sich auf zwei Arten lesen.`, en: `"${text}" can be read in two ways.` },
    hint: { de: `Schreiben Sie ${whole} oder ${decimal}.`, en: `Write ${whole} or ${decimal}.` },
  };
}

export const typedTwice = (label: string, period: Period): Problem => ({
  code: "typed-twice",
  message: {
    de: `${label}: Für ${periodInWords(period)} sind zwei Werte eingegeben.`,
    en: `${label}: two values are given for ${periodInWords(period, "en")}.`,
  },
  hint: { de: "Löschen Sie einen davon.", en: "Remove one of them." },
});

export const otherBase = (label: string, needed: string, stated: string): Problem => ({
  code: "wrong-base-year",
  message: {
    de: `${label}: Die Datei hat das Basisjahr ${stated}, der Tarif rechnet aber mit dem Basisjahr ${needed}.`,
    en: `${label}: the file has base year ${stated}, but the tariff computes with base year ${needed}.`,
  },
  hint: {
    de: `Laden Sie die Tabelle mit ${needed} = 100 herunter. Gibt es sie nicht mehr, wählen Sie unter „Bearbeiten“ den Schritt „Index umstellen“.`,
    en: `Download the table with ${needed} = 100. If it is gone, move the tariff with "preisblatt rebase".`,
  },
});

export const otherMeasure = (label: string, usual: string, stated: string): Problem => ({
  code: "mixed-units",
  message: {
    de: `${label}: Die Datei hat die Einheit ${stated}, die bisherigen Werte haben aber ${usual}.`,
    en: `${label}: the file has the unit ${stated}, but the values so far have ${usual}.`,
  },
  hint: { de: "Wählen Sie eine andere Reihe oder Datei.", en: "Choose another series or file." },
});

export const notCopied = (label: string, period: Period): Problem => ({
  code: "provisional-not-copied",
  message: {
    de: `${label}: Der Wert für ${periodInWords(period)} ist vorläufig und wird nicht übernommen.`,
    en: `${label}: the value for ${periodInWords(period, "en")} is provisional, and is not taken.`,
  },
  hint: { de: "Laden Sie die Tabelle neu, wenn er feststeht.", en: "Upload the table again once it is final." },
});

export const wouldLose = (label: string, { message, hint }: Problem): Problem => ({
  code: "would-lose-series",
  message: {
    de: `${label}: Mit dieser Datei wären die bisherigen Werte nicht mehr lesbar. ${message.de}`,
    en: `${label}: with this file, the values so far could no longer be read. ${message.en}`,
  },
  hint,
});

export const cannotPlace = (label: string): Problem => ({
  code: "cannot-place",
  message: {
    de: `${label}: Der Wert lässt sich nicht sicher in die Dateien eintragen.`,
    en: `${label}: the value cannot be entered into the files safely.`,
  },
  hint: {
    de: "Vielleicht steht er in mehreren Dateien. Ändern Sie ihn dort selbst, oder laden Sie eine Datei mit dem Wert hoch.",
    en: "It may stand in several files. Change it there yourself, or upload a file that has it.",
  },
});

export const inDownload = ({ period, amount, span }: Observation): Problem => ({
  code: "value-in-download",
  message: {
    de: `Für ${periodInWords(period)} steht schon ${amount.toGerman()} in ${span.file}. Downloads und Arbeitsmappen ändert diese Seite nicht.`,
    en: `${span.file} has ${amount.toGerman()} for ${periodInWords(period, "en")} already. This page changes no download or workbook.`,
  },
  hint: { de: "Laden Sie eine neuere Fassung dieser Datei hoch.", en: "Upload a newer version of that file." },
});

export function cannotRevise(paths: readonly string[]): Problem {
  const files = paths.join(", ");
  return {
    code: "cannot-revise",
    message: {
      de: `Die neue Datei widerspricht Werten in ${files}, kann aber nicht an deren Stelle treten.`,
      en: `The new file contradicts values in ${files}, but cannot take their place.`,
    },
    hint: {
      de: "Laden Sie die Tabelle im selben Format und mit allen bisherigen Reihen und Jahren herunter. Dann ersetzt sie die alte Datei.",
      en: "Download the table in the same format, with all series and years so far. Then it replaces the old file.",
    },
  };
}

export const differsFromOffice = (series: string, own: Observation, { amount }: Observation): Problem => ({
  code: "differs-from-office",
  message: {
    de: `${series}, ${periodInWords(own.period)}: GENESIS nennt ${amount.toGerman()}, Ihre Datei ${own.amount.toGerman()}. Ihr Wert bleibt.`,
    en: `${series}, ${periodInWords(own.period, "en")}: GENESIS has ${amount.toGerman()}, your file ${own.amount.toGerman()}. Yours stays.`,
  },
  hint: {
    de: "Soll der neue gelten, überschreiben Sie Ihren Wert, oder laden Sie die ganze Tabelle hoch.",
    en: "If the new one is to count, overwrite yours, or upload the whole table.",
  },
});
