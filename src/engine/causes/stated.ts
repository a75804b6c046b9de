/** The way from the amount that a tariff states, which may be a gross one, to the net price. */
import { roundingOf } from "../../tariff/tariff.ts";
import { Exact } from "../../values/exact.ts";
import type { Rounding } from "../../values/rounding.ts";
import { roundBy } from "../evaluate.ts";
import { netRoundingFromGross } from "../net-price.ts";
import { vatFactor, vatOn } from "../vat.ts";
import type { Side } from "./cause.ts";

export const isGross = ({ price: { origin, terms } }: Side): boolean =>
  origin === "gross" || (origin === "formula" && terms.basis === "gross");

export function toNet(side: Side): Exact {
  const { engine, price } = side;
  return isGross(side) ? Exact.ONE.dividedBy(vatFactor(vatOn(engine, price.row, price.day).percent)) : Exact.ONE;
}

export function statedAmount({ engine, price }: Side): Exact {
  const { evaluation, terms, day, regular } = price;
  const gross = terms.definition.kind === "gross" ? engine.ledger.read(terms.definition.amount, day)?.value : undefined;
  return evaluation?.value ?? (price.givenGross ?? gross ?? regular).value;
}

export function roundingsOf(side: Side): { readonly stated: Rounding; readonly net: Rounding } {
  const { evaluation, terms, regular } = side.price;
  return {
    stated: evaluation ? roundingOf(terms) : [],
    net: isGross(side) ? netRoundingFromGross(terms, regular) : [],
  };
}

/** The net price before its rounding and its waiver. */
export const regularUnrounded = (side: Side): Exact => statedAmount(side).times(toNet(side));

/** Whether a value is the regular net price, but for that price's rounding. */
export function roundsTo(value: Exact, side: Side, target: Exact): boolean {
  const { stated, net } = roundingsOf(side);
  const isRounded = net.length > 0 ? net : stated;
  return (isRounded.length > 0 ? roundBy(value, isRounded).value : value).equals(target);
}
