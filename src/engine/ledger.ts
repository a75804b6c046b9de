/** Notes what the engine read and what it missed. A PDF's record keeps just what is noted here, since that file is public. */
import type { Observation, Series, SeriesQuery } from "../series/series.ts";
import { type Dated, type DatedEntry, entryOn } from "../tariff/dated.ts";
import type { Published, Row, Variable } from "../tariff/tariff.ts";
import { cached } from "../values/cache.ts";
import type { Day } from "../values/day.ts";
import type { Span } from "../values/diagnostic.ts";
import type { Period } from "../values/period.ts";
import type { PriceEntry, SheetWith } from "./published-sheet.ts";

export interface SheetUse<Engine> {
  /** For this ledger's questions alone, so that its own ledger tells what they needed. */
  readonly engine: Engine | undefined;
  /** By `questionKey`, the day for which the sheet has the answer. */
  readonly answers: Map<string, Day>;
  readonly prices: Set<PriceEntry>;
}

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

export class Ledger<Engine = unknown> {
  readonly definitions: Set<Row | Variable | Published | DatedEntry<unknown>> = new Set();
  /** By `queryKey`. */
  readonly series: Map<string, SeriesUse> = new Map();
  readonly sheets: Map<SheetWith<Engine>, SheetUse<Engine>> = new Map();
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

  useOf(sheet: SheetWith<Engine>): SheetUse<Engine> {
    return cached(this.sheets, sheet, () => ({ engine: sheet.open(), answers: new Map(), prices: new Set() }));
  }

  noteGap(gap: Gap): void {
    this.noted.set([gap.series ?? gap.name, gap.period].join("\n"), gap);
  }
}
