/** How a price changed between two days or two tariffs, and why. The causes and the rounding add up to the printed change. */
import type { Amount } from "../values/amount.ts";
import { explainChange } from "./causes/explain.ts";
import { type Causes, causeFigures, percentOf } from "./causes/figures.ts";
import type { Engine } from "./engine.ts";
import { Figure } from "./figure.ts";
import type { AmountLine } from "./price-line.ts";

export type { CauseKind } from "./causes/cause.ts";
export type { Cause, Part } from "./causes/figures.ts";

export interface PricedLine {
  readonly engine: Engine;
  readonly line: AmountLine;
}

export interface Difference<T = Figure> {
  /** New minus old. */
  readonly change: T;
  /** Of the old amount, to one place; `undefined` if that is zero. */
  readonly percent: T | undefined;
}

export interface PriceChange extends Causes {
  readonly net: Difference;
  readonly gross: Difference;
  /** The net change minus `unrounded`. */
  readonly rounding: Figure;
}

/** Causes have this many places more than the price. */
export const CAUSE_PLACES = 2;

export function amountChange(before: Amount, after: Amount): Difference<Amount> {
  const change = after.minus(before);
  return { change, percent: percentOf(change.value, before.value) };
}

export function differenceOf(prefix: string, before: Figure, after: Figure): Difference {
  const { change, percent } = amountChange(before.amount, after.amount);
  const provisional = before.provisional || after.provisional;
  return {
    change: new Figure(`${prefix}change`, change, provisional),
    percent: percent && new Figure(`${prefix}percent`, percent, provisional),
  };
}

/** The figures' ids can be computed again where both lines come from one tariff. */
export function comparePrices(before: PricedLine, after: PricedLine): PriceChange {
  const [old, now] = [before.line, after.line];
  const subject = `change:${now.row.id}@${old.trace.day}@${now.trace.day}#`;
  const net = differenceOf(`${subject}net/`, old.net, now.net);
  const { amount, provisional } = net.change;
  const explanation = explainChange(
    { engine: before.engine, price: old.trace },
    { engine: after.engine, price: now.trace },
  );
  const causes = causeFigures(subject, explanation, amount.places + CAUSE_PLACES, provisional);
  return {
    ...causes,
    net,
    gross: differenceOf(`${subject}gross/`, old.gross, now.gross),
    rounding: new Figure(`${subject}rounding`, amount.minus(causes.unrounded.amount), provisional),
  };
}
