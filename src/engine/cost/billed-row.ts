import type { Billed, Billing, BillingKey } from "../../tariff/billing.ts";
import { isInForce, type Row, type Tariff } from "../../tariff/tariff.ts";
import type { Day } from "../../values/day.ts";
import type { Span } from "../../values/diagnostic.ts";

export type BilledRow = Row & { readonly billing: Billing & { readonly billed: Billed } };

export const isBilled = (row: Row): row is BilledRow => row.billing?.billed !== undefined;

export const rowsOn = (tariff: Tariff, day: Day): Row[] =>
  [...tariff.rows.values()].filter((row) => isInForce(row, day));

export const billedRows = (tariff: Tariff, day: Day): BilledRow[] => rowsOn(tariff, day).filter(isBilled);

export const spanOf = (row: Row, key: BillingKey): Span => row.billing?.spans[key] ?? row.span;

export const limitSpan = (row: Row): Span => spanOf(row, row.billing?.below ? "below" : "up_to");
