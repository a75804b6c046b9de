/**
 * The share of fuel in a price change, which § 24 Abs. 4 Satz 3 AVBFernwärmeV wants shown without saying how to find it.
 * It is the fuel indices' part of the unrounded change, printed with enough places to give the share by division.
 */
import { addDays, type Day } from "../values/day.ts";
import type { Exact } from "../values/exact.ts";
import { roundHalf } from "../values/rounding.ts";
import { type Explanation, joined, PUBLISHED } from "./causes/cause.ts";
import { explainChange, explainFromBase, explainLastLink, only } from "./causes/explain.ts";
import { type Causes, causeFigures, type Part, partsOf, percentOf } from "./causes/figures.ts";
import { inputsWithin, isFuel } from "./causes/fuel.ts";
import type { Context } from "./context.ts";
import { Figure } from "./figure.ts";
import { hadPrice, lastSetOn, publishedOn } from "./history.ts";
import { lookBack } from "./look-back.ts";
import { CAUSE_PLACES, type PricedLine } from "./price-change.ts";
import { type Evaluation, type Input, inputsBehind } from "./trace.ts";

export interface FuelShare extends Causes {
  /** The net price that the change is measured from. */
  readonly from: Figure;
  readonly hasChanged: boolean;
  readonly parts: readonly Part[];
}

export interface FuelStatement {
  /** Absent for a price that has no earlier one. */
  readonly changedOn: Day | undefined;
  readonly against: "previous" | "base";
  /** Absent where neither the previous price nor base values are there. */
  readonly share: FuelShare | undefined;
}

const MOST_EXTRA_PLACES = 6;

/** `undefined` for a price in which no fuel has a part. */
export function fuelStatement(priced: PricedLine): FuelStatement | undefined {
  const { engine, line } = priced;
  const { row, trace } = line;
  if (!inputsWithin(engine, trace.evaluation).some(isFuel)) return undefined;
  const setOn = line.adjustedOn ?? lastSetOn(engine, row, trace.day);
  const changedOn = setOn && hadPrice(engine, row, addDays(setOn, -1)) ? setOn : undefined;
  const share = changedOn && fuelSharesOf(priced, addDays(changedOn, -1)).at(-1);
  return { changedOn, against: share ? "previous" : "base", share: share ?? fuelShareOverBase(priced) };
}

/**
 * The last is the one to print. Release 1.0 averaged a changed formula like an input, and its ids keep that meaning,
 * so the figures with the formula taken last have ids of their own.
 */
export function fuelSharesOf(priced: PricedLine, earlier: Day): (FuelShare | undefined)[] {
  const { row, trace } = priced.line;
  return priced.engine.once(`fuel ${row.id} ${trace.day} ${earlier}`, () => {
    const averaged = shareSince(priced, earlier, true);
    return averaged?.causes.some(({ kind }) => kind === "clause")
      ? [averaged, shareSince(priced, earlier, false)]
      : [averaged];
  });
}

function shareSince(priced: PricedLine, earlier: Day, averagesClause: boolean): FuelShare | undefined {
  const { engine, line } = priced;
  const subject = `change:fuel:${line.row.id}@${earlier}@${line.trace.day}#${averagesClause ? "" : "clauseLast/"}`;
  const after = { engine, price: line.trace, averagesClause };
  const before = lookBack(engine, (each) => each.netPrice(line.row, earlier));
  if (!before) {
    const link = explainLastLink(after);
    return link && printed(subject, priced, link.start, link);
  }
  const from = (publishedOn(engine, line.row, earlier) ?? before.net).value;
  const explanation = joined([
    explainChange({ engine, price: before }, after),
    only(PUBLISHED, before.net.value.minus(from)),
  ]);
  return printed(subject, priced, from, explanation, before.provisional);
}

export function fuelShareOverBase(priced: PricedLine): FuelShare | undefined {
  const { engine, line } = priced;
  const { evaluation, day } = line.trace;
  const isBased = evaluation && hasBaseValues(engine, evaluation, inputsBehind(evaluation));
  const explanation = isBased ? explainFromBase({ engine, price: line.trace, averagesClause: true }) : undefined;
  return explanation && printed(`change:base:${line.row.id}@${day}#`, priced, explanation.start, explanation);
}

function printed(subject: string, { line }: PricedLine, from: Exact, why: Explanation, isGuess = false): FuelShare {
  const { amount } = line.net;
  const provisional = isGuess || line.net.provisional;
  const withPlaces = (extra: number): Causes => {
    const causes = causeFigures(subject, why, amount.places + extra, provisional);
    const byHand = percentOf(causes.fuel.amount.value, causes.unrounded.amount.value);
    const suffices = !causes.fuelShare || byHand?.value.equals(causes.fuelShare.amount.value);
    return suffices || extra === MOST_EXTRA_PLACES ? causes : withPlaces(extra + 1);
  };
  const start = roundHalf(from, amount.places);
  const causes = withPlaces(CAUSE_PLACES);
  return {
    ...causes,
    parts: partsOf(subject, causes),
    from: new Figure(`${subject}from`, start, isGuess),
    hasChanged: !start.value.equals(amount.value),
  };
}

/** Whether every index with a role can be set back to a base value of its own. */
function hasBaseValues(engine: Context, { inputs }: Evaluation, all: readonly Input[]): boolean {
  return [...inputs.values()].every(({ name, variable, origin, day }) => {
    if (origin.kind === "price")
      return !origin.published && !inputsWithin(engine, engine.netPrice(origin.row, day).evaluation).some(isFuel);
    const within = origin.kind === "formula" ? origin.evaluation : undefined;
    if (all.some((other) => other.variable?.base === name)) return true;
    if (all.some((other) => other.name === variable?.base))
      return variable?.role === "fuel" || !inputsWithin(engine, within).some(isFuel);
    return within ? hasBaseValues(engine, within, all) : variable?.role === undefined;
  });
}
