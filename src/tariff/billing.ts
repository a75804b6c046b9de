/**
 * What a price is multiplied with in a year's cost, and the model customers for whom that cost is shown.
 * Whether the rows of a price fit together depends on the day, so the engine checks that.
 */
import * as z from "zod/mini";
import type { Amount } from "../values/amount.ts";
import { fail, mapAll, type Report, type Span } from "../values/diagnostic.ts";
import { type Rounding, spellRoundingStep } from "../values/rounding.ts";
import { impossibleQuantity, isPossible, QUANTITIES, type Quantity, type Usage } from "./billing-quantities.ts";
import { Fields } from "./fields.ts";
import { type Entry, itemsOf, type Node, textOf } from "./node.ts";
import type { Numbers } from "./numbers.ts";
import { readRounding } from "./scalars.ts";
import { oneOrMore, optional, required, scalar } from "./schema-parts.ts";

const BILLED = ["kWh", "kW", "month", "year", "m2", "m3", "flow", "flats", "meters"] as const;
const TIERS = ["zones", "bands", "all"] as const;

export type Billed = (typeof BILLED)[number];
export type Tiers = (typeof TIERS)[number];
export type BillingKey = keyof typeof BILLING_KEYS;

export interface Billing {
  /** Absent only by mistake, where the row has another of these keys. */
  readonly billed: Billed | undefined;
  readonly tiers: Tiers | undefined;
  readonly by: Quantity | undefined;
  readonly upTo: Amount | undefined;
  /** Empty where the row is for all customers. */
  readonly groups: readonly string[];
  /** The prices or rows that together cost at least as much as this row. */
  readonly minimumFor: readonly string[];
  readonly quantityMin: Amount | undefined;
  readonly quantityRounding: Rounding | undefined;
  /** Of the keys that are given. */
  readonly spans: Readonly<Partial<Record<BillingKey, Span>>>;
}

export interface Customer extends Usage {
  readonly id: string;
  readonly label: string;
  /** Absent for a standard customer. */
  readonly span?: Span;
}

/** A tariff's keys as plain data, with decimal points. */
type Spelt = Record<string, string | string[]>;

export const BILLING_KEYS = {
  billed: optional(
    z.enum([...BILLED, "none"]),
    "What the price is multiplied with in the yearly cost. none leaves one row of a billed price out.",
  ),
  tiers: optional(
    z.enum(TIERS),
    "zones: each slice at its own row's price. bands: all at one row's price. all: every row is billed.",
  ),
  by: optional(z.enum(QUANTITIES), "What picks the row, if that is not what is billed."),
  up_to: optional(scalar, "The row's upper limit, included; heat counts in kWh. The last row has none."),
  group: optional(oneOrMore, "The customer groups that pay this row, as the model customers name them. Default: all."),
  minimum_for: optional(oneOrMore, "Makes this row the least that these prices or rows cost together in a year."),
  quantity_min: optional(scalar, "At least this quantity is billed, such as 10 kW."),
  quantity_round: optional(oneOrMore, 'Rounds the quantity: "up 0" bills each started kW.'),
};

export const BILLING_NUMBER_KEYS: readonly string[] = ["up_to", "quantity_min"];

export const customerSchema = z.strictObject({
  label: required(scalar, "As the sheet prints it."),
  group: optional(scalar, "The customer group, as the sheet prints it."),
  kW: optional(scalar, "The connected load."),
  kWh: optional(scalar, "The heat used in a year."),
  m2: optional(scalar, "The heated area."),
  m3: optional(scalar, "The water used in a year."),
  flow: optional(scalar, "The flow of heating water, in l/h."),
  flats: optional(scalar, "The number of flats."),
  meters: optional(scalar, "The number of meters."),
  meter_size: optional(scalar, "The meter's nominal flow, in m³/h."),
});

export function readBilling(fields: Fields<BillingKey>, numbers: Numbers): Billing | undefined {
  const given = (Object.keys(BILLING_KEYS) as BillingKey[]).filter((key) => fields.has(key));
  const billed = fields.choice("billed", [...BILLED, "none"]);
  if (given.length === 0 || billed === "none") return undefined;
  const names = (node: Node): string[] => mapAll(itemsOf(node), textOf);
  return {
    billed,
    tiers: fields.choice("tiers", TIERS),
    by: fields.choice("by", QUANTITIES),
    upTo: fields.read("up_to", numbers.amount),
    groups: fields.read("group", names) ?? [],
    minimumFor: fields.read("minimum_for", names) ?? [],
    quantityMin: fields.read("quantity_min", numbers.amount),
    quantityRounding: fields.read("quantity_round", readRounding),
    spans: Object.fromEntries(given.map((key) => [key, fields.spanOf(key)])),
  };
}

export function readCustomer({ key, keySpan, node }: Entry, numbers: Numbers, report: Report): Customer {
  const fields = new Fields<keyof typeof customerSchema.shape>(node, report);
  const quantities = QUANTITIES.flatMap((quantity) => {
    const amount = fields.read(quantity, (each) => {
      const read = numbers.amount(each);
      return isPossible(quantity, read) ? read : fail(impossibleQuantity(quantity, textOf(each)), each.span);
    });
    return amount ? [[quantity, amount] as const] : [];
  });
  return fields.finish({
    id: key,
    span: keySpan,
    label: fields.text("label") ?? key,
    group: fields.text("group"),
    quantities: Object.fromEntries(quantities),
  });
}

/** The keys from which `readBilling` gives the same again, in a file with `decimal: point`. */
export function spellBilling(billing: Billing): Spelt {
  return givenKeys({
    billed: billing.billed,
    tiers: billing.tiers,
    by: billing.by,
    up_to: billing.upTo?.toString(),
    group: [...billing.groups],
    minimum_for: [...billing.minimumFor],
    quantity_min: billing.quantityMin?.toString(),
    quantity_round: billing.quantityRounding?.map(spellRoundingStep),
  } satisfies Record<BillingKey, unknown>);
}

/** What stands under the customer's id in `customers`. */
export function spellCustomer({ label, group, quantities }: Customer): Spelt {
  return givenKeys({
    label,
    group,
    ...Object.fromEntries(QUANTITIES.map((key) => [key, quantities[key]?.toString()])),
  });
}

function givenKeys(keys: Record<string, string | string[] | undefined>): Spelt {
  return Object.fromEntries(Object.entries(keys).flatMap(([key, value]) => (value?.length ? [[key, value]] : [])));
}
