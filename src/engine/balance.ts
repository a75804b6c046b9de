/**
 * With every index at its base value, a clause must give its base price, or its weights do not add up.
 * Clauses also add levies, convert units and grant rebates. So a clause is out of balance only if no fair reading of
 * it gives the base price, and where a value is unknown, nothing is claimed.
 */
import { type Expression, nodesOf } from "../formula/expression.ts";
import { printFormula } from "../formula/print.ts";
import { factorsOf, isSum, termsOf } from "../formula/terms.ts";
import type { Row } from "../tariff/tariff.ts";
import type { Amount } from "../values/amount.ts";
import type { Day } from "../values/day.ts";
import { Exact } from "../values/exact.ts";
import { roundHalf } from "../values/rounding.ts";
import { AtBase, type Reading, READINGS } from "./at-base.ts";
import { bareClause } from "./bare-clause.ts";
import type { Context } from "./context.ts";

export interface Imbalance {
  /** What the clause gives, as a percentage of what it should. */
  readonly percent: Amount;
  /** `bracket`: a sum of weights that multiplies something other than the named base price. */
  readonly of: "basePrice" | "previousPrice" | "bracket";
}

/** `unknown` where a value is missing, or where there is nothing to weigh. */
type Verdict = "sound" | "unknown" | { readonly share: Exact; readonly isBracket?: true };

const MOST_OPTIONAL_PARTS = 8;
const MOST_PERCENT_PLACES = 4;

export function balanceOf(context: Context, row: Row, formula: Expression, day: Day): Imbalance | "sound" | undefined {
  const clause = bareClause(context.tariff, row, formula, day);
  const verdictBy = (reading: Reading): Verdict =>
    judge(clause.expression, new AtBase(context, row, day, clause, reading));
  const [usual, ...others] = READINGS;
  const verdict = verdictBy(usual);
  if (verdict === "sound" || others.some((reading) => verdictBy(reading) === "sound")) return "sound";
  if (typeof verdict !== "object") return undefined;
  const percent = verdict.share.shifted(2);
  return {
    percent: roundHalf(percent, percent.placesInFull() ?? MOST_PERCENT_PLACES),
    of: verdict.isBracket ? "bracket" : clause.basePrice === row.base ? "basePrice" : "previousPrice",
  };
}

function judge(expression: Expression, at: AtBase): Verdict {
  if (!at.hasIndex(expression)) return "unknown";
  const whole = againstBasePrice(expression, at);
  if (typeof whole === "object") return whole;
  const terms = termsOf(expression);
  const brackets = terms
    .filter((term) => (whole === "unknown" || !at.hasBasePrice(term)) && !sharesFactor(term, terms))
    .map((term) => bracketOf(term, at));
  return brackets.find((each) => typeof each === "object") ?? (brackets.includes("sound") ? "sound" : whole);
}

function againstBasePrice(expression: Expression, at: AtBase): Verdict {
  const terms = termsOf(expression);
  const [priced, ...morePriced] = terms.filter(at.hasBasePrice);
  const base = at.basePrice;
  if (!priced || !base || base.isZero()) return "unknown";
  const isNeeded = (term: Expression): boolean => at.hasBasePrice(term) || hasDifference(term, at);
  const needed = terms.filter(isNeeded).map((term) => at.valueOf(term));
  if (!needed.every((value) => value !== undefined)) return "unknown";
  const total = Exact.sum(needed);

  // A term without the base price is a surcharge, or the fixed part of `(AP0 - 2) * I/I0 + 2`.
  const others = terms.filter((term) => !isNeeded(term)).flatMap((term) => at.valueOf(term) ?? []);
  // In `AP0 + (0,3 + 0,7 * G/G0)` such terms are the weights, with a plus typed for a times.
  const areWeights = others.length > 1 && Exact.sum(others).equals(Exact.ONE);
  if (areWeights && needed.length === 1 && priced.kind === "reference")
    return { share: total.plus(Exact.ONE).dividedBy(base) };
  const additions = combinations(others, Exact.ZERO, (sum, term) => sum.plus(term));
  const scales = morePriced.length > 0 ? [Exact.ONE] : scalesOf(priced, at);
  const bases = [base, ...(morePriced.length > 0 ? [] : adjustedBase(priced, at))];
  const targets = bases.flatMap((each) => scales.map((scale) => each.times(scale)));
  if (additions.some((added) => targets.some((target) => total.plus(added).equals(target)))) return "sound";

  // `(AP0 * (…) + EP) / 10` holds the clause proper within it.
  const [inner] = factorsOf(priced).above.filter((each) => isSum(each) && at.hasBasePrice(each) && at.hasIndex(each));
  const innerVerdict = inner && morePriced.length === 0 ? againstBasePrice(inner, at) : undefined;
  if (innerVerdict === "sound") return innerVerdict;
  const distance = (share: Exact): Exact => share.minus(Exact.ONE).abs();
  const shares = additions.flatMap((added) =>
    targets.filter((target) => !target.isZero()).map((target) => total.plus(added).dividedBy(target)),
  );
  // The reading that comes nearest is most likely the one that was meant.
  return { share: shares.reduce((best, each) => (distance(each).compare(distance(best)) < 0 ? each : best)) };
}

/** `k * (G - G0)` must vanish. */
function hasDifference(term: Expression, at: AtBase): boolean {
  return nodesOf(term).some(
    (node) =>
      node.kind === "operation" && node.operator === "-" && at.hasIndex(node.left) && at.isBaseValue(node.right),
  );
}

/** What the base price may be multiplied with on purpose: a count, another unit, or a named factor such as a rebate. */
function scalesOf(term: Expression, at: AtBase): Exact[] {
  const { above, below } = factorsOf(term);
  const scaleOf = (factor: Expression): Exact[] => {
    const value =
      at.hasIndex(factor) || at.hasBasePrice(factor) || at.isBaseValue(factor) ? undefined : at.valueOf(factor);
    if (!value || value.isZero()) return [];
    const isMeant = factor.kind !== "number" || value.isWhole() || /^0\.0*1$/.test(value.toString());
    return isMeant ? [value] : [];
  };
  const scales = [...above.flatMap(scaleOf), ...below.flatMap(scaleOf).map((each) => Exact.ONE.dividedBy(each))];
  return combinations(scales, Exact.ONE, (product, scale) => product.times(scale));
}

/** In `(GP0 + 12 * kW) * (…)` the first bracket is the base price. A chain has no such thing. */
function adjustedBase(term: Expression, at: AtBase): Exact[] {
  const isChain = (node: Expression): boolean =>
    nodesOf(node).some((each) => each.kind === "reference" && each.previous);
  return factorsOf(term)
    .above.filter((each) => isSum(each) && at.hasBasePrice(each) && !at.hasIndex(each) && !isChain(each))
    .flatMap((each) => at.valueOf(each) ?? []);
}

/** In `10 * (0,3 + 0,2 * G/G0) + 10 * 0,5 * M/M0` the bracket holds only some of the weights. */
function sharesFactor(term: Expression, terms: readonly Expression[]): boolean {
  const spelt = (each: Expression): string[] => factorsOf(each).above.map((factor) => printFormula(factor));
  const own = spelt(term);
  return terms.some((other) => other !== term && spelt(other).some((factor) => own.includes(factor)));
}

/** `10,00 * (0,3 + 0,7 * G/G0)`: whatever stands before a bracket of weights, they must make 1. */
function bracketOf(term: Expression, at: AtBase): Verdict {
  const { above, below } = factorsOf(term);
  const [bracket, another] = above.filter(at.hasIndex);
  if (!bracket || another || above.length < 2 || !isSum(bracket) || at.hasBasePrice(bracket)) return "unknown";
  const value = at.valueOf(bracket);
  if (!value) return "unknown";
  const divisors = below.flatMap((each) => at.valueOf(each) ?? []);
  if (value.isZero() || [Exact.ONE, ...divisors].some((each) => each.equals(value))) return "sound";

  const parts = termsOf(bracket);
  const isWeighted = (part: Expression): boolean => {
    const factors = factorsOf(part);
    return factors.above.length > 1 && (factors.below.length > 0 || factors.above.some(isSum));
  };
  const isShare = (part: Expression): boolean => (at.valueOf(part) ?? Exact.ONE).compare(Exact.ONE) < 0;
  if (!parts.filter(at.hasIndex).every(isWeighted)) return "unknown";
  if (parts.some(isShare)) return { share: value, isBracket: true };
  // Parts of 1 and more are amounts of money, unless they are percentages.
  return divisors.some((each) => each.equals(Exact.HUNDRED))
    ? { share: value.shifted(-2), isBracket: true }
    : "unknown";
}

/** The result of combining each subset of `values`. */
function combinations(values: readonly Exact[], none: Exact, combine: (a: Exact, b: Exact) => Exact): Exact[] {
  return values
    .slice(0, MOST_OPTIONAL_PARTS)
    .reduce((results, value) => [...results, ...results.map((each) => combine(each, value))], [none]);
}
