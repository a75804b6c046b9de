/** Price tables: netto and brutto side by side, with brutto standing out (§ 3 PAngV). */
import { amountLinesOf } from "../../engine/calculation.ts";
import type { Figure } from "../../engine/figure.ts";
import { alsoPer } from "../../engine/per-period.ts";
import type { AmountLine, PriceLine } from "../../engine/price-line.ts";
import { longDay } from "../../values/calendar-words.ts";
import { addDays } from "../../values/day.ts";
import { groupBy } from "../../values/group.ts";
import type { Cell, Row, Run, Table } from "../document.ts";
import { FIGURES, HIGHLIGHTED, LABELS, rowOf, table, UNITS, withColumns } from "../table.ts";
import type { Sheet } from "../template/helper.ts";
import { bold, cell, derived, figureText, NO_BREAK, type Piece, plainText, small, textOf, wideCell } from "../text.ts";
import { basePriceOf, unitOf } from "./entries.ts";
import { groupedRows, type Layout, titleOf, withoutMarks } from "./grouped-rows.ts";

export interface PriceTableOptions extends Layout {
  readonly grossFirst: boolean;
  /** By default a second unit is shown only where it is the price per kWh that § 14 PAngV asks for. */
  readonly secondUnit: boolean | undefined;
  /** Says each row's rate where they differ. */
  readonly withVatColumn: boolean;
  /** With the marks of their footnotes. */
  readonly heads: Readonly<Record<"unit" | "net" | "gross", Piece>>;
}

export function priceTable(sheet: Sheet, lines: readonly PriceLine[], options: PriceTableOptions): Table {
  const hasVatColumn = options.withVatColumn && groupBy(amountLinesOf(lines), vatKey).length > 1;
  const inOrder = <T>(net: T, gross: T): T[] => (options.grossFirst ? [gross, net] : [net, gross]);
  const vatCells = (line?: AmountLine): Cell[] =>
    hasVatColumn ? [cell(line && (line.isVatDue ? figureText(line.vat, "%") : "keine"))] : [];
  const columns = [
    LABELS,
    UNITS,
    ...inOrder(FIGURES, HIGHLIGHTED),
    ...(hasVatColumn ? [{ align: "right", width: "fit" } as const] : []),
  ];

  const rowsOf = (line: PriceLine, name: Run[]): Row[] => {
    const { id, unit } = line.row;
    const label = [name, earlyEnd(sheet, line)];
    if (line.kind === "text")
      return [{ price: id, cells: [cell(label), cell(unit), wideCell(2, line.text), ...vatCells()] }];
    const amounts = (net: Figure, gross: Figure): Cell[] =>
      inOrder(cell(prefixed(line, net)), cell(bold(prefixed(line, gross))));
    const { converted, waiver } = line;
    const showsConverted = options.secondUnit ?? converted?.unit === "ct/kWh";
    const aside = (name: string, otherUnit: string, cells: Cell[]): Row => ({
      role: "member",
      cells: [cell(small(name)), cell(otherUnit), ...cells, ...vatCells()],
    });
    const waived = `${line.working ? "Preis nach der Formel" : "regulärer Preis"}; wird nicht berechnet`;
    return [
      { price: id, cells: [cell(label), cell(unit), ...amounts(line.net, line.gross), ...vatCells(line)] },
      ...[...(converted && showsConverted ? [converted] : []), ...alsoPer(line)].map((each) =>
        aside("entspricht", each.unit, amounts(each.net, each.gross)),
      ),
      ...(waiver ? [aside(waived, unit, inOrder(cell(waiver.regular), cell()))] : []),
    ];
  };
  const head = [
    titleOf(sheet, lines, options),
    options.heads.unit,
    ...inOrder(options.heads.net, options.heads.gross),
    ...(hasVatColumn ? ["USt."] : []),
  ];
  return table(columns, head, groupedRows(sheet, lines, options, columns.length, rowsOf));
}

/** Moves a price table's unit into the heads of its amounts. Where the rows' units differ, their column stays. */
export function withUnitInHead(whole: Table): Table {
  const [unit, other] = new Set(whole.rows.flatMap(({ cells }) => (cells[1] ? plainText(cells[1].text) : [])));
  if (!unit || other !== undefined) return whole;
  const { columns, head, rows } = withColumns(whole, (column) => column !== 1);
  return table(
    columns,
    head.map(({ text }, at) => [columns[at]?.align === "decimal" && `${unit} `, text]),
    rows,
  );
}

/** Said of a price that ends while the sheet still holds. */
export function earlyEnd({ calculation: { nextAdjustment } }: Sheet, { row: { until } }: PriceLine): Piece {
  const endsEarly = until && !(nextAdjustment && addDays(until, 1) >= nextAdjustment);
  return endsEarly && small(derived(` (bis ${longDay(until)})`));
}

/** Such as "mind. 94,00". */
export const prefixed = ({ row }: AmountLine, figure: Figure): Run[] =>
  textOf(row.prefix && row.prefix + NO_BREAK, figure);

export const vatKey = ({ isVatDue, vat }: AmountLine): string => (isVatDue ? vat.amount.value.toString() : "none");

export function basePriceTable(sheet: Sheet, lines: readonly AmountLine[], layout: Layout, head?: Piece): Table {
  const columns = [LABELS, UNITS, FIGURES];
  const rows = groupedRows(sheet, lines, layout, columns.length, (line, label) => {
    const base = basePriceOf(sheet.calculation, line);
    return [rowOf(withoutMarks(label), unitOf(base, line.row), base?.figure)];
  });
  const amounts = lines.every(({ row }) => row.basis === "net") ? "Basispreis netto" : "Basispreis";
  return table(columns, [titleOf(sheet, lines, layout), "Einheit", head ?? amounts], rows);
}
