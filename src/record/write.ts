/**
 * Makes a sheet's record. It gets only what made the figures: they are computed once more on a
 * fresh engine, which has seen neither other sheets nor the branches that the template did not take.
 */
import { amountLinesOf, type Calculation } from "../engine/calculation.ts";
import type { Context } from "../engine/context.ts";
import type { Engine } from "../engine/engine.ts";
import type { Figure } from "../engine/figure.ts";
import { figureFinder } from "../engine/figure-lookup.ts";
import type { SeriesUse } from "../engine/ledger.ts";
import { rowIn } from "../engine/past.ts";
import { type AmountLine, amountLine, type PriceLine, priceLine } from "../engine/price-line.ts";
import { type PriceEntry, pricesOf } from "../engine/price-list.ts";
import type { Document } from "../sheet/document.ts";
import type { HouseStyle } from "../sheet/house-style.ts";
import { mapBlocks } from "../sheet/walk.ts";
import type { Row } from "../tariff/tariff.ts";
import { writeTariff } from "../tariff/write.ts";
import type { Day } from "../values/day.ts";
import { Report } from "../values/diagnostic.ts";
import { Printed } from "./printed.ts";
import { pruned } from "./prune.ts";
import { type Disclosure, PublicEngine, publicEntry } from "./public-engine.ts";
import { marginsOf, RECORD_FORMAT, type RecordedSeries, type SheetRecord, type Sources } from "./record.ts";
import { redacted } from "./redact.ts";
import { figureIdsOf } from "./shown-rows.ts";
import { engineOf } from "./sources.ts";
import { figureRunsOf, wrongFigures } from "./verify/figures.ts";

/** For the PDF: only what its pages show. */
export function recordOf(calculation: Calculation, document: Document, style: HouseStyle): SheetRecord {
  const whole = calculation.engine.continued();
  const printed = new Printed(whole, document);
  const attempt = (inexact: ReadonlySet<string>): SheetRecord => {
    const disclosure = { printed, inexact, isReduced: false };
    const engine = new PublicEngine(whole, disclosure);
    const find = lenientFinder(engine);
    for (const id of printed.figureIds) find(id);
    const lines = rowsOf(calculation)
      .filter((row) => printed.names(row))
      .flatMap((row) => new Report().attempt(() => noted(engine, row, calculation.day)) ?? []);
    const record = recordWith({ ...calculation, engine, lines }, document, style, disclosure);
    if (!disclosure.isReduced) return record;

    const reopened = engineOf(record, calculation.tariff.file);
    const wrong = amountLinesOf(calculation.lines).filter(
      (line) => lines.some(({ row }) => row.id === line.row.id) && !inexact.has(line.row.id) && !gives(reopened, line),
    );
    if (wrong.length > 0) return attempt(new Set([...inexact, ...wrong.map(({ row }) => row.id)]));
    const prices = amountLinesOf(lines).flatMap(({ row, trace }) => (trace.origin === "stated" ? row.id : []));
    const figures = wrongFigures(figureRunsOf(record), lenientFinder(reopened)).map(({ run }) => run.figure);
    return { ...record, stated: { prices, figures: [...new Set(figures)] } };
  };
  return attempt(new Set());
}

/** The tariff's own rows. A line has a copy where a published price keeps its unit. */
const rowsOf = ({ lines }: Calculation): Row[] => lines.map((line) => (line.kind === "amount" ? line.trace : line).row);

function noted(engine: Engine, row: Row, day: Day): PriceLine {
  const line = priceLine(engine, row, day);
  engine.ledger.definitions.add(row);
  // A stated price is not computed, but only its class says which later change of VAT applies to it.
  engine.ledger.read(row.vat, day);
  return line;
}

function lenientFinder(engine: Engine): (id: string) => Figure | undefined {
  const find = figureFinder(engine);
  return (id) => new Report().attempt(() => find(id));
}

function gives(engine: Engine, { row, trace, net, gross }: AmountLine): boolean {
  const recorded = rowIn(engine, row);
  const line = recorded && new Report().attempt(() => amountLine(engine, recorded, trace.day));
  return line?.net.toString() === net.toString() && line.gross.toString() === gross.toString();
}

/** For the archive alone: it has every price in force with its working, printed or not, and all model customers. */
export function wholeRecordOf(calculation: Calculation, document: Document, style: HouseStyle): SheetRecord {
  const engine = calculation.engine.fresh();
  const find = figureFinder(engine);
  for (const id of figureIdsOf(document)) find(id);
  for (const row of rowsOf(calculation)) noted(engine, row, calculation.day);
  return recordWith({ ...calculation, engine }, document, style);
}

function recordWith(calculation: Calculation, document: Document, style: HouseStyle, only?: Disclosure): SheetRecord {
  return {
    format: RECORD_FORMAT,
    prices: pricesOf(calculation),
    ...sourcesOf(calculation.engine, calculation.day, only),
    document: { ...document, blocks: mapBlocks(document.blocks, (block) => ({ ...block, origin: undefined })) },
    margins: marginsOf(style),
    sector: calculation.tariff.sector,
    accent: style.colors.accent,
  };
}

/** What the engine has read, and no more. */
function sourcesOf(context: Context, day: Day, only: Disclosure | undefined): Sources {
  const { tariff, ledger } = context;
  const read = [...ledger.definitions].filter((each) => !only || !("priceId" in each) || only.printed.names(each));
  const kept = { ...tariff, ...pruned(tariff, new Set(read), day) };
  const shown = (entry: PriceEntry): PriceEntry[] => {
    const row = rowIn(context, entry);
    return !only ? [entry] : row && only.printed.names(row) ? [publicEntry(only.printed, row, entry)] : [];
  };
  const past = [...ledger.sheets].map(([{ date }, { engine, answers, prices }]) => ({
    date,
    answers: Object.fromEntries(answers),
    prices: [...prices].flatMap(shown),
    sources: engine?.ledger.definitions.size ? sourcesOf(engine, date, only) : undefined,
  }));
  return {
    tariff: writeTariff(only ? redacted(kept, tariff, only) : kept),
    series: [...ledger.series.values()].filter(({ observations }) => observations.size > 0).map(recordedSeries),
    ...(past.length > 0 && { past }),
  };
}

function recordedSeries({ query, series, observations }: SeriesUse): RecordedSeries {
  const values = series.observations
    .filter((observation) => observations.has(observation))
    .map(({ period, amount, total = amount, hours, provisional, datedAt }) => ({
      period,
      value: total.toString(),
      hours,
      provisional,
      datedAt,
    }));
  return { query, name: series.name, base: series.base, values };
}
