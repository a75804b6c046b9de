/**
 * Averages an index series over a clause's window, such as October to September.
 * The mean stays an exact fraction: only the tariff's `round` may shorten it.
 * A gap is an error, because eleven months give a plausible but wrong price.
 */
import type { Observation, Series } from "../series/series.ts";
import type { Variable, Weights } from "../tariff/tariff.ts";
import type { Stretch } from "../tariff/window.ts";
import { Amount } from "../values/amount.ts";
import { oncePer } from "../values/cache.ts";
import { addDays, type Day, isWeekend, monthOf } from "../values/day.ts";
import { fail, type Span, warning } from "../values/diagnostic.ts";
import { Exact } from "../values/exact.ts";
import { countLeading, groupBy } from "../values/group.ts";
import {
  firstDay,
  lastDay,
  type Period,
  PERIOD_UNITS,
  periodOf,
  periodsBetween,
  type PeriodUnit,
  unitOf,
} from "../values/period.ts";
import type { Context } from "./context.ts";
import * as problems from "./problems.ts";
import type { Mean, Sample } from "./trace.ts";

type Average = Omit<Mean, "series">;

/** Every engine of every sheet in a batch asks for the same means. Only those without a gap or a warning are kept. */
const soundMeans = oncePer((_series: Series) => oncePer((_variable: Variable) => new Map<string, Average>()));

export function meanOver(context: Context, variable: Variable, series: Series, stretch: Stretch, span: Span): Average {
  const [sound, key] = [soundMeans(series)(variable), `${stretch.first} ${stretch.last}`];
  const known = sound.get(key);
  if (known) return known;

  const [from, to] = [firstDay(stretch.first), lastDay(stretch.last)];
  const inWindow = within(series.observations, from, to);
  const unit = finestUnit(inWindow) ?? finestUnit(series.observations) ?? "month";
  const present = inWindow.filter(({ period }) => unitOf(period) === unit);
  const latest = series.observations.findLast(({ period }) => unitOf(period) === unit);

  // Of a daily series every day present counts, and it is each month that must have some.
  const slotUnit = unit === "day" && from !== to ? "month" : unit;
  const slots = periodsBetween(from, to, slotUnit);
  const cut = unit === "day" ? undefined : slots.find((slot) => firstDay(slot) < from || lastDay(slot) > to);
  if (cut) fail(problems.cutPeriod(series.name, cut), span);
  const least = unit === "day" ? (variable.minDays ?? 1) : 1;
  const slotOf = ({ period }: Observation): Period => periodOf(firstDay(period), slotUnit);
  const filled = new Map(groupBy(present, slotOf).map((same) => [slotOf(same[0]), same.length]));
  const missing = slots.filter((slot) => (filled.get(slot) ?? 0) < least);
  for (const period of missing) context.ledger.noteGap({ name: variable.name, series: series.name, period, span });

  // A draft may guess what is not out yet, but not what is missing from the middle.
  const notOutYet = context.draft && latest ? missing.filter((slot) => lastDay(slot) > lastDay(latest.period)) : [];
  const lacking = missing.filter((slot) => !notOutYet.includes(slot));
  if (lacking.length > 0) fail(problems.missingPeriods(series.name, lacking, least), span);
  const samples: Sample[] = present.map((observation) => ({ period: observation.period, observation }));
  const endsEarly = latest && unit === "day" && latest.period < lastWorkingDay(to);
  if (latest && notOutYet.length > 0) {
    samples.push(...notOutYet.map((period) => ({ period, observation: latest })));
    context.report.add(warning(problems.carriedForward(series.name, notOutYet, latest.period), span));
  } else if (endsEarly) {
    context.report.add(warning(problems.endsEarly(series.name, firstDay(latest.period)), span, latest.span));
  }

  const weighted = byHours(variable.weights ? weigh(samples, variable.weights, unit) : samples);
  const divisor = Exact.sum(weighted.map(({ weight }) => weight?.value ?? Exact.ONE));
  if (divisor.isZero()) fail(problems.WEIGHTS_ARE_ZERO, variable.weights?.span);
  const terms = weighted.map(({ observation: { amount, total = amount, hours = 1 }, weight }) =>
    weight ? total.value.times(weight.value).dividedBy(Exact.count(hours)) : amount.value,
  );
  const mean: Average = { kind: "mean", stretch, samples: weighted, sum: Exact.sum(terms), divisor };
  if (missing.length === 0 && !endsEarly) sound.set(key, mean);
  return mean;
}

/** A chain asks for a window at each of its steps, so the start is found by halving. */
function within(observations: readonly Observation[], from: Day, to: Day): Observation[] {
  const countBefore = (day: Day): number => countLeading(observations, ({ period }) => firstDay(period) < day);
  return observations
    .slice(countBefore(from), countBefore(addDays(to, 1)))
    .filter(({ period }) => lastDay(period) <= to);
}

/** Prices by the hour all count alike, so a day weighs as many hours as it has. */
function byHours(samples: readonly Sample[]): readonly Sample[] {
  if (!samples.some(({ observation }) => observation.hours)) return samples;
  return samples.map((sample) => ({
    ...sample,
    weight: Amount.inFull(Exact.count(sample.observation.hours ?? 24).times(sample.weight?.value ?? Exact.ONE)),
  }));
}

/** Where yearly means stand between the months, the months count. */
function finestUnit(observations: readonly Observation[]): PeriodUnit | undefined {
  return PERIOD_UNITS.find((unit) => observations.some(({ period }) => unitOf(period) === unit));
}

function lastWorkingDay(until: Day): Day {
  return isWeekend(until) ? lastWorkingDay(addDays(until, -1)) : until;
}

function weigh(samples: readonly Sample[], weights: Weights, unit: PeriodUnit): Sample[] {
  if (weights.kind === "list" && weights.inOrder.length !== samples.length) {
    fail(problems.weightCount(weights.inOrder.length, samples.length), weights.span);
  }
  if (weights.kind === "months" && unit !== "month") fail(problems.WEIGHTS_NEED_MONTHS, weights.span);
  return samples.map((sample, index) => {
    const month = monthOf(firstDay(sample.period));
    const weight = weights.kind === "list" ? weights.inOrder[index] : weights.byMonth.get(month);
    return { ...sample, weight: weight ?? fail(problems.noWeight(month), weights.span) };
  });
}
