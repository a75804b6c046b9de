/** Lines of text within a table's body. They head the rows below them, or are mere notes. */
import { type Row, textOf } from "../grid/grid.ts";
import { baseIn, readHeading, isRateOfChange } from "../names.ts";
import { readTime, type Time } from "../time.ts";
import type { Label } from "./labels.ts";
import { YearTurn } from "./year-turn.ts";

/** For each row, the headings in force. A run of headings replaces as many of the innermost. */
export function sectionsOf(body: readonly Row[], isHeading: (row: Row) => boolean): (readonly string[])[] {
  let [current, run]: [readonly string[], string[]] = [[], []];
  return body.map((row) => {
    if (isHeading(row)) {
      if (!readTime(textOf(row))) run.push(textOf(row));
    } else if (run.length > 0) {
      [current, run] = [[...current.slice(0, -run.length), ...run], []];
    }
    return current;
  });
}

export interface HeadingTime extends Time {
  readonly text: string;
}

/** For each row, the year that a heading above it gives, or with `inFull` the whole period. */
export function timesOfHeadings(
  body: readonly Row[],
  isHeading: (row: Row) => boolean,
  inFull: boolean,
): (HeadingTime | undefined)[] {
  const turn = new YearTurn();
  let current: HeadingTime | undefined;
  return body.map((row) => {
    const time = isHeading(row) ? readTime(textOf(row)) : undefined;
    const isYear = time && (time.month ?? time.quarter) === undefined;
    if (time && (inFull || isYear))
      current = { year: turn.isPassedBy("", time) ? undefined : current?.year, ...time, text: textOf(row) };
    return current;
  });
}

/** Headings name series where the same row comes again under another one, or where they give a code or a rate. */
export function sectionsNameSeries(
  sections: readonly (readonly string[])[],
  labels: readonly (Pick<Label, "names" | "time"> | undefined)[],
): boolean {
  const seen = new Map<string, readonly string[]>();
  return labels.some((label, position) => {
    const section = sections[position];
    if (!label || !section) return false;
    const key = JSON.stringify([label.names, label.time]);
    const before = seen.get(key) ?? section;
    seen.set(key, section);
    const isNew = section !== sections[position - 1];
    return before.join() !== section.join() || (isNew && section.some(namesSeries));
  });
}

export function namesSeries(text: string): boolean {
  const { facet = {} } = readHeading(text);
  return isRateOfChange(facet) || (facet.code !== undefined && text.startsWith(facet.code));
}

/** Even a mere note changes the base year of what follows it. */
export const basesIn = (section: readonly string[]): string[] => section.flatMap((text) => baseIn(text) ?? []);
