/** What follows from a customer's quantities, and where they contradict one another or the plan. */
import { type Measure, QUANTITY_FACTS, REGISTERS, type Usage } from "../../tariff/billing-quantities.ts";
import { Amount } from "../../values/amount.ts";
import type { Problem } from "../../values/diagnostic.ts";
import { Exact } from "../../values/exact.ts";
import { type Plan, quantitiesOf, ratesOf } from "./rate-card.ts";

export type Quantities = Usage["quantities"];

const sumOfRegisters = (given: Quantities): Exact => Exact.sum(REGISTERS.flatMap((each) => given[each]?.value ?? []));

const hasAllRegisters = (plan: Plan, { kWh_HT, kWh_ST, kWh_NT }: Quantities): boolean =>
  Boolean(kWh_HT && kWh_NT && (kWh_ST ?? !quantitiesOf(plan).includes("kWh_ST")));

export const withSumOfRegisters = (plan: Plan, given: Quantities): Quantities =>
  !given.kWh && hasAllRegisters(plan, given) ? { ...given, kWh: Amount.inFull(sumOfRegisters(given)) } : given;

export function measured(measure: Measure, quantities: Quantities): Exact | undefined {
  if (measure !== "hours") return quantities[measure]?.value;
  const { kW, kWh } = quantities;
  return kW && kWh && (kWh.value.isZero() ? Exact.ZERO : kWh.value.dividedBy(kW.value));
}

/** Takes what `withSumOfRegisters` gives. */
export function contradiction(plan: Plan, quantities: Quantities): Problem | undefined {
  const { kW, kWh } = quantities;
  if (kW?.value.isZero() && kWh && !kWh.value.isZero() && plan.ladders.some(({ by }) => by === "hours"))
    return NO_HOURS;

  const billed = new Set(ratesOf(plan).map(({ quantity }) => quantity));
  const priced = REGISTERS.filter((each) => billed.has(each));
  // One register beside a price on all energy is a discount or a surcharge.
  const isSplit = priced.length > (billed.has("kWh") ? 1 : 0);
  const unpriced = REGISTERS.find((each) => !billed.has(each) && quantities[each]?.value.isZero() === false);
  if (isSplit && unpriced) return noPriceFor(QUANTITY_FACTS[unpriced].name);

  const sum = sumOfRegisters(quantities);
  const isWhole = hasAllRegisters(plan, quantities) || (isSplit && priced.every((each) => quantities[each]));
  const excess = kWh ? sum.compare(kWh.value) : 0;
  return kWh && (excess > 0 || (excess < 0 && isWhole)) ? notTheSum(kWh, Amount.inFull(sum)) : undefined;
}

const NO_HOURS: Problem = {
  code: "impossible-quantity",
  message: {
    de: "Bei 0 kW lassen sich keine Benutzungsstunden berechnen.",
    en: "There are no hours of use at 0 kW.",
  },
  hint: { de: "Geben Sie die höchste Leistung des Jahres an.", en: "Give the year's highest load." },
};

const noPriceFor = (name: Problem["message"]): Problem => ({
  code: "impossible-quantity",
  message: { de: `Für den ${name.de} gibt es keinen Preis.`, en: `There is no price for the ${name.en}.` },
  hint: {
    de: "Geben Sie nur die Zählwerke an, die der Tarif abrechnet, oder ergänzen Sie den Preis.",
    en: "Give only the registers that the tariff bills, or add the price.",
  },
});

const notTheSum = (whole: Amount, sum: Amount): Problem => ({
  code: "impossible-quantity",
  message: {
    de: `Die Zählwerke ergeben ${sum.toGerman()} kWh, der Jahresverbrauch ist aber ${whole.toGerman()} kWh.`,
    en: `The registers add up to ${sum.toString()} kWh, but the energy used in a year is ${whole.toString()} kWh.`,
  },
  hint: {
    de: "Geben Sie nur die Zählwerke an; ihre Summe wird berechnet.",
    en: "Give only the registers; their sum is computed.",
  },
});
