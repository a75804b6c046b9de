/** From a formula to its term. */
import type { Expression, Reference } from "../../formula/expression.ts";
import { Exact } from "../../values/exact.ts";
import { evaluate } from "../evaluate.ts";
import { combined, constant, inverse, rounded, type Term } from "./term.ts";

export function termOf(node: Expression, read: (reference: Reference) => Term): Term {
  const of = (inner: Expression): Term => termOf(inner, read);
  const negated = (term: Term): Term => combined("product", constant(Exact.ONE.negated()), term);
  switch (node.kind) {
    case "number":
      return constant(evaluate(node, () => Exact.ZERO).value);
    case "reference":
      return read(node);
    case "group":
      return of(node.inner);
    case "negated":
      return negated(of(node.inner));
    case "rounded":
      return rounded(of(node.inner), [node.step]);
    case "extreme":
      return node.choices.map(of).reduce((best, each) => combined(node.which, best, each));
    case "operation": {
      if (node.operator === "+") return combined("sum", of(node.left), of(node.right));
      if (node.operator === "-") return combined("sum", of(node.left), negated(of(node.right)));
      return productOf(factorsOf(node, of));
    }
  }
}

function factorsOf(node: Expression, of: (inner: Expression) => Term, isDivisor = false): Term[] {
  if (node.kind === "group") return factorsOf(node.inner, of, isDivisor);
  if (node.kind !== "operation" || node.operator === "+" || node.operator === "-")
    return [isDivisor ? inverse(of(node)) : of(node)];
  return [...factorsOf(node.left, of, isDivisor), ...factorsOf(node.right, of, isDivisor !== (node.operator === "/"))];
}

/** Factors that share a cause, as a rebased index and its base value do, are joined first and entangle no others. */
function productOf(factors: readonly Term[]): Term {
  const times = (left: Term, right: Term): Term => combined("product", left, right);
  let groups: Term[] = [];
  for (const factor of factors) {
    const related = groups.filter(({ causes }) => causes.some((cause) => factor.causes.includes(cause)));
    groups = [...groups.filter((group) => !related.includes(group)), [...related, factor].reduce(times)];
  }
  return groups.reduce(times);
}
