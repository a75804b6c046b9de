/** Calendar days as ISO text, so that they compare with `<`, print as they are, and know no time zone. */
import { fail, type Problem } from "./diagnostic.ts";

export type Day = string & { readonly brand: "Day" };

const DAY_IN_MS = 86_400_000;

const pad = (value: number, width: number): string => String(value).padStart(width, "0");

/** `undefined` for a day that does not exist, such as 31 February, or lies outside the years 1900 to 2199. */
export function dayOf(year: number, month: number, dayOfMonth: number): Day | undefined {
  const exists = month >= 1 && month <= 12 && dayOfMonth >= 1 && dayOfMonth <= daysInMonth(year, month);
  return exists && year >= 1900 && year < 2200 ? uncheckedDay(year, month, dayOfMonth) : undefined;
}

/** For parts that are known to make a day. */
export function uncheckedDay(year: number, month: number, dayOfMonth: number): Day {
  return `${pad(year, 4)}-${pad(month, 2)}-${pad(dayOfMonth, 2)}` as Day;
}

/** Reads `2026-01-01` and `01.01.2026`. */
export function parseDay(text: string): Day | undefined {
  const iso = /^(\d{4})-(\d{1,2})-(\d{1,2})$/.exec(text.trim());
  if (iso) return dayOf(Number(iso[1]), Number(iso[2]), Number(iso[3]));
  const german = /^(\d{1,2})\.\s?(\d{1,2})\.\s?(\d{4})$/.exec(text.trim());
  return german ? dayOf(Number(german[3]), Number(german[2]), Number(german[1])) : undefined;
}

/** Like `parseDay`, for a date that a caller gives and that has no place in a file. */
export const readDay = (text: string): Day => parseDay(text) ?? fail(notADay(text));

export const yearOf = (day: Day): number => Number(day.slice(0, 4));
export const monthOf = (day: Day): number => Number(day.slice(5, 7));
export const quarterOf = (day: Day): number => Math.ceil(monthOf(day) / 3);
export const dayOfMonth = (day: Day): number => Number(day.slice(8));

export function daysInMonth(year: number, month: number): number {
  return (Date.UTC(year, month, 1) - Date.UTC(year, month - 1, 1)) / DAY_IN_MS;
}

export function addDays(day: Day, days: number): Day {
  return new Date(Date.parse(day) + days * DAY_IN_MS).toISOString().slice(0, 10) as Day;
}

const inOrder = (days: readonly (Day | undefined)[]): Day[] => days.filter((day) => day !== undefined).sort();
export const earliestOf = (days: readonly (Day | undefined)[]): Day | undefined => inOrder(days)[0];
export const latestOf = (days: readonly (Day | undefined)[]): Day | undefined => inOrder(days).at(-1);

export function daysBetween(first: Day, second: Day): number {
  return (Date.parse(second) - Date.parse(first)) / DAY_IN_MS;
}

export const notADay = (text: string): Problem => ({
  code: "not-a-day",
  message: { de: `„${text}“ ist kein gültiges Datum.`, en: `"${text}" is not a valid date.` },
  hint: {
    de: "Schreiben Sie einen Tag, den es gibt, als 01.01.2026 oder 2026-01-01.",
    en: "Write a day that exists, as 2026-01-01 or 01.01.2026.",
  },
});

export function isWeekend(day: Day): boolean {
  return [0, 6].includes(new Date(day).getUTCDay());
}
