/** The stated figures of a heat network, and the CO₂ cost per kWh that follows from them. */
import type { NetworkKey } from "../tariff/heat-network.ts";
import type { Row } from "../tariff/tariff.ts";
import { type Day, yearOf } from "../values/day.ts";
import type { Span } from "../values/diagnostic.ts";
import { roundHalf } from "../values/rounding.ts";
import type { Context } from "./context.ts";
import { Figure } from "./figure.ts";
import { vatFactor, vatOn } from "./vat.ts";

const CO2_COST_PLACES = 3;

export interface NetworkFact {
  readonly value: Figure;
  readonly year: number;
  readonly span: Span;
}

/** What was measured is known only afterwards, so its latest year counts. A CO₂ price holds for its own year alone. */
export function networkFact({ tariff, ledger }: Context, key: NetworkKey, day: Day): NetworkFact | undefined {
  const dated = tariff.heatNetwork?.[key];
  const from = dated?.entries.findLast((each) => each.from && each.from <= day)?.from;
  const entry = from && ledger.read(dated, key === "co2_price" ? day : from);
  return (
    entry && { value: new Figure(`network:${key}@${day}#value`, entry.value), year: yearOf(from), span: entry.span }
  );
}

/** In ct/kWh, with the VAT that `row` bears (§ 3 Abs. 3 CO2KostAufG). */
export function co2Cost(context: Context, row: Row, day: Day): Record<"net" | "gross", Figure> | undefined {
  const [factor, price] = [networkFact(context, "emission_factor", day), networkFact(context, "co2_price", day)];
  if (!factor || !price) return undefined;
  // A euro per tonne is a tenth of a cent per kilogram.
  const net = roundHalf(factor.value.amount.value.times(price.value.amount.value).shifted(-1), CO2_COST_PLACES);
  const gross = roundHalf(net.value.times(vatFactor(vatOn(context, row, day).percent)), CO2_COST_PLACES);
  const subject = `carbon:${row.id}@${day}#`;
  return { net: new Figure(`${subject}net`, net), gross: new Figure(`${subject}gross`, gross) };
}
