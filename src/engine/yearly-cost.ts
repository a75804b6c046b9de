/** What twelve months cost at one day's prices, as figures that a document may print. */
import type { Customer } from "../tariff/billing.ts";
import { QUANTITIES, type Quantity } from "../tariff/billing-quantities.ts";
import { SECTOR_DATA, standardCustomers } from "../tariff/sector.ts";
import type { Row, Tariff } from "../tariff/tariff.ts";
import type { Amount } from "../values/amount.ts";
import { type Day, parseDay } from "../values/day.ts";
import { InputError } from "../values/diagnostic.ts";
import { roundHalf } from "../values/rounding.ts";
import type { Context } from "./context.ts";
import { type Bill, billFor, type NoBill } from "./cost/bill.ts";
import { billedRows } from "./cost/billed-row.ts";
import { leftOutRows } from "./cost/left-out.ts";
import { billedTwice } from "./cost/names.ts";
import { customerFromId } from "./cost/own-customer.ts";
import { misnamedRows, type Quote, rateCardFrom } from "./cost/plans.ts";
import type { RateCard } from "./cost/rate-card.ts";
import { Figure } from "./figure.ts";
import { publishedOn } from "./history.ts";
import { rowTitle } from "./labels.ts";
import { priceLine } from "./price-line.ts";
import { vatOn } from "./vat.ts";

/** A `Calculation` is one. Only the billed rows are computed. */
export interface PricesOn {
  readonly engine: Context;
  readonly day: Day;
}

export interface YearlyCost {
  readonly customer: Customer;
  readonly quantities: readonly { readonly of: Quantity; readonly amount: Figure }[];
  readonly result: Bill<Figure> | NoBill;
}

export interface CostChange {
  readonly customer: Customer;
  readonly before: YearlyCost;
  readonly after: YearlyCost;
  /** In euros a year, and in percent of the earlier gross cost. Absent unless both sides have a cost. */
  readonly change: { readonly net: Figure; readonly gross: Figure; readonly percent: Figure | undefined } | undefined;
}

export const modelCustomers = ({ customers }: Tariff): readonly Customer[] =>
  customers.length > 0 ? customers : standardCustomers(SECTOR_DATA.heat);

export const hasBilling = ({ engine, day }: PricesOn): boolean => billedRows(engine.tariff, day).length > 0;

/** Throws an `InputError` if the billing rules are faulty, or nothing is billed. */
export function rateCardOf(prices: PricesOn): RateCard {
  const misnamed = misnamedRows(prices.engine.tariff, prices.day);
  if (misnamed.length > 0) throw new InputError(misnamed);
  return quotedToday(prices).card;
}

/** The billed rows that rest on a value which a draft carried forward. */
export const provisionalRows = (prices: PricesOn): ReadonlySet<string> => quoted(prices, "computed").provisional;

export function yearlyCost(prices: PricesOn, customer: Customer): YearlyCost {
  return costFrom(quotedToday(prices), customer, `cost:${customer.id}@${prices.day}#`);
}

/** What a change of prices means for the later tariff's model customers. Empty unless both sides bill something, and nothing twice. */
export function compareCosts(
  earlier: PricesOn,
  later: PricesOn,
  customers = modelCustomers(later.engine.tariff),
): CostChange[] {
  const isSound = (side: PricesOn): boolean =>
    hasBilling(side) && billedTwice(side.engine.tariff, side.day).length === 0;
  if (!isSound(earlier) || !isSound(later)) return [];
  return customers.map((customer) => costChange(earlier, later, customer));
}

function costChange(earlier: PricesOn, later: PricesOn, customer: Customer): CostChange {
  const subject = `cost:${customer.id}@${earlier.day}@${later.day}#`;
  // Looking back within one tariff, what was published is history; two calculations each speak for themselves.
  const history = earlier.engine === later.engine ? "published" : "computed";
  const before = costFrom(quoted(earlier, history), customer, `${subject}before/`);
  const after = costFrom(quoted(later, "computed"), customer, `${subject}after/`);
  const [old, now] = [before.result, after.result];
  if (old.kind !== "bill" || now.kind !== "bill") return { customer, before, after, change: undefined };
  const figure = (path: string, amount: Amount): Figure =>
    new Figure(`${subject}change/${path}`, amount, old.net.provisional || now.net.provisional);
  const [gross, base] = [now.gross.amount.minus(old.gross.amount), old.gross.amount.value];
  const change = {
    net: figure("net", now.net.amount.minus(old.net.amount)),
    gross: figure("gross", gross),
    percent: base.isZero() ? undefined : figure("percent", roundHalf(gross.value.shifted(2).dividedBy(base), 1)),
  };
  return { customer, before, after, change };
}

/** The published sheet itself where it has the whole bill, since rows and billing rules may have changed since. */
function asBilled(prices: PricesOn): PricesOn {
  const answer = prices.engine.ask({ kind: "bill", day: prices.day });
  const engine = answer && prices.engine.ledger.useOf(answer.sheet).engine;
  return engine ? { engine, day: answer.day } : prices;
}

/** For an id `cost:customer@day#…`, or `cost:customer@earlier day@day#…`. */
export function costSubject(engine: Context, name: string, day: Day): YearlyCost | CostChange | undefined {
  const named = (id: string): Customer | undefined =>
    modelCustomers(engine.tariff).find((each) => each.id === id) ?? customerFromId(id);
  const alone = named(name);
  if (alone) return yearlyCost({ engine, day }, alone);
  const [, id = "", date = ""] = /^(.*)@(.*)$/.exec(name) ?? [];
  const [customer, earlierDay] = [named(id), parseDay(date)];
  return customer && earlierDay && costChange({ engine, day: earlierDay }, { engine, day }, customer);
}

interface Quoted {
  readonly card: RateCard;
  readonly provisional: ReadonlySet<string>;
}

/** Only here is a forgotten price worth a warning: an earlier day's tariff can no longer be mended. */
function quotedToday(prices: PricesOn): Quoted {
  const today = prices.engine.once(`rates ${prices.day}`, () => quoted(prices, "computed"));
  prices.engine.report.add(...leftOutRows(prices.engine.tariff, prices.day));
  return today;
}

function quoted(prices: PricesOn, nets: "computed" | "published"): Quoted {
  const { engine, day } = asBilled(prices);
  const provisional = new Set<string>();
  const quote = (row: Row): Quote => {
    engine.ledger.definitions.add(row);
    const published = nets === "published" && publishedOn(engine, row, day);
    if (published)
      return { label: row.label, net: published.toString(), vat: vatOn(engine, row, day).percent.toString() };
    const line = priceLine(engine, row, day);
    const label = rowTitle(engine.tariff, line);
    if (line.kind === "text") return { label, net: "", vat: "" };
    if (line.net.provisional) provisional.add(row.id);
    return { label, net: line.net.toString(), vat: line.vat.toString() };
  };
  return { card: rateCardFrom(engine.tariff, day, quote), provisional };
}

function costFrom({ card, provisional }: Quoted, customer: Customer, subject: string): YearlyCost {
  const quantities = QUANTITIES.flatMap((of) => {
    const amount = customer.quantities[of];
    return amount ? { of, amount: new Figure(subject + of, amount) } : [];
  });
  const bill = billFor(card, customer);
  return { customer, quantities, result: bill.kind === "bill" ? asFigures(bill, subject, provisional) : bill };
}

function asFigures(bill: Bill, subject: string, provisional: ReadonlySet<string>): Bill<Figure> {
  const isProvisional = bill.lines.some(({ id }) => provisional.has(id));
  const total = (path: string, amount: Amount): Figure => new Figure(subject + path, amount, isProvisional);
  return {
    kind: "bill",
    lines: bill.lines.map((line) => {
      const path = `${subject}line/${line.id}/`;
      return {
        ...line,
        quantity: line.quantity && { ...line.quantity, amount: new Figure(`${path}quantity`, line.quantity.amount) },
        price: new Figure(`${path}price`, line.price, provisional.has(line.id)),
        net: new Figure(`${path}net`, line.net, provisional.has(line.id)),
        vat: new Figure(`${path}vat`, line.vat),
      };
    }),
    net: total("net", bill.net),
    taxes: bill.taxes.map(({ percent, net, tax }) => {
      const path = `vat/${percent.value.toString()}/`;
      return {
        percent: new Figure(`${subject}${path}percent`, percent),
        net: total(`${path}net`, net),
        tax: total(`${path}tax`, tax),
      };
    }),
    gross: total("gross", bill.gross),
    mixed: bill.mixed && { net: total("mixed/net", bill.mixed.net), gross: total("mixed/gross", bill.mixed.gross) },
  };
}
