/**
 * One text for all spellings of a formula: brackets that change nothing, the order of summands and factors,
 * and `0,3`, `0,30` or `30 %` leave no trace in it. Formulas with one normal form give one result for all values.
 */
import { type Expression, keyOf } from "./expression.ts";
import { spellRoundingStep } from "../values/rounding.ts";

/** With `numbers` hidden, formulas that differ only in their weights have one form. */
export function normalForm(expression: Expression, numbers: "shown" | "hidden" = "shown"): string {
  /** The operands of a chain of `+ -` or `* /`, each with the sign that holds for it once brackets are dropped. */
  const chain = (node: Expression, signs: "+-" | "*/", isInverted = false): string[] => {
    if (node.kind === "group") return chain(node.inner, signs, isInverted);
    if (node.kind === "negated" && signs === "+-") return chain(node.inner, signs, !isInverted);
    if (node.kind !== "operation" || !signs.includes(node.operator))
      return [signs.charAt(isInverted ? 1 : 0) + write(node)];
    const invertsRight = node.operator === signs.charAt(1);
    return [...chain(node.left, signs, isInverted), ...chain(node.right, signs, isInverted !== invertsRight)];
  };
  const write = (node: Expression): string => {
    switch (node.kind) {
      case "number":
        return numbers === "hidden" ? "#" : node.amount.value.shifted(node.percent ? -2 : 0).toString();
      case "reference":
        return keyOf(node);
      case "group":
        return write(node.inner);
      case "negated":
        return `(${chain(node, "+-").sort().join(" ")})`;
      case "operation":
        return `(${chain(node, "+-".includes(node.operator) ? "+-" : "*/")
          .sort()
          .join(" ")})`;
      case "extreme":
        return `${node.which}(${node.choices.map(write).sort().join(";")})`;
      case "rounded":
        return `round(${write(node.inner)};${spellRoundingStep(node.step)})`;
    }
  };
  return write(expression);
}
