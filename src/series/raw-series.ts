/**
 * A series as one table holds it. Its cells are still text, and are judged only when it is asked for:
 * that keeps a file of thousands of series quick, and a fault in one of them from stopping a tariff that uses another.
 */
import type { Problem } from "../values/diagnostic.ts";
import type { Period } from "../values/period.ts";
import { cellAt, type Grid, type Row, type StoredNumber } from "./grid/grid.ts";
import type { Facet } from "./names.ts";
import { unreadablePeriod } from "./problems.ts";
import { periodOfTime, readTime } from "./time.ts";

export interface Table {
  readonly grid: Grid;
  /** A download made for programs, which has no thousands separators. */
  readonly isFlat: boolean;
  /** Its entries are the hours of their days, or parts of them. */
  readonly isByHour?: boolean;
  readonly series: readonly RawSeries[];
}

export interface RawSeries {
  readonly table: Table;
  /** What the table calls it. */
  readonly facets: readonly Facet[];
  /** The titles and the sheet's name. They tell two series apart, but do not name one by themselves. */
  readonly context: readonly Facet[];
  /** Those of `context` that it needs, because its file has other values under the same headings. */
  apartBy?: readonly Facet[];
  readonly base: string | undefined;
  readonly unit: string | undefined;
  readonly entries: Entry[];
}

export interface Entry {
  readonly period: Period | Fault;
  readonly text: string;
  readonly number: StoredNumber | undefined;
  readonly provisional: boolean;
  readonly line: number;
  readonly column: number;
}

/** What is wrong with a value's place in its table, and which cell is to blame. */
export interface Fault {
  readonly problem: Problem;
  readonly line: number;
  readonly column: number;
}

export function entryAt(row: Row, column: number, period: Entry["period"], provisional: boolean): Entry {
  return { period, text: cellAt(row, column), number: row.numbers?.[column], provisional, line: row.line, column };
}

/** For a cell that holds a whole period. */
export function periodIn(row: Row, column: number, text: string = cellAt(row, column)): Entry["period"] {
  const time = readTime(text, "any");
  const period = time && !time.maySwap ? periodOfTime(time) : undefined;
  return period ?? { problem: unreadablePeriod(text), line: row.line, column };
}
