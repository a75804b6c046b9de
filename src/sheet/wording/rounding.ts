import type { Rounding, RoundingStep } from "../../values/rounding.ts";

const COUNTS = [
  "ganze Zahlen",
  "eine Nachkommastelle",
  ...["zwei", "drei", "vier", "fünf", "sechs"].map((count) => `${count} Nachkommastellen`),
];

/** "kaufmännisch auf zwei Nachkommastellen gerundet" */
export function stepInWords({ mode, places }: RoundingStep): string {
  const to = `auf ${COUNTS[places] ?? `${places} Nachkommastellen`}`;
  switch (mode) {
    case "half":
      return `kaufmännisch ${to} gerundet`;
    case "down":
      return `${to} abgeschnitten`;
    case "up":
      return `${to} aufgerundet`;
    case "even":
      return `${to} gerundet (bei genau der Hälfte zur geraden Ziffer)`;
  }
}

export function roundingInWords(rounding: Rounding): string {
  return rounding.map(stepInWords).join(" und dann ");
}
