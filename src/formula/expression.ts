/** A formula as a tree. The same tree is evaluated, drawn with symbols and drawn with values, so the three cannot part. */
import type { Amount } from "../values/amount.ts";
import { oncePer } from "../values/cache.ts";
import type { Span } from "../values/diagnostic.ts";
import type { RoundingStep } from "../values/rounding.ts";

export type Operator = "+" | "-" | "*" | "/";

/** A variable or a price, now or at the adjustment before. */
export interface Reference {
  readonly kind: "reference";
  readonly name: string;
  readonly previous: boolean;
  readonly span: Span;
}

export interface Operation {
  readonly kind: "operation";
  readonly operator: Operator;
  readonly left: Expression;
  readonly right: Expression;
  readonly span: Span;
}

/** `round(x; 2)` or `trunc(x; 2)`. */
export interface Rounded {
  readonly kind: "rounded";
  readonly step: RoundingStep;
  readonly inner: Expression;
}

export type Expression =
  | Reference
  | Operation
  | Rounded
  | { readonly kind: "number"; readonly amount: Amount; readonly percent: boolean }
  | { readonly kind: "negated"; readonly inner: Expression }
  /** Kept in the tree, so that a clause is drawn with the brackets that the contract has. */
  | { readonly kind: "group"; readonly bracket: "(" | "["; readonly inner: Expression }
  | { readonly kind: "extreme"; readonly which: "min" | "max"; readonly choices: readonly Expression[] };

export function childrenOf(expression: Expression): readonly Expression[] {
  switch (expression.kind) {
    case "number":
    case "reference":
      return [];
    case "operation":
      return [expression.left, expression.right];
    case "extreme":
      return expression.choices;
    case "negated":
    case "group":
    case "rounded":
      return [expression.inner];
  }
}

/** Every node in reading order, each after its children. */
export function nodesOf(expression: Expression, found: Expression[] = []): Expression[] {
  for (const child of childrenOf(expression)) nodesOf(child, found);
  found.push(expression);
  return found;
}

/** `I` or `previous(I)`: what tells two inputs of a formula apart. */
export function keyOf({ name, previous }: Pick<Reference, "name" | "previous">): string {
  return previous ? `previous(${name})` : name;
}

/** In reading order, each once. */
export const referencesOf: (expression: Expression) => readonly Reference[] = oncePer((expression) => {
  const references = new Map<string, Reference>();
  for (const node of nodesOf(expression)) {
    if (node.kind === "reference" && !references.has(keyOf(node))) references.set(keyOf(node), node);
  }
  return [...references.values()];
});
