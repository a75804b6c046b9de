/** The words beside a bill's figures, which the terminal, the sheet and the web page's calculator share. */
import { isRegister, QUANTITY_FACTS, type Quantity } from "../../tariff/billing-quantities.ts";
import type { Amount } from "../../values/amount.ts";
import { Exact } from "../../values/exact.ts";

export function quantityUnit({ of, inThousands }: { readonly of: Quantity; readonly inThousands: boolean }): string {
  const { unit } = QUANTITY_FACTS[of];
  return inThousands ? unit.replace("k", "M") : unit;
}

/** What follows the number where a customer is described, as in `12 Wohnungen`. */
export function describingUnit(quantity: Quantity, { value }: Amount): string {
  if (quantity === "flats") return value.equals(Exact.ONE) ? "Wohnung" : "Wohnungen";
  if (isRegister(quantity)) return quantity.replace("_", " ");
  if (quantity === "meter_size") return "m³/h Zählergröße";
  return quantity === "meters" ? "Zähler" : QUANTITY_FACTS[quantity].unit;
}

/** Follows the working of a credit that is cut short. */
export const CAPPED = ", begrenzt auf die Kosten";

export const HOW_IT_IS_COMPUTED =
  "Jede Zeile ist auf Cent gerundet. Die Umsatzsteuer ist aus der Nettosumme berechnet. Ihre Abrechnung kann abweichen, wenn sich Preise im Lauf des Jahres ändern.";
