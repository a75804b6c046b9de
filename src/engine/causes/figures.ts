/** Rounds the causes of a change so that the printed ones add up exactly, and gives the share of fuel. */
import { Amount } from "../../values/amount.ts";
import { Exact } from "../../values/exact.ts";
import { roundHalf } from "../../values/rounding.ts";
import { Figure } from "../figure.ts";
import type { Input } from "../trace.ts";
import { operandOf } from "../working.ts";
import type { Explanation, Level, Method, Reason, Share } from "./cause.ts";

export interface PrintedLevel {
  readonly index: Figure;
  readonly base: Figure | undefined;
}

export interface Cause extends Pick<Reason, "name" | "label" | "kind" | "role"> {
  readonly amount: Figure;
  /** Of a variable. */
  readonly before: PrintedLevel | undefined;
  readonly after: PrintedLevel | undefined;
}

export interface Causes {
  /** The change before the price's own rounding. The causes add up to it exactly. */
  readonly unrounded: Figure;
  readonly causes: readonly Cause[];
  /** The sum of the causes whose role is `fuel`. */
  readonly fuel: Figure;
  /** In percent of the unrounded change; `undefined` if that is zero, or if `method` is `none`. */
  readonly fuelShare: Figure | undefined;
  readonly method: Method;
}

export function percentOf(part: Exact, whole: Exact): Amount | undefined {
  return whole.isZero() ? undefined : roundHalf(part.times(Exact.HUNDRED).dividedBy(whole), 1);
}

export function causeFigures(prefix: string, explanation: Explanation, places: number, provisional: boolean): Causes {
  const figure = (path: string, amount: Amount): Figure => new Figure(prefix + path, amount, provisional);
  // A formula that is only spelled differently has caused nothing; an index that moved is listed in any case.
  const shares = explanation.shares.filter(({ reason, amount }) => reason.after || !amount.isZero());
  const total = (some: readonly Share[]): Exact => Exact.sum(some.map(({ amount }) => amount));
  const isFuel = ({ reason }: Share): boolean => reason.role === "fuel";
  const printed = apportion(shares, places);
  const share = explanation.method === "none" ? undefined : percentOf(total(shares.filter(isFuel)), total(shares));
  return {
    unrounded: figure("unrounded", Amount.withPlaces(total(printed), places)),
    causes: printed.map(({ reason: { name, label, kind, role, before, after }, amount }) => ({
      name,
      label,
      kind,
      role,
      amount: figure(`cause/${name}`, Amount.withPlaces(amount, places)),
      before: before && levelFigures(`${prefix}cause/${name}/before/`, before),
      after: after && levelFigures(`${prefix}cause/${name}/after/`, after),
    })),
    fuel: figure("fuel", Amount.withPlaces(total(printed.filter(isFuel)), places)),
    fuelShare: share && figure("fuelShare", share),
    method: explanation.method,
  };
}

function levelFigures(prefix: string, { index, base }: Level): PrintedLevel {
  const figure = (path: string, input: Input): Figure => operandOf(`${prefix}${path}/`, input).figure;
  return { index: figure("index", index), base: base && figure("base", base) };
}

/** Rounds each share. What the sum then lacks goes, one last digit each, to those that rounding treated worst. */
function apportion(shares: readonly Share[], places: number): Share[] {
  const parts = shares.map(({ reason, amount: exact }) => ({ reason, exact, amount: roundHalf(exact, places).value }));
  const total = roundHalf(Exact.sum(parts.map(({ exact }) => exact)), places).value;
  let lacking = total.minus(Exact.sum(parts.map(({ amount }) => amount)));
  const digit = (lacking.isNegative() ? Exact.ONE.negated() : Exact.ONE).shifted(-places);
  const loss = ({ exact, amount }: (typeof parts)[number]): Exact => exact.minus(amount).times(digit);
  for (const part of parts.toSorted((a, b) => loss(b).compare(loss(a)))) {
    if (lacking.isZero()) break;
    part.amount = part.amount.plus(digit);
    lacking = lacking.minus(digit);
  }
  return parts.map(({ reason, amount }) => ({ reason, amount }));
}
