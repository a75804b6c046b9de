/** The term that leads from one price to another: formula, VAT where the net price is derived, and the prices within. */
import { cached } from "../../values/cache.ts";
import { Exact } from "../../values/exact.ts";
import { lookBack } from "../look-back.ts";
import type { Evaluation, Input } from "../trace.ts";
import { CLAUSE, type Explanation, METHODS, type Method, priceReason, type Side, VAT, WAIVER } from "./cause.ts";
import { Pairing, Switches } from "./pairing.ts";
import { split } from "./shapley.ts";
import { isGross, roundingsOf, statedAmount, toNet } from "./stated.ts";
import { combined, constant, heldBack, type Term, unlessNoValue, Valuer } from "./term.ts";

/** Explains a price within, if it has no term of its own, as a chained one has not. */
type ExplainApart = (before: Side, after: Side) => Explanation | undefined;

export class PriceTerm {
  private readonly switches = new Switches();
  private readonly within = new Map<string, Term>();
  private readonly methods = new Set<Method>();
  private isAveragedWithin = false;

  constructor(
    private readonly explainApart: ExplainApart,
    private readonly averagesClause = false,
  ) {}

  /** Before the price's own rounding and its waiver. */
  unrounded(before: Side, after: Side): Term {
    return combined("product", this.stated(before, after), this.vat(before, after));
  }

  /** One price, from what its inputs' counterparts give to what they give themselves. */
  fromRest(engineBefore: Side["engine"], after: Side, evaluation: Evaluation, counterpart: Counterpart): Term {
    const term = new Pairing(this.switches, {
      oldRow: after.price.row,
      row: after.price.row,
      before: evaluation,
      after: evaluation,
      counterpart,
      otherPrice: (old, now, isEarlier) => this.otherPrice([engineBefore, old], [after.engine, now], isEarlier),
    }).term();
    return combined("product", term, constant(toNet(after)));
  }

  /**
   * `undefined` where a mix of old and new values has no result. A changed formula comes last, so that its share is
   * what a customer would ask for: the new formula less the old one, both at today's values.
   */
  explain(whole: Term): Explanation | undefined {
    return unlessNoValue(() => {
      const term = this.averagesClause ? whole : heldBack(whole, CLAUSE.name);
      const { shares, method } = split(term);
      const valuer = new Valuer();
      const valueOf = (each: Term, thrown: readonly string[]): Exact => valuer.valueOf(each, new Set(thrown));
      const alone = (name: string): Exact => valueOf(term, [name]).minus(valueOf(term, []));
      const clause =
        term === whole ? [] : [[CLAUSE.name, valueOf(whole, whole.causes).minus(valueOf(term, term.causes))] as const];
      return {
        shares: [...shares, ...clause].map(([name, amount]) => ({
          reason: this.switches.reasons.get(name) ?? CLAUSE,
          amount,
        })),
        method: METHODS.findLast((each) => this.methods.has(each) || each === method) ?? method,
        isAveraged:
          this.isAveragedWithin ||
          method !== "shapley" ||
          [...shares].some(([name, amount]) => !amount.equals(alone(name))),
      };
    });
  }

  /** The amount as the tariff states it: gross where the net price is derived. */
  private stated(before: Side, after: Side): Term {
    const [old, now] = [before.price.evaluation, after.price.evaluation];
    if (!old || !now) {
      const reason = old || now ? CLAUSE : priceReason(after.price.row);
      return this.switches.between(reason, statedAmount(before), statedAmount(after));
    }
    const pairing = new Pairing(this.switches, {
      oldRow: before.price.row,
      row: after.price.row,
      before: old,
      after: now,
      otherPrice: (first, second, isEarlier) =>
        this.otherPrice([before.engine, first], [after.engine, second], isEarlier),
    });
    if (pairing.swapsFuel) this.methods.add("none");
    return pairing.term();
  }

  private vat(before: Side, after: Side): Term {
    return this.switches.between(isGross(before) === isGross(after) ? VAT : CLAUSE, toNet(before), toNet(after));
  }

  private otherPrice(old: PriceInput, now: PriceInput, isEarlier: boolean): Term {
    const key = [old, now].map(([, { origin, day }]) => `${origin.kind === "price" && origin.row.id} ${day}`).join();
    return cached(this.within, key, () => this.lookThrough(old, now, isEarlier));
  }

  private lookThrough(old: PriceInput, now: PriceInput, isEarlier: boolean): Term {
    const [before, after] = isEarlier ? [] : [sideOf(old), sideOf(now)];
    const [from, { origin, value: to, name }] = [old[1].value, now[1]];
    const whole = origin.kind === "price" ? priceReason(origin.row) : CLAUSE;
    if (!before || !after) {
      if (!from.equals(to)) this.methods.add("none");
      const label = { de: `${whole.label.de}, vorherige Anpassung`, en: `${whole.label.en}, previous adjustment` };
      return this.switches.between(isEarlier ? { ...whole, name: `previous(${name})`, label } : whole, from, to);
    }
    const apart = this.explainApart(before, { ...after, averagesClause: this.averagesClause });
    if (!apart) return this.net(before, after);
    this.methods.add(apart.method);
    if (apart.isAveraged) this.isAveragedWithin = true;
    // The formula reads the rounded price, so its causes share the rounding in proportion.
    const total = Exact.sum(apart.shares.map(({ amount }) => amount));
    if (total.isZero()) return this.switches.between(whole, from, to);
    return apart.shares
      .map(({ reason, amount }) =>
        this.switches.between(reason, Exact.ZERO, amount.times(to.minus(from)).dividedBy(total)),
      )
      .reduce((sum, each) => combined("sum", sum, each), constant(from));
  }

  private net(before: Side, after: Side): Term {
    const [old, now] = [roundingsOf(before), roundingsOf(after)];
    const stated = this.switches.rounded(this.stated(before, after), old.stated, now.stated);
    const regular = this.switches.rounded(combined("product", stated, this.vat(before, after)), old.net, now.net);
    const waived = ({ price }: Side): Exact => price.net.value.minus(price.regular.value);
    return combined("sum", regular, this.switches.between(WAIVER, waived(before), waived(after)));
  }
}

export type Counterpart = (input: Input) => Input | undefined;
type PriceInput = readonly [Side["engine"], Input];

function sideOf([engine, { origin, day, value }]: PriceInput): Side | undefined {
  const price = origin.kind === "price" ? lookBack(engine, (each) => each.netPrice(origin.row, day)) : undefined;
  return price?.net.value.equals(value) ? { engine, price } : undefined;
}
