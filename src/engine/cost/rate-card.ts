/**
 * One day's billed prices as plain data: all that a year's cost depends on, and all that a web page's calculator holds.
 * Amounts are strings with a decimal point. A card has passed every check that needs no customer.
 */
import type { Billed, Tiers } from "../../tariff/billing.ts";
import { isRegister, type Measure, QUANTITIES, type Quantity } from "../../tariff/billing-quantities.ts";
import type { Rounding } from "../../values/rounding.ts";

export interface RateCard {
  /** One for each customer group, or a single one without a group. */
  readonly plans: readonly Plan[];
}

export interface Plan {
  readonly group?: string | undefined;
  readonly ladders: readonly Ladder[];
  readonly minimums: readonly Minimum[];
}

/**
 * The rows of one price. Without limits, `by` is absent, and where there is nothing to choose, `tiers` is `all`.
 * The ladders of a plan that have `best` are equally long, and their rates at one position are one tier.
 */
export interface Ladder {
  readonly tiers: Tiers;
  readonly by?: Measure | undefined;
  readonly rates: readonly Rate[];
}

export interface Minimum {
  readonly rate: Rate;
  /** Ids of rates. */
  readonly covers: readonly string[];
}

export interface Rate {
  /** The row's. */
  readonly id: string;
  readonly label: string;
  /** Absent for a lump sum. */
  readonly quantity?: Quantity | undefined;
  readonly limit?: { readonly amount: string; readonly isIncluded: boolean } | undefined;
  /** Makes it a credit: the ids of the rates that it may take down to zero. */
  readonly creditFor?: readonly string[] | undefined;
  readonly quantityAbove?: string | undefined;
  readonly quantityMin?: string | undefined;
  readonly quantityRounding?: Rounding | undefined;
  readonly price: RatePrice | { readonly text: string };
}

export interface RatePrice extends Conversion {
  readonly net: string;
  readonly unit: string;
  /** In percent. */
  readonly vat: string;
}

/** How a price's unit leads to euros a year. */
export interface Conversion {
  readonly isCents: boolean;
  readonly isMonthly: boolean;
  /** Per MWh or MW, while quantities are in kWh and kW. */
  readonly isPerThousand: boolean;
}

export const quantityBilled = (billed: Billed): Quantity | undefined =>
  billed === "month" || billed === "year" ? undefined : billed;

export const ratesOf = ({ ladders, minimums }: Plan): Rate[] => [
  ...ladders.flatMap(({ rates }) => rates),
  ...minimums.map(({ rate }) => rate),
];

/** What a customer of this plan may be asked for. Nobody is asked for registers and for their sum. */
export function quantitiesOf(plan: Plan): Quantity[] {
  const measures = [...plan.ladders.map(({ by }) => by), ...ratesOf(plan).map(({ quantity }) => quantity)];
  const used = new Set(measures.flatMap((each) => (each === "hours" ? ["kW", "kWh"] : each)));
  if ([...used].some(isRegister) && used.delete("kWh")) used.add("kWh_HT").add("kWh_NT");
  return QUANTITIES.filter((quantity) => used.has(quantity));
}
