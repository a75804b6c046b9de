/** Reads the rows of a contracts file for one tariff. A cell that is no clear number never falls back to the tariff's value. */
import { looksSlipped } from "../../engine/outliers/jumps.ts";
import { splitValue } from "../../series/cell-value.ts";
import { cellAt, type Row, shownAt } from "../../series/grid/grid.ts";
import { isLeap } from "../../series/leap.ts";
import { isSameUnit } from "../../series/observations.ts";
import { ambiguousNumber, assumedDecimalComma, hiddenPlaces } from "../../series/problems.ts";
import { isPair } from "../../series/table/separators.ts";
import { hasValue, type Tariff, type Variable } from "../../tariff/tariff.ts";
import type { Amount } from "../../values/amount.ts";
import { fail, InputError, mapAll, Report, type Span, warning } from "../../values/diagnostic.ts";
import { Exact } from "../../values/exact.ts";
import { type Convention, conventionOf, notANumber, readNumeral } from "../../values/numerals.ts";
import { fieldColumns, isConfirmedHeading, nameIn } from "./contract-columns.ts";
import { areSwapped, isFar, isGarbled, isSumLabel, isSumOfOthers, type Spread } from "./contract-outliers.ts";
import { type ContractTable, idOf } from "./contract-table.ts";
import type { Contract } from "./job.ts";
import { emptyCell, farFromTariff, farValue, garbled, maybeShifted, otherUnit, sumRow } from "./problems.ts";

/** The two readings of `1.944` are a factor of 1,000 apart. */
const FAR_OFF = Exact.of("200");

/** Throws an `InputError` with the faults of the row. Warnings go to `report`. `printed` are the columns that the sheet shows. */
export type ContractReader = (row: Row, report: Report, printed?: ReadonlySet<number>) => Contract;

export function contractReader(table: ContractTable, tariff: Tariff): ContractReader {
  const { grid, headings, idColumn, rows, faults } = table;
  const columns = headings.cells.flatMap((heading, column) => {
    const variable = column === idColumn ? undefined : tariff.variables.get(nameIn(tariff, heading));
    return variable ? [{ column, variable, unit: unitOf(tariff, variable) }] : [];
  });
  // Only typed values count: a house number says nothing about the decimal sign, nor does a workbook's stored number.
  const convention = conventionOf(
    rows.flatMap((row) =>
      columns.flatMap(({ column }) => (row.numbers?.[column] ? [] : (splitValue(cellAt(row, column))?.digits ?? []))),
    ),
  );
  const fields = [...fieldColumns(table, tariff)];
  const isVariable = (column: number): boolean => columns.some((each) => each.column === column);
  // The line ends before the last variable, or the cell could be the places of an unquoted `7,10`.
  const mayHaveShifted = (row: Row, column: number): boolean =>
    columns.some((each) => each.column >= (row.width ?? Infinity)) ||
    (grid.separator === "," && isVariable(column - 1) && isPair(row, column));

  const spreads = new Map(
    columns.map((each) => {
      const lines = rows.filter(
        (row) => !faults.has(row) && cellAt(row, each.column) !== "" && !isSumLabel(idOf(row, idColumn)),
      );
      const unheard = new Report();
      const values = lines.flatMap(
        (row) => unheard.attempt(() => amountIn(row, each, convention, { file: "" }, unheard).value) ?? [],
      );
      const isBase = [...tariff.rows.values(), ...tariff.variables.values()].some(
        ({ base }) => base === each.variable.name,
      );
      return [each, { tariff: usualOf(each.variable), values: values.sort((a, b) => a.compare(b)), isBase }] as const;
    }),
  );
  const confirmedColumn = headings.cells.findIndex(isConfirmedHeading);
  const isConfirmed = (row: Row, { value }: Amount): boolean =>
    cellAt(row, confirmedColumn)
      .split(/\s+/)
      .map((text) => readNumeral(text, row.numbers?.[confirmedColumn] ? "point" : convention))
      .some((numeral) => numeral.kind === "amount" && numeral.amount.value.equals(value));

  const checkAgainstOthers = (row: Row, cells: readonly Cell[], report: Report): void => {
    const open = cells.filter(({ amount }) => !isConfirmed(row, amount));
    const id = idOf(row, idColumn);
    const isSum = row === rows.at(-1) && open.some(({ amount, spread }) => isSumOfOthers(id, amount.value, spread));
    if (isSum) fail(sumRow(id), grid.spanOf(row.line, idColumn));
    for (const { variable, amount, spread, span } of open) {
      const isDoubted = report.diagnostics.some((each) => each.span === span);
      const isSwapped = cells.some((other) => areSwapped(amount, spread, other.amount, other.spread));
      if (!isDoubted && (isSwapped || isFar(amount, spread)))
        report.add(warning(farValue(variable.name, amount, spread.tariff), span, variable.span));
    }
  };

  return (row, report, printed) => {
    if (isSumLabel(idOf(row, idColumn))) fail(sumRow(idOf(row, idColumn)), grid.spanOf(row.line, idColumn));
    for (const column of [idColumn, ...(printed ?? [])])
      if (isGarbled(cellAt(row, column))) fail(garbled(cellAt(row, column)), grid.spanOf(row.line, column));
    const fault = faults.get(row);
    if (fault) throw new InputError([fault]);
    const filled = [...spreads].filter(([{ column, variable }]) => cellAt(row, column) !== "" || !hasValue(variable));
    const cells = mapAll(filled, ([each, spread]) => {
      const span = grid.spanOf(row.line, each.column);
      const [amount, usual] = [amountIn(row, each, convention, span, report), usualOf(each.variable)];
      if (usual && mayHaveShifted(row, each.column) && isLeap(usual, amount))
        report.add(warning(maybeShifted(cellAt(row, each.column), each.variable.name, usual), span));
      return { variable: each.variable, amount, spread, span };
    });
    checkAgainstOthers(row, cells, report);
    return {
      id: idOf(row, idColumn),
      span: grid.spanOf(row.line, idColumn),
      fields: new Map(fields.map(([name, column]) => [name, shownAt(row, column)])),
      values: new Map(cells.map(({ variable, amount, span }) => [variable.name, { amount: amount.toString(), span }])),
    };
  };
}

interface Column {
  readonly column: number;
  readonly variable: Variable;
  readonly unit: string | undefined;
}

interface Cell {
  readonly variable: Variable;
  readonly amount: Amount;
  readonly spread: Spread;
  readonly span: Span;
}

const usualOf = ({ value }: Variable): Amount | undefined => value?.entries.at(-1)?.value;

function amountIn(
  row: Row,
  { column, variable, unit }: Column,
  convention: Convention,
  span: Span,
  report: Report,
): Amount {
  const text = cellAt(row, column);
  if (text === "") fail(emptyCell(variable.name), span, variable.span);
  const value = splitValue(text) ?? fail(notANumber(text), span);
  if (value.unit && !(unit && isSameUnit(unit, value.unit))) fail(otherUnit(text, variable.name, unit), span);
  const stored = row.numbers?.[column];
  const numeral = readNumeral(value.digits, stored ? "point" : convention);
  if (numeral.kind !== "amount") return fail((numeral.kind === "ambiguous" ? ambiguousNumber : notANumber)(text), span);
  if (numeral.assumed === "decimal-comma") report.add(warning(assumedDecimalComma(text), span));
  const usual = usualOf(variable);
  const isUnclear = !stored && readNumeral(value.digits, "mixed").kind === "ambiguous";
  if (isUnclear && usual && looksSlipped(numeral.amount.value, usual.value, FAR_OFF))
    report.add(warning(farFromTariff(text, variable.name, usual), span, variable.span));
  if (!stored) return numeral.amount;
  if (numeral.amount.places > (stored.places ?? Infinity)) report.add(warning(hiddenPlaces(text), span));
  // A workbook stores 7,10 as 7.1. Without a format, it gets the places of the value that it replaces.
  return numeral.amount.padded(stored.places ?? usual?.places ?? 0);
}

/** A base value has the unit of the price or variable whose base it is. */
function unitOf({ variables, rows }: Tariff, { name, unit }: Variable): string | undefined {
  return unit ?? [...rows.values(), ...variables.values()].find(({ base }) => base === name)?.unit;
}
