/** A clause is one formula with its schedule and rounding, and all rows of a price that share them. */
import { amountLinesOf, type Calculation } from "../engine/calculation.ts";
import type { AmountLine, PriceLine } from "../engine/price-line.ts";
import { type Expression, referencesOf } from "../formula/expression.ts";
import { printFormula } from "../formula/print.ts";
import { entryOn } from "../tariff/dated.ts";
import { type Scope, variableNamed } from "../tariff/scope.ts";
import type { Variable } from "../tariff/tariff.ts";
import type { Day } from "../values/day.ts";
import { groupBy } from "../values/group.ts";

export interface Clause {
  readonly expression: Expression;
  readonly lines: readonly [AmountLine, ...AmountLine[]];
}

export function clausesOf({ day }: Calculation, lines: readonly PriceLine[]): Clause[] {
  const withFormula = amountLinesOf(lines).flatMap((line) => {
    const { definition } = line.row;
    if (definition.kind !== "formula") return [];
    // While a starting price holds, the formula is not computed, but the sheet states it all the same.
    const expression = line.working?.expression ?? entryOn(definition.formula, day)?.value;
    return expression ? [{ line, expression }] : [];
  });
  const keyOf = ({ line: { row }, expression }: (typeof withFormula)[number]): string =>
    JSON.stringify([row.priceId, printFormula(expression), row.schedule, row.rounding, row.basis, row.symbol?.tex]);
  return groupBy(withFormula, keyOf).map(([first, ...others]) => ({
    expression: first.expression,
    lines: [first.line, ...others.map(({ line }) => line)],
  }));
}

export function formulaOf({ value, formula }: Variable, day: Day): Expression | undefined {
  return value || !formula ? undefined : entryOn(formula, day)?.value;
}

/** While a starting price holds, the variables that its formula will use. Otherwise none: they are in the working. */
export function variablesAhead(scope: Scope, { row, working }: AmountLine, day: Day): Variable[] {
  if (working || row.definition.kind !== "formula") return [];
  const variablesIn = (formula: Expression | undefined): Variable[] =>
    formula ? referencesOf(formula).flatMap(({ name }) => variableNamed(scope, row, name) ?? []) : [];
  const variables = new Set(variablesIn(entryOn(row.definition.formula, day)?.value));
  for (const variable of variables) for (const inner of variablesIn(formulaOf(variable, day))) variables.add(inner);
  return [...variables];
}
