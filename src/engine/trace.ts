/** How each exact value came about, down to the line of each index value. Examples, tables and explanations are views of it. */
import { type Expression, keyOf, type Reference } from "../formula/expression.ts";
import type { Observation } from "../series/series.ts";
import type { DatedEntry } from "../tariff/dated.ts";
import type { Published, Row, Variable } from "../tariff/tariff.ts";
import type { Stretch } from "../tariff/window.ts";
import type { Amount } from "../values/amount.ts";
import type { Day } from "../values/day.ts";
import type { Exact } from "../values/exact.ts";
import type { Period } from "../values/period.ts";
import type { Rounding } from "../values/rounding.ts";
import type { Computed } from "./evaluate.ts";

/** One value of a series as it enters a price. */
export interface Sample {
  readonly period: Period;
  /** Of an earlier period if the sample is carried forward. */
  readonly observation: Observation;
  readonly weight?: Amount;
}

export const isCarried = ({ period, observation }: Sample): boolean => period !== observation.period;

export interface SeriesName {
  readonly name: string;
  /** Such as `2020=100`, from the tariff or else from the file. */
  readonly base: string | undefined;
}

export interface Mean {
  readonly kind: "mean";
  readonly series: SeriesName;
  readonly stretch: Stretch;
  readonly samples: readonly Sample[];
  /** Of the values, each times its weight. */
  readonly sum: Exact;
  /** The number of samples, or the sum of their weights. */
  readonly divisor: Exact;
}

export type Origin =
  | Mean
  | { readonly kind: "inForce"; readonly series: SeriesName; readonly asOf: Day; readonly sample: Sample }
  /** `stretch` and `asOf` are what the tariff says the value stands for. */
  | {
      readonly kind: "given";
      readonly entry: DatedEntry<Amount>;
      readonly base: string | undefined;
      readonly stretch?: Stretch;
      readonly asOf?: Day;
    }
  | { readonly kind: "formula"; readonly evaluation: Evaluation }
  | { readonly kind: "price"; readonly row: Row; readonly published?: Published };

/** The value of a name in a formula. */
export interface Input {
  /** The periods whose doubtful values a draft went on with. */
  readonly doubted?: readonly Period[];
  readonly name: string;
  /** The day that it was read for: for `previous(X)`, the adjustment before. */
  readonly day: Day;
  /** Absent for a price. */
  readonly variable?: Variable;
  readonly source?: string | undefined;
  readonly origin: Origin;
  /** A published value whose sheet does not say how it came about. */
  readonly isStated?: true;
  /** A what-if has set it. */
  readonly isAssumed?: true;
  readonly unrounded: Exact;
  /** Empty where the tariff does not round it. */
  readonly rounding: Rounding;
  /** What the formula computes with. */
  readonly value: Exact;
  /** The value with its places, unless it is an unrounded mean or formula. */
  readonly amount: Amount | undefined;
  /** It rests on a value that a draft carried forward. */
  readonly provisional: boolean;
}

export interface Evaluation extends Computed {
  readonly expression: Expression;
  /** By `keyOf` their reference, in reading order. */
  readonly inputs: ReadonlyMap<string, Input>;
  readonly provisional: boolean;
}

/** A row's net price on one day. */
export interface NetPrice {
  readonly row: Row;
  readonly day: Day;
  /** The day that it is computed for; `day` itself for fixed amounts and rows with no schedule. */
  readonly adjustedOn: Day;
  /** The row whose terms gave the price: for a published price, the row as it was then. */
  readonly terms: Row;
  /** Present where the price comes from the archive. `gross` is what was printed, at the rate `vat`. */
  readonly published?: { readonly file: string; readonly unit: string; readonly gross: Amount; readonly vat: Amount };
  /** `stated` is a published price whose sheet does not say how it came about. */
  readonly origin: "formula" | "start" | "net" | "gross" | "stated";
  /** Present if `origin` is `formula`. */
  readonly evaluation?: Evaluation;
  /** The gross price that the net price was derived from, if it was. */
  readonly givenGross?: Amount;
  /** The net price before any waiver or cap. */
  readonly regular: Amount;
  /** The waiver or cap in force, whether or not it changes the price. */
  readonly charged?: Evaluation;
  readonly unrounded: Exact;
  readonly net: Amount;
  readonly provisional: boolean;
}

/** What a map by `keyOf` holds for a reference of its own formula. */
export function inputAt<T>(inputs: ReadonlyMap<string, T>, reference: Reference): T {
  const input = inputs.get(keyOf(reference));
  if (input === undefined) throw new RangeError(`No input for ${keyOf(reference)}`);
  return input;
}

/** The inputs of these evaluations and of the variables' formulas behind them, each once, outer ones first. */
export function inputsBehind(...evaluations: (Evaluation | undefined)[]): Input[] {
  const inputs = new Set(evaluations.flatMap((evaluation) => [...(evaluation?.inputs.values() ?? [])]));
  for (const { origin } of inputs) {
    if (origin.kind === "formula") for (const inner of origin.evaluation.inputs.values()) inputs.add(inner);
  }
  return [...inputs];
}

export function samplesOf(origin: Origin): readonly Sample[] {
  return origin.kind === "mean" ? origin.samples : origin.kind === "inForce" ? [origin.sample] : [];
}
