/**
 * Makes a sheet's record. The file is public, so it gets only what made the figures: they are computed once more on a
 * fresh engine, which has seen neither other sheets nor the branches that the template did not take.
 */
import type { Calculation } from "../engine/calculation.ts";
import type { Context } from "../engine/context.ts";
import type { Engine } from "../engine/engine.ts";
import { figureFinder } from "../engine/figure-lookup.ts";
import type { SeriesUse } from "../engine/ledger.ts";
import { type PriceLine, priceLine } from "../engine/price-line.ts";
import { pricesOf } from "../engine/price-list.ts";
import type { Document } from "../sheet/document.ts";
import type { HouseStyle } from "../sheet/house-style.ts";
import type { Row } from "../tariff/tariff.ts";
import { writeTariff } from "../tariff/write.ts";
import type { Day } from "../values/day.ts";
import { pruned } from "./prune.ts";
import { marginsOf, type RecordedSeries, type SheetRecord, type Sources } from "./record.ts";
import { figureIdsOf, shownRowsOf } from "./shown-rows.ts";

export function recordOf(calculation: Calculation, document: Document, style: HouseStyle): SheetRecord {
  return recordWith(calculation, document, style, shownRowsOf(document));
}

/** For the archive alone: it has every price in force, printed or not. */
export function wholeRecordOf(calculation: Calculation, document: Document, style: HouseStyle): SheetRecord {
  return recordWith(calculation, document, style, new Set(calculation.lines.map(({ row }) => row.id)));
}

function recordWith(calculation: Calculation, document: Document, style: HouseStyle, rows: Set<string>): SheetRecord {
  const engine = calculation.engine.fresh();
  const find = figureFinder(engine);
  for (const id of figureIdsOf(document))
    if (!find(id)) throw new RangeError(`The figure ${id} cannot be computed from its id`);
  const lines = publicLines(engine, calculation, rows);
  const sources = sourcesOf(engine, calculation.day);
  return {
    format: sources.past ? 2 : 1,
    prices: pricesOf({ ...calculation, lines }),
    ...sources,
    document,
    margins: marginsOf(style),
  };
}

/** What the engine has read, and no more. */
function sourcesOf({ tariff, ledger }: Context, day: Day): Sources {
  const kept = pruned(tariff, ledger.definitions, day);
  // Billed rows name their customers' groups, and next year's comparison of costs needs them even if no cost is printed.
  const customers = kept.prices.some(({ rows }) => rows.some(({ billing }) => billing)) ? tariff.customers : [];
  const past = [...ledger.sheets].map(([{ date }, { engine, answers, prices }]) => ({
    date,
    answers: Object.fromEntries(answers),
    prices: [...prices],
    sources: engine?.ledger.definitions.size ? sourcesOf(engine, date) : undefined,
  }));
  return {
    tariff: writeTariff({ ...tariff, ...kept, customers }),
    series: [...ledger.series.values()].filter(({ observations }) => observations.size > 0).map(recordedSeries),
    ...(past.length > 0 && { past }),
  };
}

/** The prices in force that are shown, or that a shown figure rests on. Each of them is computed in full. */
function publicLines(engine: Engine, { lines, day }: Calculation, shown: ReadonlySet<string>): PriceLine[] {
  const read = engine.ledger.definitions;
  for (const { row } of lines) if (shown.has(row.id)) read.add(row);
  const inForce = new Map<unknown, Row>(lines.map(({ row }) => [row, row]));
  // The set grows meanwhile, by the rows that these rest on.
  for (const definition of read) {
    const row = inForce.get(definition);
    if (row) priceLine(engine, row, day);
  }
  return lines.filter(({ row }) => read.has(row));
}

function recordedSeries({ query, series, observations }: SeriesUse): RecordedSeries {
  const values = series.observations
    .filter((observation) => observations.has(observation))
    .map(({ period, amount, provisional, datedAt }) => ({ period, value: amount.toString(), provisional, datedAt }));
  return { query, name: series.name, base: series.base, values };
}
