/** The prices of the next adjustment, if the values that are not out yet turn out lower, the same or higher. */
import { isInForce, type Variable } from "../tariff/tariff.ts";
import { Amount } from "../values/amount.ts";
import { oncePer } from "../values/cache.ts";
import { addDays } from "../values/day.ts";
import { Exact } from "../values/exact.ts";
import { groupBy } from "../values/group.ts";
import { firstDay, periodOf, unitOf } from "../values/period.ts";
import type { Courses, Forecast, ForecastValue } from "../values/results.ts";
import { amountLinesOf, calculate, type Calculation } from "./calculation.ts";
import type { Moment } from "./context.ts";
import { Engine } from "./engine.ts";
import { roundBy } from "./evaluate.ts";
import { historyOf, pastPrice } from "./history.ts";
import { rowTitle } from "./labels.ts";
import { lookBack } from "./look-back.ts";
import { amountChange } from "./price-change.ts";
import { amountLine } from "./price-line.ts";
import { type Input, inputsBehind, isCarried, type Mean, type Sample } from "./trace.ts";
import { factorOf, shownAmount } from "./what-if.ts";
import { compareCosts, hasBilling, modelCustomers, type YearlyCost, yearlyCost } from "./yearly-cost.ts";

const EARLIER_PRICES = 5;

/** Of a series by the day, a month counts as known once it has values. */
function slotsOf({ samples }: Mean): { known: number; all: number; isDaily: boolean } {
  const isDaily = samples.some(({ observation }) => unitOf(observation.period) === "day") && samples.length > 1;
  const slots = groupBy(samples, ({ period }) => (isDaily ? periodOf(firstDay(period), "month") : period));
  return { known: slots.filter((slot) => !slot.some(isCarried)).length, all: slots.length, isDaily };
}

/** The value if all that is open lies at `factor` times the last known value. */
function underCourse({ origin, unrounded }: Input, factor: Exact): Exact {
  if (origin.kind !== "mean") return unrounded.times(factor);
  const open = origin.samples.filter(isCarried);
  const weightOf = ({ weight }: Sample): Exact => weight?.value ?? Exact.ONE;
  const last = open[0]?.observation.amount.value ?? Exact.ZERO;
  const carried = Exact.sum(open.map(weightOf)).dividedBy(origin.divisor);
  if (carried.equals(Exact.ONE)) return last.times(factor);
  const knownMean = unrounded.minus(carried.times(last)).dividedBy(Exact.ONE.minus(carried));
  // A draft fills an open month with one value, which would count for little beside a known month's twenty.
  const { known, all, isDaily } = slotsOf(origin);
  const share = isDaily ? Exact.count(all - known).dividedBy(Exact.count(all)) : carried;
  return knownMean.times(Exact.ONE.minus(share)).plus(last.times(factor).times(share));
}

const isOpen = ({ provisional, origin }: Input): boolean =>
  provisional && (origin.kind === "mean" || origin.kind === "given");

class CourseEngine extends Engine {
  private readonly moved = oncePer((input: Input): Input => {
    const unrounded = underCourse(input, this.factor);
    const amount = input.rounding.length > 0 ? roundBy(unrounded, input.rounding) : undefined;
    return { ...input, unrounded, amount, value: amount?.value ?? unrounded };
  });

  constructor(
    private readonly real: Engine,
    private readonly factor: Exact,
  ) {
    super(real.tariff, real.series, { past: real.past, draft: true });
  }

  override fresh(): this {
    return new CourseEngine(this.real, this.factor) as this;
  }

  override variable(variable: Variable, moment: Moment): Input {
    const input = super.variable(variable, moment);
    return isOpen(input) ? this.moved(input) : input;
  }
}

/** `draft` is the draft of the adjustment day, and `spread` is in percent. */
export function forecastOf(draft: Calculation, spread: Amount): Forecast {
  const { engine: real, tariff, day } = draft;
  const eve = addDays(day, -1);
  const lines = amountLinesOf(draft.lines);
  const read = lines.flatMap(({ row, trace }) =>
    inputsBehind(trace.evaluation, trace.charged).map((input) => ({ row, trace, input })),
  );

  const high = factorOf(spread);
  const factors = { low: Exact.count(2).minus(high), unchanged: Exact.ONE, high };
  const engines = inEach(factors, (factor) => calculate(new CourseEngine(real, factor), day).engine);
  const values = read.flatMap(({ row, trace, input }): ForecastValue | [] => {
    const { name, variable, origin, day: readOn } = input;
    const isRenewed = origin.kind === "mean" && readOn === day;
    if (!variable || readOn < trace.adjustedOn || !(isOpen(input) || isRenewed)) return [];
    const moment = { row, day: readOn, seriesDay: readOn };
    const value = alike(inEach(engines, (engine) => shownAmount(engine.variable(variable, moment))));
    return { name, label: variable.label ?? null, ...knownOf(input, factors), value };
  });

  const prices = lines.flatMap(({ row, trace, adjustedOn }) => {
    const now = isInForce(row, eve) ? pastPrice(engines.unchanged, row, eve) : undefined;
    const amounts = inEach(engines, (engine) => amountLine(engine, row, day));
    if (adjustedOn !== day && !trace.provisional && now?.net.amount.value.equals(trace.net.value)) return [];
    const earlier = historyOf(engines.unchanged, amounts.unchanged, EARLIER_PRICES + 1).filter(
      (each) => each.day < day,
    );
    return {
      id: row.id,
      label: rowTitle(tariff, amounts.unchanged),
      unit: row.unit,
      net: { before: now?.net.toString() ?? null, ...inEach(amounts, ({ net }) => net.toString()) },
      gross: { before: now?.gross?.toString() ?? null, ...inEach(amounts, ({ gross }) => gross.toString()) },
      history: earlier.map((each) => ({ date: each.day, net: each.net.toString(), provisional: each.net.provisional })),
    };
  });

  const grossOf = (cost: YearlyCost | undefined) =>
    cost?.result.kind === "bill" ? cost.result.gross.amount : undefined;
  const changes = lookBack(engines.unchanged, (engine) => compareCosts({ engine, day: eve }, { engine, day }));
  const costs = (hasBilling(draft) ? modelCustomers(tariff) : []).flatMap((customer) => {
    const before = grossOf(changes?.find((each) => each.customer.id === customer.id)?.before);
    const gross = inEach(engines, (engine) => grossOf(yearlyCost({ engine, day }, customer)));
    if (!gross.unchanged) return [];
    return {
      id: customer.id,
      label: customer.label,
      gross: { before: before?.toString() ?? null, ...inEach(gross, String) },
      percent: inEach(gross, (after) => (before && after && amountChange(before, after).percent?.toString()) ?? null),
    };
  });
  const distinct = groupBy(values, (each) => JSON.stringify(each)).map(([first]) => first);
  return { id: tariff.id, title: tariff.title, date: day, spread: spread.toString(), values: distinct, prices, costs };
}

function knownOf(
  { origin, provisional }: Input,
  factors: Courses<Exact>,
): Omit<ForecastValue, "name" | "label" | "value"> {
  const mean = origin.kind === "mean" ? origin : undefined;
  const { known = 0, all = 1 } = mean ? slotsOf(mean) : {};
  const observation = mean?.samples.at(-1)?.observation;
  const { period, amount } =
    observation ?? (origin.kind === "given" ? { ...origin.entry, amount: origin.entry.value } : {});
  const last = amount && shownAmount({ amount: observation?.hours ? undefined : amount, value: amount.value });
  const moved = (factor: Exact): Amount => Amount.inFull(factor.times(last?.value ?? Exact.ZERO), last?.places);
  return {
    window: mean ? { first: mean.stretch.first, last: mean.stretch.last } : null,
    known,
    of: all,
    last_known: period ?? null,
    rest: provisional ? alike(inEach(factors, moved)) : null,
  };
}

/** All three with the same number of places. */
function alike(amounts: Courses<Amount>): Courses<string> {
  const places = Math.max(amounts.low.places, amounts.unchanged.places, amounts.high.places);
  return inEach(amounts, (each) => each.padded(places).toString());
}

function inEach<From, To>({ low, unchanged, high }: Courses<From>, map: (each: From) => To): Courses<To> {
  return { low: map(low), unchanged: map(unchanged), high: map(high) };
}
