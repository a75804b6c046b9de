/**
 * Twelve months' cost for one customer. The command line, the sheet and the web page's calculator all run this function.
 * Each line is rounded to cents, and VAT is taken on the net sum of each rate. What is not known is never taken as zero.
 */
import { isRegister, type Measure, type Quantity, type Usage } from "../../tariff/billing-quantities.ts";
import { Amount } from "../../values/amount.ts";
import type { Problem } from "../../values/diagnostic.ts";
import { Exact } from "../../values/exact.ts";
import { groupBy } from "../../values/group.ts";
import { round, roundHalf } from "../../values/rounding.ts";
import {
  type Ladder,
  type Minimum,
  type Plan,
  quantitiesOf,
  type Rate,
  type RateCard,
  type RatePrice,
  ratesOf,
} from "./rate-card.ts";
import { contradiction, measured, type Quantities, withSumOfRegisters } from "./usage.ts";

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
  /** A credit that is less than its price, because there is no more to take it from. */
  readonly isCapped: boolean;
}

export interface Bill<Value = Amount> {
  readonly kind: "bill";
  readonly lines: readonly BillLine<Value>[];
  readonly net: Value;
  readonly taxes: readonly { readonly percent: Value; readonly net: Value; readonly tax: Value }[];
  readonly gross: Value;
  /** In ct/kWh. Absent where no energy is used. */
  readonly mixed: { readonly net: Value; readonly gross: Value } | undefined;
}

/** Why a customer has no yearly cost. */
export type NoBill =
  | { readonly kind: "group"; readonly given: string | undefined; readonly groups: readonly string[] }
  | { readonly kind: "missing"; readonly quantities: readonly Quantity[]; readonly rate: Rate }
  | { readonly kind: "contradiction"; readonly problem: Problem }
  | { readonly kind: "beyond"; readonly measure: Measure; readonly rate: Rate }
  | { readonly kind: "text"; readonly text: string; readonly rate: Rate };

type Outcome = BillLine | NoBill;

const CENTS = 2;
const MONTHS = Exact.count(12);

export function billFor({ plans }: RateCard, usage: Usage): Bill | NoBill {
  const plan = plans.find(({ group }) => group === undefined || group === usage.group);
  if (!plan) return { kind: "group", given: usage.group, groups: plans.flatMap(({ group }) => group ?? []) };
  const quantities = withSumOfRegisters(plan, usage.quantities);
  const problem = contradiction(plan, quantities);
  if (problem) return { kind: "contradiction", problem };
  const outcomes = cheapest(plan, quantities);
  const obstacles = outcomes.filter((each) => "kind" in each);
  // Asking for more quantities is pointless if there is no price anyway.
  const obstacle = obstacles.find(({ kind }) => kind !== "missing") ?? obstacles[0];
  if (!obstacle) return totalled(withCredits(outcomes.filter(isLine), plan), quantities);
  if (obstacle.kind !== "missing") return obstacle;
  const missing = obstacles.flatMap((each) => (each.kind === "missing" ? each.quantities : []));
  // Registers that would give the missing kWh are asked for in its place.
  const isWanted = (each: Quantity): boolean => missing.includes(each) || (isRegister(each) && missing.includes("kWh"));
  return { ...obstacle, quantities: quantitiesOf(plan).filter((each) => isWanted(each) && !quantities[each]) };
}

const isLine = (outcome: Outcome): outcome is BillLine => !("kind" in outcome);

/** Under `best`, the limits only break a tie, and say where the tariff ends or has no fixed price. */
function cheapest(plan: Plan, quantities: Quantities): Outcome[] {
  const best = plan.ladders.filter(({ tiers }) => tiers === "best");
  const limited = best.find(({ by }) => by);
  const reached = limited ? tierReached(limited, quantities) : 0;
  if (typeof reached !== "number") return [reached, ...outcomesOf(plan, quantities, 0).filter(isMissing)];
  const own = outcomesOf(plan, quantities, reached);
  if (!own.every(isLine)) return own;
  const tiers = best[0]?.rates.map((_, tier) => outcomesOf(plan, quantities, tier)) ?? [];
  return (
    tiers.find((outcomes) => outcomes.some(isMissing)) ??
    tiers
      .filter((outcomes) => outcomes.every(isLine))
      .reduce((least, lines) => (netSum(lines).value.compare(netSum(least).value) < 0 ? lines : least), own)
  );
}

const isMissing = (outcome: Outcome): boolean => !isLine(outcome) && outcome.kind === "missing";

function outcomesOf({ ladders, minimums }: Plan, quantities: Quantities, bestTier: number): Outcome[] {
  return minimums.reduce(
    (outcomes, minimum) => withMinimum(outcomes, minimum, quantities),
    ladders.flatMap((ladder) => climb(ladder, quantities, bestTier)),
  );
}

function climb(ladder: Ladder, quantities: Quantities, bestTier: number): Outcome[] {
  const { tiers, rates } = ladder;
  if (tiers === "all") return rates.map((rate) => lineOf(rate, quantities));
  const top = tiers === "best" ? bestTier : tierReached(ladder, quantities);
  if (typeof top !== "number") return [top];
  if (tiers !== "zones") return rates.slice(top, top + 1).map((rate) => lineOf(rate, quantities));
  const end = (at: number): Exact => Exact.of(rates[at]?.limit?.amount ?? "0");
  return rates
    .slice(0, top + 1)
    .map((rate, at) => lineOf(rate, quantities, end(at - 1), at < top ? end(at) : undefined));
}

/** The position of the first rate whose limit the customer keeps. */
function tierReached({ by, rates }: Ladder, quantities: Quantities): number | NoBill {
  const last = rates.at(-1);
  if (!by || !last) return 0;
  const reached = measured(by, quantities);
  const needed: Quantity[] = by === "hours" ? ["kW", "kWh"] : [by];
  if (!reached) return { kind: "missing", quantities: needed.concat(last.quantity ?? []), rate: last };
  const at = rates.findIndex((rate) => {
    if (!rate.limit) return true;
    const side = (rate.quantity === by ? asBilled(rate, reached) : reached).compare(Exact.of(rate.limit.amount));
    return side < 0 || (side === 0 && rate.limit.isIncluded);
  });
  return at >= 0 ? at : { kind: "beyond", measure: by, rate: last };
}

const larger = (one: Exact, other: Exact): Exact => (one.compare(other) < 0 ? other : one);

function asBilled({ quantityMin = "0", quantityRounding = [] }: Rate, quantity: Exact): Exact {
  const rounded = quantityRounding.reduce((value, step) => round(value, step).value, quantity);
  return larger(rounded, Exact.of(quantityMin));
}

/** A zone bills the quantity between `from` and `to`. */
function lineOf(rate: Rate, quantities: Quantities, from = Exact.ZERO, to?: Exact): Outcome {
  const { price, quantity, quantityAbove = "0" } = rate;
  if ("text" in price) return { kind: "text", text: price.text, rate };
  if (!quantity) return priced(rate, price, undefined);
  const given = quantities[quantity];
  if (!given) return { kind: "missing", quantities: [quantity], rate };
  const part = (to ?? asBilled(rate, given.value)).minus(larger(from, Exact.of(quantityAbove)));
  const amount = Amount.inFull(larger(part, Exact.ZERO).shifted(price.isPerThousand ? -3 : 0));
  return priced(rate, price, { of: quantity, amount, inThousands: price.isPerThousand });
}

function priced({ id, label, creditFor }: Rate, price: RatePrice, quantity: BillLine["quantity"]): BillLine {
  const { unit, isMonthly, isCents } = price;
  const times = (quantity?.amount.value ?? Exact.ONE).times(isMonthly ? MONTHS : Exact.ONE);
  // Sheets print a credit with or without its minus.
  const each = creditFor ? Exact.of(price.net).abs().negated() : Exact.of(price.net);
  const net = roundHalf(times.times(each).shifted(isCents ? -2 : 0), CENTS);
  const [printed, vat] = [Amount.of(price.net), Amount.of(price.vat)];
  return { id, label, quantity, isMonthly, price: printed, unit, net, vat, isCapped: false };
}

/** A minimum that is not reached takes the place of the lines that it covers. */
function withMinimum(outcomes: Outcome[], { rate, covers }: Minimum, quantities: Quantities): Outcome[] {
  const covered = outcomes.filter(isLine).filter(({ id }) => covers.includes(id));
  if (covered.length === 0) return outcomes;
  const least = lineOf(rate, quantities);
  if (!isLine(least)) return [...outcomes, least];
  if (netSum(covered).value.compare(least.net.value) >= 0) return outcomes;
  return outcomes.flatMap((each) => (each === covered[0] ? least : isLine(each) && covered.includes(each) ? [] : each));
}

/** Each credit in turn takes what the ones before it have left of its lines. */
function withCredits(lines: readonly BillLine[], plan: Plan): BillLine[] {
  const left = new Map(lines.map(({ id, net }) => [id, net.value]));
  const credits = new Map(ratesOf(plan).map(({ id, creditFor }) => [id, creditFor]));
  return lines.map((line) => {
    const covered = credits.get(line.id)?.filter((id) => left.has(id));
    if (!covered) return line;
    const leftOf = (id: string): Exact => left.get(id) ?? Exact.ZERO;
    const net = larger(line.net.value, larger(Exact.sum(covered.map(leftOf)), Exact.ZERO).negated());
    let unspent = net.negated();
    for (const id of covered.filter((each) => !leftOf(each).isNegative())) {
      const after = leftOf(id).minus(unspent);
      left.set(id, larger(after, Exact.ZERO));
      unspent = larger(after.negated(), Exact.ZERO);
    }
    return { ...line, net: Amount.withPlaces(net, CENTS), isCapped: !net.equals(line.net.value) };
  });
}

const sum = (amounts: readonly Amount[]): Amount =>
  Amount.withPlaces(Exact.sum(amounts.map(({ value }) => value)), CENTS);

const netSum = (lines: readonly BillLine[]): Amount => sum(lines.map(({ net }) => net));

function totalled(lines: readonly BillLine[], { kWh }: Quantities): Bill {
  const taxes = groupBy(lines, ({ vat }) => vat.value.toString()).map((same) => {
    const [percent, net] = [same[0].vat, netSum(same)];
    return { percent, net, tax: roundHalf(net.value.times(percent.value).shifted(-2), CENTS) };
  });
  const net = netSum(lines);
  const gross = sum([net, ...taxes.map(({ tax }) => tax)]);
  const per = (energy: Amount, total: Amount): Amount =>
    roundHalf(total.value.shifted(2).dividedBy(energy.value), CENTS);
  const mixed = kWh && !kWh.value.isZero() ? { net: per(kWh, net), gross: per(kWh, gross) } : undefined;
  return { kind: "bill", lines, net, taxes, gross, mixed };
}
