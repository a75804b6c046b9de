/** What a year costs, as plain data. Amounts are strings with a decimal point; sums are in euros. */
import { type Bill, billFor, type NoBill } from "../engine/cost/bill.ts";
import { quantityUnit } from "../engine/cost/line-words.ts";
import { noBillProblem, whyNoBill } from "../engine/cost/no-bill.ts";
import type { Calculation } from "../engine/calculation.ts";
import { modelCustomers, provisionalRows, rateCardOf } from "../engine/yearly-cost.ts";
import { QUANTITIES, QUANTITY_FACTS, type Quantity, readQuantity, type Usage } from "../tariff/billing-quantities.ts";
import type { Day } from "../values/day.ts";
import { fail, type Localized, mapAll, type Report } from "../values/diagnostic.ts";
import type { Cost, WhatIf } from "../values/results.ts";
import { lookUp } from "./look-up.ts";
import type { OpenOptions } from "./open.ts";
import type { World } from "./world.ts";

/** Each quantity as it was typed, such as `{ kW: "15", kWh: "27000" }`. */
export type TypedUsage = Readonly<Partial<Record<Quantity | "group", string | undefined>>>;

interface Heading extends WhatIf {
  readonly id: string;
  readonly title: string;
  readonly date: Day;
}

export interface Consumption {
  readonly group: string | null;
  readonly quantities: Readonly<Partial<Record<Quantity, string>>>;
}

export type CustomerCost = Heading & Consumption & Cost;

export type ModelCost = Consumption & { readonly id: string; readonly label: string } & (
    { readonly cost: Cost; readonly reason: null } | { readonly cost: null; readonly reason: Localized }
  );

export interface ModelCosts extends Heading {
  readonly customers: readonly ModelCost[];
}

/** Throws an `InputError` where the tariff has no price for this customer. */
export async function customerCost(
  world: World,
  path: string,
  day: Day,
  typed: TypedUsage,
  options: OpenOptions,
  report: Report,
): Promise<CustomerCost> {
  const usage = readUsage(typed);
  const calculation = await lookUp(world, path, day, options, report);
  const card = rateCardOf(calculation);
  const { group } = usage;
  if (group !== undefined && card.plans.every((plan) => plan.group === undefined))
    refuse(calculation, { kind: "group", given: group, groups: [] });
  const bill = billFor(card, usage);
  if (bill.kind !== "bill") refuse(calculation, bill);
  return { ...headingOf(calculation), ...consumptionOf(usage), ...costOf(calculation, bill) };
}

/** A model customer without a price has the reason in place of a cost. */
export async function modelCosts(
  world: World,
  path: string,
  day: Day,
  options: OpenOptions,
  report: Report,
): Promise<ModelCosts> {
  const calculation = await lookUp(world, path, day, options, report);
  const card = rateCardOf(calculation);
  const customers = modelCustomers(calculation.tariff).map((customer): ModelCost => {
    const known = { id: customer.id, label: customer.label, ...consumptionOf(customer) };
    const bill = billFor(card, customer);
    return bill.kind === "bill"
      ? { ...known, cost: costOf(calculation, bill), reason: null }
      : { ...known, cost: null, reason: whyNoBill(bill) };
  });
  return { ...headingOf(calculation), customers };
}

function readUsage(typed: TypedUsage): Usage {
  const given = QUANTITIES.filter((quantity) => typed[quantity] !== undefined);
  const read = mapAll(given, (quantity) => [quantity, readQuantity(quantity, typed[quantity] ?? "", "mixed")] as const);
  return { group: typed.group, quantities: Object.fromEntries(read) };
}

function refuse({ tariff }: Calculation, reason: NoBill): never {
  const problem = noBillProblem(reason, (key) => (key === "group" ? "--group" : QUANTITY_FACTS[key].option));
  const rows = [...tariff.rows.values()];
  const span =
    reason.kind === "group"
      ? rows.find(({ billing }) => billing?.spans.group)?.billing?.spans.group
      : rows.find(({ id }) => "rate" in reason && id === reason.rate.id)?.span;
  return fail(problem, span ?? { file: tariff.file });
}

function headingOf({ tariff: { id, title }, day, engine: { assumed } }: Calculation): Heading {
  return { id, title, date: day, ...(assumed.length > 0 && { assumed }) };
}

function consumptionOf({ group, quantities }: Usage): Consumption {
  const spelt = Object.entries(quantities).map(([quantity, amount]) => [quantity, amount.toString()] as const);
  return { group: group ?? null, quantities: Object.fromEntries(spelt) };
}

function costOf(calculation: Calculation, { lines, net, taxes, gross, mixed }: Bill): Cost {
  const provisional = provisionalRows(calculation);
  return {
    lines: lines.map((line) => ({
      id: line.id,
      label: line.label,
      quantity: line.quantity?.amount.toString() ?? null,
      quantity_unit: line.quantity ? quantityUnit(line.quantity) : null,
      monthly: line.isMonthly,
      price: line.price.toString(),
      unit: line.unit,
      net: line.net.toString(),
      vat: line.vat.toString(),
      capped: line.isCapped,
    })),
    net: net.toString(),
    taxes: taxes.map((each) => ({ vat: each.percent.toString(), net: each.net.toString(), tax: each.tax.toString() })),
    gross: gross.toString(),
    net_ct_per_kwh: mixed?.net.toString() ?? null,
    gross_ct_per_kwh: mixed?.gross.toString() ?? null,
    provisional: lines.some(({ id }) => provisional.has(id)),
  };
}
