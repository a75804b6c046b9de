/** Names the part of a step that is left when the formula, with no index moving, does not give the old price. */
import { type Input, inputsBehind } from "../trace.ts";
import { asTyped, type Reason, type Side, STEP } from "./cause.ts";
import { isFuel, withInnerPrices } from "./fuel.ts";

/**
 * `undefined` if it is unknown how much of that part is fuel. `isAtBase` says that the indices were set to their base
 * values, so that they have no part in it.
 * In `previous(P) * (1 + R)` it is the rate R that moves the price, also in a year when R itself stays the same.
 */
export function driftReason({ engine, price }: Side, isAtBase: boolean): Reason | undefined {
  const inputs = inputsBehind(price.evaluation);
  const within = ({ origin }: Input): Input[] => (origin.kind === "formula" ? inputsBehind(origin.evaluation) : []);
  const pairs = inputs.flatMap((index) => {
    const base = inputs.find(({ name }) => name === index.variable?.base);
    return base ? [{ index, base }] : [];
  });
  const settled = pairs
    .flatMap(({ index, base }) => (isAtBase ? [index, base] : [base]))
    .concat(inputs.filter((input) => isChained(inputs, input)))
    .flatMap((input) => [input, ...within(input)]);
  const isOwn = ({ origin }: Input): boolean => origin.kind === "price" && origin.row === price.row;
  const loose = inputs.filter((input) => !settled.includes(input) && !isOwn(input));
  const rates = loose.filter(isDated);
  const isChain = inputs.some(isOwn);

  const isLooseFuel = (input: Input): boolean => isFuel(input) && !within(input).some((each) => settled.includes(each));
  if (withInnerPrices(engine, loose).some(isLooseFuel)) {
    const fuel = rates.filter(isFuel);
    const isAllFuel = rates.every((rate) => fuel.some((each) => each === rate || isOfOneSeries(each, rate)));
    return isChain && isAllFuel && fuel[0] ? rateReason(fuel[0]) : undefined;
  }
  if (!isChain) return START;
  const [rate] = rates;
  const isOneRate = rates.every((each) => rate && (each === rate || isOfOneSeries(each, rate)));
  return rate && isOneRate && !pairs.some(({ index }) => index === rate) ? rateReason(rate) : STEP;
}

/** The formula reads both `X` and `previous(X)`. */
export const isChained = (inputs: readonly Input[], { name, day }: Input): boolean =>
  inputs.some((each) => each.name === name && each.day !== day);

const START: Reason = {
  ...STEP,
  topic: "start",
  label: {
    de: "Abstand des Anfangspreises vom Formelpreis mit Basiswerten",
    en: "gap between the start price and the formula at its base values",
  },
};

const isDated = ({ origin }: Input): boolean =>
  origin.kind === "given" ? origin.entry.from !== undefined : origin.kind !== "formula";

const isOfOneSeries = ({ origin: one }: Input, { origin: other }: Input): boolean =>
  "series" in one && "series" in other && one.series.name === other.series.name;

const rateReason = ({ name, variable, origin }: Input): Reason => ({
  name,
  label: asTyped(variable?.label ?? name),
  kind: origin.kind === "price" ? "price" : "index",
  role: variable?.role,
});
