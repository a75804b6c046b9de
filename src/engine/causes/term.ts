/**
 * A price on its way from an old value to a new one. Each cause is a switch, and the term has a value for every setting
 * of the switches: the old price with none thrown, the new price with all.
 */
import { cached, oncePer } from "../../values/cache.ts";
import { Exact } from "../../values/exact.ts";
import type { Rounding } from "../../values/rounding.ts";
import { roundBy } from "../evaluate.ts";

export type Term = {
  /** The names of all switches within. */
  readonly causes: readonly string[];
} & (
  | { readonly kind: "constant"; readonly value: Exact }
  | { readonly kind: "switch"; readonly cause: string; readonly parts: readonly [before: Term, after: Term] }
  | { readonly kind: "sum" | "product" | "min" | "max"; readonly parts: readonly [Term, Term] }
  | { readonly kind: "inverse"; readonly parts: readonly [Term] }
  | { readonly kind: "rounded"; readonly rounding: Rounding; readonly parts: readonly [Term] }
);

export const constant = (value: Exact): Term => ({ kind: "constant", value, causes: [] });

export function switched(cause: string, before: Term, after: Term): Term {
  if (before.kind === "constant" && after.kind === "constant" && before.value.equals(after.value)) return before;
  const causes = [...new Set([...before.causes, ...after.causes, cause])];
  return { kind: "switch", cause, parts: [before, after], causes };
}

export function combined(kind: "sum" | "product" | "min" | "max", left: Term, right: Term): Term {
  return folded({ kind, parts: [left, right], causes: [...new Set([...left.causes, ...right.causes])] });
}

export const inverse = (inner: Term): Term => folded({ kind: "inverse", parts: [inner], causes: inner.causes });

export function rounded(inner: Term, rounding: Rounding): Term {
  return rounding.length === 0 ? inner : folded({ kind: "rounded", rounding, parts: [inner], causes: inner.causes });
}

/** The term with one switch never thrown. */
export function heldBack(whole: Term, cause: string): Term {
  const held = oncePer((term: Term): Term => {
    if (term.kind === "constant" || !term.causes.includes(cause)) return term;
    if (term.kind === "switch" && term.cause === cause) return held(term.parts[0]);
    const causes = term.causes.filter((each) => each !== cause);
    return Object.assign({ ...term }, { causes, parts: term.parts.map(held) });
  });
  return held(whole);
}

const folded = (term: Term): Term => (term.causes.length > 0 ? term : constant(valueAtRest(term)));

/** A mix of old and new values divides by zero, as `1/(A - B)` can although neither side does. */
class NoValue extends Error {}

/** Remembers each part's values, since most settings differ in switches that the part does not hold. */
export class Valuer {
  private readonly valuesOf = oncePer((_term: Term) => new Map<string, Exact>());

  valueOf(term: Term, thrown: ReadonlySet<string>): Exact {
    const setting = term.causes.map((cause) => (thrown.has(cause) ? "1" : "0")).join("");
    return cached(this.valuesOf(term), setting, () => this.compute(term, thrown));
  }

  private compute(term: Term, thrown: ReadonlySet<string>): Exact {
    if (term.kind === "constant") return term.value;
    if (term.kind === "switch") return this.valueOf(term.parts[thrown.has(term.cause) ? 1 : 0], thrown);
    const first = this.valueOf(term.parts[0], thrown);
    if (term.kind === "rounded") return roundBy(first, term.rounding).value;
    if (term.kind === "inverse") {
      if (first.isZero()) throw new NoValue();
      return Exact.ONE.dividedBy(first);
    }
    const second = this.valueOf(term.parts[1], thrown);
    switch (term.kind) {
      case "sum":
        return first.plus(second);
      case "product":
        return first.times(second);
      case "min":
        return first.compare(second) <= 0 ? first : second;
      case "max":
        return first.compare(second) >= 0 ? first : second;
    }
  }
}

export const valueAtRest = (term: Term): Exact => new Valuer().valueOf(term, new Set());

export function unlessNoValue<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (thrown) {
    if (thrown instanceof NoValue) return undefined;
    throw thrown;
  }
}
