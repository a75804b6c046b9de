/** Years, quarters, months and days in their plain spelling: `2024`, `2024-Q4`, `2024-10`, `2024-10-01`. */
import { addDays, type Day, daysInMonth, monthOf, parseDay, quarterOf, uncheckedDay, yearOf } from "./day.ts";

/** Periods of one unit compare with `<`. */
export type Period = Day | (string & { readonly brand: "Period" });

/** From the finest to the coarsest. */
export const PERIOD_UNITS = ["day", "month", "quarter", "year"] as const;
export type PeriodUnit = (typeof PERIOD_UNITS)[number];

export function unitOf(period: Period): PeriodUnit {
  if (period.length === 4) return "year";
  if (period.length === 10) return "day";
  return period[5] === "Q" ? "quarter" : "month";
}

/** The period of that unit in which the day lies. */
export function periodOf(day: Day, unit: PeriodUnit): Period {
  if (unit === "quarter") return `${yearOf(day)}-Q${quarterOf(day)}` as Period;
  return day.slice(0, { day: 10, month: 7, year: 4 }[unit]) as Period;
}

/** Reads the four plain spellings only. */
export function parsePlainPeriod(text: string): Period | undefined {
  if (!/^\d{4}(-Q[1-4]|-\d\d(-\d\d)?)?$/.test(text)) return undefined;
  return parseDay(firstDay(text as Period)) && (text as Period);
}

export function firstDay(period: Period): Day {
  const unit = unitOf(period);
  if (unit === "day") return period as Day;
  const month = unit === "year" ? 1 : unit === "month" ? Number(period.slice(5)) : Number(period[6]) * 3 - 2;
  return uncheckedDay(Number(period.slice(0, 4)), month, 1);
}

const MONTHS_IN = { month: 1, quarter: 3, year: 12 };

export function lastDay(period: Period): Day {
  const [unit, first] = [unitOf(period), firstDay(period)];
  if (unit === "day") return first;
  const month = monthOf(first) + MONTHS_IN[unit] - 1;
  return uncheckedDay(yearOf(first), month, daysInMonth(yearOf(first), month));
}

/** The period `steps` of its own units later, or earlier if negative. */
export function shiftPeriod(period: Period, steps: number): Period {
  const [unit, first] = [unitOf(period), firstDay(period)];
  if (unit === "day") return addDays(first, steps);
  const months = yearOf(first) * 12 + monthOf(first) - 1 + steps * MONTHS_IN[unit];
  return periodOf(uncheckedDay(Math.floor(months / 12), (months % 12) + 1, 1), unit);
}

/** Each period of that unit that has a day from `from` to `to`. */
export function periodsBetween(from: Day, to: Day, unit: PeriodUnit): Period[] {
  const periods: Period[] = [];
  for (let period = periodOf(from, unit); firstDay(period) <= to; period = shiftPeriod(period, 1)) periods.push(period);
  return periods;
}
