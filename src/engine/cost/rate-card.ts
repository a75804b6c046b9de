/**
 * One day's billed prices as plain data: all that a year's cost depends on, and all that a web page's calculator holds.
 * Amounts are strings with a decimal point. A card has passed every check that needs no customer.
 */
import type { Billed, Tiers } from "../../tariff/billing.ts";
import { QUANTITIES, type Quantity } from "../../tariff/billing-quantities.ts";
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

/** The rows of one price. Where there is nothing to choose, `tiers` is `all` and `by` is absent. */
export interface Ladder {
  readonly tiers: Tiers;
  readonly by?: Quantity | undefined;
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
  readonly upTo?: string | undefined;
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

/** What a customer of this plan may be asked for. */
export function quantitiesOf({ ladders, minimums }: Plan): Quantity[] {
  const rates = [...ladders.flatMap((ladder) => ladder.rates), ...minimums.map(({ rate }) => rate)];
  const used = new Set([...ladders.map(({ by }) => by), ...rates.map(({ quantity }) => quantity)]);
  return QUANTITIES.filter((quantity) => used.has(quantity));
}
