/** Why a typed value or a dropped file is not taken. */
import type { Observation } from "../../series/series.ts";
import type { Amount } from "../../values/amount.ts";
import { periodInWords } from "../../values/calendar-words.ts";
import type { Language, Problem } from "../../values/diagnostic.ts";
import type { Period } from "../../values/period.ts";

export function notAPeriod(text: string): Problem {
  return {
    code: "not-a-period",
    message: { de: `„${text}“ ist kein Zeitraum.`, en: `"${text}" is not a period.` },
    hint: {
      de: "Schreiben Sie etwa 2026, Q3/2026, September 2026 oder 01.04.2026.",
      en: "Write, for example, 2026, Q3/2026, September 2026 or 01.04.2026.",
    },
  };
}

export function otherUnit(label: string, typed: Period, usual: Period): Problem {
  return {
    code: "other-period-unit",
    message: {
      de: `${label}: „${periodInWords(typed)}“ ist eine andere Art von Zeitraum als die bisherigen.`,
      en: `${label}: "${periodInWords(typed, "en")}" is another kind of period than the ones so far.`,
    },
    hint: {
      de: `Nennen Sie einen Zeitraum wie „${periodInWords(usual)}“.`,
      en: `Name a period such as "${periodInWords(usual, "en")}".`,
    },
  };
}

export function unclearNumber(text: string): Problem {
  const [whole, decimal] = [text.replace(".", ""), text.replace(".", ",")];
  return {
    code: "ambiguous-number",
    message: { de: `„${text}“ lässt sich auf zwei Arten lesen.`, en: `"${text}" can be read in two ways.` },
    hint: { de: `Schreiben Sie ${whole} oder ${decimal}.`, en: `Write ${whole} or ${decimal}.` },
  };
}

export function typedTwice(label: string, period: Period): Problem {
  return {
    code: "typed-twice",
    message: {
      de: `${label}: Für ${periodInWords(period)} sind zwei Werte eingegeben.`,
      en: `${label}: two values are given for ${periodInWords(period, "en")}.`,
    },
    hint: { de: "Löschen Sie einen davon.", en: "Remove one of them." },
  };
}

export function leap(label: string, ...values: readonly { period: Period; amount: Amount }[]): Problem {
  const spelt = (language: Language, joint: string): string =>
    values.map(({ period, amount }) => `${amount.toGerman()} (${periodInWords(period, language)})`).join(joint);
  return {
    code: "leap",
    message: { de: `${label} springt von ${spelt("de", " auf ")}.`, en: `${label} leaps from ${spelt("en", " to ")}.` },
    hint: { de: "Prüfen Sie Komma und Einheit.", en: "Check the decimal sign and the unit." },
  };
}

export function cannotPlace(label: string): Problem {
  return {
    code: "cannot-place",
    message: {
      de: `${label}: Der Wert lässt sich nicht sicher in die Dateien eintragen.`,
      en: `${label}: the value cannot be entered into the files safely.`,
    },
    hint: {
      de: "Tragen Sie ihn selbst in den Tarif oder die Indexdatei ein, oder laden Sie eine Datei mit dem Wert hoch.",
      en: "Enter it into the tariff or the index file yourself, or upload a file that has it.",
    },
  };
}

export function inDownload({ period, amount, span }: Observation): Problem {
  return {
    code: "value-in-download",
    message: {
      de: `Für ${periodInWords(period)} steht schon ${amount.toGerman()} in ${span.file}. Downloads und Arbeitsmappen ändert diese Seite nicht.`,
      en: `${span.file} has ${amount.toGerman()} for ${periodInWords(period, "en")} already. This page changes no download or workbook.`,
    },
    hint: { de: "Laden Sie eine neuere Fassung dieser Datei hoch.", en: "Upload a newer version of that file." },
  };
}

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
