/** All rows of a clause with what sets them apart, so that each can be checked like the one in the example. */
import type { Calculation } from "../../engine/calculation.ts";
import type { AmountLine } from "../../engine/price-line.ts";
import type { Clause } from "../clause.ts";
import type { Block } from "../document.ts";
import { bold, cell, NO_BREAK, type Piece } from "../text.ts";
import { symbolOf } from "../wording/symbols.ts";
import { FIGURES, LABELS, rowLabel, UNITS } from "./price-table.ts";
import { operandText, rowSpecificSymbols } from "./variable-table.ts";

export function rowResultsTable({ tariff }: Calculation, clause: Clause): Block {
  const symbols = rowSpecificSymbols(clause).map(({ reference, row, uses }) => ({
    head: symbolOf(tariff, row, reference).text,
    operands: new Map(uses.map(({ line, operand }) => [line, operand])),
  }));
  const valuesOf = (line: AmountLine): Piece[] =>
    symbols.map(({ operands }) => operands.get(line)).map((operand) => operand && operandText(operand));
  return {
    kind: "table",
    columns: [LABELS, UNITS, ...symbols.map(() => FIGURES), FIGURES, FIGURES, { ...FIGURES, highlight: true }],
    head: [
      "Zeile",
      "Einheit",
      ...symbols.map(({ head }) => head),
      `Ergebnis der${NO_BREAK}Formel`,
      "netto",
      "brutto",
    ].map((each) => cell(each)),
    rows: clause.lines.map((line) => ({
      cells: [
        rowLabel(line),
        line.row.unit,
        ...valuesOf(line),
        line.working?.unrounded,
        line.net,
        bold(line.gross),
      ].map((each) => cell(each)),
    })),
  };
}
