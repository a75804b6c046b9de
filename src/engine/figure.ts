/**
 * A figure is an amount that a document may print, under an id that says how to compute it again.
 * An id is `subject#path`, such as `price:AP.small@2026-01-01#net`. Published PDFs hold these ids, so none may change its meaning.
 */
import { Amount } from "../values/amount.ts";
import type { Exact } from "../values/exact.ts";
import { round } from "../values/rounding.ts";

export class Figure {
  constructor(
    readonly id: string,
    readonly amount: Amount,
    /** It rests on a value that a draft carried forward. */
    readonly provisional = false,
    /** How the amount differs from the exact value: more digits follow, or it is rounded for print alone. */
    readonly shortened?: "cut" | "rounded",
  ) {}

  toString(): string {
    return this.amount.toString();
  }

  toJSON(): string {
    return this.toString();
  }
}

const SPARE_PLACES = 3;
const MOST_PLACES = 24;

/**
 * An intermediate result that is about to be rounded to `places`, with enough digits that rounding them by hand gives
 * the same `outcome` as rounding the exact value.
 */
export function unroundedFigure(
  id: string,
  value: Exact,
  places: number,
  provisional: boolean,
  outcome: (value: Exact) => string,
): Figure {
  const inFull = value.placesInFull();
  const wanted = outcome(value);
  for (let shown = places + SPARE_PLACES; shown <= MOST_PLACES; shown++) {
    if (inFull !== undefined && inFull <= shown + 1) break;
    const cut = round(value, { mode: "down", places: shown });
    if (outcome(cut.value) === wanted) return new Figure(id, cut, provisional, "cut");
  }
  if (inFull !== undefined) return new Figure(id, Amount.inFull(value, places), provisional);
  // Endless digits that make an exact tie in a later step: any cut falls short of it.
  return new Figure(id, round(value, { mode: "up", places: places + 2 * SPARE_PLACES }), provisional, "rounded");
}

/** These keys lead to places in files, the tariff and exact values, which would take long to search. */
const WITHOUT_FIGURES = new Set(["span", "row", "expression", "trace", "input"]);

/** Every figure within one of the engine's results. */
export function figuresIn(result: unknown): Figure[] {
  const figures: Figure[] = [];
  const seen = new Set<unknown>([result]);
  const visit = (value: unknown): void => {
    if (typeof value === "object") seen.add(value);
  };
  for (const each of seen) {
    if (each instanceof Figure) figures.push(each);
    else if (each instanceof Map || Array.isArray(each)) for (const value of each.values()) visit(value);
    else if (each instanceof Object && each.constructor === Object)
      for (const key of Object.keys(each)) if (!WITHOUT_FIGURES.has(key)) visit(Reflect.get(each, key));
  }
  return figures;
}
