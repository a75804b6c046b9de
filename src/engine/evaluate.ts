/** Exact arithmetic on a formula's tree. It rounds only where the formula itself says so. */
import { type Expression, type Operation, type Reference, type Rounded } from "../formula/expression.ts";
import { printFormula } from "../formula/print.ts";
import type { Amount } from "../values/amount.ts";
import { fail, type Problem } from "../values/diagnostic.ts";
import type { Exact } from "../values/exact.ts";
import { round, type Rounding, type RoundingStep } from "../values/rounding.ts";

/** Digits of numerator and denominator together. Real clauses stay below a hundred. */
const MAX_FRACTION_DIGITS = 1000;

export interface InnerRounding {
  readonly node: Rounded;
  readonly before: Exact;
  readonly after: Amount;
}

export interface Computed {
  readonly value: Exact;
  /** Inner ones first. */
  readonly innerRoundings: readonly InnerRounding[];
}

export function evaluate(expression: Expression, valueOf: (reference: Reference) => Exact): Computed {
  const innerRoundings: InnerRounding[] = [];
  const compute = (node: Expression): Exact => {
    switch (node.kind) {
      case "number":
        return node.percent ? node.amount.value.shifted(-2) : node.amount.value;
      case "reference":
        return valueOf(node);
      case "group":
        return compute(node.inner);
      case "negated":
        return compute(node.inner).negated();
      case "operation": {
        const result = operate(node, compute(node.left), compute(node.right));
        return result.size() <= MAX_FRACTION_DIGITS ? result : fail(TOO_MANY_DIGITS, node.span);
      }
      case "extreme": {
        const direction = node.which === "min" ? -1 : 1;
        return node.choices.map(compute).reduce((best, each) => (each.compare(best) * direction > 0 ? each : best));
      }
      case "rounded": {
        const before = compute(node.inner);
        const after = round(before, node.step);
        innerRoundings.push({ node, before, after });
        return after.value;
      }
    }
  };
  return { value: compute(expression), innerRoundings };
}

function operate(node: Operation, left: Exact, right: Exact): Exact {
  switch (node.operator) {
    case "+":
      return left.plus(right);
    case "-":
      return left.minus(right);
    case "*":
      return left.times(right);
    case "/":
      return right.isZero() ? fail(divisionByZero(printFormula(node.right)), node.span) : left.dividedBy(right);
  }
}

export interface RoundedStep {
  readonly step: RoundingStep;
  readonly amount: Amount;
}

export function roundInSteps(value: Exact, rounding: Rounding): RoundedStep[] {
  const steps: RoundedStep[] = [];
  for (const step of rounding) steps.push({ step, amount: round(steps.at(-1)?.amount.value ?? value, step) });
  return steps;
}

/** The result of the last step. */
export function roundBy(value: Exact, rounding: Rounding): Amount {
  const last = roundInSteps(value, rounding).at(-1);
  if (!last) throw new RangeError("A rounding has at least one step");
  return last.amount;
}

const divisionByZero = (divisor: string): Problem => ({
  code: "division-by-zero",
  message: { de: `Division durch null: „${divisor}“ ist null.`, en: `Division by zero: "${divisor}" is zero.` },
  hint: {
    de: "Tragen Sie den richtigen Wert ein; ein Basiswert ist nie null.",
    en: "Enter the right value; a base value is never zero.",
  },
});

const TOO_MANY_DIGITS: Problem = {
  code: "too-many-digits",
  message: {
    de: `Ein Zwischenergebnis hat mehr als ${MAX_FRACTION_DIGITS} Ziffern.`,
    en: `An intermediate result has more than ${MAX_FRACTION_DIGITS} digits.`,
  },
  hint: {
    de: "Prüfen Sie die Formel, oder runden Sie Zwischenwerte mit „round“.",
    en: 'Check the formula, or round intermediate values with "round".',
  },
};
