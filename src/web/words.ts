/** German spellings. Amounts arrive as digits from the engine, and are only respelt here. */
import { Amount } from "../values/amount.ts";
import { periodInWords } from "../values/calendar-words.ts";
import { type Period, shiftPeriod } from "../values/period.ts";

export const german = (amount: string | null | undefined): string => (amount ? Amount.of(amount).toGerman() : "–");

export const signed = (amount: string): string => (/^[\d.]*[1-9]/.test(amount) ? "+" : "") + german(amount);

export const counted = (count: number, one: string, many: string): string => `${count} ${count === 1 ? one : many}`;

/** `Januar 2026 bis März 2026, Juli 2026` */
export function inRuns(periods: readonly Period[]): string {
  const all = new Set(periods);
  const starts = periods.filter((period) => !all.has(shiftPeriod(period, -1)));
  const ends = periods.filter((period) => !all.has(shiftPeriod(period, 1)));
  return starts
    .map((start, index) => [...new Set([start, ends[index] ?? start])].map((each) => periodInWords(each)).join(" bis "))
    .join(", ");
}
