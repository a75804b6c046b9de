/** Joins the parts of one series from several files. Where they overlap they must agree: no file beats another. */
import { type Day, dayOfMonth } from "../values/day.ts";
import { type Diagnostic, error, InputError, isError, type Report } from "../values/diagnostic.ts";
import { ENOUGH_OF_A_KIND } from "../values/digest.ts";
import { firstDay, lastDay, type Period, PERIOD_UNITS, periodOf, unitOf } from "../values/period.ts";
import { withInventedMarked } from "./invented.ts";
import { isRate, mainFacetOf, nameOfSeries } from "./naming.ts";
import { isSameUnit, judge } from "./observations.ts";
import { mixedUnits, twoValues, ZERO_INDEX } from "./problems.ts";
import type { RawSeries } from "./raw-series.ts";
import type { Observation, Series } from "./series.ts";

/** Throws if a cell is faulty or two disagree. Warnings go to `report`. */
export function merge(
  parts: readonly [RawSeries, ...RawSeries[]],
  report: Report,
  { name = nameOfSeries(parts[0]), indexBase }: { name?: string | undefined; indexBase?: string | undefined } = {},
): Series {
  const judged = parts.map(judge);
  const diagnostics = judged.flatMap((part) => part.diagnostics);
  const errors = diagnostics.filter(isError);
  report.add(...diagnostics.filter(({ severity }) => severity === "warning"));

  // A spreadsheet shows 0 where a formula points at an empty cell.
  if (indexBase !== undefined || parts.some(isIndex)) {
    const zeros = judged.flatMap(({ observations }) => observations).filter(({ amount }) => amount.value.isZero());
    errors.push(...zeros.slice(0, ENOUGH_OF_A_KIND).map(({ span }) => error(ZERO_INDEX, span)));
  }

  const [first, ...others] = judged.filter(({ unit }) => unit);
  const odd = others.find(({ unit = "" }) => !isSameUnit(unit, first?.unit ?? ""));
  if (first?.unit && odd?.unit) {
    const spans = [odd, first].flatMap(({ observations }) => observations[0]?.span ?? []);
    errors.push(error(mixedUnits(name, first.unit, odd.unit), ...spans));
  }

  const byPeriod = new Map<Period, Observation>();
  const conflicts: Diagnostic[] = [];
  for (const observation of withMonthsForDays(judged.map((part) => part.observations))) {
    const known = byPeriod.get(observation.period);
    if (known && !known.amount.value.equals(observation.amount.value))
      conflicts.push(error(twoValues(name, known, observation), observation.span, known.span));
    else if (!known || (known.provisional && !observation.provisional)) byPeriod.set(observation.period, observation);
  }
  if (errors.length + conflicts.length > 0) throw new InputError([...errors, ...conflicts.slice(0, ENOUGH_OF_A_KIND)]);

  const main = parts.map(mainFacetOf).find(({ code, label }) => code && label);
  return {
    name,
    label: main?.label === name ? undefined : main?.label,
    base: parts.find(({ base }) => base)?.base,
    unit: first?.unit,
    announced: judged.flatMap((part) => part.announced),
    observations: withInventedMarked(inOrder([...byPeriod.values()])),
  };
}

function isIndex(series: RawSeries): boolean {
  const isCalledOne = series.facets.some(({ label = "" }) => /index$/i.test(label));
  return series.base !== undefined || (isCalledOne && !series.unit && !isRate(series));
}

/** A month is often written as its first or its last day. If any other day occurs, the series counts as daily. */
function withMonthsForDays(parts: readonly (readonly Observation[])[]): Observation[] {
  const isLast = (day: Day): boolean => day === lastDay(periodOf(day, "month"));
  const isMonthly = parts.every((observations) => {
    const days = observations.filter(({ period }) => unitOf(period) === "day").map(({ period }) => firstDay(period));
    return days.every((day) => dayOfMonth(day) === 1) || days.every(isLast);
  });
  return parts.flat().map((observation) => {
    if (!isMonthly || unitOf(observation.period) !== "day") return observation;
    const day = firstDay(observation.period);
    return { ...observation, period: periodOf(day, "month"), ...(isLast(day) && { datedAt: day }) };
  });
}

/** By first day, and the coarser period first. */
export function inOrder(observations: readonly Observation[]): Observation[] {
  const keyOf = ({ period }: Observation): string =>
    `${firstDay(period)}${PERIOD_UNITS.length - PERIOD_UNITS.indexOf(unitOf(period))}`;
  const keyed = observations.map((observation) => ({ key: keyOf(observation), observation }));
  return keyed.sort((one, other) => (one.key < other.key ? -1 : 1)).map(({ observation }) => observation);
}
