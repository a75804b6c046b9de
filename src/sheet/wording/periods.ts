/** Periods and schedules in German sentences. */
import type { Input } from "../../engine/trace.ts";
import type { Schedule } from "../../tariff/schedule.ts";
import type { RelativePeriod, Stretch, Window } from "../../tariff/window.ts";
import { longDay, monthName, periodInWords, shortDay } from "../../values/calendar-words.ts";
import { monthOf, yearOf } from "../../values/day.ts";
import { firstDay, lastDay, type Period, periodOf, unitOf } from "../../values/period.ts";
import { listed, plainText } from "../text.ts";

const between = (first: Period, last: Period): string =>
  [...new Set([first, last])].map((period) => periodInWords(period)).join(" bis ");

function stretchInWords({ first, last }: Stretch): string {
  if (first !== last) return `Mittel ${between(first, last)}`;
  return unitOf(first) === "year" ? `Jahresmittel ${first}` : periodInWords(first);
}

/** What a value stands for: "Mittel Oktober 2024 bis September 2025", "Stand 1. Januar 2026". */
export function periodOfInput({ origin, day, isAssumed }: Input): string | undefined {
  if (isAssumed) return "Annahme";
  switch (origin.kind) {
    case "mean": {
      const { samples, stretch } = origin;
      const [first, last] = [samples[0]?.period ?? stretch.first, samples.at(-1)?.period ?? stretch.last];
      if (samples.length === 1) return periodInWords(first);
      const mean = samples.some(({ weight }) => weight) ? "Gewichtetes Mittel" : "Mittel";
      if (unitOf(first) !== "day") return `${mean} ${between(first, last)}`;
      const inDays = [stretch.first, stretch.last].some((period) => unitOf(period) === "day");
      const unit = inDays ? "day" : "month";
      return `${mean} der Tageswerte ${between(periodOf(firstDay(stretch.first), unit), periodOf(lastDay(stretch.last), unit))}`;
    }
    case "inForce":
      return `Stand ${longDay(origin.asOf)}`;
    case "given": {
      const { stretch, asOf, entry } = origin;
      if (stretch) return stretchInWords(stretch);
      if (asOf) return `Stand ${longDay(asOf)}`;
      return entry.period ? `für ${periodInWords(entry.period)}` : entry.from && `gültig ab ${longDay(entry.from)}`;
    }
    case "price":
      return `Nettopreis am ${longDay(day)}`;
    case "formula":
      return undefined;
  }
}

/** The first and the last period that a value stands for. They are the same for a value in force on one day. */
export function stretchOfInput({ origin, day }: Input): Stretch | undefined {
  const single = (period: Period | undefined): Stretch | undefined => period && { first: period, last: period };
  switch (origin.kind) {
    case "mean":
      return origin.stretch;
    case "inForce":
      return single(origin.asOf);
    case "given":
      return origin.stretch ?? single(origin.asOf ?? origin.entry.period ?? origin.entry.from);
    case "price":
      return single(day);
    case "formula":
      return undefined;
  }
}

/** `01.07.2025`, `07/2025`, `3. Quartal 2025` */
export function shortPeriod(period: Period): string {
  const [unit, day] = [unitOf(period), firstDay(period)];
  if (unit === "month") return `${String(monthOf(day)).padStart(2, "0")}/${yearOf(day)}`;
  return unit === "day" ? shortDay(day) : periodInWords(period);
}

/** `2020 = 100` */
export function baseYearOf({ origin }: Input): string | undefined {
  const base = origin.kind === "given" ? origin.base : "series" in origin ? origin.series.base : undefined;
  return base?.replace(/\s*=\s*/, "\u00a0=\u00a0");
}

const YEARS = new Map([
  [-2, "des vorletzten Jahres"],
  [-1, "des Vorjahres"],
  [0, "des Anpassungsjahres"],
  [1, "des Folgejahres"],
]);
const UNITS = { day: "Tag", month: "Monat", quarter: "Quartal", year: "Kalenderjahr" };
const BACKWARDS = ["", "vor", "dritt", "viert", "fünft", "sechst", "siebt", "acht", "neunt", "zehnt", "elft", "zwölft"];

/** Counts back in words where it can, since "2. Quartal" would be read as April to June. */
function ordinalOf(unit: keyof typeof UNITS, steps: number): string {
  const prefix = BACKWARDS[-steps - 1];
  const isCounted = unit === "day" || unit === "month" ? steps === -1 : steps < 0;
  return isCounted && prefix !== undefined ? `${prefix}letzten` : steps === 1 ? "ersten" : `${Math.abs(steps)}.`;
}

function relativeInWords(period: RelativePeriod): string {
  if (period.kind === "absolute") return periodInWords(period.period);
  if (period.kind === "shifted") {
    const { unit, steps } = period;
    if (steps === 0) return `${UNITS[unit]} der Anpassung`;
    return `${ordinalOf(unit, steps)} ${UNITS[unit]} ${steps < 0 ? "vor" : "nach"} der Anpassung`;
  }
  const { unit, month, day, years } = period;
  const part =
    unit === "quarter"
      ? `${(month + 2) / 3}. Quartal`
      : unit === "month"
        ? monthName(month)
        : `${day}. ${monthName(month)}`;
  return `${part} ${YEARS.get(years) ?? `des ${Math.abs(years)}. Jahres ${years < 0 ? "vor" : "nach"} der Anpassung`}`;
}

/** The rule behind a period, true for every year: "das Mittel von Oktober des vorletzten Jahres bis September des Vorjahres". */
export function windowRule({ first, last }: Window, isMean: boolean): string {
  const [from, to] = [relativeInWords(first), relativeInWords(last)];
  const hasArticle = (period: RelativePeriod): boolean =>
    period.kind === "shifted" || (period.kind === "inYear" && period.unit !== "month");
  // What both ends share is said once: "vom 6. bis zum 4. Monat vor der Anpassung", "von Juli bis September des Vorjahres".
  const [, own = from, shared] =
    /^(\S+) (\w+ (?:vor|nach) der Anpassung)$/.exec(from) ?? /^(.+) (des .+)$/.exec(from) ?? [];
  const start = first.kind === last.kind && to.endsWith(` ${shared}`) ? own : from;
  if (from !== to)
    return `das Mittel ${hasArticle(first) ? "vom" : "von"} ${start} bis ${hasArticle(last) ? "zum " : ""}${to}`;
  const isDay = first.kind !== "absolute" && first.unit === "day";
  return `${isMean ? "das Mittel" : "der Wert"} ${first.kind === "absolute" ? "für" : isDay ? "vom" : "im"} ${from}`;
}

export function inForceRule(day: RelativePeriod): string {
  return `der Wert, der am ${relativeInWords(day)} gilt`;
}

const RHYTHMS = new Map([
  [1, "jährlich"],
  [2, "halbjährlich"],
  [4, "vierteljährlich"],
]);

/** "vierteljährlich zum 1. Januar, 1. April, 1. Juli und 1. Oktober" */
export function scheduleInWords(schedule: Schedule): string {
  if (schedule === "daily") return "täglich";
  const { recurring, once } = schedule;
  const [first] = recurring;
  const isEven = recurring.every(
    ({ day, month }, index) => day === first?.day && month === first.month + (index * 12) / recurring.length,
  );
  const days = plainText(listed(recurring.map(({ day, month }) => `${day}. ${monthName(month)}`)));
  const regular =
    isEven && recurring.length === 12
      ? `zum ${first?.day}. jedes Monats`
      : `${(isEven && RHYTHMS.get(recurring.length)) || "jeweils"} zum ${days}`;
  return [
    ...(first ? [regular] : []),
    ...(once.length > 0 ? [`zum ${plainText(listed(once.map(longDay)))}`] : []),
  ].join(" sowie ");
}
