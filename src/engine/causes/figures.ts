/** Rounds each cause of a change by itself, as someone who checks it would, and gives the share of fuel. */
import { Amount } from "../../values/amount.ts";
import { Exact } from "../../values/exact.ts";
import { groupBy } from "../../values/group.ts";
import { roundHalf } from "../../values/rounding.ts";
import { Figure } from "../figure.ts";
import type { Input } from "../trace.ts";
import { operandOf } from "../working.ts";
import type { Explanation, Level, Method, Reason, Share, Topic } from "./cause.ts";

export interface PrintedLevel {
  readonly index: Figure;
  readonly base: Figure | undefined;
}

export interface Cause extends Pick<Reason, "name" | "kind" | "role">, Pick<Part, "topic"> {
  /** In German, for the sheet. */
  readonly label: string;
  readonly englishLabel: string;
  readonly amount: Figure;
  /** Of a variable. */
  readonly before: PrintedLevel | undefined;
  readonly after: PrintedLevel | undefined;
  /** `before` is the base value, not the index's own earlier value. */
  readonly isFromBase: boolean;
}

/** Causes of one topic together. */
export interface Part {
  readonly topic: Topic | "fuel" | "other";
  /** Without its sign. */
  readonly size: Figure;
  readonly isRise: boolean;
}

export interface Causes {
  /** The change before the price's own rounding, as the sum of the printed causes. */
  readonly unrounded: Figure;
  readonly causes: readonly Cause[];
  /** The sum of the causes whose role is `fuel`. */
  readonly fuel: Figure;
  /** In percent of the unrounded change; `undefined` if that is zero, or if `method` is `none`. */
  readonly fuelShare: Figure | undefined;
  readonly method: Method;
  readonly isAveraged: boolean;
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
  const printed = shares.map(({ reason, amount }) => ({ reason, amount: roundHalf(amount, places).value }));
  const share = explanation.method === "none" ? undefined : percentOf(total(shares.filter(isFuel)), total(shares));
  return {
    unrounded: figure("unrounded", Amount.withPlaces(total(printed), places)),
    causes: printed.map(({ reason: { name, label, kind, role, topic, before, after }, amount }) => ({
      name,
      label: label.de,
      englishLabel: label.en,
      kind,
      role,
      topic: role === "fuel" ? role : (topic ?? "other"),
      amount: figure(`cause/${name}`, Amount.withPlaces(amount, places)),
      before: before && levelFigures(`${prefix}cause/${name}/before/`, before),
      after: after && levelFigures(`${prefix}cause/${name}/after/`, after),
      isFromBase: before !== undefined && before.index.name === after?.base?.name,
    })),
    fuel: figure("fuel", Amount.withPlaces(total(printed.filter(isFuel)), places)),
    fuelShare: share && figure("fuelShare", share),
    method: explanation.method,
    isAveraged: explanation.isAveraged === true,
  };
}

/** The sums of the printed causes, fuel first. */
export function partsOf(prefix: string, { causes, fuel }: Causes): Part[] {
  return groupBy(causes, ({ topic }) => topic)
    .flatMap((own) => {
      const [{ topic }, sum] = [own[0], Exact.sum(own.map(({ amount }) => amount.amount.value))];
      const size = new Figure(
        `${prefix}size/${topic}`,
        Amount.withPlaces(sum.abs(), fuel.amount.places),
        fuel.provisional,
      );
      return sum.isZero() ? [] : { topic, size, isRise: !sum.isNegative() };
    })
    .sort((a, b) => Number(b.topic === "fuel") - Number(a.topic === "fuel"));
}

function levelFigures(prefix: string, { index, base }: Level): PrintedLevel {
  const figure = (path: string, input: Input): Figure => operandOf(`${prefix}${path}/`, input).figure;
  return { index: figure("index", index), base: base && figure("base", base) };
}
