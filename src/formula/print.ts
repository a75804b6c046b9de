import type { Amount } from "../values/amount.ts";
import { type Expression, keyOf } from "./expression.ts";

/** One spelling for each formula, which parses back to the same tree. Numbers have a decimal point unless `spell` says otherwise. */
export function printFormula(expression: Expression, spell: (amount: Amount) => string = String): string {
  const print = (node: Expression): string => {
    switch (node.kind) {
      case "number":
        return spell(node.amount) + (node.percent ? " %" : "");
      case "reference":
        return keyOf(node);
      case "negated":
        return `-${print(node.inner)}`;
      case "operation":
        return print(node.left) + (node.operator === "/" ? "/" : ` ${node.operator} `) + print(node.right);
      case "group":
        return node.bracket === "(" ? `(${print(node.inner)})` : `[${print(node.inner)}]`;
      case "extreme":
        return `${node.which}(${node.choices.map(print).join("; ")})`;
      case "rounded":
        return `${node.step.mode === "down" ? "trunc" : "round"}(${print(node.inner)}; ${node.step.places})`;
    }
  };
  return print(expression);
}
