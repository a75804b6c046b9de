/** Takes a formula without brackets apart at its top level. */
import type { Expression } from "./expression.ts";

/** What is subtracted comes back negated. */
export function termsOf(node: Expression): Expression[] {
  const negated = (inner: Expression): Expression => ({ kind: "negated", inner });
  if (node.kind !== "operation") return [node];
  if (node.operator === "+") return [...termsOf(node.left), ...termsOf(node.right)];
  return node.operator === "-" ? [...termsOf(node.left), ...termsOf(node.right).map(negated)] : [node];
}

export interface Factors {
  readonly above: readonly Expression[];
  readonly below: readonly Expression[];
}

/** The sign is left out. */
export function factorsOf(node: Expression): Factors {
  if (node.kind === "negated") return factorsOf(node.inner);
  if (node.kind !== "operation" || isSum(node)) return { above: [node], below: [] };
  const [left, right] = [factorsOf(node.left), factorsOf(node.right)];
  return node.operator === "*"
    ? { above: [...left.above, ...right.above], below: [...left.below, ...right.below] }
    : { above: [...left.above, ...right.below], below: [...left.below, ...right.above] };
}

export const isSum = (node: Expression): boolean => termsOf(node).length > 1;
