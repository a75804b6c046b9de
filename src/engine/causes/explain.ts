/**
 * Says how much of a price change each cause made, exactly and before the price's own rounding.
 * Two formulas are compared input by input. A chained price is followed one adjustment at a time, and a start price is
 * held against the formula at its base values, since neither has an old formula to compare with.
 */
import type { Day } from "../../values/day.ts";
import { Exact } from "../../values/exact.ts";
import { lookBack } from "../look-back.ts";
import { type Evaluation, type Input, inputsBehind, type NetPrice } from "../trace.ts";
import { type Explanation, joined, priceReason, PUBLISHED, type Reason, type Side, WAIVER } from "./cause.ts";
import { driftReason, isChained } from "./drift.ts";
import { type Counterpart, PriceTerm } from "./price-term.ts";
import { regularUnrounded, roundsTo } from "./stated.ts";
import { unlessNoValue, valueAtRest } from "./term.ts";

export function explainChange(before: Side, after: Side): Explanation {
  const apart = explainApart(before, after);
  if (apart) return apart;
  const terms = new PriceTerm(explainApart, after.averagesClause);
  const regular =
    unlessNoValue(() => terms.explain(terms.unrounded(before, after))) ??
    untraced(after, regularUnrounded(after).minus(regularUnrounded(before)));
  return joined([regular, only(WAIVER, waived(after).minus(waived(before)))]);
}

/** From the price that the formula gives with every index at its base value. */
export function explainFromBase(side: Side): (Explanation & { readonly start: Exact }) | undefined {
  const { evaluation } = side.price;
  const rest = evaluation && fromRest(side, side, evaluation, atBase(evaluation));
  return rest && { start: rest.start, ...joined([rest, only(WAIVER, waived(side))]) };
}

/** The last step of a chained price, which needs nothing but that price's own inputs. */
export function explainLastLink(side: Side): (Explanation & { readonly start: Exact }) | undefined {
  const [link, { evaluation }] = [linkOf(side.price), side.price];
  if (!link || !evaluation || restsOnBase(side, evaluation, link.value)) return undefined;
  return { start: link.value, ...explainStep(side, side, evaluation, link.value) };
}

/** Whether the indices lead from the base price and not from `link`, as where the old price only caps the rise. */
function restsOnBase(side: Side, evaluation: Evaluation, link: Exact): boolean {
  const [inputs, counterpart] = [inputsBehind(evaluation), atBase(evaluation)];
  if (!inputs.some((input) => !previousOf(inputs, input) && counterpart(input))) return false;
  const rest = fromRest(side, side, evaluation, counterpart);
  return !rest || !roundsTo(rest.start, side, link);
}

function explainApart(before: Side, after: Side): Explanation | undefined {
  if (before.price.adjustedOn > after.price.adjustedOn) {
    const forwards = explainApart(after, { ...before, averagesClause: after.averagesClause });
    return forwards && reversed(forwards);
  }
  if (before.price.adjustedOn === after.price.adjustedOn) return undefined;
  if (linkOf(after.price)) return explainChain(before, after);
  if (before.price.origin !== "start" || !after.price.evaluation) return undefined;
  const computed = asComputed(before, after, after.price.evaluation);
  if (computed) return explainChange(computed, after);
  return joined([
    only(WAIVER, waived(before).negated()),
    explainStep(before, after, after.price.evaluation, before.price.regular.value),
  ]);
}

/** A start price that is not the base price may be what the formula gave on its first day. */
function asComputed(before: Side, after: Side, evaluation: Evaluation): Side | undefined {
  const base = fromRest(after, after, evaluation, atBase(evaluation));
  if (base && roundsTo(base.start, after, before.price.regular.value)) return undefined;
  // A PDF with a start price holds no index values, but the next one does.
  return byFormula(before) ?? byFormula({ engine: after.engine, price: { ...before.price, row: after.price.row } });
}

function byFormula({ engine, price }: Side): Side | undefined {
  const { row, adjustedOn: day, regular } = price;
  const evaluation = lookBack(engine, (each) => {
    const entry = row.definition.kind === "formula" ? each.ledger.read(row.definition.formula, day) : undefined;
    return entry && each.formula(entry.value, { row, day, seriesDay: day });
  });
  const side: Side | undefined = evaluation && { engine, price: { ...price, origin: "formula", evaluation } };
  return side && roundsTo(regularUnrounded(side), side, regular.value) ? side : undefined;
}

/** `previous(P)` in the formula of P. */
function linkOf({ evaluation, row }: NetPrice): Input | undefined {
  return inputsBehind(evaluation).find(({ origin }) => origin.kind === "price" && origin.row === row);
}

function explainChain(first: Side, last: Side): Explanation {
  const steps: Explanation[] = [];
  for (let after = last; ;) {
    const { engine, price } = after;
    const link = linkOf(price);
    if (!link || !price.evaluation) return joined([explainChange(first, after), ...steps]);
    const isFirst = link.day <= first.price.adjustedOn;
    const earlier = isFirst ? first.price : lookBack(engine, (each) => each.netPrice(price.row, link.day));
    const before = earlier && { ...after, engine: isFirst ? first.engine : engine, price: earlier };
    steps.unshift(explainStep(before ?? after, after, price.evaluation, link.value));
    if (!before) return joined([untraced(after, link.value.minus(first.price.net.value)), ...steps]);
    // The chain may go on from another amount than was charged, or than is computed today.
    const isUnwaived = link.value.equals(before.price.regular.value);
    steps.unshift(only(isUnwaived ? WAIVER : PUBLISHED, link.value.minus(before.price.net.value)));
    if (isFirst) return joined(steps);
    after = before;
  }
}

/** From the amount `from` to a formula's price, by way of the values at which the formula comes closest to `from`. */
function explainStep(before: Side, after: Side, evaluation: Evaluation, from: Exact): Explanation {
  const distance = ({ start }: { start: Exact }): Exact => start.minus(from).abs();
  // Without old inputs, "as before" would mean "as today", and no index would seem to have moved.
  const old = before === after ? undefined : before.price.evaluation;
  const base = fromRest(before, after, evaluation, atBase(evaluation));
  const last = old && fromRest(before, after, evaluation, asBefore(evaluation, after.price.adjustedOn, old));
  const fits = (each: typeof base): boolean => each !== undefined && roundsTo(each.start, after, from);
  // Under a cap or floor the base price may happen to lie as near, but the indices did not come from there.
  const isLevel = old && last && keepsBaseValue(evaluation, old) && (fits(last) || !fits(base));
  const [rest] = isLevel
    ? [last]
    : [base, last].flatMap((each) => each ?? []).sort((a, b) => distance(a).compare(distance(b)));
  const waiver = only(WAIVER, waived(after));
  if (!rest) return joined([untraced(after, regularUnrounded(after).minus(from)), waiver]);
  if (fits(rest)) return joined([rest, waiver]);
  const [drift, reason] = [rest.start.minus(from), driftReason(after, rest === base)];
  return joined([rest, reason ? only(reason, drift) : untraced(after, drift), waiver]);
}

function keepsBaseValue(evaluation: Evaluation, before: Evaluation): boolean {
  const [inputs, oldInputs] = [inputsBehind(evaluation), inputsBehind(before)];
  return inputs.some(
    ({ name, value }) =>
      inputs.some((index) => index.variable?.base === name && !isChained(inputs, index)) &&
      oldInputs.some((old) => old.name === name && old.value.equals(value)),
  );
}

function fromRest(before: Side, after: Side, evaluation: Evaluation, counterpart: Counterpart) {
  const terms = new PriceTerm(explainApart, after.averagesClause);
  return unlessNoValue(() => {
    const term = terms.fromRest(before.engine, after, evaluation, counterpart);
    const explanation = terms.explain(term);
    return explanation && { ...explanation, start: valueAtRest(term) };
  });
}

function previousOf(inputs: readonly Input[], { name, day }: Input): Input | undefined {
  return inputs.find((input) => input.name === name && input.day < day);
}

/** Each index as it was one adjustment ago if the formula reads that, else at its base value. */
function atBase(evaluation: Evaluation): Counterpart {
  const inputs = inputsBehind(evaluation);
  const isLatest = ({ name, day }: Input): boolean => !inputs.some((each) => each.name === name && each.day > day);
  return (input) =>
    previousOf(inputs, input) ??
    (isLatest(input) ? inputs.find(({ name }) => name === input.variable?.base) : undefined);
}

/** Each index as it was one adjustment ago, as for a clause that reads its old price only to cap the rise. */
function asBefore(evaluation: Evaluation, today: Day, before: Evaluation): Counterpart {
  const [inputs, oldInputs] = [inputsBehind(evaluation), inputsBehind(before)];
  return (input) =>
    previousOf(inputs, input) ??
    (input.day === today && input.origin.kind !== "formula"
      ? oldInputs.find(({ name }) => name === input.name)
      : undefined);
}

function waived(side: Side): Exact {
  const { net, regular, unrounded } = side.price;
  return net.value.equals(regular.value) ? Exact.ZERO : unrounded.minus(regularUnrounded(side));
}

export const only = (reason: Reason, amount: Exact): Explanation => ({
  shares: amount.isZero() ? [] : [{ reason, amount }],
  method: "shapley",
});

const UNTRACED = { de: "Keiner Ursache zuzuordnen", en: "not traceable to a cause" };

const untraced = ({ price }: Side, amount: Exact): Explanation =>
  amount.isZero() ? joined([]) : { ...only({ ...priceReason(price.row), label: UNTRACED }, amount), method: "none" };

function reversed({ shares, ...rest }: Explanation): Explanation {
  return {
    shares: shares.map(({ reason, amount }) => ({
      reason: { ...reason, before: reason.after, after: reason.before },
      amount: amount.negated(),
    })),
    ...rest,
  };
}
