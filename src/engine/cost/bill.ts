/**
 * Twelve months' cost for one customer. The command line, the sheet and the web page's calculator all run this function.
 * Each line is rounded to cents, and VAT is taken on the net sum of each rate. What is not known is never taken as zero.
 */
import { QUANTITIES, type Quantity, type Usage } from "../../tariff/billing-quantities.ts";
import { Amount } from "../../values/amount.ts";
import { Exact } from "../../values/exact.ts";
import { groupBy } from "../../values/group.ts";
import { round, roundHalf } from "../../values/rounding.ts";
import type { Ladder, Minimum, Plan, Rate, RateCard, RatePrice } from "./rate-card.ts";

export interface BillLine<Value = Amount> {
  /** The row's. */
  readonly id: string;
  readonly label: string;
  /** What is billed, in the unit that the price is per. Absent for a lump sum. */
  readonly quantity: { readonly of: Quantity; readonly amount: Value; readonly inThousands: boolean } | undefined;
  readonly isMonthly: boolean;
  readonly price: Value;
  readonly unit: string;
  /** In euros. */
  readonly net: Value;
  readonly vat: Value;
}

export interface Bill<Value = Amount> {
  readonly kind: "bill";
  readonly lines: readonly BillLine<Value>[];
  readonly net: Value;
  readonly taxes: readonly { readonly percent: Value; readonly net: Value; readonly tax: Value }[];
  readonly gross: Value;
  /** In ct/kWh. Absent where no heat is used. */
  readonly mixed: { readonly net: Value; readonly gross: Value } | undefined;
}

/** Why a customer has no yearly cost. */
export type NoBill =
  | { readonly kind: "group"; readonly given: string | undefined; readonly groups: readonly string[] }
  | { readonly kind: "missing"; readonly quantities: readonly Quantity[]; readonly rate: Rate }
  | { readonly kind: "beyond"; readonly quantity: Quantity; readonly limit: Amount; readonly rate: Rate }
  | { readonly kind: "text"; readonly text: string; readonly rate: Rate };

type Outcome = BillLine | NoBill;

const CENTS = 2;
const MONTHS = Exact.count(12);

export function billFor({ plans }: RateCard, usage: Usage): Bill | NoBill {
  const plan = plans.find(({ group }) => group === undefined || group === usage.group);
  if (!plan) return { kind: "group", given: usage.group, groups: plans.flatMap(({ group }) => group ?? []) };
  const outcomes = outcomesOf(plan, usage);
  const obstacles = outcomes.filter((each) => "kind" in each);
  // Asking for more quantities is pointless if there is no price anyway.
  const obstacle = obstacles.find(({ kind }) => kind !== "missing") ?? obstacles[0];
  if (obstacle?.kind !== "missing") return obstacle ?? totalled(outcomes.filter(isLine), usage);
  const missing = obstacles.flatMap((each) => (each.kind === "missing" ? each.quantities : []));
  return { ...obstacle, quantities: QUANTITIES.filter((each) => missing.includes(each)) };
}

const isLine = (outcome: Outcome): outcome is BillLine => !("kind" in outcome);

function outcomesOf({ ladders, minimums }: Plan, usage: Usage): Outcome[] {
  return minimums.reduce(
    (outcomes, minimum) => withMinimum(outcomes, minimum, usage),
    ladders.flatMap((ladder) => climb(ladder, usage)),
  );
}

function climb({ tiers, by, rates }: Ladder, usage: Usage): Outcome[] {
  const last = rates.at(-1);
  if (!by || !last) return rates.map((rate) => lineOf(rate, usage));
  const reached = usage.quantities[by]?.value;
  if (!reached) return [{ kind: "missing", quantities: [by, ...(last.quantity ? [last.quantity] : [])], rate: last }];
  const holds = (rate: Rate): boolean =>
    rate.upTo === undefined ||
    (rate.quantity === by ? asBilled(rate, reached) : reached).compare(Exact.of(rate.upTo)) <= 0;
  const top = rates.find(holds);
  if (!top) return [{ kind: "beyond", quantity: by, limit: Amount.of(last.upTo ?? "0"), rate: last }];
  if (tiers === "bands") return [lineOf(top, usage)];
  return rates.slice(0, rates.indexOf(top) + 1).map((rate, index) => {
    const from = Exact.of(rates[index - 1]?.upTo ?? "0");
    return lineOf(rate, usage, (all) => (rate === top ? all : Exact.of(rate.upTo ?? "0")).minus(from));
  });
}

function asBilled({ quantityMin = "0", quantityRounding = [] }: Rate, quantity: Exact): Exact {
  const rounded = quantityRounding.reduce((value, step) => round(value, step).value, quantity);
  return rounded.compare(Exact.of(quantityMin)) < 0 ? Exact.of(quantityMin) : rounded;
}

function lineOf(rate: Rate, usage: Usage, slice = (all: Exact): Exact => all): Outcome {
  const { price, quantity } = rate;
  if ("text" in price) return { kind: "text", text: price.text, rate };
  if (!quantity) return priced(rate, price, undefined);
  const given = usage.quantities[quantity];
  if (!given) return { kind: "missing", quantities: [quantity], rate };
  const part = slice(asBilled(rate, given.value));
  const amount = Amount.inFull((part.isNegative() ? Exact.ZERO : part).shifted(price.isPerThousand ? -3 : 0));
  return priced(rate, price, { of: quantity, amount, inThousands: price.isPerThousand });
}

function priced({ id, label }: Rate, price: RatePrice, quantity: BillLine["quantity"]): BillLine {
  const { unit, isMonthly, isCents } = price;
  const times = (quantity?.amount.value ?? Exact.ONE).times(isMonthly ? MONTHS : Exact.ONE);
  const net = roundHalf(times.times(Exact.of(price.net)).shifted(isCents ? -2 : 0), CENTS);
  return { id, label, quantity, isMonthly, price: Amount.of(price.net), unit, net, vat: Amount.of(price.vat) };
}

/** A minimum that is not reached takes the place of the lines that it covers. */
function withMinimum(outcomes: Outcome[], { rate, covers }: Minimum, usage: Usage): Outcome[] {
  const covered = outcomes.filter(isLine).filter(({ id }) => covers.includes(id));
  if (covered.length === 0) return outcomes;
  const least = lineOf(rate, usage);
  if (!isLine(least)) return [...outcomes, least];
  if (netSum(covered).value.compare(least.net.value) >= 0) return outcomes;
  return outcomes.flatMap((each) => (each === covered[0] ? least : isLine(each) && covered.includes(each) ? [] : each));
}

const sum = (amounts: readonly Amount[]): Amount =>
  Amount.withPlaces(Exact.sum(amounts.map(({ value }) => value)), CENTS);

const netSum = (lines: readonly BillLine[]): Amount => sum(lines.map(({ net }) => net));

function totalled(lines: readonly BillLine[], { quantities: { kWh } }: Usage): Bill {
  const taxes = groupBy(lines, ({ vat }) => vat.value.toString()).map((same) => {
    const [percent, net] = [same[0].vat, netSum(same)];
    return { percent, net, tax: roundHalf(net.value.times(percent.value).shifted(-2), CENTS) };
  });
  const net = netSum(lines);
  const gross = sum([net, ...taxes.map(({ tax }) => tax)]);
  const per = (heat: Amount, total: Amount): Amount => roundHalf(total.value.shifted(2).dividedBy(heat.value), CENTS);
  const mixed = kWh && !kWh.value.isZero() ? { net: per(kWh, net), gross: per(kWh, gross) } : undefined;
  return { kind: "bill", lines, net, taxes, gross, mixed };
}
