/** Days and periods in words. Spelt here and not by `Intl`, so that no locale or ICU version changes a sheet. */
import { type Day, dayOfMonth, monthOf, quarterOf, yearOf } from "./day.ts";
import type { Language } from "./diagnostic.ts";
import { firstDay, type Period, unitOf } from "./period.ts";

const MONTHS: Record<Language, readonly string[]> = {
  de: "Januar Februar März April Mai Juni Juli August September Oktober November Dezember".split(" "),
  en: "January February March April May June July August September October November December".split(" "),
};

const MONTH_SPELLINGS = new Map<string, number>([
  ...Object.values(MONTHS).flatMap((names) =>
    names.flatMap((name, index) => [name, name.slice(0, 3)].map((each) => [each.toLowerCase(), index + 1] as const)),
  ),
  ...Object.entries({ jänner: 1, jän: 1, febr: 2, mrz: 3, maerz: 3, marz: 3, sept: 9 }),
]);

export function monthName(month: number, language: Language = "de"): string {
  return MONTHS[language][month - 1] ?? String(month);
}

/** Reads a German or English month name, whole or shortened. */
export function parseMonthName(text: string): number | undefined {
  return MONTH_SPELLINGS.get(text.trim().toLowerCase().replace(/\.$/, ""));
}

/** `01.01.2026` */
export function shortDay(day: Day): string {
  return day.split("-").reverse().join(".");
}

/** `1. Januar 2026` */
export function longDay(day: Day): string {
  return `${dayOfMonth(day)}. ${monthName(monthOf(day))} ${yearOf(day)}`;
}

/** `2025`, `3. Quartal 2025`, `Oktober 2025`, `1. Oktober 2025` */
export function periodInWords(period: Period, language: Language = "de"): string {
  const day = firstDay(period);
  switch (unitOf(period)) {
    case "year":
      return period;
    case "quarter":
      return language === "de" ? `${quarterOf(day)}. Quartal ${yearOf(day)}` : `Q${quarterOf(day)} ${yearOf(day)}`;
    case "month":
      return `${monthName(monthOf(day), language)} ${yearOf(day)}`;
    case "day":
      return language === "de" ? longDay(day) : day;
  }
}
