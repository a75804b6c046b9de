/** The symbols of a clause, each with the values that its rows give it. */
import type { Calculation } from "../../engine/calculation.ts";
import { variableOperand } from "../../engine/figure-lookup.ts";
import type { AmountLine } from "../../engine/price-line.ts";
import { type Operand, operandsBehind } from "../../engine/working.ts";
import { keyOf, type Reference, referencesOf } from "../../formula/expression.ts";
import { entryOn } from "../../tariff/dated.ts";
import { meaningOf } from "../../tariff/scope.ts";
import type { Row } from "../../tariff/tariff.ts";
import { groupBy } from "../../values/group.ts";
import { type Clause, variablesAhead } from "../clause.ts";

/** While a starting price holds, only fixed values have an operand. */
export interface Entry {
  readonly reference: Pick<Reference, "name" | "previous">;
  readonly row: Row;
  readonly uses: readonly { readonly line: AmountLine; readonly operand: Operand }[];
}

export function entriesOf(calculation: Calculation, { expression, lines }: Clause): Map<string, Entry> {
  const entries = new Map<string, Entry & { uses: Entry["uses"][number][] }>();
  const add = (reference: Entry["reference"], line: AmountLine, operand: Operand | undefined): void => {
    const entry = entries.get(keyOf(reference)) ?? { reference, row: line.row, uses: [] };
    if (operand && entry.uses.at(-1)?.line !== line) entry.uses.push({ line, operand });
    entries.set(keyOf(reference), entry);
  };
  for (const line of lines) {
    const { working, waiver, row, trace } = line;
    for (const reference of referencesOf(expression)) add(reference, line, working?.operands.get(keyOf(reference)));
    for (const reference of waiver?.working ? referencesOf(waiver.working.expression) : []) {
      // Within a cap, the price's own name is the formula's result, and not the net price of that day.
      const meaning = meaningOf(calculation.tariff, row, reference.name);
      const isResult = !reference.previous && meaning?.kind === "row" && meaning.row === row;
      if (!isResult) add(reference, line, waiver?.working?.operands.get(keyOf(reference)));
    }
    for (const { input, derivation } of operandsBehind(working, waiver?.working)) {
      if (derivation?.kind !== "formula") continue;
      const isEarlier = input.day < trace.adjustedOn;
      for (const reference of referencesOf(derivation.expression)) {
        const previous = reference.previous || isEarlier;
        add({ ...reference, previous }, line, derivation.operands.get(keyOf(reference)));
      }
    }
    for (const [name, operand] of operandsAhead(calculation, line)) add({ name, previous: false }, line, operand);
  }
  return entries;
}

/** While a starting price holds, the names that its formula will use, and the operands of those that are fixed. */
export function operandsAhead({ engine, tariff, day }: Calculation, line: AmountLine): [string, Operand | undefined][] {
  return variablesAhead(tariff, line, day).map(({ name, value }) => {
    const isFixed = value?.entries.every(({ period }) => !period) && entryOn(value, day);
    return [name, isFixed ? variableOperand(engine, name, day, line.row) : undefined];
  });
}

export function basePriceOf(calculation: Calculation, line: AmountLine): Operand | undefined {
  const { working, row } = line;
  return working
    ? operandsBehind(working).find(({ input }) => input.name === row.base)
    : operandsAhead(calculation, line).find(([name]) => name === row.base)?.[1];
}

/** A base price without a unit of its own has that of its row. */
export function unitOf(operand: Operand | undefined, row: Row): string | undefined {
  if (!operand) return undefined;
  const { origin, variable, name } = operand.input;
  return origin.kind === "price" ? origin.row.unit : (variable?.unit ?? (name === row.base ? row.unit : undefined));
}

/** Of the spellings of one value, the longest suffices for every row. */
export function longest(operands: readonly [Operand, ...Operand[]]): Operand {
  const length = ({ figure, fraction }: Operand): number => (fraction ? Infinity : figure.amount.places);
  return operands.reduce((best, each) => (length(each) > length(best) ? each : best));
}

export function distinctValues({ uses }: Entry): Operand[] {
  const operands = uses.map(({ operand }) => operand);
  return operands.length < 2 ? operands : groupBy(operands, ({ input }) => input.value.toString()).map(longest);
}
