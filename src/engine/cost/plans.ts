/** Sorts a day's billed rows into a rate card, and refuses rows that do not say clearly what a customer pays. */
import { canonicalName } from "../../formula/names.ts";
import { type Billing, limitOf } from "../../tariff/billing.ts";
import { isEnergy } from "../../tariff/billing-quantities.ts";
import type { Row, Tariff } from "../../tariff/tariff.ts";
import type { Day } from "../../values/day.ts";
import { type Diagnostic, error, fail, mapAll, Report } from "../../values/diagnostic.ts";
import { Exact } from "../../values/exact.ts";
import { type BilledRow, isBilled, limitSpan, rowsOn, spanOf } from "./billed-row.ts";
import { conversionOf } from "./conversion.ts";
import { laddersOf } from "./ladders.ts";
import { billedTwice, isNamedAsCredit } from "./names.ts";
import * as problems from "./problems.ts";
import { type Minimum, type Plan, quantityBilled, type Rate, type RateCard, ratesOf } from "./rate-card.ts";

/** What a sheet says of a row. */
export interface Quote {
  readonly label: string;
  readonly net: string;
  readonly vat: string;
}

/** Throws an `InputError` with every fault. */
export function rateCardFrom(tariff: Tariff, day: Day, quote: (row: Row) => Quote): RateCard {
  const report = new Report();
  const inForce = rowsOn(tariff, day);
  report.add(...inForce.flatMap((row) => rowFaults(inForce, row)));
  const rows = inForce.filter(isBilled);
  if (rows.length === 0 && !report.hasErrors) fail(problems.NOTHING_BILLED, tariff.prices[0]?.span);

  const rateOf = (row: BilledRow): Rate => rateFrom(tariff, row, quote(row));
  const groups = [...new Set(rows.flatMap(({ billing }) => billing.groups))];
  const plans = (groups.length > 0 ? groups : [undefined]).map((group) => {
    const paid = rows.filter(({ billing }) => billing.groups.length === 0 || billing.groups.some((it) => it === group));
    const regular = paid.filter(({ billing }) => billing.minimumFor.length === 0);
    const floors = paid.filter((row) => !regular.includes(row));
    const named = (names: readonly string[]): string[] =>
      regular.filter((each) => names.some((name) => isNamed(each, name))).map(({ id }) => id);
    const minimumOf = (row: BilledRow): Minimum => ({ rate: rateOf(row), covers: named(row.billing.minimumFor) });
    const minimums = report.attempt(() => mapAll(floors, minimumOf)) ?? [];
    const ladders = report.attempt(() => laddersOf(regular, floors, rateOf)) ?? [];
    return withCredits(tariff, { group, ladders, minimums }, (id) => {
      const names = regular.find((row) => row.id === id)?.billing.creditFor ?? [];
      return names.length > 0 ? named(names) : undefined;
    });
  });
  report.throwIfErrors();
  return { plans };
}

/**
 * A credit counts against the rates that it names, or else against all. A negative price is a credit too, unless it is
 * per kWh, as for energy that is fed in, or the tariff says that it has no cap.
 */
function withCredits({ negativePrices }: Tariff, plan: Plan, namedBy: (id: string) => string[] | undefined): Plan {
  const isCredit = ({ id, quantity, price }: Rate): boolean =>
    namedBy(id) !== undefined ||
    (negativePrices !== "uncapped" && "net" in price && Exact.of(price.net).isNegative() && !isEnergy(quantity));
  const credits = new Set(plan.ladders.flatMap(({ rates }) => rates.filter(isCredit)));
  const charges = ratesOf(plan).flatMap((rate) => (credits.has(rate) ? [] : rate.id));
  const completed = (rate: Rate): Rate => {
    if (!credits.has(rate) || charges.length === 0) return rate;
    const named = namedBy(rate.id) ?? charges;
    const standIns = plan.minimums.filter(({ covers }) => covers.some((id) => named.includes(id)));
    const isCovered = (id: string): boolean => named.includes(id) || standIns.some((each) => each.rate.id === id);
    return { ...rate, creditFor: charges.filter(isCovered) };
  };
  return { ...plan, ladders: plan.ladders.map((ladder) => ({ ...ladder, rates: ladder.rates.map(completed) })) };
}

const isNamed = ({ id, priceId }: Row, name: string): boolean =>
  [id, priceId].map(canonicalName).includes(canonicalName(name));

const isCoverable = (row: Row): boolean => isBilled(row) && row.billing.minimumFor.length === 0;

const coveredBy = ({ minimumFor, creditFor }: Billing): string[] => [...minimumFor, ...creditFor];

/** The names in the row's `minimum_for` or `credit_for` that mean none of `rows`. */
function strayNames(row: Row, rows: readonly Row[]): Diagnostic[] {
  const { billing } = row;
  if (!billing || coveredBy(billing).length === 0) return [];
  const coverable = rows.filter((each) => isCoverable(each) && each.billing?.creditFor.length === 0);
  const known = coverable.flatMap(({ id, priceId }) => [priceId, id]);
  return coveredBy(billing)
    .filter((name) => !coverable.some((each) => isNamed(each, name)))
    .map((name) => error(problems.namesNothing(name, known), billing.spans.minimum_for ?? billing.spans.credit_for));
}

/**
 * The faults that are not asked of a PDF's record. It lacks the rows that are not in force, which a minimum may name
 * among others, and the model customers that are not printed. And a published figure must verify even if it rests on a mistake.
 */
export function misnamedRows(tariff: Tariff, day: Day): Diagnostic[] {
  const stray = rowsOn(tariff, day).flatMap((row) => strayNames(row, [...tariff.rows.values()]));
  const known = tariff.customers.flatMap(({ group }) => group ?? []);
  const lonely = rowsOn(tariff, day)
    .filter(isBilled)
    .flatMap(({ billing: { groups, spans } }) =>
      groups
        .filter((group) => !known.includes(group))
        .map((group) => error(problems.groupWithoutCustomer(group, known), spans.group)),
    );
  return [...lonely, ...stray, ...billedTwice(tariff, day)];
}

function rowFaults(inForce: readonly Row[], row: Row): Diagnostic[] {
  if (!isBilled(row))
    return Object.entries(row.billing?.spans ?? {}).map(([key, span]) => error(problems.needsBilled(key), span));
  const { billed, minimumFor, spans } = row.billing;
  const stray = strayNames(row, inForce);
  // A lump sum may inherit these keys from a price whose other rows need them.
  const hasQuantity = inForce.some((each) => each.priceId === row.priceId && billsQuantity(each));
  const idle =
    quantityBilled(billed) || hasQuantity ? [] : (["quantity_above", "quantity_min", "quantity_round"] as const);
  return [
    ...(stray.length === coveredBy(row.billing).length ? stray : []),
    ...(limitOf(row.billing) && minimumFor.length > 0 ? [error(problems.MINIMUM_WITH_LIMIT, limitSpan(row))] : []),
    ...idle.flatMap((key) => (spans[key] ? error(problems.noQuantity(key, billed), spans[key]) : [])),
  ];
}

const billsQuantity = (row: Row): boolean => isBilled(row) && quantityBilled(row.billing.billed) !== undefined;

function rateFrom(tariff: Tariff, row: BilledRow, { label, net, vat }: Quote): Rate {
  const { id, unit, definition, billing } = row;
  const misfit = (): never => fail(problems.unitMisfit(id, unit, billing.billed), spanOf(row, "billed"), row.span);
  const isCharge =
    definition.kind !== "text" && billing.creditFor.length === 0 && Exact.of(net).compare(Exact.ZERO) > 0;
  if (isCharge && isNamedAsCredit(tariff, row)) fail(problems.creditAdded(id), row.span);
  const limit = limitOf(billing);
  return {
    id,
    label,
    quantity: quantityBilled(billing.billed),
    limit: limit && { amount: limit.toString(), isIncluded: !billing.below },
    quantityAbove: billing.quantityAbove?.toString(),
    quantityMin: billing.quantityMin?.toString(),
    quantityRounding: billing.quantityRounding,
    price:
      definition.kind === "text"
        ? { text: definition.text }
        : { net, unit, vat, ...(conversionOf(unit, billing.billed) ?? misfit()) },
  };
}
