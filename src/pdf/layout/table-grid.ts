/** Gives each cell of a table its column and its type. Every row covers all columns, as PDF/UA demands. */
import type { Column, Head, Row, Table } from "../../sheet/document.ts";
import { columnsCovered, headLines, placed } from "../../sheet/table.ts";
import { largest } from "../lengths.ts";
import type { TextStyle, Theme } from "../theme.ts";
import type { MeasuredCell } from "./column-widths.ts";
import type { Setter } from "./setter.ts";

export interface GridRow {
  readonly role: Row["role"] | "head";
  readonly cells: readonly MeasuredCell[];
}

export interface Grid {
  readonly columns: readonly Column[];
  /** With the empty cells that complete it. */
  readonly head: readonly Head[];
  /** The lines of the head come first. */
  readonly rows: readonly GridRow[];
  readonly em: number;
  /** To the left and to the right of each cell's text. */
  readonly padding: number;
}

export function gridOf(table: Table, setter: Setter, scale: number): Grid {
  const em = setter.theme.cell.size * scale;
  const styles = stylesOf(setter.theme, em);
  const covered = [table.head, ...table.rows.map(({ cells }) => cells)].map(columnsCovered);
  const count = Math.max(table.columns.length, largest(covered));
  const columns = Array.from(
    { length: count },
    (_, at): Column => table.columns[at] ?? { align: "left", width: "fit" },
  );

  const head = table.head.length > 0 ? completed(table.head, "head", count) : [];
  const rows = [
    ...headLines(head).map((cells) => ({ role: "head" as const, cells })),
    ...table.rows.map(({ role, cells }) => ({ role, cells: placed(completed(cells, role, count)) })),
  ].map(({ role, cells }): GridRow => {
    const isHead = role === "head";
    const measured = cells.map(({ text, parts, column, span, level }): MeasuredCell => {
      const isBold = role === "group" || role === "total" || (span === 1 && columns[column]?.highlight === true);
      const passage = setter.passage(text, styles[isHead ? "head" : isBold ? "bold" : "plain"]);
      return { text, parts, column, span, level, passage, indent: role === "member" && column === 0 ? em : 0, isHead };
    });
    return { role, cells: measured };
  });
  return { columns, head, rows, em, padding: (count > 6 ? 0.45 : 0.7) * em };
}

function completed(cells: readonly Head[], role: GridRow["role"], count: number): readonly Head[] {
  const [only, second] = cells;
  if (role === "group" && only && !second) return [{ ...only, span: count }];
  return [...cells, ...Array.from({ length: count - columnsCovered(cells) }, () => ({ text: [] }))];
}

function stylesOf(theme: Theme, size: number): Record<"plain" | "bold" | "head", TextStyle> {
  const isFilled = theme.house.tables === "filled";
  const plain = { bold: false, reversed: false, ...theme.cell, size };
  const bold = { ...plain, bold: true };
  return { plain, bold, head: { ...bold, color: isFilled ? theme.onAccent : theme.colors.accent, reversed: isFilled } };
}
