/** VAT by class and date. It follows the day of the supply, never the day of the last adjustment. */
import { datesOf } from "../tariff/dated.ts";
import type { Row } from "../tariff/tariff.ts";
import type { VatClass } from "../tariff/vat.ts";
import { Amount } from "../values/amount.ts";
import type { Day } from "../values/day.ts";
import { fail } from "../values/diagnostic.ts";
import { Exact } from "../values/exact.ts";
import type { Context } from "./context.ts";
import { requireEntry } from "./lookup.ts";
import { noStatutoryRate } from "./problems.ts";
import { publishedAmounts } from "./published.ts";

/** Each line holds from its day on. */
const STATUTORY_RATES = [
  { from: "1998-04-01", standard: "16", heat: "16", reduced: "7", law: "§ 12 UStG" },
  { from: "2007-01-01", standard: "19", heat: "19", reduced: "7", law: "§ 12 UStG" },
  { from: "2020-07-01", standard: "16", heat: "16", reduced: "5", law: "§ 28 Abs. 1, 2 UStG" },
  { from: "2021-01-01", standard: "19", heat: "19", reduced: "7", law: "§ 12 UStG" },
  { from: "2022-10-01", standard: "19", heat: "7", reduced: "7", law: "§ 28 Abs. 6 UStG" },
  { from: "2024-04-01", standard: "19", heat: "19", reduced: "7", law: "§ 12 UStG" },
] as const;

export interface VatRate {
  readonly percent: Amount;
  /** False where no VAT is due at all, which a sheet words differently from a rate of 0 %. */
  readonly isDue: boolean;
}

export function statutoryRate(vatClass: Exclude<VatClass, "none">, day: Day): Amount | undefined {
  const rates = STATUTORY_RATES.findLast(({ from }) => from <= day);
  return rates && Amount.of(rates[vatClass]);
}

export function vatOn(context: Context, row: Row, day: Day): VatRate {
  const published = publishedAmounts(context, "vat", row, day)?.vat;
  if (published) return { percent: published, isDue: !published.value.isZero() || isZeroRated(context, row, day) };
  const vat = row.vat ? requireEntry(context, `${row.id}: vat`, row.vat, day).value : "heat";
  if (vat === "none") return { percent: Amount.of("0"), isDue: false };
  const percent = typeof vat === "string" ? (statutoryRate(vat, day) ?? fail(noStatutoryRate(day), row.span)) : vat;
  return { percent, isDue: true };
}

function isZeroRated({ ledger }: Context, row: Row, day: Day): boolean {
  return typeof ledger.read(row.vat, day)?.value === "object";
}

/** 1,19 for 19 %. */
export const vatFactor = (percent: Amount): Exact => Exact.ONE.plus(percent.value.shifted(-2));

/** The days on which the row's rate may change, in order. */
export function vatDays(row: Row): Day[] {
  return [...new Set([...STATUTORY_RATES.map(({ from }) => from as Day), ...datesOf(row.vat)])].sort();
}
