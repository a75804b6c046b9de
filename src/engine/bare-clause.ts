/** A clause stripped to what carries its weights: one formula, without brackets, rounding, floors and caps. */
import { type Expression, keyOf, referencesOf } from "../formula/expression.ts";
import { canonicalName } from "../formula/names.ts";
import { entryOn } from "../tariff/dated.ts";
import { referencesBehind, type Scope, variableNamed } from "../tariff/scope.ts";
import type { Row } from "../tariff/tariff.ts";
import type { Day } from "../values/day.ts";
import { indexBasedOn, isIndex } from "./indices.ts";

export interface BareClause {
  readonly expression: Expression;
  /** The key of the base price, which in a chain is the price before. A formula with a literal in its place has none. */
  readonly basePrice: string | undefined;
}

/** Variables within variables can repeat each other without end. Real clauses have a few dozen parts. */
const MOST_PARTS = 2000;

export function bareClause(scope: Scope, row: Row, formula: Expression, day: Day): BareClause {
  const keysBehind = (node: Expression): string[] => referencesBehind(scope, row, [node]).map(keyOf);
  const keys = new Set(keysBehind(formula));
  const before = [row.id, row.priceId].map((id) => keyOf({ name: canonicalName(id), previous: true }));
  const basePrice = [row.base, ...before].find((key) => keys.has(key));
  const isBase = (name: string): boolean => name === basePrice || indexBasedOn(scope, row, name) !== undefined;
  const moves = (node: Expression): boolean =>
    keysBehind(node).some((name) => {
      const variable = variableNamed(scope, row, name);
      return variable && isIndex(scope, row, variable);
    });

  /** A variable with a base value of its own is an index, however it is put together. Any other is part of the clause. */
  const partNamed = (name: string): Expression | undefined => {
    const variable = variableNamed(scope, row, name);
    const inner = variable?.formula && entryOn(variable.formula, day)?.value;
    if (!variable || !inner || referencesOf(inner).length === 0 || isBase(name)) return undefined;
    if (keys.has(variable.base) || keys.has(keyOf({ name, previous: true }))) return undefined;
    return variable.role && !keysBehind(inner).some(isBase) ? undefined : inner;
  };

  let parts = 0;
  const strip = (node: Expression): Expression => {
    if (++parts > MOST_PARTS) return node;
    switch (node.kind) {
      case "number":
        return node;
      case "reference": {
        const part = node.previous ? undefined : partNamed(node.name);
        return part ? strip(part) : node;
      }
      case "group":
      case "rounded":
        return strip(node.inner);
      case "negated":
        return { ...node, inner: strip(node.inner) };
      case "operation":
        return { ...node, left: strip(node.left), right: strip(node.right) };
      case "extreme": {
        // `max(0; G - 40)` is a threshold, and no floor under a weighted sum.
        const hasZero = node.choices.some((each) => each.kind === "number" && each.amount.value.isZero());
        const moving = node.choices.filter(moves);
        const priced = moving.filter((each) => basePrice !== undefined && keysBehind(each).includes(basePrice));
        const [only, other] = priced.length > 0 ? priced : hasZero ? [] : moving;
        return only && !other ? strip(only) : { ...node, choices: node.choices.map(strip) };
      }
    }
  };
  return { expression: strip(formula), basePrice };
}
