/** Why a value is doubted, and how to settle it. */
import type { Variable } from "../../tariff/tariff.ts";
import { periodInWords } from "../../values/calendar-words.ts";
import type { Language, Localized, Problem } from "../../values/diagnostic.ts";
import type { Period } from "../../values/period.ts";
import type { OutlierKind, Point } from "./yardstick.ts";

const REASONS: Readonly<Record<OutlierKind, Localized>> = {
  sign: { de: "ist null oder negativ", en: "is zero or negative" },
  factor: {
    de: "ist ein Vielfaches oder ein Bruchteil der übrigen Werte",
    en: "is many times, or a small part of, the other values",
  },
  spike: { de: "schlägt weiter aus als je ein Wert dieser Reihe", en: "is a spike that this series has never shown" },
  shift: { de: "springt weiter als je ein Wert dieser Reihe", en: "is a step that this series has never shown" },
};

const spelt = ({ period, amount }: Point, language: Language): string =>
  `${amount.toGerman()} (${periodInWords(period, language)})`;

/** What to enter under `confirmed` if the value is true. `line` tells apart the variables of rows that share a name. */
export interface Confirmation {
  readonly variable: string;
  readonly line?: number | undefined;
  readonly period: string;
  readonly value: string;
}

export function doubtfulValue(
  { name, span }: Variable,
  doubt: OutlierKind,
  point: Point,
  neighbours: readonly Point[],
): Problem & { confirmation: Confirmation } {
  const beside = (language: Language): string => neighbours.map((each) => spelt(each, language)).join("; ");
  const entry = `confirmed: { ${point.period}: "${point.amount.toString().replace(".", ",")}" }`;
  return {
    code: "doubtful-value",
    confirmation: { variable: name, line: span.line, period: point.period, value: point.amount.toString() },
    message: {
      de: `${name}: ${spelt(point, "de")} ${REASONS[doubt].de}. Daneben stehen ${beside("de")}.`,
      en: `${name}: ${spelt(point, "en")} ${REASONS[doubt].en}. Beside it are ${beside("en")}.`,
    },
    hint: {
      de: `Vergleichen Sie Ziffern, Komma, Spalte und Basisjahr mit der Quelle. Stimmt der Wert, schreiben Sie im Tarif unter ${name} die Zeile: ${entry}`,
      en: `Compare digits, comma, column and base year with the source. If the value is true, write this line under ${name} in the tariff: ${entry}`,
    },
  };
}

export const thinMonth = (series: string, month: Period, days: number, usual: number): Problem => ({
  code: "days-missing",
  message: {
    de: `Die Reihe ${series} hat für ${periodInWords(month)} nur ${days} von sonst etwa ${usual} Tagen.`,
    en: `Series ${series} has only ${days} of its usual ${usual} days for ${periodInWords(month, "en")}.`,
  },
  hint: {
    de: `Ergänzen Sie die übrigen Handelstage. Gab es keine, schreiben Sie im Tarif „min_days: ${days}“ an die Variable.`,
    en: `Add the remaining trading days. If there were none, give the variable "min_days: ${days}" in the tariff.`,
  },
});

export const misspeltSeries = (typed: string, series: string, old: Point): Problem => ({
  code: "misspelt-series",
  message: {
    de: `Unter „${typed}“ steht ein neuerer Wert. Der Tarif liest aber „${series}“ und käme auf ${spelt(old, "de")}.`,
    en: `There is a newer value under "${typed}". But the tariff reads "${series}", and would take ${spelt(old, "en")}.`,
  },
  hint: {
    de: `Schreiben Sie „${series}“. Ist es eine andere Reihe, wiederholen Sie den alten Wert von „${series}“ mit diesem Datum.`,
    en: `Write "${series}". If it is another series, repeat the old value of "${series}" under this date.`,
  },
});
