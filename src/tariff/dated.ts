/**
 * Values that change over time. An entry under a date holds from that day on. An entry under a period holds for that
 * period only, so that last year's CO₂ price cannot live on.
 */
import { type Day, parseDay, uncheckedDay } from "../values/day.ts";
import { fail, mapAll, type Problem, type Span } from "../values/diagnostic.ts";
import { firstDay, lastDay, type Period, unitOf } from "../values/period.ts";
import { entriesOf, type Node } from "./node.ts";
import { parseAbsolutePeriod } from "./window.ts";

export interface DatedEntry<T> {
  readonly value: T;
  readonly span: Span;
  /** Absent where the value is not dated at all, or its start is not known. */
  readonly from?: Day;
  /** Present where the entry holds for this period only. */
  readonly period?: Period;
}

export interface Dated<T> {
  /** Ordered by date; never empty. */
  readonly entries: readonly DatedEntry<T>[];
  readonly span: Span;
}

/** The key of a first entry whose start is not known. It is read as no date, so nothing can print it. */
export const NO_START: Day = uncheckedDay(1900, 1, 1);

export function undated<T>(value: T, span: Span): Dated<T> {
  return { entries: [{ value, span }], span };
}

export function entryOn<T>({ entries }: Dated<T>, day: Day): DatedEntry<T> | undefined {
  const latest = entries.findLast(({ from }) => from === undefined || from <= day);
  return latest?.period && lastDay(latest.period) < day ? undefined : latest;
}

/** `undefined` if no entry is left. */
export function entriesWhere<T>(
  dated: Dated<T> | undefined,
  isKept: (entry: DatedEntry<T>, index: number) => boolean,
): Dated<T> | undefined {
  const entries = dated?.entries.filter(isKept) ?? [];
  return dated && entries.length > 0 ? { ...dated, entries } : undefined;
}

/** The days on which an entry begins. */
export function datesOf(dated: Dated<unknown> | undefined): Day[] {
  return dated?.entries.flatMap(({ from }) => from ?? []) ?? [];
}

export const looksDated = (key: string): boolean => /^(\d|Q\d\/)/i.test(key);

export function readDated<T>(node: Node, readValue: (node: Node) => T): Dated<T> {
  if (node.kind !== "mapping") return undated(readValue(node), node.span);
  const entries = mapAll(entriesOf(node), ({ key, keySpan, node: value }) => {
    const period = parseDay(key) ?? parseAbsolutePeriod(key) ?? fail(notADateOrPeriod(key), keySpan);
    return {
      value: readValue(value),
      span: value.span,
      from: firstDay(period),
      ...(unitOf(period) !== "day" && { period }),
    };
  }).sort((a, b) => (a.from < b.from ? -1 : 1));
  if (entries.length === 0) fail(notADateOrPeriod("{}"), node.span);
  entries.forEach((entry, index) => {
    const before = entries[index - 1];
    if (!before) return;
    if ((before.period === undefined) !== (entry.period === undefined)) fail(MIXED_KEYS, entry.span, before.span);
    if (entry.from <= lastDay(before.period ?? before.from)) fail(OVERLAP, entry.span, before.span);
  });
  const known = entries.map(({ from, ...entry }) => (from === NO_START && !entry.period ? entry : { ...entry, from }));
  return { entries: known, span: node.span };
}

export const notADateOrPeriod = (key: string): Problem => ({
  code: "not-a-day",
  message: {
    de: `„${key}“ ist weder ein gültiges Datum noch ein Zeitraum.`,
    en: `"${key}" is neither a valid date nor a period.`,
  },
  hint: {
    de: "Schreiben Sie 01.01.2026 (gilt ab dann) oder 2026, Q1/2026, 01/2026 (gilt nur dann).",
    en: "Write 2026-01-01 (holds from then on), or 2026, Q1/2026, 01/2026 (holds only then).",
  },
});

const MIXED_KEYS: Problem = {
  code: "dates-and-periods",
  message: { de: "Hier stehen Daten und Zeiträume gemischt.", en: "Dates and periods are mixed here." },
  hint: { de: "Verwenden Sie nur Daten oder nur Zeiträume.", en: "Use only dates, or only periods." },
};

export const OVERLAP: Problem = {
  code: "dates-overlap",
  message: { de: "Zwei Einträge gelten für denselben Tag.", en: "Two entries hold for the same day." },
  hint: { de: "Entfernen oder berichtigen Sie einen davon.", en: "Remove or correct one of them." },
};
