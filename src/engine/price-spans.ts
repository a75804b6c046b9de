/** From which day until which each price of a sheet holds, as far as the sheet itself can tell. */
import { type Dated, entryOn } from "../tariff/dated.ts";
import { isScheduled, nextAdjustment } from "../tariff/schedule.ts";
import type { Row } from "../tariff/tariff.ts";
import { addDays, type Day, earliestOf } from "../values/day.ts";
import { lastDay } from "../values/period.ts";
import type { Calculation } from "./calculation.ts";
import type { Context } from "./context.ts";
import { roundBy } from "./evaluate.ts";
import { netRoundingFromGross } from "./net-price.ts";
import { type AmountLine, amountLine, type PriceLine } from "./price-line.ts";
import type { PriceEntry } from "./price-list.ts";
import type { Evaluation } from "./trace.ts";
import { vatDays, vatFactor, vatOn } from "./vat.ts";

export interface PriceSpan extends Pick<PriceEntry, "net" | "vat" | "gross"> {
  readonly from: Day;
  /** The last day. Absent where nothing ends the price yet. */
  readonly until: Day | undefined;
}

/** `entry` has the amounts as they were published, and `replacedOn` is the next sheet's day. A new VAT rate starts a new span. */
export function priceSpans(sheet: Calculation, line: PriceLine, entry: PriceEntry, replacedOn?: Day): PriceSpan[] {
  const { engine, day } = sheet;
  const until = earliestOf([eveOf(replacedOn), ...endsOf(sheet, line)]);
  const first = { from: day, net: entry.net, vat: entry.vat, gross: entry.gross };
  if (line.kind === "text") return [{ ...first, until }];
  const rateOn = (each: Day): string => vatOn(engine, line.row, each).percent.value.toString();
  const changes = vatDays(line.row).filter(
    (each) => day < each && each <= (until ?? each) && rateOn(each) !== rateOn(addDays(each, -1)),
  );
  return [first, ...changes.map((from) => ({ from, ...underRateOf(engine, line, from) }))].map((span, at) => ({
    ...span,
    until: eveOf(changes[at]) ?? until,
  }));
}

const eveOf = (day: Day | undefined): Day | undefined => day && addDays(day, -1);

function endsOf({ lines, day, nextAdjustment: announced }: Calculation, line: PriceLine): (Day | undefined)[] {
  const { row } = line;
  if (line.kind === "text") return [row.until];
  // A record does not say whose formula changes on the announced day, so no formula's price may outlive it.
  const isExplained = lines.some((each) => nextAdjustment(each.row, day) === announced);
  // Nor does it say what goes into a formula that no page prints.
  const isHidden = row.definition.kind === "formula" && line.trace.origin === "stated" && !isScheduled(row);
  return [
    isHidden ? eveOf(announced) : undefined,
    ...endsOfRow(row, day),
    endOfPeriod(row.vat, day),
    ...(isScheduled(row) ? [isExplained ? undefined : eveOf(announced)] : endsOfInputs(line.trace.evaluation, day)),
  ];
}

const endsOfRow = (row: Row, day: Day): (Day | undefined)[] => [
  row.until,
  row.definition.kind === "formula" && row.schedule === "daily" ? day : eveOf(nextAdjustment(row, day)),
  endOfPeriod(row.charged, day),
  endOfPeriod("amount" in row.definition ? row.definition.amount : undefined, day),
];

/** A formula without a schedule holds as long as all that goes into it. */
function endsOfInputs(evaluation: Evaluation | undefined, day: Day): (Day | undefined)[] {
  return [...(evaluation?.inputs.values() ?? [])].flatMap(({ origin, variable }) => {
    if (origin.kind === "price") return endsOfRow(origin.row, day);
    return origin.kind === "formula" ? endsOfInputs(origin.evaluation, day) : endOfPeriod(variable?.value, day);
  });
}

function endOfPeriod(dated: Dated<unknown> | undefined, day: Day): Day | undefined {
  const period = dated && entryOn(dated, day)?.period;
  return period && lastDay(period);
}

/** The amount that the tariff sets stays, be it netto or brutto, and the other one follows. */
function underRateOf(engine: Context, line: AmountLine, vatDay: Day): Pick<PriceSpan, "net" | "vat" | "gross"> {
  const { row, trace, waiver } = line;
  const { net, vat, gross } = amountLine(engine, trace.row, trace.day, vatDay);
  const isGrossSet = row.definition.kind === "gross" || (row.definition.kind === "formula" && row.basis === "gross");
  if (!isGrossSet || waiver) return { net: net.toString(), vat: vat.toString(), gross: gross.toString() };
  const kept = line.gross.amount;
  const derived = roundBy(kept.value.dividedBy(vatFactor(vat.amount)), netRoundingFromGross(row, kept));
  return { net: derived.toString(), vat: vat.toString(), gross: kept.toString() };
}
