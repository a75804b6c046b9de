/**
 * Splits a term's change among its causes by Shapley value: each gets its effect, averaged over all orders in which
 * the causes could have happened. The shares add up exactly.
 *
 * No order is ever listed. Throw each switch with probability t: a cause's share is its expected effect, integrated
 * over t from 0 to 1 (Owen, 1972). Expectations are polynomials in t and pass through sums and independent products,
 * so all settings are tried only within a rounding, a `min`, a divisor, or a product whose factors share a cause.
 */
import { cached } from "../../values/cache.ts";
import { Exact } from "../../values/exact.ts";
import { add, addAt, integralToOne, multiply, type Polynomial } from "./polynomial.ts";
import { type Term, Valuer } from "./term.ts";

/** Causes within one part whose settings must all be tried. Real clauses have up to six. */
export const MAX_ENTANGLED_CAUSES = 10;

export interface Split {
  /** `two-orders` is the mean of reading order and its reverse, which is used beyond `MAX_ENTANGLED_CAUSES`. */
  readonly method: "shapley" | "two-orders";
  readonly shares: ReadonlyMap<string, Exact>;
}

interface Expectation {
  readonly value: Polynomial;
  /** How strongly the value follows each part, or each cause directly. */
  readonly slopes: readonly (readonly [Term | string, Polynomial])[];
}

class TooEntangled extends Error {}

const ONE: Polynomial = [Exact.ONE];
const MINUS_ONE: Polynomial = [Exact.ONE.negated()];
const THROWN: Polynomial = [Exact.ZERO, Exact.ONE];
const NOT_THROWN: Polynomial = [Exact.ONE, Exact.ONE.negated()];

export function split(term: Term): Split {
  try {
    return { method: "shapley", shares: shapleyValues(term) };
  } catch (thrown) {
    if (!(thrown instanceof TooEntangled)) throw thrown;
    return { method: "two-orders", shares: meanOfTwoOrders(term) };
  }
}

function shapleyValues(whole: Term): Map<string, Exact> {
  const expectations = new Map<Term, Expectation>();
  const expected = (term: Term): Polynomial =>
    cached(expectations, term, () => fromParts(term, expected) ?? fromAllSettings(term)).value;
  expected(whole);

  // The chain rule, from the whole down to the causes.
  const effects = new Map<Term | string, Polynomial>([[whole, ONE]]);
  for (const [term, { slopes }] of [...expectations].reverse()) {
    for (const [part, slope] of slopes) {
      if (typeof part !== "string" && part.kind === "constant") continue;
      effects.set(part, add(effects.get(part) ?? [], multiply(effects.get(term) ?? [], slope)));
    }
  }
  return new Map(whole.causes.map((cause) => [cause, integralToOne(effects.get(cause) ?? [])]));
}

function fromParts(term: Term, expected: (part: Term) => Polynomial): Expectation | undefined {
  if (term.kind === "constant") return { value: [term.value], slopes: [] };
  const [left, right] = term.parts;
  if (!right) return undefined;
  const both = (first: Polynomial, second: Polynomial): Expectation["slopes"] => [
    [left, first],
    [right, second],
  ];
  if (term.kind === "sum") return { value: add(expected(left), expected(right)), slopes: both(ONE, ONE) };
  if (term.kind === "product" && !left.causes.some((cause) => right.causes.includes(cause)))
    return { value: multiply(expected(left), expected(right)), slopes: both(expected(right), expected(left)) };
  if (term.kind !== "switch" || term.parts.some(({ causes }) => causes.includes(term.cause))) return undefined;
  const effect = add(expected(right), multiply(MINUS_ONE, expected(left)));
  return {
    value: add(expected(left), multiply(THROWN, effect)),
    slopes: [...both(NOT_THROWN, THROWN), [term.cause, effect]],
  };
}

function fromAllSettings(term: Term): Expectation {
  const { causes } = term;
  if (causes.length > MAX_ENTANGLED_CAUSES) throw new TooEntangled();
  const valuer = new Valuer();
  const settings = causes.reduce<string[][]>((sets, cause) => [...sets, ...sets.map((set) => [...set, cause])], [[]]);
  const value: Exact[] = [];
  const slopes = new Map<string, Exact[]>(causes.map((cause) => [cause, []]));
  const effects = jointEffects(settings.map((setting) => valuer.valueOf(term, new Set(setting))));
  for (const [index, setting] of settings.entries()) {
    const effect = effects[index] ?? Exact.ZERO;
    addAt(value, setting.length, effect);
    for (const cause of setting) addAt(slopes.get(cause) ?? [], setting.length - 1, effect);
  }
  return { value, slopes: [...slopes] };
}

/** What each set of causes adds beyond all its subsets. The second half of `values` has the last switch thrown. */
function jointEffects(values: readonly Exact[]): readonly Exact[] {
  if (values.length === 1) return values;
  const without = values.slice(0, values.length / 2);
  const gains = values.slice(values.length / 2).map((value, index) => value.minus(without[index] ?? Exact.ZERO));
  return [...jointEffects(without), ...jointEffects(gains)];
}

function meanOfTwoOrders(term: Term): Map<string, Exact> {
  const valuer = new Valuer();
  const effect = (cause: string, earlier: readonly string[]): Exact =>
    valuer.valueOf(term, new Set([...earlier, cause])).minus(valuer.valueOf(term, new Set(earlier)));
  return new Map(
    term.causes.map((cause, index, all) => [
      cause,
      effect(cause, all.slice(0, index))
        .plus(effect(cause, all.slice(index + 1)))
        .dividedBy(Exact.count(2)),
    ]),
  );
}
