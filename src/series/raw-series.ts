/**
 * A series as one table holds it. Its cells are still text, and are judged only when it is asked for:
 * that keeps a file of thousands of series quick, and a fault in one of them from stopping a tariff that uses another.
 */
import type { Problem } from "../values/diagnostic.ts";
import type { Period } from "../values/period.ts";
import type { Grid, StoredNumber } from "./grid/grid.ts";
import type { Facet } from "./names.ts";

export interface Table {
  readonly grid: Grid;
  /** GENESIS writes no thousands separators in flat files. */
  readonly isFlat: boolean;
  readonly series: readonly RawSeries[];
}

export interface RawSeries {
  readonly table: Table;
  /** What the table calls it. */
  readonly facets: readonly Facet[];
  /** The titles and the sheet's name. They tell two series apart, but do not name one by themselves. */
  readonly context: readonly Facet[];
  readonly base: string | undefined;
  readonly unit: string | undefined;
  readonly entries: Entry[];
}

export interface Entry {
  readonly period: Period | Fault;
  readonly text: string;
  readonly number: StoredNumber | undefined;
  readonly provisional: boolean;
  /** Why it may stand in another column than was meant. It counts, with a warning. */
  readonly doubt?: Fault | undefined;
  readonly line: number;
  readonly column: number;
}

/** What is wrong with a value's place in its table, and which cell is to blame. */
export interface Fault {
  readonly problem: Problem;
  readonly line: number;
  readonly column: number;
}
