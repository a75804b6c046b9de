/** Periods as clauses name them: absolute, or counted from the adjustment day, whose year is x. */
import { addDays, type Day, dayOf, parseDay, yearOf } from "../values/day.ts";
import { fail, type Problem, type Span } from "../values/diagnostic.ts";
import {
  firstDay,
  lastDay,
  parsePlainPeriod,
  type Period,
  periodOf,
  type PeriodUnit,
  shiftPeriod,
} from "../values/period.ts";
import { type Node, scalarOf } from "./node.ts";

export type RelativePeriod =
  | { readonly kind: "absolute"; readonly period: Period }
  /** `x-1`, `q-2`, `m-6`, `d` */
  | { readonly kind: "shifted"; readonly unit: PeriodUnit; readonly steps: number }
  /** `Q2/x-1`, `10/x-2`, `01.07.x-1` */
  | {
      readonly kind: "inYear";
      readonly unit: PeriodUnit;
      readonly month: number;
      readonly day: number;
      readonly years: number;
    };

export interface Window {
  readonly first: RelativePeriod;
  readonly last: RelativePeriod;
}

/** A window for one adjustment day. */
export interface Stretch {
  readonly first: Period;
  readonly last: Period;
}

const UNIT_LETTERS = { x: "year", q: "quarter", m: "month", d: "day" } as const;
const LEAP_YEAR = 2000;

export function parseAbsolutePeriod(text: string): Period | undefined {
  const [, quarter, month, year] = /^(?:Q([1-4])|(\d\d?))\/(\d{4})$/i.exec(text) ?? [];
  if (year) return parsePlainPeriod(quarter ? `${year}-Q${quarter}` : `${year}-${month?.padStart(2, "0")}`);
  return parseDay(text) ?? parsePlainPeriod(text.toUpperCase());
}

export function parseRelativePeriod(typed: string): RelativePeriod | undefined {
  const text = typed.replace(/\s/g, "").replace(/[−–]/g, "-").toLowerCase();
  const period = parseAbsolutePeriod(text);
  if (period) return { kind: "absolute", period };
  const [, letter, steps = "0"] = /^([xqmd])([-+]\d{1,3})?$/.exec(text) ?? [];
  if (letter) return { kind: "shifted", unit: UNIT_LETTERS[letter as keyof typeof UNIT_LETTERS], steps: Number(steps) };
  const found =
    /^(?:q(?<quarter>[1-4])\/|(?<month>\d\d?)\/|(?<day>\d\d?)\.(?<dayMonth>\d\d?)\.)x(?<years>[-+]\d\d?)?$/.exec(
      text,
    )?.groups;
  if (!found) return undefined;
  const month = found.quarter ? Number(found.quarter) * 3 - 2 : Number(found.month ?? found.dayMonth);
  const day = Number(found.day ?? 1);
  const unit = found.quarter ? "quarter" : found.month ? "month" : "day";
  return dayOf(LEAP_YEAR, month, day) && { kind: "inYear", unit, month, day, years: Number(found.years ?? 0) };
}

export function readWindow(node: Node): Window {
  const { text, span } = scalarOf(node);
  const parts = text.split(/\.\.\.?|…|\sbis\s/);
  const [first, last] = [parts[0], parts.at(-1)].map((part) => parseRelativePeriod(part ?? ""));
  return first && last && parts.length <= 2 ? { first, last } : fail(notAWindow(text), span);
}

export function readRelativeDay(node: Node): RelativePeriod {
  const { text, span } = scalarOf(node);
  const day = parseRelativePeriod(text);
  const isDay = day?.kind === "absolute" ? day.period === firstDay(day.period) : day?.unit === "day";
  return day && isDay ? day : fail(notARelativeDay(text), span);
}

export const isRelative = (period: RelativePeriod): boolean => period.kind !== "absolute";

export function resolvePeriod(relative: RelativePeriod, adjustedOn: Day, span: Span): Period {
  if (relative.kind === "absolute") return relative.period;
  if (relative.kind === "shifted") return shiftPeriod(periodOf(adjustedOn, relative.unit), relative.steps);
  const year = yearOf(adjustedOn) + relative.years;
  // 29 February stands for the end of February in every year.
  const endOfFebruary = relative.month === 2 && relative.day === 29 ? dayOf(year, 3, 1) : undefined;
  const day = endOfFebruary ? addDays(endOfFebruary, -1) : dayOf(year, relative.month, relative.day);
  return periodOf(day ?? fail(notAWindow(spellRelativePeriod(relative)), span), relative.unit);
}

export function resolveWindow(window: Window, adjustedOn: Day, span: Span): Stretch {
  const [first, last] = [resolvePeriod(window.first, adjustedOn, span), resolvePeriod(window.last, adjustedOn, span)];
  return firstDay(first) <= lastDay(last) ? { first, last } : fail(backwards(first, last), span);
}

/** As a tariff spells it. */
export function spellRelativePeriod(relative: RelativePeriod): string {
  const offset = (steps: number): string => (steps === 0 ? "" : steps > 0 ? `+${steps}` : String(steps));
  const pad = (value: number): string => String(value).padStart(2, "0");
  if (relative.kind === "absolute") return relative.period;
  if (relative.kind === "shifted")
    return (relative.unit === "year" ? "x" : relative.unit.charAt(0)) + offset(relative.steps);
  const { unit, month, day, years } = relative;
  const part =
    unit === "quarter" ? `Q${(month + 2) / 3}/` : unit === "month" ? `${pad(month)}/` : `${pad(day)}.${pad(month)}.`;
  return `${part}x${offset(years)}`;
}

export function spellWindow({ first, last }: Window): string {
  return [...new Set([first, last].map(spellRelativePeriod))].join(" .. ");
}

const notAWindow = (text: string): Problem => ({
  code: "not-a-window",
  message: { de: `„${text}“ ist kein Zeitraum.`, en: `"${text}" is not a window.` },
  hint: {
    de: "Schreiben Sie etwa 10/x-2 .. 09/x-1, Q2/x-1, m-6 .. m-4 oder 2023; x ist das Jahr der Anpassung.",
    en: "Write, for example, 10/x-2 .. 09/x-1, Q2/x-1, m-6 .. m-4 or 2023; x is the adjustment's year.",
  },
});

const notARelativeDay = (text: string): Problem => ({
  code: "not-a-day",
  message: { de: `„${text}“ ist kein Tag.`, en: `"${text}" is not a day.` },
  hint: {
    de: "Schreiben Sie d (der Tag der Anpassung), 01.07.x-1 oder 01.07.2007. Für einen Monat gibt es „window“.",
    en: 'Write d (the adjustment day), 01.07.x-1 or 01.07.2007. For a month, use "window".',
  },
});

const backwards = (first: Period, last: Period): Problem => ({
  code: "window-backwards",
  message: {
    de: `Der Zeitraum endet (${last}), bevor er beginnt (${first}).`,
    en: `The window ends (${last}) before it begins (${first}).`,
  },
  hint: { de: "Nennen Sie den früheren Zeitpunkt zuerst.", en: "Name the earlier period first." },
});
