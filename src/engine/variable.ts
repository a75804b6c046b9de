/** The value of one variable for one adjustment day. */
import { notEntered } from "../series/problems.ts";
import { type Observation, queryKey, type Series } from "../series/series.ts";
import { type Dated, entryOn } from "../tariff/dated.ts";
import type { Variable } from "../tariff/tariff.ts";
import { resolvePeriod, resolveWindow } from "../tariff/window.ts";
import type { Amount } from "../values/amount.ts";
import { cached } from "../values/cache.ts";
import { type Day, quarterOf, yearOf } from "../values/day.ts";
import { fail, warning } from "../values/diagnostic.ts";
import type { Exact } from "../values/exact.ts";
import { firstDay } from "../values/period.ts";
import type { Context, Moment } from "./context.ts";
import { roundBy } from "./evaluate.ts";
import type { SeriesUse } from "./ledger.ts";
import { entryOrCarried, requireEntry } from "./lookup.ts";
import { meanOver } from "./mean.ts";
import * as problems from "./problems.ts";
import { type Evaluation, type Input, isCarried, type Origin, type Sample } from "./trace.ts";

interface Reading {
  readonly origin: Origin;
  readonly unrounded: Exact;
  readonly amount?: Amount | undefined;
  readonly provisional: boolean;
}

export function readVariable(context: Context, variable: Variable, moment: Moment): Input {
  const { name, value, formula, series } = variable;
  context.ledger.definitions.add(variable);
  const definedOn = followsRebasing(context, variable, moment) ? moment.seriesDay : moment.day;
  let reading: Reading;
  if (value) reading = readGiven(context, variable, value, definedOn);
  else if (series) reading = readSeries(context, variable, series, moment);
  else if (formula) {
    const { entry, carried } = entryOrCarried(context, name, formula, definedOn);
    const evaluation = context.formula(entry.value, moment);
    const amount = ownPlaces(evaluation);
    reading = {
      origin: { kind: "formula", evaluation },
      unrounded: evaluation.value,
      amount,
      provisional: carried || evaluation.provisional,
    };
  } else return fail(problems.noValue(name), variable.span);

  const rounding = value ? [] : (variable.rounding ?? []);
  const amount = rounding.length > 0 ? roundBy(reading.unrounded, rounding) : reading.amount;
  return {
    name,
    ...reading,
    day: moment.day,
    variable,
    source: sourceOn(context, variable, series ? moment.seriesDay : definedOn, moment),
    rounding,
    amount,
    value: amount?.value ?? reading.unrounded,
  };
}

/** Like a value, a source that is given for one period must be renewed for the next. `check` reports a missing one. */
function sourceOn(context: Context, { name, source }: Variable, day: Day, moment: Moment): string | undefined {
  const isRequired = source?.entries[0]?.period !== undefined && moment.day === moment.seriesDay;
  return (isRequired ? entryOrCarried(context, `${name}: source`, source, day).entry : context.ledger.read(source, day))
    ?.value;
}

/** A formula that is one number, or ends in a rounding, says how many places its result has. */
function ownPlaces({ expression, innerRoundings }: Evaluation): Amount | undefined {
  if (expression.kind === "rounded") return innerRoundings.at(-1)?.after;
  return expression.kind === "number" && !expression.percent ? expression.amount : undefined;
}

/** Whether `previous` reads this index or base value from another series or base year than that day's sheet did. */
export function isRebasedSince(context: Context, variable: Variable, moment: Moment): boolean {
  const { day, seriesDay } = moment;
  const differs = (dated: Dated<unknown> | undefined): boolean =>
    dated !== undefined && entryOn(dated, day) !== entryOn(dated, seriesDay);
  return differs(variable.series) || differs(variable.indexBase) || followsRebasing(context, variable, moment);
}

/** Within `previous`, an index is read from today's series, so its base value must be today's too. */
function followsRebasing({ tariff, ledger }: Context, { name }: Variable, { row, day, seriesDay }: Moment): boolean {
  if (day === seriesDay) return false;
  const indices = [...tariff.variables.values(), ...(row?.own.values() ?? [])].filter(({ base }) => base === name);
  const differs = (dated: Dated<unknown> | undefined): boolean =>
    ledger.read(dated, day) !== ledger.read(dated, seriesDay);
  return indices.some(({ series, indexBase }) => differs(series) || differs(indexBase));
}

function readGiven(context: Context, variable: Variable, value: Dated<Amount>, day: Day): Reading {
  const { entry, carried } = entryOrCarried(context, variable.name, value, day);
  const window = context.ledger.read(variable.window, day);
  const { inForce } = variable;
  const origin: Origin = {
    kind: "given",
    entry,
    base: baseOf(context.ledger.read(variable.indexBase, day)?.value),
    ...(window && { stretch: resolveWindow(window.value, day, window.span) }),
    ...(inForce && { asOf: firstDay(resolvePeriod(inForce.day, day, inForce.span)) }),
  };
  return { origin, unrounded: entry.value.value, amount: entry.value, provisional: carried };
}

const baseOf = (year: string | undefined): string | undefined => year && `${year}=100`;

function readSeries(context: Context, variable: Variable, names: Dated<readonly string[]>, moment: Moment): Reading {
  const { query, series, observations } = findSeries(context, variable, names, moment);
  const named = { name: series.name, base: baseOf(query.indexBase) ?? series.base };
  const note = (samples: readonly Sample[]): void => {
    for (const { observation } of samples) {
      observations.add(observation);
      if (observation.provisional)
        context.report.add(warning(problems.flaggedProvisional(series.name, observation.period), observation.span));
    }
  };

  if (variable.window) {
    const { value: window, span } = requireEntry(context, variable.name, variable.window, moment.day);
    const mean = meanOver(context, variable, series, resolveWindow(window, moment.day, span), span);
    note(mean.samples);
    const only = mean.samples.length === 1 ? mean.samples[0]?.observation : undefined;
    const amount = only?.hours ? undefined : only?.amount;
    return {
      origin: { series: named, ...mean },
      unrounded: mean.sum.dividedBy(mean.divisor),
      amount,
      provisional: mean.samples.some(isCarried),
    };
  }

  const { day, span } = variable.inForce ?? fail(problems.noValue(variable.name), variable.span);
  const asOf = firstDay(resolvePeriod(day, moment.day, span));
  const observation = inForceOn(series, asOf);
  if (!observation) {
    context.ledger.noteGap({ name: variable.name, series: series.name, period: asOf, span });
    return fail(problems.nothingInForce(series.name, asOf), span);
  }
  const next = series.announced?.find(
    ({ period }) => firstDay(period) > startOf(observation) && firstDay(period) <= asOf,
  );
  if (next) {
    context.ledger.noteGap({ name: variable.name, series: series.name, period: next.period, span });
    fail(notEntered(series.name, next.period), next.place(), span);
  }
  const sample = { period: observation.period, observation };
  note([sample]);
  return {
    origin: { kind: "inForce", series: named, asOf, sample },
    unrounded: observation.amount.value,
    amount: observation.amount,
    provisional: false,
  };
}

export const startOf = ({ datedAt, period }: Observation): Day => datedAt ?? firstDay(period);

/** The entries of a dated amount, as if they were the values of a series. */
export const observationsIn = (dated: Dated<Amount> | undefined): Observation[] =>
  dated?.entries.flatMap(({ from, period, value, span }) =>
    from ? { period: period ?? from, amount: value, span } : [],
  ) ?? [];

function inForceOn({ observations }: Series, day: Day): Observation | undefined {
  let latest: Observation | undefined;
  for (const each of observations)
    if (startOf(each) <= day && (!latest || startOf(each) >= startOf(latest))) latest = each;
  return latest;
}

function findSeries(
  context: Context,
  { name, measure, indexBase }: Variable,
  names: Dated<readonly string[]>,
  { day, seriesDay }: Moment,
): SeriesUse {
  const entry = requireEntry(context, name, names, seriesDay);
  const query = {
    names: entry.value.map((pattern) => seriesNameOn(pattern, day)),
    measure,
    indexBase: indexBase && requireEntry(context, name, indexBase, seriesDay).value,
  };
  const find = (): SeriesUse => ({ query, series: context.series.find(query, entry.span), observations: new Set() });
  return cached(context.ledger.series, queryKey(query), find);
}

/** Exchange products roll: `THE-Cal-{x}` is another series each year. */
export function seriesNameOn(pattern: string, day: Day): string {
  return pattern
    .replace(/\{x([-+]\d\d?)?\}/g, (_, years?: string) => String(yearOf(day) + Number(years ?? 0)))
    .replaceAll("{q}", String(quarterOf(day)));
}
