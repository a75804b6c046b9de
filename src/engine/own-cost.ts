/** What a year costs one contract, before and after the sheet's last change, and the instalment that would pay for it. */
import type { Customer } from "../tariff/billing.ts";
import type { Usage } from "../tariff/billing-quantities.ts";
import { addDays, type Day } from "../values/day.ts";
import { Exact } from "../values/exact.ts";
import { roundHalf } from "../values/rounding.ts";
import { amountLinesOf, type Calculation } from "./calculation.ts";
import type { Context } from "./context.ts";
import type { Bill, NoBill } from "./cost/bill.ts";
import { customerFromId, ownCustomer } from "./cost/own-customer.ts";
import { Figure } from "./figure.ts";
import { lastChangeOf, previousPrice } from "./history.ts";
import { lookBack } from "./look-back.ts";
import { compareCosts, type CostChange, type YearlyCost, yearlyCost } from "./yearly-cost.ts";

export interface OwnCost extends YearlyCost {
  readonly result: Bill<Figure>;
  readonly previous: (NonNullable<CostChange["change"]> & { readonly bill: Bill<Figure> }) | undefined;
  /** Absent where there is nothing to pay. */
  readonly instalment: Instalment | undefined;
}

interface Instalment {
  readonly count: Figure;
  /** In whole euros. */
  readonly amount: Figure;
}

export function ownCost(calculation: Calculation, usage: Usage): OwnCost | NoBill {
  const customer = ownCustomer(usage);
  const cost = yearlyCost(calculation, customer);
  const { result } = cost;
  if (result.kind !== "bill") return result;
  const instalment = instalmentOf(result, calculation.tariff.instalments, customer, calculation.day);
  return { ...cost, result, previous: previousCost(calculation, customer), instalment };
}

function previousCost(calculation: Calculation, customer: Customer): OwnCost["previous"] {
  const { engine, day, lines } = calculation;
  const changedOn = lastChangeOf(calculation);
  const isKnown = amountLinesOf(lines).some((line) => line.row.billing && previousPrice(calculation, line));
  if (!changedOn || !isKnown) return undefined;
  const eve = addDays(changedOn, -1);
  const [{ before, change } = {}] =
    lookBack(engine, (each) => compareCosts({ engine: each, day: eve }, { engine: each, day }, [customer])) ?? [];
  return change && before?.result.kind === "bill" ? { ...change, bill: before.result } : undefined;
}

function instalmentOf({ gross }: Bill<Figure>, count: number, { id }: Customer, day: Day): Instalment | undefined {
  const subject = `instalment:${count}:${id}@${day}#`;
  const amount = roundHalf(gross.amount.value.dividedBy(Exact.count(count)), 0);
  if (amount.value.isZero() || amount.value.isNegative()) return undefined;
  return {
    count: new Figure(`${subject}count`, roundHalf(Exact.count(count), 0)),
    amount: new Figure(`${subject}amount`, amount, gross.provisional),
  };
}

/** For an id `instalment:11:customer@day#…`. */
export function instalmentSubject(engine: Context, name: string, day: Day): Instalment | undefined {
  const [, count, id = ""] = /^([1-9]\d?):(.*)$/.exec(name) ?? [];
  const customer = customerFromId(id);
  const result = customer && yearlyCost({ engine, day }, customer).result;
  return customer && result?.kind === "bill" ? instalmentOf(result, Number(count), customer, day) : undefined;
}
