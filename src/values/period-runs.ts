import { periodInWords } from "./calendar-words.ts";
import type { Language } from "./diagnostic.ts";
import { type Period, shiftPeriod } from "./period.ts";

/** `Januar 2026 bis März 2026, Juli 2026`, for periods in their order. */
export function inRuns(periods: readonly Period[], language: Language = "de"): string {
  const all = new Set(periods);
  const starts = periods.filter((period) => !all.has(shiftPeriod(period, -1)));
  const ends = periods.filter((period) => !all.has(shiftPeriod(period, 1)));
  const inWords = (start: Period, end: Period = start): string =>
    [...new Set([start, end])].map((each) => periodInWords(each, language)).join(language === "de" ? " bis " : " to ");
  return starts.map((start, index) => inWords(start, ends[index])).join(", ");
}
