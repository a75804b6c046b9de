/** With each price change, the share of the fuel costs in it must be shown. */
import type { Calculation } from "../../engine/calculation.ts";
import { isIndex } from "../../engine/indices.ts";
import { clausesInForce } from "../inputs.ts";
import type { Flaw, Subject } from "../rule.ts";
import { isPriceOfHeat, workPrices } from "./elements.ts";

/** Such a price is no work price, even where the tariff leaves out its `kind`. */
const PASSED_ON = /emission|co[2₂]|umlage|abgabe|steuer/i;

export function fuelShare({ calculation }: Subject): Flaw[] {
  return withoutFuel(calculation);
}

function withoutFuel(calculation: Calculation): Flaw[] {
  const labelOf = (id: string): string => calculation.tariff.prices.find((price) => price.id === id)?.label ?? "";
  const withoutRoles = clausesInForce(calculation).filter(
    (clause) =>
      isPriceOfHeat(clause) &&
      !PASSED_ON.test(labelOf(clause.row.priceId)) &&
      clause.variables.every(({ role }) => !role) &&
      clause.variables.some((variable) => isIndex(calculation.tariff, clause.row, variable)),
  );
  // Where the cost element is missing altogether, that rule says so.
  const withOtherCosts = workPrices(calculation).filter(({ roles }) => roles.has("cost") && !roles.has("fuel"));
  return [...withoutRoles, ...withOtherCosts].map(({ row, formula }) => ({
    span: formula.span,
    message: {
      de: `Keine Größe von ${row.priceId} ist als Brennstoff gekennzeichnet; der Brennstoffanteil an einer Preisänderung lässt sich nicht ausweisen.`,
      en: `No variable of ${row.priceId} is marked as fuel, so the fuel share of a price change cannot be shown.`,
    },
    hint: {
      de: "Geben Sie jedem Index „role: fuel“, „cost“ oder „market“. Braucht das Netz keinen Brennstoff, schreiben Sie „# allow fuel-share: Grund“ an die Formel.",
      en: 'Give each index "role: fuel", "cost" or "market". If the network burns no fuel, write "# allow fuel-share: reason" beside the formula.',
    },
  }));
}
