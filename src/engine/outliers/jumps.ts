/** Steps from one value to the next that are too large to come from the market. */
import { Exact } from "../../values/exact.ts";

/** A slipped comma is a factor of ten, and the value itself may have moved by half meanwhile. */
const SLIP = Exact.of("5");
const LEAST_REBASING = Exact.of("0.08");
const LEAST_CALM_STEPS = 4;

export const isPositive = (value: Exact): boolean => !value.isZero() && !value.isNegative();

export function looksSlipped(one: Exact, other: Exact, factor: Exact = SLIP): boolean {
  const exceeds = (a: Exact, b: Exact): boolean => a.compare(b.times(factor)) >= 0;
  return isPositive(one) && isPositive(other) && (exceeds(one, other) || exceeds(other, one));
}

export const middleOf = (values: readonly Exact[]): Exact | undefined =>
  values.toSorted((a, b) => a.compare(b))[values.length >> 1];

/** The position of the first value after a drop that dwarfs every other step, as where a new base year sets in. */
export function rebasingIn(values: readonly Exact[]): number | undefined {
  if (values.length < LEAST_CALM_STEPS + 2 || !values.every(isPositive)) return undefined;
  const drops = values.slice(1).map((value, index) => Exact.ONE.minus(value.dividedBy(values[index] ?? value)));
  const largest = drops.reduce((best, each) => (each.compare(best) > 0 ? each : best));
  const isCalm = drops.every((each) => each === largest || each.abs().times(SLIP).compare(largest) <= 0);
  return isCalm && largest.compare(LEAST_REBASING) >= 0 ? drops.indexOf(largest) + 1 : undefined;
}
