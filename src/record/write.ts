/**
 * Makes a sheet's record. The file is public, so it gets only what made the figures: they are computed once more on a
 * fresh engine, which has seen neither other sheets nor the branches that the template did not take.
 */
import { type Calculation, calculate } from "../engine/calculation.ts";
import { Engine } from "../engine/engine.ts";
import { figureFinder } from "../engine/figure-lookup.ts";
import type { SeriesUse } from "../engine/ledger.ts";
import { pricesOf } from "../engine/price-list.ts";
import type { Document } from "../sheet/document.ts";
import type { HouseStyle } from "../sheet/house-style.ts";
import { textsOf } from "../sheet/walk.ts";
import { writeTariff } from "../tariff/write.ts";
import { pruned } from "./prune.ts";
import { RECORD_FORMAT, type RecordedSeries, type SheetRecord } from "./record.ts";

export function recordOf(calculation: Calculation, document: Document, style: HouseStyle): SheetRecord {
  const { tariff, day } = calculation;
  const engine = new Engine(tariff, calculation.engine.series, { draft: calculation.engine.draft });
  const prices = pricesOf(calculate(engine, day));
  const ids = new Set(textsOf(document).flatMap((text) => text.flatMap(({ figure }) => figure ?? [])));
  const find = figureFinder(engine);
  for (const id of ids) if (!find(id)) throw new RangeError(`The figure ${id} cannot be computed from its id`);

  const { definitions, series } = engine.ledger;
  const kept = pruned(tariff, definitions, day);
  // Billed rows name their customers' groups, and next year's comparison of costs needs them even if no cost is printed.
  const customers = kept.prices.some(({ rows }) => rows.some(({ billing }) => billing)) ? tariff.customers : [];
  const { columns, line } = style.footer;
  return {
    format: RECORD_FORMAT,
    prices,
    tariff: writeTariff({ ...tariff, ...kept, customers }),
    series: [...series.values()].filter(({ observations }) => observations.size > 0).map(recordedSeries),
    document,
    margins: [...style.letterhead, ...columns.flat(), ...(line ? [line] : [])],
  };
}

function recordedSeries({ query, series, observations }: SeriesUse): RecordedSeries {
  const values = series.observations
    .filter((observation) => observations.has(observation))
    .map(({ period, amount, provisional, datedAt }) => ({ period, value: amount.toString(), provisional, datedAt }));
  return { query, name: series.name, base: series.base, values };
}
