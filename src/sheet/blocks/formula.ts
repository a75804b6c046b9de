/** A clause as a graphic with symbols, followed by the formulas of the variables that it uses. */
import type { Calculation } from "../../engine/calculation.ts";
import { operandsBehind } from "../../engine/working.ts";
import { type Expression, referencesOf } from "../../formula/expression.ts";
import { referencesBehind, type Scope, variableNamed } from "../../tariff/scope.ts";
import type { Row } from "../../tariff/tariff.ts";
import { groupBy } from "../../values/group.ts";
import type { Clause } from "../clause.ts";
import type { Block, Run } from "../document.ts";
import { joined, listed, paragraph, remark } from "../text.ts";
import { formulaBlock, type Leaves, notationOf, SIGNS } from "../wording/notation.ts";
import { innerRoundingRule } from "../wording/rules.ts";
import { type Notation, resultSymbol, symbolOf } from "../wording/symbols.ts";
import { rowLabel } from "./price-table.ts";

export function formulaBlocks({ tariff }: Calculation, { expression, lines }: Clause, withBraces: boolean): Block[] {
  const { row } = lines[0];
  const derived = operandsBehind(lines[0].working).flatMap(({ input: { name }, derivation }) =>
    derivation?.kind === "formula" && referencesOf(derivation.expression).length > 0
      ? [{ symbol: symbolOf(tariff, row, { name, previous: false }), expression: derivation.expression, name }]
      : [],
  );
  const definitions = [
    { symbol: resultSymbol(tariff, row), expression },
    ...groupBy(derived, ({ name }) => name).map(([first]) => first),
  ];
  const roundings = joined(
    definitions.map((each) => innerRoundingRule(tariff, row, each.expression)),
    " ",
  );
  return [
    ...definitions.map((each) => symbolicFormula(tariff, row, each.symbol, each.expression, withBraces)),
    ...(roundings.length > 0 ? [remark(roundings)] : []),
  ];
}

export function symbolicFormula(
  scope: Scope,
  row: Row,
  result: Notation,
  expression: Expression,
  withBraces: boolean,
): Block {
  const elementsIn = (term: Expression): Set<string> =>
    new Set(
      referencesBehind(scope, row, [term]).flatMap(({ name }) => {
        const role = variableNamed(scope, row, name)?.role;
        return role ? (role === "market" ? "Marktelement" : "Kostenelement") : [];
      }),
    );
  const leaves: Leaves = { reference: (node) => symbolOf(scope, row, node) };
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
export function rowsOfClause({ lines }: Clause): Run[] {
  return listed(lines.map((line) => ["„", rowLabel(line), "“"]));
}

export function clauseIntroduction(clause: Clause): Block {
  return paragraph("Für ", rowsOfClause(clause), ":");
}
