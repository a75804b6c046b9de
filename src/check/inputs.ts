/** The variables behind the prices of a sheet, and what kind of thing each one is. */
import { amountLinesOf, type Calculation } from "../engine/calculation.ts";
import { type Input, inputsBehind, samplesOf } from "../engine/trace.ts";
import { type Expression, referencesOf } from "../formula/expression.ts";
import type { Series } from "../series/series.ts";
import { type DatedEntry, entryOn } from "../tariff/dated.ts";
import { lastAdjustment } from "../tariff/schedule.ts";
import { variableNamed } from "../tariff/scope.ts";
import type { Row, Tariff, Variable } from "../tariff/tariff.ts";
import type { Day } from "../values/day.ts";

export interface Use {
  readonly row: Row;
  readonly variable: Variable;
  readonly input: Input;
}

/** The variables that today's prices were computed with, apart from those read for an earlier adjustment. */
export function usesOf({ lines }: Calculation): Use[] {
  return amountLinesOf(lines).flatMap(({ row, trace }) =>
    inputsBehind(trace.evaluation, trace.charged).flatMap((input) =>
      input.variable && input.day === trace.adjustedOn ? [{ row, variable: input.variable, input }] : [],
    ),
  );
}

export interface ClauseInForce {
  readonly row: Row;
  readonly formula: DatedEntry<Expression>;
  /** The day that it is computed for. */
  readonly day: Day;
  readonly variables: readonly Variable[];
}

/** Also while a starting price holds, when nothing is computed yet. */
export function clausesInForce({ tariff, lines, day }: Calculation): ClauseInForce[] {
  return lines.flatMap(({ row }) => clauseOn(tariff, row, day) ?? []);
}

export function clauseOn(tariff: Tariff, row: Row, sheetDay: Day): ClauseInForce | undefined {
  if (row.definition.kind !== "formula") return undefined;
  const day = lastAdjustment(row, sheetDay) ?? sheetDay;
  const formula = entryOn(row.definition.formula, day);
  if (!formula) return undefined;
  const variablesIn = (expression: Expression | undefined): Variable[] =>
    expression ? referencesOf(expression).flatMap(({ name }) => variableNamed(tariff, row, name) ?? []) : [];
  const variables = new Set(variablesIn(formula.value));
  for (const each of variables)
    for (const inner of variablesIn(each.formula && entryOn(each.formula, day)?.value)) variables.add(inner);
  return { row, formula, day, variables: [...variables] };
}

/** The whole series that a value was read from. */
export function seriesBehind({ engine }: Calculation, { origin }: Input): Series | undefined {
  const [sample] = samplesOf(origin);
  return (
    sample &&
    [...engine.ledger.series.values()].find(({ observations }) => observations.has(sample.observation))?.series
  );
}
