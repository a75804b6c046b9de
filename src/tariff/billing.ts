/** What a price is multiplied with in a year's cost, and the model customers for whom that cost is shown. */
import * as z from "zod/mini";
import type { Amount } from "../values/amount.ts";
import type { Report, Span } from "../values/diagnostic.ts";
import { Fields } from "./fields.ts";
import type { Entry } from "./node.ts";
import type { Numbers } from "./numbers.ts";
import { optional, required, scalar } from "./schema-parts.ts";

const BILLED = ["kWh", "kW", "month", "year"] as const;
const TIERS = ["zones", "bands"] as const;
const BY = ["kWh", "kW"] as const;

export interface Billing {
  readonly billed: (typeof BILLED)[number];
  readonly tiers: (typeof TIERS)[number] | undefined;
  readonly by: (typeof BY)[number] | undefined;
  readonly upTo: Amount | undefined;
  readonly span: Span;
}

export interface Customer {
  readonly id: string;
  readonly label: string;
  readonly kW: Amount | undefined;
  readonly kWh: Amount | undefined;
}

export const BILLING_KEYS = {
  billed: optional(z.enum(BILLED), "What the price is multiplied with in the yearly cost."),
  tiers: optional(z.enum(TIERS), "zones: each slice at its own row's price. bands: all at one row's price."),
  by: optional(z.enum(BY), "What picks the row, if that is not what is billed."),
  up_to: optional(scalar, "The row's upper limit, included. The last row has none."),
};

export const BILLING_NUMBER_KEYS: readonly string[] = ["up_to"];

export const customerSchema = z.strictObject({
  label: required(scalar, "As the sheet prints it."),
  kW: optional(scalar, "The connected load."),
  kWh: optional(scalar, "The heat used in a year."),
});

export function readBilling(fields: Fields<keyof typeof BILLING_KEYS>, numbers: Numbers): Billing | undefined {
  const billed = fields.choice("billed", BILLED);
  const [tiers, by, upTo] = [
    fields.choice("tiers", TIERS),
    fields.choice("by", BY),
    fields.read("up_to", numbers.amount),
  ];
  return billed && { billed, tiers, by, upTo, span: fields.spanOf("billed") };
}

export function readCustomer({ key, node }: Entry, numbers: Numbers, report: Report): Customer {
  const fields = new Fields<keyof typeof customerSchema.shape>(node, report);
  return fields.finish({
    id: key,
    label: fields.text("label") ?? key,
    kW: fields.read("kW", numbers.amount),
    kWh: fields.read("kWh", numbers.amount),
  });
}
