/** A clause as a graphic with symbols, followed by the formulas of the variables that it uses. */
import type { Calculation } from "../../engine/calculation.ts";
import { operandsBehind } from "../../engine/working.ts";
import { type Expression, nodesOf, type Reference, referencesOf } from "../../formula/expression.ts";
import { referencesBehind, type Scope, variableNamed } from "../../tariff/scope.ts";
import type { Row } from "../../tariff/tariff.ts";
import { groupBy } from "../../values/group.ts";
import { type Clause, formulaOf, variablesAhead } from "../clause.ts";
import type { Block, Run, Text } from "../document.ts";
import { joined, listed, paragraph, remark, t } from "../text.ts";
import { formulaBlock, type Leaves, notationOf, SIGNS } from "../wording/notation.ts";
import { stepInWords } from "../wording/rounding.ts";
import { currentSymbol, type Notation, resultSymbol, subscripted, symbolOf } from "../wording/symbols.ts";
import { rowLabel } from "./grouped-rows.ts";

export function formulaBlocks(
  { tariff, day }: Calculation,
  { expression, lines }: Clause,
  withBraces: boolean,
  subscript: Text | undefined,
): Block[] {
  const line = lines.find(({ working }) => working) ?? lines[0];
  const { row } = line;
  const formulas = [
    ...operandsBehind(line.working).map(({ input: { name }, derivation }) => ({
      name,
      formula: derivation?.kind === "formula" ? derivation.expression : undefined,
    })),
    ...variablesAhead(tariff, line, day).map((variable) => ({
      name: variable.name,
      formula: formulaOf(variable, day),
    })),
  ];
  const definitions = [
    { symbol: subscripted(resultSymbol(tariff, row), subscript), expression },
    ...groupBy(formulas, ({ name }) => name).flatMap(([{ name, formula }]) =>
      formula && referencesOf(formula).length > 0
        ? [{ symbol: currentSymbol(tariff, row, { name, previous: false }, subscript), expression: formula }]
        : [],
    ),
  ];
  const roundings = joined(
    definitions.map((each) => innerRoundingRule(tariff, row, each.expression)),
    " ",
  );
  return [
    ...definitions.map((each) => symbolicFormula(tariff, row, each.symbol, each.expression, withBraces, subscript)),
    ...(roundings.length > 0 ? [remark(roundings)] : []),
  ];
}

export function symbolicFormula(
  scope: Scope,
  row: Row,
  result: Notation,
  expression: Expression,
  withBraces: boolean,
  subscript?: Text,
): Block {
  const elementsIn = (term: Expression): Set<string> =>
    new Set(
      referencesBehind(scope, row, [term]).flatMap(({ name }) => {
        const role = variableNamed(scope, row, name)?.role;
        return role ? (role === "market" ? "Marktelement" : "Kostenelement") : [];
      }),
    );
  const leaves: Leaves = { reference: (node) => currentSymbol(scope, row, node, subscript) };
  // Braces tell the two elements of § 24 Abs. 4 AVBFernwärmeV apart, so a formula with only one has none.
  const brace = (term: Expression): string | undefined => {
    const [element, other] = elementsIn(term);
    return other ? undefined : element;
  };
  return formulaBlock(
    result,
    SIGNS["="],
    notationOf(expression, withBraces && elementsIn(expression).size > 1 ? { ...leaves, brace } : leaves),
  );
}

/** Says which rows a clause is for, where a price has several clauses. */
export function clauseIntroduction({ lines }: Clause): Block {
  return paragraph(t`Für ${listed(lines.map((line) => t`„${rowLabel(line)}“`))}:`);
}

/** `round` and `trunc` are not drawn in a formula, so they are said. */
function innerRoundingRule(scope: Scope, row: Row, expression: Expression): Run[] {
  const leaves = { reference: (node: Reference) => symbolOf(scope, row, node) };
  const groups = groupBy(
    nodesOf(expression).filter((node) => node.kind === "rounded"),
    ({ step }) => stepInWords(step),
  );
  return joined(
    groups.map((nodes) => {
      const terms = listed(nodes.map(({ inner }) => notationOf(inner, leaves).text));
      return nodes.length > 1
        ? t`Die Zwischenergebnisse ${terms} werden ${stepInWords(nodes[0].step)}.`
        : t`Das Zwischenergebnis ${terms} wird ${stepInWords(nodes[0].step)}.`;
    }),
    " ",
  );
}
