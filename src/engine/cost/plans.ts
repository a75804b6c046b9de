/** Sorts a day's billed rows into a rate card, and refuses rows that do not say clearly what a customer pays. */
import { canonicalName } from "../../formula/names.ts";
import type { Billed, Billing, BillingKey } from "../../tariff/billing.ts";
import { isInForce, type Row, type Tariff } from "../../tariff/tariff.ts";
import type { Day } from "../../values/day.ts";
import { type Diagnostic, error, fail, mapAll, Report, type Span } from "../../values/diagnostic.ts";
import { Exact } from "../../values/exact.ts";
import { groupBy } from "../../values/group.ts";
import { conversionOf } from "./conversion.ts";
import * as problems from "./problems.ts";
import { type Ladder, type Minimum, quantityBilled, type Rate, type RateCard } from "./rate-card.ts";

/** What a sheet says of a row. */
export interface Quote {
  readonly label: string;
  readonly net: string;
  readonly vat: string;
}

type BilledRow = Row & { readonly billing: Billing & { readonly billed: Billed } };

type SomeRows = readonly [BilledRow, ...BilledRow[]];

const isBilled = (row: Row): row is BilledRow => row.billing?.billed !== undefined;
const spanOf = (row: Row, key: BillingKey): Span => row.billing?.spans[key] ?? row.span;

const rowsOn = (tariff: Tariff, day: Day): Row[] => [...tariff.rows.values()].filter((row) => isInForce(row, day));

export const billedRows = (tariff: Tariff, day: Day): Row[] => rowsOn(tariff, day).filter(isBilled);

/** Throws an `InputError` with every fault. */
export function rateCardFrom(tariff: Tariff, day: Day, quote: (row: Row) => Quote): RateCard {
  const report = new Report();
  const inForce = rowsOn(tariff, day);
  report.add(...inForce.flatMap((row) => rowFaults(tariff, inForce, row)));
  const rows = inForce.filter(isBilled);
  if (rows.length === 0 && !report.hasErrors) fail(problems.NOTHING_BILLED, tariff.prices[0]?.span);

  const rateOf = (row: BilledRow): Rate => rateFrom(row, quote(row));
  const groups = [...new Set(rows.flatMap(({ billing }) => billing.groups))];
  const plans = (groups.length > 0 ? groups : [undefined]).map((group) => {
    const paid = rows.filter(({ billing }) => billing.groups.length === 0 || billing.groups.some((it) => it === group));
    const regular = paid.filter(({ billing }) => billing.minimumFor.length === 0);
    const ladders = report.attempt(() =>
      mapAll(groupBy(regular, ({ priceId }) => priceId).flatMap(heatAndWaterApart), (same) => ({
        ...choiceAmong(same),
        rates: mapAll(same, rateOf),
      })),
    );
    const minimumOf = (row: BilledRow): Minimum => ({
      rate: rateOf(row),
      covers: regular.filter((each) => row.billing.minimumFor.some((id) => isNamed(each, id))).map(({ id }) => id),
    });
    const floors = paid.filter((row) => !regular.includes(row));
    return { group, ladders: ladders ?? [], minimums: report.attempt(() => mapAll(floors, minimumOf)) ?? [] };
  });
  report.throwIfErrors();
  return { plans };
}

/** Heat and water are measured apart, so their rows are no tiers of one another, unless `by` says so. */
function heatAndWaterApart(rows: SomeRows): SomeRows[] {
  const isMeasured = rows.every(
    ({ billing: { billed, by } }) => (billed === "kWh" || billed === "m3") && (by ?? billed) === billed,
  );
  return isMeasured ? groupBy(rows, ({ billing }) => billing.billed) : [rows];
}

const isNamed = ({ id, priceId }: Row, name: string): boolean =>
  [id, priceId].map(canonicalName).includes(canonicalName(name));

const isCoverable = (row: Row): boolean => isBilled(row) && row.billing.minimumFor.length === 0;

/** The names in the row's `minimum_for` that mean none of `rows`. */
function strayMinimums({ billing }: Row, rows: readonly Row[]): Diagnostic[] {
  const coverable = rows.filter(isCoverable);
  const known = coverable.flatMap(({ id, priceId }) => [priceId, id]);
  return (billing?.minimumFor ?? [])
    .filter((name) => !coverable.some((each) => isNamed(each, name)))
    .map((name) => error(problems.minimumForNothing(name, known), billing?.spans.minimum_for));
}

/** Needs the whole tariff. A PDF's record lacks the rows that are not in force, which a minimum may name among others. */
export function misnamedMinimums(tariff: Tariff, day: Day): Diagnostic[] {
  return rowsOn(tariff, day).flatMap((row) => strayMinimums(row, [...tariff.rows.values()]));
}

function rowFaults(tariff: Tariff, inForce: readonly Row[], row: Row): Diagnostic[] {
  if (!isBilled(row))
    return Object.entries(row.billing?.spans ?? {}).map(([key, span]) => error(problems.needsBilled(key), span));
  const { billed, groups, minimumFor, upTo, spans } = row.billing;
  const known = tariff.customers.flatMap(({ group }) => group ?? []);
  const stray = strayMinimums(row, inForce);
  // A lump sum may inherit these keys from a price whose other rows need them.
  const hasQuantity = inForce.some((each) => each.priceId === row.priceId && billsQuantity(each));
  const idle = quantityBilled(billed) || hasQuantity ? [] : (["quantity_min", "quantity_round"] as const);
  return [
    ...groups
      .filter((group) => !known.includes(group))
      .map((group) => error(problems.groupWithoutCustomer(group, known), spans.group)),
    ...(stray.length === minimumFor.length ? stray : []),
    ...(upTo && minimumFor.length > 0 ? [error(problems.MINIMUM_WITH_LIMIT, spans.up_to)] : []),
    ...idle.flatMap((key) => (spans[key] ? error(problems.noQuantity(key, billed), spans[key]) : [])),
  ];
}

const billsQuantity = (row: Row): boolean => isBilled(row) && quantityBilled(row.billing.billed) !== undefined;

function rateFrom(row: BilledRow, { label, net, vat }: Quote): Rate {
  const { id, unit, definition, billing } = row;
  const misfit = (): never => fail(problems.unitMisfit(id, unit, billing.billed), spanOf(row, "billed"), row.span);
  return {
    id,
    label,
    quantity: quantityBilled(billing.billed),
    upTo: billing.upTo?.toString(),
    quantityMin: billing.quantityMin?.toString(),
    quantityRounding: billing.quantityRounding,
    price:
      definition.kind === "text"
        ? { text: definition.text }
        : { net, unit, vat, ...(conversionOf(unit, billing.billed) ?? misfit()) },
  };
}

function choiceAmong(rows: SomeRows): Omit<Ladder, "rates"> {
  const [first, second] = rows;
  const agreed = <Key extends "tiers" | "by">(key: Key): Billing[Key] => {
    const [one, other] = groupBy(
      rows.filter(({ billing }) => billing[key]),
      ({ billing }) => billing[key],
    ).map(([row]) => row);
    if (one && other) fail(problems.rowsDisagree(first.priceId, key), spanOf(other, key), spanOf(one, key));
    return one?.billing[key];
  };
  const [tiers, statedBy] = [agreed("tiers"), agreed("by")];
  const limited = rows.find(({ billing }) => billing.upTo);
  if (tiers === "all" && limited) fail(problems.LIMIT_ON_ALL, spanOf(limited, "up_to"));
  if (tiers === "all" || (!second && !limited)) return { tiers: "all" };
  if (second && !(tiers && limited))
    fail(problems.nothingToChooseBy(first.priceId, limited !== undefined), second.span, first.span);
  checkOrder(rows);

  const billed = [...new Set(rows.flatMap(({ billing }) => quantityBilled(billing.billed) ?? []))];
  const by = statedBy ?? (billed.length === 1 ? billed[0] : undefined);
  if (!by) fail(problems.needsBy(first.priceId), spanOf(first, "up_to"));
  const stranger = tiers === "zones" && billed.find((quantity) => quantity !== by);
  if (stranger) fail(problems.zonesOfAnother(stranger, by), spanOf(first, "by"));
  return { tiers: tiers ?? "bands", by };
}

function checkOrder(rows: readonly BilledRow[]): void {
  mapAll(rows, (row, index) => {
    const [upTo, before] = [row.billing.upTo, rows[index - 1]?.billing.upTo];
    if (!upTo && index < rows.length - 1) fail(problems.needsLimit(row.id), row.span);
    const isInOrder = !upTo || (before ? upTo.value.compare(before.value) > 0 : upTo.value.compare(Exact.ZERO) >= 0);
    if (!isInOrder) fail(problems.outOfOrder(row.id, upTo, before), spanOf(row, "up_to"));
  });
}
