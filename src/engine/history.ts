/** Earlier prices of a row. What was published counts before what today's data would give, and a price is never guessed. */
import { datesOf, entryOn } from "../tariff/dated.ts";
import { isScheduled, lastAdjustment } from "../tariff/schedule.ts";
import { isInForce, type Row } from "../tariff/tariff.ts";
import { Amount } from "../values/amount.ts";
import { oncePer } from "../values/cache.ts";
import { addDays, type Day, latestOf } from "../values/day.ts";
import { amountLinesOf, type Calculation } from "./calculation.ts";
import type { Context } from "./context.ts";
import { roundBy } from "./evaluate.ts";
import { Figure } from "./figure.ts";
import { lookBack } from "./look-back.ts";
import { entryOf } from "./past.ts";
import { type Difference, differenceOf } from "./price-change.ts";
import { type AmountLine, amountLine } from "./price-line.ts";
import { publishedAmounts } from "./published.ts";
import { inputsBehind } from "./trace.ts";
import { startOf } from "./variable.ts";
import { vatDays, vatFactor, vatOn } from "./vat.ts";

export interface PastPrice {
  readonly day: Day;
  readonly net: Figure;
  /** Unknown where only the net price was recorded and the gross one does not follow from it. */
  readonly gross: Figure | undefined;
}

export interface PriceStep {
  readonly before: PastPrice;
  readonly after: PastPrice;
  readonly net: Difference;
  readonly gross: Difference | undefined;
}

/** Twenty years of monthly prices. */
export const MAX_HISTORY = 240;

export function pastPrice(engine: Context, row: Row, day: Day): PastPrice | undefined {
  if (!hadPrice(engine, row, day)) return undefined;
  const figure = (path: string, amount: Amount, provisional = false): Figure =>
    new Figure(`change:past:${row.id}@${day}#${path}`, amount, provisional);
  const archived = publishedAmounts(engine, "price", row, day);
  if (archived && publishedAmounts(engine, "vat", row, day)?.sheet === archived.sheet)
    return { day, net: figure("net", archived.net), gross: figure("gross", archived.gross) };
  const published = publishedOn(engine, row, day);
  const line = lookBack(engine, (each) => amountLine(each, row, day));
  if (line && (!published || published.value.equals(line.net.amount.value))) {
    const provisional = !published && line.net.provisional;
    return {
      day,
      net: figure("net", line.net.amount, provisional),
      gross: figure("gross", line.gross.amount, provisional),
    };
  }
  const gross = published && grossFromNet(engine, row, published, day);
  return published && { day, net: figure("net", published), gross: gross && figure("gross", gross) };
}

/**
 * Whether the row has an earlier price to compare with. What the sheet of that time did not have was paid by nobody,
 * even if the tariff does not say when it began. An amount in another unit cannot be compared.
 */
export function hadPrice({ past }: Context, row: Row, day: Day): boolean {
  if (!isInForce(row, day)) return false;
  const [last] = past.sheetsUntil(day);
  const sheet = past.answer({ kind: "regular", row, day })?.sheet ?? last;
  const entry = sheet && entryOf(sheet, row);
  if (entry) return entry.unit === row.unit;
  const isStated = row.published.has(lastAdjustment(row, day) ?? day);
  return !sheet || !isInForce(row, sheet.date) || isStated || !past.binds(row);
}

/** What the key `published` says, unless the archive has that price or a waiver has begun or ended since. */
export function publishedOn(engine: Context, row: Row, day: Day): Amount | undefined {
  const { ledger } = engine;
  const adjustedOn = lastAdjustment(row, day);
  const published = adjustedOn && row.published.get(adjustedOn);
  if (!published || publishedAmounts(engine, "regular", row, day)) return undefined;
  if (ledger.read(row.charged, adjustedOn) !== ledger.read(row.charged, day)) return undefined;
  ledger.definitions.add(row).add(published);
  if (row.definition.kind === "formula") ledger.read(row.definition.formula, adjustedOn);
  return published.net.padded(row.rounding?.at(-1)?.places ?? 2);
}

function grossFromNet(engine: Context, row: Row, net: Amount, day: Day): Amount | undefined {
  const vat = lookBack(engine, (each) => vatOn(each, row, day));
  if (!vat?.isDue) return vat && net;
  if (row.basis === "gross" || row.grossFrom === "exact") return undefined;
  return roundBy(net.value.times(vatFactor(vat.percent)), row.grossRounding ?? [{ mode: "half", places: net.places }]);
}

export function priceStep(row: Row, before: PastPrice, after: PastPrice, view = "step"): PriceStep {
  const subject = `change:${view}:${row.id}@${before.day}@${after.day}#`;
  return {
    before,
    after,
    net: differenceOf(`${subject}net/`, before.net, after.net),
    gross: before.gross && after.gross && differenceOf(`${subject}gross/`, before.gross, after.gross),
  };
}

const latest = (days: readonly (Day | undefined)[], until: Day): Day | undefined =>
  latestOf(days.filter((day) => day && day <= until));

/** The last day up to `day` on which the net price was set. An amount without a date has none. */
export function lastSetOn(engine: Context, row: Row, day: Day): Day | undefined {
  const { definition, since, charged } = row;
  if (definition.kind === "text") return undefined;
  const own = [since, ...datesOf(charged)];
  if (definition.kind !== "formula") return latest([...own, ...datesOf(definition.amount)], day);
  if (isScheduled(row)) return latest([...own, lastAdjustment(row, day)], day);
  const inputs = inputsBehind(lookBack(engine, (each) => each.netPrice(row, day))?.evaluation);
  const moved = inputs.map(({ origin, variable, day: readOn }) => {
    if (origin.kind === "price") return lastSetOn(engine, origin.row, readOn);
    if (origin.kind === "inForce") return startOf(origin.sample.observation);
    const dated = variable?.value ?? variable?.formula ?? variable?.window;
    return dated && entryOn<unknown>(dated, readOn)?.from;
  });
  return latest([...own, ...datesOf(definition.formula), ...moved], day);
}

/** For an amount without a date: the first day of the last `most` sheets that all had today's amount. */
function firstPublishedOn(engine: Context, row: Row, day: Day, most: number): Day | undefined {
  const net = engine.past.binds(row) && lookBack(engine, (each) => each.netPrice(row, day))?.net;
  if (!net) return undefined;
  let [first, count] = [day, 0];
  for (const sheet of engine.past.sheetsUntil(day)) {
    const published = entryOf(sheet, row)?.net;
    if (!published || !Amount.of(published).value.equals(net.value)) return published || count > 0 ? first : undefined;
    first = sheet.date;
    if (++count === most) break;
  }
  return count > 0 ? first : undefined;
}

/** Like `lastSetOn`, but a new VAT rate since then counts too, and so does an amount that was simply replaced. */
function lastChange(engine: Context, row: Row, day: Day, sheets = Infinity): Day | undefined {
  const setOn = lastSetOn(engine, row, day) ?? firstPublishedOn(engine, row, day, sheets);
  if (!setOn) return undefined;
  const rateOn = (each: Day) => lookBack(engine, (trial) => vatOn(trial, row, each))?.percent.value.toString();
  const newRates = vatDays(row).filter(
    (each) => setOn < each && each <= day && rateOn(each) !== rateOn(addDays(each, -1)),
  );
  return latest([setOn, ...newRates], day);
}

/** Two sheets are enough to tell whether the latest one replaced an amount. Reading every sheet would take long. */
const SHEETS_TO_COMPARE = 2;

/** The day since which all of a sheet's prices hold together. */
export const lastChangeOf = oncePer(({ engine, lines, day }: Calculation): Day | undefined => {
  const days = amountLinesOf(lines).map(({ row }) => lastChange(engine, row, day, SHEETS_TO_COMPARE));
  return latest(days, day);
});

/** From the price on the eve of the sheet's last change. Only the archive knows that of an amount without a date. */
export function previousPrice(calculation: Calculation, { row, net, gross }: AmountLine): PriceStep | undefined {
  const { engine, day } = calculation;
  const changedOn = lastChangeOf(calculation);
  const eve = changedOn && addDays(changedOn, -1);
  const isKnown = eve && (lastSetOn(engine, row, day) ?? engine.past.answer({ kind: "regular", row, day: eve }));
  const before = isKnown && pastPrice(engine, row, eve);
  return before && priceStep(row, before, { day, net, gross }, "previous");
}

export interface HistoryEntry extends PastPrice {
  /** Against the entry before. */
  readonly change: Difference | undefined;
}

/** The latest `count` prices since `from`, oldest first, each on its first day. It reaches back to the first gap. */
export function historyOf(engine: Context, line: AmountLine, count: number, from?: Day): HistoryEntry[] {
  const { row, trace, net, gross } = line;
  const prices: PastPrice[] = [];
  for (let day = lastChange(engine, row, trace.day); day && prices.length < Math.min(count, MAX_HISTORY);) {
    const price = pastPrice(engine, row, day);
    if (!price) break;
    prices.unshift(price);
    day = from && day <= from ? undefined : lastChange(engine, row, addDays(day, -1));
  }
  // The last entry is the sheet's own price, even if another one was once published for its day.
  const [last, before] = [prices.pop(), prices.at(-1)];
  const today = { day: trace.day, net, gross };
  const earlier = prices.map((price, index): HistoryEntry => {
    const previous = prices[index - 1];
    return { ...price, change: previous && priceStep(row, previous, price).net };
  });
  const change = before && priceStep(row, before, today, "previous").net;
  return last ? [...earlier, { ...today, day: last.day, change }] : [];
}
