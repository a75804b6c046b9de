/** Writes an expression tree as TeX, as spoken German and as one line of text. Nobody types TeX for a price. */
import type { Figure } from "../../engine/figure.ts";
import type { Expression, Operation, Reference, Rounded } from "../../formula/expression.ts";
import type { Formula } from "../document.ts";
import { digitsOf, NO_BREAK, PROVISIONAL, textOf } from "../text.ts";
import { type Notation, texText } from "./symbols.ts";

/** What stands for the leaves of the tree: symbols or values. */
export interface Leaves {
  reference(node: Reference): Notation;
  /** The result of an inner rounding, where an example has already shown it. */
  rounded?(node: Rounded): Notation | undefined;
  /** The name on a brace below this summand. */
  brace?(term: Expression): string | undefined;
}

const sign = (tex: string, spoken: string, text: string): Notation => ({ tex, spoken, text: textOf(text) });

export const SIGNS = {
  "+": sign("+", "plus", " + "),
  "-": sign("-", "minus", " − "),
  "*": sign("\\cdot", "mal", " · "),
  "/": sign("/", "geteilt durch", " / "),
  "=": sign("=", "gleich", " = "),
  "≈": sign("\\approx", "gerundet", " ≈ "),
} as const;

function inRow(...parts: readonly Notation[]): Notation {
  return {
    tex: parts.map(({ tex }) => tex).join(" "),
    spoken: parts
      .map(({ spoken }) => spoken)
      .filter(Boolean)
      .join(" "),
    text: parts.flatMap(({ text }) => text),
  };
}

export function formulaBlock(...parts: readonly Notation[]): Formula {
  return { kind: "formula", ...inRow(...parts) };
}

const texDigits = (german: string): string => german.replace(",", "{,}").replace("−", "-");

/** A result, with its unit. */
export function figureNotation(figure: Figure, unit = ""): Notation {
  const digits = figure.amount.toGerman();
  const isCut = figure.shortened === "cut";
  return {
    tex: texDigits(digits) + (isCut ? "\\ldots" : "") + (unit && `\\,${texText(unit)}`),
    spoken: [digits.replace("−", "minus "), isCut && "und weitere Stellen", unit].filter(Boolean).join(" "),
    text: textOf(digitsOf(figure), unit && NO_BREAK + unit),
  };
}

export const PROVISIONAL_NOTATION: Notation = {
  tex: `\\;${texText("(vorläufig)")}`,
  spoken: "vorläufig",
  text: [PROVISIONAL],
};

/** A value within a formula, where a negative one needs brackets. */
export function operandNotation(figure: Figure, unit = ""): Notation {
  const notation = figureNotation(figure, unit);
  return figure.amount.value.isNegative() ? bracketed(notation) : notation;
}

export function bracketed(inner: Notation, bracket: "(" | "[" = "("): Notation {
  const closing = bracket === "(" ? ")" : "]";
  return inRow(
    sign(`\\left${bracket}`, "Klammer auf", bracket),
    inner,
    sign(`\\right${closing}`, "Klammer zu", closing),
  );
}

/** `isCompound` says which of the two parts need brackets when they stand on one line. */
export function fraction(
  above: Notation,
  below: Notation,
  isCompound: readonly [boolean, boolean] = [false, false],
): Notation {
  const onOneLine = inRow(
    isCompound[0] ? bracketed(above) : above,
    SIGNS["/"],
    isCompound[1] ? bracketed(below) : below,
  );
  return { ...onOneLine, tex: `\\frac{${above.tex}}{${below.tex}}` };
}

export function notationOf(expression: Expression, leaves: Leaves): Notation {
  /** `round` and `trunc` are not drawn, so what shows is their content, or their result. */
  const visible = (node: Expression): Expression =>
    node.kind === "rounded" && !leaves.rounded?.(node) ? visible(node.inner) : node;
  const bare = (node: Expression): Expression => {
    const shown = visible(node);
    return shown.kind === "group" ? bare(shown.inner) : shown;
  };
  const isSum = (node: Expression): node is Operation => node.kind === "operation" && "+-".includes(node.operator);
  const enclosed = (node: Expression): Notation =>
    isSum(visible(node)) || visible(node).kind === "negated" ? bracketed(write(node)) : write(node);

  const write = (node: Expression): Notation => {
    switch (node.kind) {
      case "number": {
        const digits = node.amount.toGerman();
        return node.percent
          ? sign(`${texDigits(digits)}\\,${texText("%")}`, `${digits} Prozent`, `${digits}${NO_BREAK}%`)
          : sign(texDigits(digits), digits, digits);
      }
      case "reference":
        return leaves.reference(node);
      case "rounded":
        return leaves.rounded?.(node) ?? write(node.inner);
      case "group":
        return bracketed(write(node.inner), node.bracket);
      case "negated":
        return inRow(sign("-", "minus", "−"), enclosed(node.inner));
      case "extreme": {
        const choices = node.choices.flatMap((choice, index) => [
          ...(index > 0 ? [sign(";\\ ", "und", "; ")] : []),
          write(choice),
        ]);
        return inRow(
          sign(`\\${node.which}`, node.which === "min" ? "das Kleinste von" : "das Größte von", node.which),
          bracketed(inRow(...choices)),
        );
      }
      case "operation":
        if (node.operator === "*")
          return inRow(
            node.left.kind === "negated" ? write(node.left) : enclosed(node.left),
            SIGNS["*"],
            enclosed(node.right),
          );
        return node.operator === "/" ? quotient(node) : sum(node);
    }
  };

  const quotient = ({ left, right }: Operation): Notation => {
    // 0,3 * L/L0 is read as (0,3 * L)/L0, and means the same as the weight times the ratio that everyone expects to see.
    const isWeighted = left.kind === "operation" && left.operator === "*";
    const [above, below] = [bare(isWeighted ? left.right : left), bare(right)];
    const ratio = fraction(write(above), write(below), [above.kind === "operation", below.kind === "operation"]);
    return isWeighted ? inRow(enclosed(left.left), SIGNS["*"], ratio) : ratio;
  };

  const sum = (node: Operation): Notation => {
    const terms: { readonly operator?: Operation["operator"]; readonly term: Expression }[] = [];
    let rest: Expression = node;
    for (; isSum(rest); rest = rest.left) terms.unshift({ operator: rest.operator, term: rest.right });
    terms.unshift({ term: rest });

    // Neighbouring summands of one element share a brace, except after a minus, where it would read as a bracket.
    const groups: { readonly label: string | undefined; readonly before: Notation[]; readonly parts: Notation[] }[] =
      [];
    for (const { operator, term } of terms) {
      const label = leaves.brace?.(term);
      const inner = label ? { ...leaves, brace: () => undefined } : leaves;
      const shown = visible(term);
      const needsBrackets = operator !== undefined && (isSum(shown) || shown.kind === "negated");
      const written = needsBrackets ? bracketed(notationOf(term, inner)) : notationOf(term, inner);
      const before = operator ? [SIGNS[operator]] : [];
      const last = groups.at(-1);
      if (label && last?.label === label && last.before[0] !== SIGNS["-"]) last.parts.push(...before, written);
      else groups.push({ label, before, parts: [written] });
    }
    return inRow(
      ...groups.flatMap(({ label, before, parts }) => [
        ...before,
        label ? braced(inRow(...parts), label) : inRow(...parts),
      ]),
    );
  };

  return write(expression);
}

function braced({ tex, spoken, text }: Notation, label: string): Notation {
  return { tex: `\\underbrace{${tex}}_{${texText(label)}}`, spoken: `${spoken} (${label})`, text };
}
