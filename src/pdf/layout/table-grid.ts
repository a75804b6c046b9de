/** Gives each cell of a table its column and its type. Every row covers all columns, as PDF/UA demands. */
import type { Cell, Column, Row, Table } from "../../sheet/document.ts";
import { largest, sum } from "../lengths.ts";
import type { TextStyle, Theme } from "../theme.ts";
import type { MeasuredCell } from "./column-widths.ts";
import type { Setter } from "./setter.ts";

export interface GridRow {
  readonly role: Row["role"] | "head";
  readonly cells: readonly MeasuredCell[];
}

export interface Grid {
  readonly columns: readonly Column[];
  readonly rows: readonly GridRow[];
  readonly em: number;
  /** To the left and to the right of each cell's text. */
  readonly padding: number;
}

export function gridOf(table: Table, setter: Setter, scale: number): Grid {
  const em = setter.theme.cell.size * scale;
  const head = table.head.length > 0 ? [{ role: "head", cells: table.head } as const] : [];
  const rows = [...head, ...table.rows];
  const count = Math.max(table.columns.length, largest(rows.map(({ cells }) => sum(cells.map(spanOf)))));
  const columns = Array.from(
    { length: count },
    (_, at): Column => table.columns[at] ?? { align: "left", width: "fit" },
  );

  const gridRows = rows.map(({ role, cells }): GridRow => {
    let next = 0;
    const measured = completed(cells, role, count).map((cell): MeasuredCell => {
      const [column, span] = [next, spanOf(cell)];
      next += span;
      const isHighlighted = span === 1 && columns[column]?.highlight === true;
      const passage = setter.passage(cell.text, { ...styleOf(role, isHighlighted, setter.theme), size: em });
      return { passage, column, span, indent: role === "member" && column === 0 ? em : 0, isHead: role === "head" };
    });
    return { role, cells: measured };
  });
  return { columns, rows: gridRows, em, padding: (count > 6 ? 0.45 : 0.7) * em };
}

const spanOf = ({ span = 1 }: Cell): number => Math.max(1, span);

function completed(cells: readonly Cell[], role: GridRow["role"], count: number): readonly Cell[] {
  const [only, second] = cells;
  if (role === "group" && only && !second) return [{ ...only, span: count }];
  return [...cells, ...Array.from({ length: count - sum(cells.map(spanOf)) }, () => ({ text: [] }))];
}

function styleOf(role: GridRow["role"], isHighlighted: boolean, theme: Theme): TextStyle {
  if (role !== "head") return { ...theme.cell, bold: isHighlighted || role === "group" || role === "total" };
  const isFilled = theme.house.tables === "filled";
  return { ...theme.cell, bold: true, color: isFilled ? theme.onAccent : theme.colors.accent, reversed: isFilled };
}
