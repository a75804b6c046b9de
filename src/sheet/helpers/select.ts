/** From the ids in a helper's call to the lines and operands that it means. What is ambiguous is refused. */
import { amountLinesOf, type Calculation } from "../../engine/calculation.ts";
import type { Figure } from "../../engine/figure.ts";
import { variableOperand } from "../../engine/figure-lookup.ts";
import type { AmountLine, PriceLine } from "../../engine/price-line.ts";
import { type Operand, operandsBehind } from "../../engine/working.ts";
import { canonicalName } from "../../formula/names.ts";
import { oncePer } from "../../values/cache.ts";
import { fail } from "../../values/diagnostic.ts";
import { groupBy } from "../../values/group.ts";
import { longest, operandsAhead } from "../blocks/entries.ts";
import { vatKey } from "../blocks/price-table.ts";
import { type Clause, clausesOf } from "../clause.ts";
import * as problems from "./problems.ts";

const linesById = oncePer(({ lines }: Calculation) => {
  const by = (key: "id" | "priceId") =>
    groupBy(lines, ({ row }) => row[key]).map((group) => [canonicalName(group[0].row[key]), group] as const);
  return new Map<string, readonly PriceLine[]>([...by("id"), ...by("priceId")]);
});

/** The rows in force of these prices and rows, in the order named; of all prices if none is. */
export function linesOf(calculation: Calculation, ids: readonly string[]): readonly PriceLine[] {
  if (ids.length === 0) return calculation.lines;
  return [...new Set(ids.flatMap((id) => linesById(calculation).get(canonicalName(id)) ?? []))];
}

export const isInForce = (calculation: Calculation, id: string): boolean => linesOf(calculation, [id]).length > 0;

export function linesInForce(calculation: Calculation, id: string): readonly [PriceLine, ...PriceLine[]] {
  const [first, ...others] = linesOf(calculation, [id]);
  return first ? [first, ...others] : fail(problems.notInForce(id, calculation.day));
}

/** A price with rows does not stand for one of them, not even while only one is in force. */
export function lineOf(calculation: Calculation, id: string): PriceLine {
  const lines = linesInForce(calculation, id);
  return canonicalName(lines[0].row.id) === canonicalName(id) ? lines[0] : askForARow(id, lines);
}

function askForARow(id: string, lines: readonly PriceLine[]): never {
  const ids = lines.map(({ row }) => row.id);
  return fail(problems.nameARow(id, ids));
}

export function amountLineOf(calculation: Calculation, id: string): AmountLine {
  const line = lineOf(calculation, id);
  return line.kind === "amount" ? line : fail(problems.lacks(id, problems.AN_AMOUNT));
}

/** What all rows of a price agree on. */
export function sharedBy<Line extends PriceLine, T>(
  lines: readonly Line[],
  id: string,
  read: (line: Line) => T,
): T | undefined {
  const values = [...new Set(lines.map(read))];
  return values.length > 1 ? askForARow(id, lines) : values[0];
}

export function sharedVat(lines: readonly PriceLine[], id: string): Figure {
  const taxed = amountLinesOf(lines);
  sharedBy(taxed, id, vatKey);
  return (taxed[0] ?? fail(problems.lacks(id, problems.AN_AMOUNT))).vat;
}

export function clausesFor(calculation: Calculation, id: string): Clause[] {
  const clauses = clausesOf(calculation, linesInForce(calculation, id));
  return clauses.length > 0 ? clauses : fail(problems.lacks(id, problems.A_FORMULA));
}

/** The operands of these lines, each value of a variable once. */
export function operandsOf(lines: readonly PriceLine[]): Operand[] {
  return distinct(operandsBehind(...amountLinesOf(lines).flatMap(({ working, waiver }) => [working, waiver?.working])));
}

function distinct(operands: readonly Operand[]): Operand[] {
  return groupBy(operands, ({ input: { name, origin, value } }) =>
    JSON.stringify([name, value, origin.kind === "mean" && origin.stretch]),
  ).map(longest);
}

/** Each value that the prices see of a variable; its value on the sheet's date if none of them uses it. */
export function valuesOf(calculation: Calculation, typed: string, id: string | undefined): Operand[] {
  const name = canonicalName(typed);
  const lines = amountLinesOf(id === undefined ? calculation.lines : linesInForce(calculation, id));
  const current = lines.flatMap((line) => [
    ...operandsBehind(line.working, line.waiver?.working).filter(
      ({ input }) => input.name === name && input.day === line.trace.adjustedOn,
    ),
    ...operandsAhead(calculation, line).flatMap(([each, operand]) => (each === name && operand) || []),
  ]);
  if (current.length > 0) return distinct(current);
  // While a starting price holds, its formula reads nothing, so the sheet's date counts.
  const isAhead = lines.some((line) => operandsAhead(calculation, line).some(([each]) => each === name));
  const own = id === undefined || isAhead ? variableOperand(calculation.engine, name, calculation.day) : undefined;
  return own ? [own] : fail(problems.notUsed(typed, id));
}

export function valueOf(calculation: Calculation, name: string, id: string | undefined): Operand {
  const [operand, other] = valuesOf(calculation, name, id);
  return operand && !other ? operand : fail(problems.severalValues(name));
}
