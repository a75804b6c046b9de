/** The value of each name in a clause while no index has moved. */
import { type Expression, keyOf, nodesOf, type Reference, referencesOf } from "../formula/expression.ts";
import { factorsOf, termsOf } from "../formula/terms.ts";
import { meaningOf } from "../tariff/scope.ts";
import type { Row } from "../tariff/tariff.ts";
import type { Day } from "../values/day.ts";
import { Report } from "../values/diagnostic.ts";
import { Exact } from "../values/exact.ts";
import type { BareClause } from "./bare-clause.ts";
import type { Context } from "./context.ts";
import { evaluate } from "./evaluate.ts";
import { indexBasedOn, isIndex } from "./indices.ts";

/**
 * `X/100` can be an index over its base value, a rate of inflation that rests at zero, or a weight in percent.
 * Where the tariff does not say, each reading deserves a try.
 */
export const READINGS = ["ratio", "rate", "weight"] as const;
export type Reading = (typeof READINGS)[number];

/** Dividing by these turns €/MWh into ct/kWh or €/kWh. */
const UNIT_DIVISORS = ["10", "1000"];

export class AtBase {
  private readonly keys: ReadonlySet<string>;
  /** By name. `undefined` for what moves and has no base value, such as a levy. */
  private readonly resting = new Map<string, Exact | undefined>();

  constructor(
    private readonly context: Context,
    private readonly row: Row,
    private readonly day: Day,
    private readonly clause: BareClause,
    private readonly reading: Reading,
  ) {
    const references = referencesOf(clause.expression);
    this.keys = new Set(references.map(keyOf));
    for (const reference of references) if (keyOf(reference) !== clause.basePrice) this.settle(reference.name);
  }

  /** In a chain any price will do, and 100 reads as a percentage. */
  get basePrice(): Exact | undefined {
    return this.clause.basePrice === this.row.base ? this.constant(this.row.base) : Exact.HUNDRED;
  }

  valueOf(node: Expression): Exact | undefined {
    const values = new Map(referencesOf(node).map((reference) => [keyOf(reference), this.valueOfName(reference)]));
    if ([...values.values()].includes(undefined)) return undefined;
    return new Report().attempt(() => evaluate(node, (reference) => values.get(keyOf(reference)) ?? Exact.ZERO).value);
  }

  readonly hasIndex = (node: Expression): boolean => referencesOf(node).some(({ name }) => this.resting.get(name));

  readonly hasBasePrice = (node: Expression): boolean =>
    referencesOf(node).some((reference) => keyOf(reference) === this.clause.basePrice);

  readonly isBaseValue = (node: Expression): boolean =>
    node.kind === "reference" && indexBasedOn(this.context.tariff, this.row, node.name) !== undefined;

  private valueOfName(reference: Reference): Exact | undefined {
    if (keyOf(reference) === this.clause.basePrice) return this.basePrice;
    return this.resting.has(reference.name) ? this.resting.get(reference.name) : this.constant(reference.name);
  }

  private constant(name: string): Exact | undefined {
    const { context, row, day } = this;
    const meaning = meaningOf(context.tariff, row, name);
    if (meaning?.kind !== "variable") return undefined;
    return new Report().attempt(() => context.variable(meaning.variable, { row, day, seriesDay: day }).value);
  }

  private moves(name: string): boolean {
    const meaning = meaningOf(this.context.tariff, this.row, name);
    return meaning?.kind !== "variable" || isIndex(this.context.tariff, this.row, meaning.variable);
  }

  private settle(name: string): void {
    const meaning = meaningOf(this.context.tariff, this.row, name);
    if (!meaning || indexBasedOn(this.context.tariff, this.row, name)) return;
    const base = meaning.kind === "row" ? meaning.row.base : meaning.variable.base;
    const rest = (value: Exact | undefined): void => void this.resting.set(name, value);
    if (this.keys.has(base) && base !== this.clause.basePrice) return rest(this.constant(base));
    if (this.keys.has(keyOf({ name, previous: true }))) return rest(Exact.HUNDRED);
    if (meaning.kind === "row") return rest(undefined);

    const partner = this.partnerOf(name);
    if (this.reading === "rate" && partner?.equals(Exact.HUNDRED) && this.isAddedToWhole(name)) return rest(Exact.ZERO);
    if (this.moves(name)) return rest(partner ?? this.constant(base));
    if (partner && this.reading !== "weight") rest(partner);
  }

  /** As in `1 + X/100`. */
  private isAddedToWhole(name: string): boolean {
    const isWhole = (node: Expression): boolean =>
      node.kind === "number"
        ? node.amount.value.equals(Exact.ONE)
        : node.kind === "reference" && this.hasBasePrice(node);
    return nodesOf(this.clause.expression).some(
      (node) => termsOf(node).some(isWhole) && referencesOf(node).some((each) => each.name === name),
    );
  }

  /** What stands where a base value would: the 100 in `M/100`, the 6,38 in `G - 6,38`. */
  private partnerOf(name: string): Exact | undefined {
    const isIt = (node: Expression | undefined): boolean => node?.kind === "reference" && node.name === name;
    const isFixed = (node: Expression): boolean =>
      node.kind === "number" ||
      (node.kind === "reference" && !this.moves(node.name) && !this.isBaseValue(node) && !this.hasBasePrice(node));
    for (const node of nodesOf(this.clause.expression)) {
      if (node.kind !== "operation" || !isFixed(node.right)) continue;
      const { above } = factorsOf(node.left);
      const isDivided = node.operator === "/" && (this.moves(name) ? above.some(isIt) : isIt(above.at(-1)));
      if (!isDivided && !(node.operator === "-" && isIt(node.left))) continue;
      const value = this.valueOf(node.right);
      if (!isDivided || !UNIT_DIVISORS.includes(String(value))) return value;
    }
    return undefined;
  }
}
