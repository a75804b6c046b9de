/** A yearly cost by the rules of `engine/cost/bill.ts`. Every tier has its line, so that a quantity may change. */
import type { Bill } from "../engine/cost/bill.ts";
import { CAPPED } from "../engine/cost/line-words.ts";
import { type Ladder, type Plan, type Rate, ratesOf } from "../engine/cost/rate-card.ts";
import { withSumOfRegisters } from "../engine/cost/usage.ts";
import type { Customer } from "../tariff/billing.ts";
import { type Measure, QUANTITIES, QUANTITY_FACTS, REGISTERS } from "../tariff/billing-quantities.ts";
import { SECTOR_DATA } from "../tariff/sector.ts";
import { Amount } from "../values/amount.ts";
import { groupBy } from "../values/group.ts";
import type { Cell, Description } from "./cells.ts";
import { type Formulas, PUBLISHED } from "./formulas.ts";
import type { PriceCells } from "./prices.ts";
import * as term from "./term.ts";
import { constant, HUNDRED, is, most, NO_PRICE, ONE, operate, sum, type Term, when, ZERO } from "./term.ts";

interface Line {
  readonly rate: Rate;
  readonly isPaid: Term;
  /** Zero unless it is paid. */
  readonly amount: Term;
}

const CENTS = { mode: "half", places: 2 } as const;
const NOTHING = Amount.of("0.00");
const titleOf = ({ id, label, group }: Customer): string => `${label}${group ? `, ${group}` : ""} (${id})`;
const tierAt = (position: number): Term => constant(String(position + 1));
const totalOf = (lines: readonly Line[]): Term => term.tidied(sum(lines.map(({ amount }) => amount)), 2);
const onlyIf = (condition: Term, { rate, isPaid, amount }: Line): Line => ({
  rate,
  isPaid: term.both(isPaid, condition),
  amount: when(condition, amount, ZERO),
});

function inWords({ rate: { id, price, quantity, creditFor }, isPaid }: Line): string {
  if ("text" in price) return price.text;
  const product = `${quantity ? "Menge × " : ""}${id} in ${price.unit}${price.isMonthly ? " × 12 Monate" : ""}`;
  return product + (isPaid === ONE ? "" : ", falls zutreffend") + (creditFor ? `, als Gutschrift${CAPPED}` : "");
}

export class CostCells {
  private readonly quantities = new Map<Measure | undefined, Term>();

  constructor(
    private readonly formulas: Formulas,
    private readonly prices: ReadonlyMap<string, PriceCells>,
    private readonly customer: Customer,
    private readonly plan: Plan,
  ) {}

  add(bill: Bill): void {
    const { cells } = this.formulas;
    const figure = (name: string, label: string, formula: Term, amount: Amount, unit = "€", note = ""): Cell =>
      cells.checked(this.cell(name, label, formula, { unit, places: 2, note }), amount);
    this.addQuantities();
    const lines = this.withCredits(this.linesIn(this.cheapestTier())).map((line) => {
      const { id, label } = line.rate;
      const billed = bill.lines.find((each) => each.id === id)?.net ?? NOTHING;
      return { ...line, amount: figure(id, label, line.amount, billed, "€", inWords(line)) };
    });
    const net = figure("netto", "Summe netto", totalOf(lines), bill.net);
    const vatOf = ({ rate: { price } }: Line): Amount => ("vat" in price ? Amount.of(price.vat) : NOTHING);
    const taxes = groupBy(lines, (line) => vatOf(line).value.toString()).flatMap((same) => {
      const percent = vatOf(same[0]);
      if (percent.value.isZero() && !this.prices.get(same[0].rate.id)?.vat) return [];
      const tax = operate(operate(totalOf(same), "*", this.formulas.vat(percent)), "/", HUNDRED);
      const billed = bill.taxes.find((each) => each.percent.value.equals(percent.value))?.tax ?? NOTHING;
      return figure("Steuer", "Umsatzsteuer", term.rounded(tax, CENTS), billed);
    });
    const gross = figure("brutto", "Summe brutto", term.tidied(sum([net, ...taxes]), 2), bill.gross);
    const energy = this.quantities.get("kWh");
    if (!energy || !bill.mixed) return;
    const mixed = (total: Term): Term => term.rounded(operate(operate(total, "*", HUNDRED), "/", energy), CENTS);
    figure("Mischpreis_netto", "Mischpreis netto", mixed(net), bill.mixed.net, "ct/kWh");
    figure("Mischpreis_brutto", "Mischpreis brutto", mixed(gross), bill.mixed.gross, "ct/kWh");
  }

  private cell(name: string, label: string, formula: Term, more: Partial<Description> = {}): Cell {
    const about = { section: titleOf(this.customer), name: `Kosten_${this.customer.id}_${name}`, label, ...more };
    return this.formulas.cells.formula({ ...about, sheet: "Jahreskosten" }, formula);
  }

  private step(name: string, label: string, formula: Term, unit = "€"): Cell {
    const places = unit === "€" ? 2 : (formula.value.placesInFull() ?? 2);
    return this.cell(name, label, formula, { unit, note: "Zwischenschritt", places });
  }

  private addQuantities(): void {
    const { id, quantities } = this.customer;
    const { kWh: _given, ...parts } = quantities;
    const isSum = withSumOfRegisters(this.plan, parts).kWh !== undefined;
    const names = SECTOR_DATA[this.formulas.calculation.tariff.sector ?? "heat"].quantityNames;
    for (const each of QUANTITIES) {
      const [amount, { name, unit }] = [quantities[each], QUANTITY_FACTS[each]];
      const about = {
        section: titleOf(this.customer),
        name: `Menge_${id}_${each}`,
        label: names?.[each] ?? name.de,
        unit,
      };
      if (!amount || (isSum && each === "kWh")) continue;
      const input = this.formulas.cells.input(about, amount);
      this.quantities.set(each, input);
      this.cell(each, about.label, input, { unit, places: amount.places, note: "aus den Eingaben" });
    }
    const registers = sum(REGISTERS.flatMap((each) => this.quantities.get(each) ?? []));
    if (isSum) this.quantities.set("kWh", this.step("kWh", "Jahresverbrauch", registers, "kWh"));
    const [kW, kWh] = [this.quantities.get("kW"), this.quantities.get("kWh")];
    if (!kW || !kWh || !this.plan.ladders.some(({ by }) => by === "hours")) return;
    const hours = kW.value.isZero() ? { ...ZERO, text: `${kWh.text}/${kW.text}` } : operate(kWh, "/", kW);
    this.quantities.set("hours", this.step("Stunden", "Benutzungsstunden", when(is(kWh, "=", ZERO), ZERO, hours), "h"));
  }

  private rule({ id, label }: Rate, word: string, amount: string): Cell {
    const about = { section: "Stufen und Mengenregeln", name: `${word}_${id}`, label: `${label}: ${word}` };
    return this.formulas.cells.input(about, Amount.of(amount));
  }

  private limit(rate: Rate | undefined): Term | undefined {
    return rate?.limit && this.rule(rate, "Obergrenze", rate.limit.amount);
  }

  private asBilled(rate: Rate, quantity: Term): Term {
    const whole = (rate.quantityRounding ?? []).reduce(term.rounded, quantity);
    return rate.quantityMin ? most(whole, this.rule(rate, "Mindestmenge", rate.quantityMin)) : whole;
  }

  private tierReached({ by, rates }: Ladder): Term {
    const reached = this.quantities.get(by);
    if (!reached) return ONE;
    const cases = rates.map((rate, at) => {
      const [limit, counted] = [this.limit(rate), rate.quantity === by ? this.asBilled(rate, reached) : reached];
      return [limit ? is(counted, rate.limit?.isIncluded ? "<=" : "<", limit) : ONE, tierAt(at)] as const;
    });
    const price = rates[0]?.id.split(".")[0];
    return this.step(`${price}_Stufe`, `${price}: erreichte Stufe`, term.firstOf(cases), "");
  }

  /** A zone bills the quantity above `from`. `isFull` says that the customer is beyond it. */
  private lineOf(rate: Rate, from?: Term, isFull?: Term): Line {
    const { id, label, price, quantity, quantityAbove, creditFor } = rate;
    const given = this.quantities.get(quantity);
    if ("text" in price || (quantity && !given)) return { rate, isPaid: ONE, amount: NO_PRICE };
    const printed = Amount.of(price.net);
    const live = this.prices.get(id)?.net;
    const about = { section: `${id}: ${label}`, name: `Preis_${id}_abgerechnet`, label: id, unit: price.unit };
    const net = live?.value.equals(printed.value) ? live : this.formulas.fixed(about, printed, PUBLISHED);
    let amount = creditFor ? term.negated(term.call("ABS", [net], net.value.abs())) : net;
    if (given && quantity) {
      const [limit, billed] = [this.limit(rate), this.asBilled(rate, given)];
      const upper = isFull && limit ? when(isFull, limit, billed) : billed;
      const lower = [from ?? [], quantityAbove ? this.rule(rate, "Freimenge", quantityAbove) : []].flat();
      const part = lower.length > 0 ? most(operate(upper, "-", most(...lower)), ZERO) : upper;
      const { unit } = QUANTITY_FACTS[quantity];
      amount = operate(part === given ? part : this.step(`${id}_Menge`, `${label}: Menge`, part, unit), "*", amount);
    }
    if (price.isMonthly) amount = operate(amount, "*", constant("12"));
    if (price.isPerThousand && quantity) amount = operate(amount, "/", constant("1000"));
    return { rate, isPaid: ONE, amount: term.rounded(price.isCents ? operate(amount, "/", HUNDRED) : amount, CENTS) };
  }

  /** `best` is a cell, or the position of a tier that is tried out. */
  private linesIn(best: Term | number): Line[] {
    const lines = this.plan.ladders.flatMap((ladder): Line[] => {
      const { tiers, rates } = ladder;
      if (tiers === "all") return rates.map((rate) => this.lineOf(rate));
      const top = tiers === "best" ? best : this.tierReached(ladder);
      if (typeof top === "number") return rates.slice(top, top + 1).map((rate) => this.lineOf(rate));
      return rates.map((rate, at) =>
        tiers === "zones"
          ? onlyIf(is(top, ">=", tierAt(at)), this.lineOf(rate, this.limit(rates[at - 1]), is(top, ">", tierAt(at))))
          : onlyIf(is(top, "=", tierAt(at)), this.lineOf(rate)),
      );
    });
    const trial = typeof best === "number" ? ` in Stufe ${best + 1}` : "";
    return this.plan.minimums.reduce((before, { rate, covers }) => {
      const covered = before.filter((line) => covers.includes(line.rate.id));
      if (covered.length === 0) return before;
      const floor = this.lineOf(rate);
      const isMissed = when(is(totalOf(covered), "<", floor.amount), ONE, ZERO);
      const flag = when(term.either(covered.map(({ isPaid }) => isPaid)), isMissed, ZERO);
      const applies = this.step(`${rate.id}_greift`, `${rate.label}: greift${trial} (1 = ja)`, flag, "");
      const kept = before.map((line) => (covered.includes(line) ? onlyIf(is(applies, "=", ZERO), line) : line));
      return [...kept, onlyIf(is(applies, "=", ONE), floor)];
    }, lines);
  }

  /** The limits only break a tie, and say where the tariff ends or has no fixed price. */
  private cheapestTier(): Term {
    const best = this.plan.ladders.filter(({ tiers }) => tiers === "best");
    const limited = best.find(({ by }) => by) ?? best[0];
    if (!limited) return ONE;
    const reached = this.tierReached(limited);
    const priced = limited.rates.flatMap((_, at) => {
      if (best.some(({ rates }) => "text" in (rates[at]?.price ?? {}))) return [];
      const total = this.step(`Stufe_${at + 1}`, `Summe in Stufe ${at + 1}`, totalOf(this.linesIn(at)));
      return { tier: tierAt(at), total };
    });
    const lowest = this.step("geringste", "geringste Summe", term.least(...priced.map(({ total }) => total)));
    const own = term.firstOf(priced.map(({ tier, total }) => [is(reached, "=", tier), total]));
    const first = term.firstOf(priced.map(({ tier, total }) => [is(total, "=", lowest), tier]));
    return this.step("Beststufe", "günstigste Stufe", when(is(own, "=", lowest), reached, first), "");
  }

  /** Each credit in turn takes what the ones before it have left of its lines. */
  private withCredits(lines: readonly Line[]): readonly Line[] {
    const last = ratesOf(this.plan).findLast(({ creditFor }) => creditFor);
    if (!last) return lines;
    const uncapped = lines.map((line) => ({
      ...line,
      amount: this.step(`${line.rate.id}_voll`, `${line.rate.label}: vor Gutschriften`, line.amount),
    }));
    const left = new Map<string, Term>(uncapped.map(({ rate, amount }) => [rate.id, amount]));
    return uncapped.map((line) => {
      const { id, label, creditFor } = line.rate;
      if (!creditFor) return line;
      const covered = creditFor.map((each) => [each, left.get(each) ?? ZERO] as const);
      const amount = most(line.amount, term.negated(most(term.tidied(sum(covered.map(([, rest]) => rest)), 2), ZERO)));
      let unspent = term.negated(amount);
      for (const [each, rest] of line.rate === last ? [] : covered) {
        const share = term.least(unspent, most(rest, ZERO));
        const taken = this.step(`${id}_auf_${each}`, `${label}: angerechnet auf ${each}`, share);
        left.set(each, operate(rest, "-", taken));
        unspent = operate(unspent, "-", taken);
      }
      return { ...line, amount };
    });
  }
}
