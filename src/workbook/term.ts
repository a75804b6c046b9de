/** A piece of a spreadsheet formula, with the exact value that it has for the inputs as they are written. */
import type { Operator } from "../formula/expression.ts";
import { Exact } from "../values/exact.ts";
import { round, roundHalf, type RoundingStep } from "../values/rounding.ts";

export interface Term {
  /** In English, as files hold it. A German Excel shows it in German. */
  readonly text: string;
  /** One or zero for a condition. */
  readonly value: Exact;
  /** How tightly its outermost operator binds. Absent where it never needs brackets. */
  readonly binding?: number;
}

export const constant = (digits: string): Term => ({ text: digits, value: Exact.of(digits) });
export const ZERO = constant("0");
export const ONE = constant("1");
export const HUNDRED = constant("100");
/** Only for a branch that the inputs as written do not take. */
export const NO_PRICE: Term = { text: "NA()", value: Exact.ZERO };

export const call = (name: string, terms: readonly Term[], value: Exact): Term => ({
  text: `${name}(${terms.map(({ text }) => text).join()})`,
  value,
});
export const bracketed = (term: Term): Term => call("", [term], term.value);
const bound = (term: Term, least: number): string => ((term.binding ?? least) < least ? bracketed(term) : term).text;

const METHODS = { "+": "plus", "-": "minus", "*": "times", "/": "dividedBy" } as const;

export function operate(left: Term, operator: Operator, right: Term): Term {
  const binding = operator === "+" || operator === "-" ? 1 : 2;
  const text = bound(left, binding) + operator + bound(right, binding + 1);
  return { text, value: left.value[METHODS[operator]](right.value), binding };
}

export const negated = (term: Term): Term => ({ text: `-${bound(term, 3)}`, value: term.value.negated(), binding: 1 });

export const sum = (terms: readonly Term[]): Term =>
  terms.length > 1 ? call("SUM", terms, Exact.sum(terms.map(({ value }) => value))) : (terms[0] ?? ZERO);

function extreme(name: string, direction: number, terms: readonly Term[]): Term {
  const best = terms.reduce((one, other) => (other.value.compare(one.value) * direction > 0 ? other : one));
  return call(name, terms, best.value);
}
export const least = (...terms: Term[]): Term => extreme("MIN", -1, terms);
export const most = (...terms: Term[]): Term => extreme("MAX", 1, terms);

export function is(left: Term, relation: "<" | "<=" | "=" | ">=" | ">", right: Term): Term {
  const holds = relation.includes("<=>".charAt(Math.sign(left.value.compare(right.value)) + 1));
  return { text: left.text + relation + right.text, value: holds ? Exact.ONE : Exact.ZERO, binding: 0 };
}

/** `ONE` is the condition that always holds, and leaves no trace in a formula. */
export const when = (condition: Term, then: Term, otherwise: Term): Term =>
  condition === ONE
    ? then
    : call("IF", [condition, then, otherwise], (condition.value.isZero() ? otherwise : then).value);
export const both = (one: Term, other: Term): Term =>
  one === ONE ? other : call("AND", [one, other], least(one, other).value);
export const either = (terms: readonly Term[]): Term =>
  terms.includes(ONE) ? ONE : call("OR", terms, most(...terms).value);

/** The result that belongs to the first condition that holds. */
export const firstOf = (cases: readonly (readonly [condition: Term, result: Term])[]): Term =>
  cases.reduceRight((otherwise, [condition, result]) => when(condition, result, otherwise), NO_PRICE);

/** For a sum or difference of amounts, which has no more places than they have. */
export const tidied = (term: Term, places: number): Term =>
  call("ROUND", [term, constant(String(places))], roundHalf(term.value, places).value);

const TRUSTED_DIGITS = 12;
const SPREADSHEET_DIGITS = 15;

/**
 * A spreadsheet computes in binary, where 0,715 can come out as 0,71499999999999. So a value is first rounded to the
 * digits that can be trusted, or to more if it lies that close to a tie without being one.
 */
export function rounded(term: Term, step: RoundingStep): Term {
  const { mode, places } = step;
  const { value } = round(term.value, step);
  let guard = Math.max(TRUSTED_DIGITS - term.value.abs().digits(0).length, places + 3);
  while (guard < SPREADSHEET_DIGITS && !round(tidied(term, guard).value, step).value.equals(value)) guard++;
  const by = (name: string): Term => call(name, [tidied(term, guard), constant(String(places))], value);
  if (mode !== "even") return by({ half: "ROUND", down: "ROUNDDOWN", up: "ROUNDUP" }[mode]);
  const isTieAboveEven = `MOD(ROUND(ABS(${term.text})*10^${places},${guard - places}),2)=0.5`;
  return { text: `IF(${isTieAboveEven},${by("ROUNDDOWN").text},${by("ROUND").text})`, value };
}
