/** Reads the rows of a contracts file for one tariff. A cell that is no clear number never falls back to the tariff's value. */
import { canonicalName } from "../../formula/names.ts";
import { splitValue } from "../../series/cell-value.ts";
import { cellAt, type Row, shownAt } from "../../series/grid/grid.ts";
import { isSameUnit } from "../../series/observations.ts";
import { ambiguousNumber, assumedDecimalComma, hiddenPlaces } from "../../series/problems.ts";
import type { Tariff, Variable } from "../../tariff/tariff.ts";
import type { Amount } from "../../values/amount.ts";
import { fail, InputError, mapAll, type Report, type Span, warning } from "../../values/diagnostic.ts";
import { type Convention, conventionOf, notANumber, readNumeral } from "../../values/numerals.ts";
import { type ContractTable, idOf } from "./contract-table.ts";
import type { Contract } from "./job.ts";
import { otherUnit } from "./problems.ts";

/** Throws an `InputError` with the faults of the row. Warnings go to `report`. */
export type ContractReader = (row: Row, report: Report) => Contract;

export function contractReader(table: ContractTable, tariff: Tariff): ContractReader {
  const { grid, headings, idColumn, rows, faults } = table;
  const columns = headings.cells.flatMap((heading, column) => {
    const variable = column === idColumn ? undefined : tariff.variables.get(canonicalName(heading));
    return variable ? [{ column, variable, unit: unitOf(tariff, variable) }] : [];
  });
  // Only typed values count: a house number says nothing about the decimal sign, nor does a workbook's stored number.
  const convention = conventionOf(
    rows.flatMap((row) =>
      columns.flatMap(({ column }) => (row.numbers?.[column] ? [] : (splitValue(cellAt(row, column))?.digits ?? []))),
    ),
  );
  const names = headings.cells.map((heading, column) => (column === idColumn ? "id" : heading));

  return (row, report) => {
    const fault = faults.get(row);
    if (fault) throw new InputError([fault]);
    const filled = columns.filter(({ column }) => cellAt(row, column) !== "");
    const values = mapAll(filled, (each) => {
      const span = grid.spanOf(row.line, each.column);
      return [each.variable.name, { amount: amountIn(row, each, convention, span, report).toString(), span }] as const;
    });
    return {
      id: idOf(row, idColumn),
      span: grid.spanOf(row.line, idColumn),
      fields: new Map(names.flatMap((name, column) => (name === "" ? [] : [[name, shownAt(row, column)] as const]))),
      values: new Map(values),
    };
  };
}

interface Column {
  readonly column: number;
  readonly variable: Variable;
  readonly unit: string | undefined;
}

function amountIn(
  row: Row,
  { column, variable, unit }: Column,
  convention: Convention,
  span: Span,
  report: Report,
): Amount {
  const text = cellAt(row, column);
  const value = splitValue(text) ?? fail(notANumber(text), span);
  if (value.unit && !(unit && isSameUnit(unit, value.unit))) fail(otherUnit(text, variable.name, unit), span);
  const stored = row.numbers?.[column];
  const numeral = readNumeral(value.digits, stored ? "point" : convention);
  if (numeral.kind !== "amount") return fail((numeral.kind === "ambiguous" ? ambiguousNumber : notANumber)(text), span);
  if (numeral.assumed === "decimal-comma") report.add(warning(assumedDecimalComma(text), span));
  if (!stored) return numeral.amount;
  if (numeral.amount.places > (stored.places ?? Infinity)) report.add(warning(hiddenPlaces(text), span));
  // A workbook stores 7,10 as 7.1. Without a format, it gets the places of the value that it replaces.
  return numeral.amount.padded(stored.places ?? variable.value?.entries[0]?.value.places ?? 0);
}

/** A base value has the unit of the price or variable whose base it is. */
function unitOf({ variables, rows }: Tariff, { name, unit }: Variable): string | undefined {
  return unit ?? [...rows.values(), ...variables.values()].find(({ base }) => base === name)?.unit;
}
