/** Price tables: netto and brutto side by side, with brutto standing out (§ 3 PAngV). */
import { amountLinesOf, linesByPrice } from "../../engine/calculation.ts";
import type { Figure } from "../../engine/figure.ts";
import { labelParts } from "../../engine/labels.ts";
import type { AmountLine, PriceLine } from "../../engine/price-line.ts";
import { longDay } from "../../values/calendar-words.ts";
import { addDays } from "../../values/day.ts";
import { groupBy } from "../../values/group.ts";
import type { Cell, Column, Row, Run, Table } from "../document.ts";
import type { Sheet } from "../template/helper.ts";
import {
  bold,
  cell,
  derived,
  figureText,
  joined,
  labelText,
  NO_BREAK,
  type Piece,
  plainText,
  small,
  textOf,
  wideCell,
} from "../text.ts";

export interface Layout {
  /** Heads the first column. */
  readonly title: string | undefined;
  /** Without them, rows do not stand under their price's label. */
  readonly withGroups: boolean;
}

export interface PriceTableOptions extends Layout {
  readonly grossFirst: boolean;
  /** By default a second unit is shown only where it is the price per kWh that § 14 PAngV asks for. */
  readonly secondUnit: boolean | undefined;
  /** The marks of footnotes on the two heads. */
  readonly marks: Readonly<Record<"net" | "gross", Piece>>;
}

export const LABELS: Column = { align: "left", width: "grow" };
export const UNITS: Column = { align: "left", width: "fit" };
export const FIGURES: Column = { align: "decimal", width: "fit" };

export function priceTable(sheet: Sheet, lines: readonly PriceLine[], options: PriceTableOptions): Table {
  const hasVatColumn = groupBy(amountLinesOf(lines), vatKey).length > 1;
  const inOrder = <T>(net: T, gross: T): T[] => (options.grossFirst ? [gross, net] : [net, gross]);
  const vatCells = (line?: AmountLine): Cell[] =>
    hasVatColumn ? [cell(line && (line.isVatDue ? figureText(line.vat, "%") : "keine"))] : [];
  const columns = [
    LABELS,
    UNITS,
    ...inOrder(FIGURES, { ...FIGURES, highlight: true }),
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
    return [
      { price: id, cells: [cell(label), cell(unit), ...amounts(line.net, line.gross), ...vatCells(line)] },
      ...(converted && showsConverted
        ? [aside("entspricht", converted.unit, amounts(converted.net, converted.gross))]
        : []),
      ...(waiver
        ? [
            aside(
              line.working ? "Preis nach der Formel; wird nicht berechnet" : "regulärer Preis; wird nicht berechnet",
              unit,
              inOrder(cell(waiver.regular), cell()),
            ),
          ]
        : []),
    ];
  };
  return {
    kind: "table",
    columns,
    head: [
      cell(titleOf(sheet, lines, options, "Preis")),
      cell("Einheit"),
      ...inOrder(cell("netto", options.marks.net), cell("brutto", options.marks.gross)),
      ...(hasVatColumn ? [cell("USt.")] : []),
    ],
    rows: groupedRows(sheet, lines, options, columns.length, rowsOf),
  };
}

/** Moves a price table's unit into the heads of its amounts. Where the rows' units differ, their column stays. */
export function withUnitInHead(table: Table): Table {
  const [unit, other] = new Set(table.rows.flatMap(({ cells }) => (cells[1] ? plainText(cells[1].text) : [])));
  if (!unit || other !== undefined) return table;
  const columns = table.columns.toSpliced(1, 1);
  const headed = (each: Cell, index: number): Cell =>
    columns[index]?.align === "decimal" ? cell(`${unit} `, each.text) : each;
  return {
    ...table,
    columns,
    head: table.head.toSpliced(1, 1).map(headed),
    rows: table.rows.map((row) => ({
      ...row,
      cells:
        row.role === "group" ? row.cells.map(({ text }) => wideCell(columns.length, text)) : row.cells.toSpliced(1, 1),
    })),
  };
}

/** Said of a price that ends while the sheet still holds. */
function earlyEnd({ calculation: { nextAdjustment } }: Sheet, { row: { until } }: PriceLine): Piece {
  const endsEarly = until && !(nextAdjustment && addDays(until, 1) >= nextAdjustment);
  return endsEarly && small(derived(` (bis ${longDay(until)})`));
}

/** A row's label where it does not stand under its heading. */
export const rowLabel = (line: PriceLine): Run[] =>
  joined([line.row.heading, labelText(labelParts(line.row.label, line))], ", ");

/** Such as "mind. 94,00". */
export const prefixed = ({ row }: AmountLine, figure: Figure): Run[] =>
  textOf(row.prefix && row.prefix + NO_BREAK, figure);

export const vatKey = ({ isVatDue, vat }: AmountLine): string => (isVatDue ? vat.amount.value.toString() : "none");

/** A table of one price with rows has that price's label in its head, and needs no group row. */
function onlyPrice({ calculation }: Sheet, lines: readonly PriceLine[]) {
  const [price, other] = linesByPrice(calculation.tariff, lines).keys();
  return price?.hasRows && !other ? price : undefined;
}

export function titleOf(sheet: Sheet, lines: readonly PriceLine[], { title }: Layout, fallback: string): Run[] {
  const price = onlyPrice(sheet, lines);
  return textOf(title ?? price?.label ?? fallback, price?.note !== undefined && sheet.footnote(textOf(price.note)));
}

/** Sets rows under the labels of their prices and under their headings. */
export function groupedRows(
  sheet: Sheet,
  lines: readonly PriceLine[],
  { withGroups }: Layout,
  width: number,
  rowsOf: (line: PriceLine, label: Run[]) => Row[],
): Row[] {
  const prices = new Map(sheet.calculation.tariff.prices.map((price) => [price.id, price]));
  const isHeadedByPrice = onlyPrice(sheet, lines) !== undefined;
  const group = (...pieces: Piece[]): Row => ({ role: "group", cells: [wideCell(width, pieces)] });
  return lines.flatMap((line, index) => {
    const { priceId, heading, label, note } = line.row;
    const price = prices.get(priceId);
    const before = lines[index - 1]?.row;
    const isUnderPrice = withGroups && !isHeadedByPrice && price?.hasRows === true;
    const opensPrice = before?.priceId !== priceId;
    const opensHeading = heading !== undefined && (before?.heading !== heading || (isUnderPrice && opensPrice));
    const priceMark = price?.note !== undefined && !isHeadedByPrice && sheet.footnote(textOf(price.note));
    const text = textOf(
      labelText(labelParts(label, line)),
      !isUnderPrice && priceMark,
      note !== undefined && sheet.footnote(labelText(labelParts(note, line))),
    );
    const rows = rowsOf(line, isUnderPrice && heading ? textOf(`${heading}, `, text) : text);
    return [
      ...(isUnderPrice && opensPrice ? [group(price.label, priceMark)] : []),
      ...(opensHeading && !isUnderPrice ? [group(heading)] : []),
      ...rows.map((row): Row => (isUnderPrice || heading ? { role: "member", ...row } : row)),
    ];
  });
}
