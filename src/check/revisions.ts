/** Holds the index values of a published sheet against those in today's files. */
import type { Context } from "../engine/context.ts";
import type { SeriesUse } from "../engine/ledger.ts";
import type { PublishedSheet } from "../engine/past.ts";
import type { Observation, Series, SeriesQuery } from "../series/series.ts";
import { Report } from "../values/diagnostic.ts";

export interface Overlap {
  readonly query: SeriesQuery;
  readonly was: Series;
  readonly now: Series;
  /** The periods that both have. */
  readonly pairs: readonly { readonly was: Observation; readonly now: Observation }[];
}

/** For each series that the sheet's own prices were computed from, and that today's files still have. */
export function overlapsOf(sheet: PublishedSheet, { series, tariff }: Context): Overlap[] {
  const engine = sheet.open();
  for (const row of engine?.tariff.rows.values() ?? []) new Report().attempt(() => engine?.netPrice(row, sheet.date));
  return seriesIn(engine).flatMap(({ query, series: was }) => {
    const now = new Report().attempt(() => series.find(query, { file: tariff.file }));
    const today = new Map(now?.observations.map((each) => [each.period, each]));
    const pairs = was.observations.flatMap((old) => {
      const same = today.get(old.period);
      return same ? { was: old, now: same } : [];
    });
    return now ? { query, was, now, pairs } : [];
  });
}

/** Those of the earlier sheets from which it took a price or a value count too. */
const seriesIn = (engine: Context | undefined): SeriesUse[] =>
  engine
    ? [...engine.ledger.series.values(), ...[...engine.ledger.sheets.values()].flatMap((use) => seriesIn(use.engine))]
    : [];
