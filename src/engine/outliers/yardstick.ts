/**
 * Holds a value against its own series. The yardstick is what that series has shown elsewhere, because no fixed
 * percentage fits both gas, which doubled in 2022, and wages.
 */
import type { Amount } from "../../values/amount.ts";
import type { Day } from "../../values/day.ts";
import type { Span } from "../../values/diagnostic.ts";
import { Exact } from "../../values/exact.ts";
import type { Period } from "../../values/period.ts";
import { isPositive, looksSlipped, middleOf } from "./jumps.ts";

/** A value of an index file, or a dated value of the tariff. */
export interface Point {
  readonly period: Period;
  readonly start: Day;
  readonly amount: Amount;
  readonly span: Span;
}

export type OutlierKind = "sign" | "factor" | "spike" | "shift";

/** A move is doubted if it is `times` the largest of its kind, and no smaller than `least`. */
const LIMITS = {
  spike: { times: Exact.of("1.75"), least: Exact.of("0.015") },
  shift: { times: Exact.of("2.5"), least: Exact.of("0.03") },
};
/** A few steps say little about what is usual, so a short series gets more room. */
const SHORT = [
  { stepsBelow: 3, times: Exact.of("8"), least: Exact.of("0.3") },
  { stepsBelow: 4, times: Exact.of("5"), least: Exact.of("0.12") },
  { stepsBelow: 6, times: Exact.of("5"), least: Exact.of("0.08") },
];
/** Taxes and contracts change at New Year, so a level that sets in then and holds must have moved this far. */
const LEAST_AT_NEW_YEAR = Exact.of("0.08");
const VALUES_THAT_HOLD = 3;
/** A pay round can follow years of calm, so a value that has stood for most of a year may rise this far. */
const PAY_ROUND = { afterDays: 300, least: Exact.of("0.12") };
/** A series may be zero, or negative, if it is so this often elsewhere. */
const PRECEDENTS = 2;
/** The median of this many neighbours is right even if two of them are mistyped. */
const NEIGHBOURS = 5;
/** So many of the largest moves are kept, so that some remain when those of the value in question are left out. */
const MOVES_KEPT = 6;
const DAY_IN_MS = 86_400_000;
const WEEKEND_AND_HOLIDAYS = 4;

interface Move {
  readonly at: number;
  readonly size: Exact;
}

export class Yardstick {
  private readonly values: readonly Exact[];
  /** The days since the value before. */
  private readonly gaps: readonly number[];
  /** By the position that they lead to. A step across a gap in the series has no size. */
  private readonly moves: Readonly<Record<"spike" | "shift", readonly (Exact | undefined)[]>>;
  private readonly largest: Readonly<Record<"spike" | "shift", readonly Move[]>>;
  private readonly usualStep: Exact | undefined;
  private readonly stepCount: number;
  private readonly zeros: number;
  private readonly negatives: number;

  /** `points` are in order of time. */
  constructor(readonly points: readonly Point[]) {
    const values = (this.values = points.map(({ amount }) => amount.value));
    const gaps = (this.gaps = points.map(
      ({ start }, at) => (Date.parse(start) - Date.parse(points[at - 1]?.start ?? start)) / DAY_IN_MS,
    ));
    const usualGap = gaps.slice(1).sort((a, b) => a - b)[(gaps.length - 2) >> 1] ?? 0;
    const steps = values.map((value, at) =>
      (gaps[at] ?? 0) < 2 * usualGap + WEEKEND_AND_HOLIDAYS ? stepBetween(values[at - 1], value) : undefined,
    );
    this.moves = {
      shift: steps.map((step) => step?.abs()),
      spike: steps.map((step, at) => spikeOf(step, steps[at + 1])),
    };
    this.largest = { shift: largestOf(this.moves.shift), spike: largestOf(this.moves.spike) };
    this.usualStep = middleOf(this.moves.shift.flatMap((step) => step ?? []));
    this.stepCount = steps.filter(Boolean).length;
    this.zeros = values.filter(isZero).length;
    this.negatives = values.filter(isNegative).length;
  }

  doubtAt(at: number, isConfirmed: (point: Point) => boolean = () => false): OutlierKind | undefined {
    const point = this.points[at];
    // Ratios say nothing about a series that crosses zero, such as a rate of change.
    if (!point || isConfirmed(point) || this.isUsual(at, isNegative, this.negatives)) return undefined;
    const { value } = point.amount;
    if (isZero(value) && this.isUsual(at, isZero, this.zeros)) return undefined;
    // A confirmed level is not asked about again with each value that follows it.
    const vouched = this.points
      .slice(Math.max(0, at - NEIGHBOURS), at)
      .filter(isConfirmed)
      .at(-1)?.amount.value;
    if (!isPositive(value)) return this.values.length > 1 ? "sign" : undefined;
    if (this.isOffByFactor(at, value) && (!vouched || looksSlipped(value, vouched))) return "factor";
    if (this.stepCount < 2) return undefined;
    if (this.isUnheardOf("spike", at)) return "spike";
    // The way back from a spike is not this value's fault.
    if (this.isUnheardOf("spike", at - 1)) return undefined;
    if (this.isUnheardOf("shift", at)) return "shift";
    // The first value has no step but the one that leads away from it.
    return at === 0 && this.isUnheardOf("shift", 1) && !this.isUnheardOf("spike", 1) ? "shift" : undefined;
  }

  /** A run of such values next to `at` does not count: they may all be placeholders. */
  private isUsual(at: number, isSuch: (value: Exact) => boolean, count: number): boolean {
    const isSuchAt = (position: number): boolean => isSuch(this.values[position] ?? Exact.ONE);
    let [first, last] = [at, at];
    while (isSuchAt(first - 1)) first--;
    while (isSuchAt(last + 1)) last++;
    return count - (last - first + Number(isSuchAt(at))) >= PRECEDENTS;
  }

  private isOffByFactor(at: number, value: Exact): boolean {
    const others = (
      at > 0 ? this.values.slice(Math.max(0, at - NEIGHBOURS), at) : this.values.slice(1, NEIGHBOURS + 1)
    ).filter(isPositive);
    const middle = others.length >= 3 ? middleOf(others) : undefined;
    if (middle) return looksSlipped(value, middle);
    return others.length > (at > 0 ? 0 : 1) && others.every((other) => looksSlipped(value, other));
  }

  private fallsAt(at: number): boolean | undefined {
    return stepBetween(this.values[at - 1], this.values[at] ?? Exact.ZERO)?.isNegative();
  }

  private isUnheardOf(kind: "spike" | "shift", at: number): boolean {
    const [size, { times, least }] = [
      this.moves[kind][at],
      SHORT.find(({ stepsBelow }) => this.stepCount < stepsBelow) ?? LIMITS[kind],
    ];
    if (!size || size.compare(least) < 0) return false;
    const isNewYear = this.points[at]?.start.endsWith("-01-01") && at + VALUES_THAT_HOLD < this.points.length;
    if (kind === "shift" && isNewYear && size.compare(LEAST_AT_NEW_YEAR) < 0) return false;
    const isPayRound = kind === "shift" && (this.gaps[at] ?? 0) >= PAY_ROUND.afterDays && !this.fallsAt(at);
    if (isPayRound && size.compare(PAY_ROUND.least) < 0) return false;
    const isOwn = (move: Move): boolean => move.at === at || (kind === "spike" && Math.abs(move.at - at) === 1);
    const [first, second] = this.largest[kind].filter((move) => !isOwn(move));
    // One later step back is no excuse: it may be where two swapped columns change back.
    const leadsBack =
      kind === "shift" && at > 1 && first && first.at > at && this.fallsAt(first.at) !== this.fallsAt(at);
    const yardstick = (leadsBack && second) || first;
    // A series that has only ever risen has shown no spike, but how far it moves.
    const usual = kind === "spike" ? this.usualStep : undefined;
    return [yardstick?.size, usual].every((each) => !each || size.compare(each.times(times)) > 0);
  }
}

const isZero = (value: Exact): boolean => value.isZero();
const isNegative = (value: Exact): boolean => value.isNegative();

/** As a share of the smaller value, so that there and back are the same size. A slipped comma is no step of the market. */
function stepBetween(from: Exact | undefined, to: Exact): Exact | undefined {
  if (!from || !isPositive(from) || !isPositive(to) || looksSlipped(from, to)) return undefined;
  return to.minus(from).dividedBy(from.compare(to) < 0 ? from : to);
}

/** How far a value stands above, or below, both of its neighbours. */
function spikeOf(into: Exact | undefined, out: Exact | undefined): Exact | undefined {
  if (!into || !out || into.isNegative() === out.isNegative()) return undefined;
  return into.abs().compare(out.abs()) < 0 ? into.abs() : out.abs();
}

function largestOf(sizes: readonly (Exact | undefined)[]): Move[] {
  const moves = sizes.flatMap((size, at) => (size ? { at, size } : []));
  return moves.sort((a, b) => b.size.compare(a.size)).slice(0, MOVES_KEPT);
}
