/**
 * Chooses the digits of a worked example, so that a customer with a calculator gets the printed result from the printed
 * digits. A value that the tariff does not round gets as many places as that takes, or is printed as a fraction.
 * The proof is to compute again from those digits; every intermediate figure comes from that second computation.
 */
import type { Expression, Rounded } from "../formula/expression.ts";
import { Amount } from "../values/amount.ts";
import { Report } from "../values/diagnostic.ts";
import type { Exact } from "../values/exact.ts";
import { round, roundHalf, type Rounding, type RoundingStep } from "../values/rounding.ts";
import { evaluate, roundInSteps } from "./evaluate.ts";
import { Figure, unroundedFigure } from "./figure.ts";
import { type Evaluation, type Input, inputAt, isCarried, type Mean, type Sample } from "./trace.ts";

/** An exact result and its way to the rounded one. */
export interface Result {
  readonly unrounded: Figure;
  readonly steps: readonly { readonly step: RoundingStep; readonly figure: Figure }[];
}

export interface Working extends Result {
  readonly kind: "formula";
  readonly expression: Expression;
  /** By `keyOf` their reference. */
  readonly operands: ReadonlyMap<string, Operand>;
  /** The formula's own `round` and `trunc`, inner ones first. */
  readonly innerRoundings: ReadonlyMap<Rounded, Result>;
}

export interface MeanWorking extends Result {
  readonly kind: "mean";
  readonly samples: readonly { readonly sample: Sample; readonly value: Figure; readonly weight: Figure | undefined }[];
  readonly sum: Figure;
  readonly divisor: Figure;
}

/** An input as it is printed. */
export interface Operand {
  readonly input: Input;
  readonly figure: Figure;
  /** Stands in the example in place of `figure` where no number of places gives the exact result, as on a tie. */
  readonly fraction?: { readonly above: Figure; readonly below: Figure } | undefined;
  readonly derivation?: Working | MeanWorking | undefined;
}

const FEWEST_PLACES = 4;
/** More would not fit the display of a pocket calculator. */
const MOST_PLACES = 8;

/** `later` is what else depends on the unrounded result, as a gross price can. */
export function workOut(
  subject: string,
  evaluation: Evaluation,
  rounding: Rounding,
  later: (value: Exact) => string = () => "",
): Working {
  return new Worker(subject).formula("", evaluation, rounding, later);
}

/** A variable on its own, outside of any formula. */
export function operandOf(subject: string, input: Input): Operand {
  return new Worker(subject).operand(input.name, input, FEWEST_PLACES);
}

class Worker {
  private readonly operands = new Map<Input, Map<number | undefined, Operand>>();

  constructor(private readonly subject: string) {}

  formula(path: string, evaluation: Evaluation, rounding: Rounding, later: (value: Exact) => string): Working {
    const { expression, inputs, provisional } = evaluation;
    const outcome = (value: Exact): string => stepsOutcome(value, rounding) + later(value);
    const places = placesThatSuffice(evaluation, outcome);
    const printed = evaluate(expression, (reference) => printedValue(inputAt(inputs, reference), places));
    const ownStep = expression.kind === "rounded" ? expression.step : undefined;
    return {
      kind: "formula",
      expression,
      operands: new Map([...inputs].map(([key, input]) => [key, this.operand(path + key, input, places)])),
      innerRoundings: new Map(
        printed.innerRoundings.map(({ node, before }, index) => [
          node,
          this.result(`${path}(inner${index + 1})/`, before, [node.step], provisional),
        ]),
      ),
      ...this.result(path, printed.value, rounding, provisional, outcome, ownStep?.places),
    };
  }

  /** `places` is what an endless value gets; without it, such a value is printed as a fraction. */
  operand(path: string, input: Input, places: number | undefined): Operand {
    const byPlaces = this.operands.get(input) ?? new Map<number | undefined, Operand>();
    const operand = byPlaces.get(places) ?? this.newOperand(path, input, places);
    this.operands.set(input, byPlaces.set(places, operand));
    return operand;
  }

  private newOperand(path: string, input: Input, places: number | undefined): Operand {
    const { origin, provisional } = input;
    const whole = amountInFull(input);
    const amount = whole ?? roundHalf(input.value, places ?? FEWEST_PLACES);
    const figure = new Figure(this.id(path), amount, provisional, whole ? undefined : "rounded");
    // Rounding for print alone is no step of the tariff, but the digits before it must still lead to it.
    const toPrinted = (value: Exact): string =>
      input.rounding.length > 0 ? "" : round(value, { mode: "half", places: amount.places }).toString();
    const derivation =
      origin.kind === "mean" && origin.samples.length > 1
        ? this.mean(`${path}/`, origin, input)
        : origin.kind === "formula" && origin.evaluation.expression.kind !== "number"
          ? this.formula(`${path}/`, origin.evaluation, input.rounding, toPrinted)
          : undefined;
    if (whole || places !== undefined) return { input, figure, derivation };
    const [above = "0", below = "1"] = input.value.toString().split("/");
    const fraction =
      derivation?.kind === "mean"
        ? { above: derivation.sum, below: derivation.divisor }
        : {
            above: new Figure(this.id(`${path}/(above)`), Amount.of(above), provisional),
            below: new Figure(this.id(`${path}/(below)`), Amount.of(below)),
          };
    return { input, figure, fraction, derivation };
  }

  private mean(path: string, mean: Mean, { unrounded, rounding, provisional }: Input): MeanWorking {
    return {
      kind: "mean",
      samples: mean.samples.map((sample) => ({
        sample,
        value: new Figure(this.id(path + sample.period), sample.observation.amount, isCarried(sample)),
        weight: sample.weight && new Figure(this.id(`${path}${sample.period}/(weight)`), sample.weight),
      })),
      sum: new Figure(this.id(`${path}(sum)`), Amount.inFull(mean.sum, placesOf(mean)), provisional),
      divisor: new Figure(this.id(`${path}(divisor)`), Amount.inFull(mean.divisor)),
      ...this.result(path, unrounded, rounding, provisional),
    };
  }

  private result(
    path: string,
    value: Exact,
    rounding: Rounding,
    provisional: boolean,
    outcome = (each: Exact) => stepsOutcome(each, rounding),
    ownPlaces = 2,
  ): Result {
    const places = rounding[0]?.places ?? ownPlaces;
    return {
      unrounded: unroundedFigure(this.id(`${path}(unrounded)`), value, places, provisional, outcome),
      steps: roundInSteps(value, rounding).map(({ step, amount }, index) => ({
        step,
        figure: new Figure(this.id(`${path}(step${index + 1})`), amount, provisional),
      })),
    };
  }

  private id(path: string): string {
    return `${this.subject}${path}`;
  }
}

function stepsOutcome(value: Exact, rounding: Rounding): string {
  return roundInSteps(value, rounding)
    .map(({ amount }) => `${amount.toString()} `)
    .join("");
}

const placesOf = ({ samples }: Mean): number =>
  samples.reduce((most, { observation }) => Math.max(most, observation.amount.places), 0);

/** The input with all its digits, if they end soon enough. */
function amountInFull({ amount, value, origin }: Input): Amount | undefined {
  if (amount) return amount;
  return (value.placesInFull() ?? Infinity) <= MOST_PLACES
    ? Amount.inFull(value, origin.kind === "mean" ? placesOf(origin) : 0)
    : undefined;
}

function printedValue(input: Input, places: number | undefined): Exact {
  return places === undefined || amountInFull(input) ? input.value : roundHalf(input.value, places).value;
}

/** The fewest places from which on every longer spelling gives the exact outcome, so that a table may print more. */
function placesThatSuffice({ expression, inputs }: Evaluation, outcome: (value: Exact) => string): number | undefined {
  if ([...inputs.values()].every(amountInFull)) return FEWEST_PLACES;
  // A divisor can round to zero, which is one more way not to suffice.
  const outcomeWith = (places: number | undefined): string | undefined =>
    new Report().attempt(() => {
      const { value, innerRoundings } = evaluate(expression, (reference) =>
        printedValue(inputAt(inputs, reference), places),
      );
      return [...innerRoundings.map(({ after }) => after.toString()), outcome(value)].join(" ");
    });
  const exact = outcomeWith(undefined);
  let fewest: number | undefined;
  for (let places = MOST_PLACES; places >= FEWEST_PLACES && outcomeWith(places) === exact; places--) fewest = places;
  return fewest;
}

/** The operands of these workings and of the variables' formulas behind them, each once, outer ones first. */
export function operandsBehind(...workings: (Working | undefined)[]): Operand[] {
  const operands = new Set(workings.flatMap((working) => [...(working?.operands.values() ?? [])]));
  for (const { derivation } of operands) {
    if (derivation?.kind === "formula") for (const inner of derivation.operands.values()) operands.add(inner);
  }
  return [...operands];
}
