/** Notes what the engine read and what it missed. A PDF's record keeps just what is noted here, since that file is public. */
import type { Observation, Series, SeriesQuery } from "../series/series.ts";
import { type Dated, type DatedEntry, entryOn } from "../tariff/dated.ts";
import type { Published, Row, Variable } from "../tariff/tariff.ts";
import type { Day } from "../values/day.ts";
import type { Span } from "../values/diagnostic.ts";
import type { Period } from "../values/period.ts";

export interface SeriesUse {
  readonly query: SeriesQuery;
  readonly series: Series;
  readonly observations: Set<Observation>;
}

/** A value that the tariff needs and does not have. */
export interface Gap {
  /** The variable or price that lacks it. */
  readonly name: string;
  /** Absent if the value belongs in the tariff itself. */
  readonly series?: string;
  readonly period: Period;
  readonly span: Span;
}

export class Ledger {
  readonly definitions: Set<Row | Variable | Published | DatedEntry<unknown>> = new Set();
  /** By `queryKey`. */
  readonly series: Map<string, SeriesUse> = new Map();
  private readonly noted = new Map<string, Gap>();

  get gaps(): Gap[] {
    return [...this.noted.values()];
  }

  /** The entry that holds on `day`, if any. */
  read<T>(dated: Dated<T> | undefined, day: Day): DatedEntry<T> | undefined {
    const entry = dated && entryOn(dated, day);
    if (entry) this.definitions.add(entry);
    return entry;
  }

  noteGap(gap: Gap): void {
    this.noted.set([gap.series ?? gap.name, gap.period].join("\n"), gap);
  }
}
