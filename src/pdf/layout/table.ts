/** Sets a table as one strip for each row, with its rules, its tints and a head that repeats on each page. */
import type { Table } from "../../sheet/document.ts";
import { folded } from "../../sheet/table.ts";
import { largest, sum } from "../lengths.ts";
import { type Mark, rect } from "../marks.ts";
import type { Tag } from "../tag.ts";
import { naturalWidth } from "../text/lines.ts";
import { columnWidths, type MeasuredCell } from "./column-widths.ts";
import { columnReach, decimalIndent, overhang, type Reach } from "./decimal.ts";
import { type Alignment, type Frame, type Setter, sideBySide, stacked } from "./setter.ts";
import { asArtifacts, type Ground, heightOf, type Strip, Tie, tiedToNext } from "./strip.ts";
import { type Grid, gridOf, type GridRow } from "./table-grid.ts";
import { tableTags } from "./table-tags.ts";

/** A row with more lines may be split by a page break. A head with more is not repeated. */
const MAX_LINES_KEPT_WHOLE = 12;
const LINES_IN_A_PIECE = 3;

export function tableStrips(whole: Table, setter: Setter, frame: Frame): Strip[] {
  const table = folded(whole);
  let grid = gridOf(table, setter, 1);
  if (grid.rows.length === 0 || grid.columns.length === 0) return [];
  const cells = grid.rows.flatMap((row) => row.cells);
  const { widths, scale } = columnWidths(grid.columns, cells, { available: frame.width, ...grid });
  if (scale < 1) grid = gridOf(table, setter, scale);
  return new TableSetter(grid, widths, setter, frame, whole.role !== "legend").strips();
}

class TableSetter {
  private readonly width: number;
  private readonly reaches: readonly (Reach | undefined)[];
  private readonly gutters: readonly number[];
  private readonly highlights: readonly (Ground | undefined)[];

  constructor(
    private readonly grid: Grid,
    private readonly widths: readonly number[],
    private readonly setter: Setter,
    private readonly frame: Frame,
    private readonly isRuled: boolean,
  ) {
    const figures = grid.rows.flatMap(({ cells }) => cells).filter(({ span, isHead }) => span === 1 && !isHead);
    this.width = sum(widths);
    this.reaches = grid.columns.map(({ align }, column) => {
      if (align !== "decimal") return undefined;
      const passages = figures.filter((cell) => cell.column === column).map(({ passage }) => passage);
      return columnReach(passages, this.extent(column, 1).width - 2 * grid.padding, grid.padding);
    });
    this.gutters = grid.columns.map((_, column) => gutterBefore(column, grid, widths));
    this.highlights = grid.columns.map(
      ({ highlight }, column) => highlight && { ...this.extent(column, 1), color: setter.theme.colors.tint },
    );
  }

  strips(): Strip[] {
    const { rows } = this.grid;
    const tags = this.frame.tag && tableTags(this.grid, this.frame.tag.block("Table"));
    const pieces = rows.map((row, at) => {
      const cells = row.cells.map((cell, index) => this.cell(cell, row, tags?.[at]?.[index]));
      const strips = this.row(row, rows[at - 1], rows[at + 1], cells);
      return staysWithNext(rows, at) ? tiedToNext(strips) : strips;
    });

    // The lines of the head become one strip, unless one of them is so tall that it is in pieces.
    const depth = rows.filter(({ role }) => role === "head").length;
    const [top, body] = [pieces.slice(0, depth).flat(), pieces.slice(depth).flat()];
    if (depth === 0 || top.length > depth) return [...top, ...body];
    const whole = { ...top[0], ...stacked(top) };
    const repeat = { ...whole, marks: asArtifacts(whole.marks) };
    return [whole, ...body.map((strip) => ({ repeat, ...strip }))];
  }

  private row(row: GridRow, previous: GridRow | undefined, next: GridRow | undefined, cells: Strip[][]): Strip[] {
    const { em } = this.grid;
    const lineCount = largest(cells.map((lines) => lines.length));
    const step = lineCount > MAX_LINES_KEPT_WHOLE ? LINES_IN_A_PIECE : MAX_LINES_KEPT_WHOLE;
    const pieceCount = Math.max(1, Math.ceil(lineCount / step));
    const padding = (row.role === "head" ? 0.42 : 0.33) * em;

    return Array.from({ length: pieceCount }, (_, piece) => {
      const [isFirst, isLast] = [piece === 0, piece === pieceCount - 1];
      const parts = cells.map((lines) => lines.slice(piece * step, (piece + 1) * step));
      const tallest = Math.max(em, largest(parts.map(heightOf)));
      const top = isFirst ? padding : 0;
      // A head's cells stand on its rule.
      const drop = (lines: readonly Strip[]): number => (row.role === "head" ? tallest - heightOf(lines) : 0);
      const text = sideBySide(parts.map((lines) => ({ lines, top: top + drop(lines) })));
      const height = top + tallest + (isLast ? padding : 0);
      const rules = [
        ...(isFirst && !previous && row.role !== "head" ? [this.rule(0, 0.5, this.setter.theme.colors.hairline)] : []),
        ...(isLast ? this.ruleBelow(row, next, height) : []),
      ];
      return {
        height,
        notes: text.notes,
        marks: [...(this.isRuled ? rules : []), ...text.marks],
        grounds: this.grounds(row),
        tie: Tie.none,
      };
    });
  }

  private cell(cell: MeasuredCell, row: GridRow, tag: Tag | undefined): Strip[] {
    const { padding } = this.grid;
    const { x, width } = this.extent(cell.column, cell.span);
    const indent = cell.indent + (this.gutters[cell.column] ?? 0);
    const frame = { x: x + padding + indent, width: width - 2 * padding - indent, tag };
    return this.setter.lines(cell.passage, frame, this.alignment(cell, row, frame.width));
  }

  private alignment({ passage, column, span, parts, isHead }: MeasuredCell, row: GridRow, width: number): Alignment {
    if (parts) return "center";
    const { padding, columns } = this.grid;
    const align = row.role === "group" && column === 0 ? "left" : (columns[column]?.align ?? "left");
    if (align === "left" || align === "center") return align;
    const reach = this.reaches[column];
    if (reach && span === 1 && !isHead) return (line) => decimalIndent(passage, line, reach, width, padding);
    // A head ends above the last digit, not above a remark that follows one figure.
    const edge = reach && span === 1 ? width - reach.right + reach.places : width;
    return (line) => Math.max(0, edge - line.width + overhang(passage, line, padding));
  }

  private grounds({ role, cells }: GridRow): Ground[] {
    const { house, colors } = this.setter.theme;
    const across = { x: this.frame.x, width: this.width };
    if (role === "head" && house.tables === "filled") return [{ ...across, color: colors.accent }];
    if (role === "group" && house.tables === "filled") return [{ ...across, color: colors.tint }];
    // Text across several columns would lie half on the tint.
    const tinted =
      role === "group"
        ? this.highlights
        : cells.map(({ column, span, parts }) => (span === 1 && !parts ? this.highlights[column] : undefined));
    return tinted.filter((ground) => ground !== undefined);
  }

  private ruleBelow({ role, cells }: GridRow, next: GridRow | undefined, height: number): Mark[] {
    const { house, colors, onAccent } = this.setter.theme;
    const { padding } = this.grid;
    // A head above others has a rule of its own, which shows the columns that it covers.
    if (next?.role === "head")
      return cells.map(({ column, span }) => {
        const { x, width } = this.extent(column, span);
        const color = house.tables === "filled" ? onAccent : colors.accent;
        return rect(x + padding, height - 0.4, width - 2 * padding, 0.4, color);
      });
    if (role === "head") return house.tables === "filled" ? [] : [this.rule(height - 0.9, 0.9, colors.accent)];
    if (next?.role === "total" && role !== "total") return [this.rule(height - 0.6, 0.6, colors.muted)];
    return [this.rule(height - 0.4, 0.4, colors.hairline)];
  }

  private rule(y: number, thickness: number, color: string): Mark {
    return rect(this.frame.x, y, this.width, thickness, color);
  }

  private extent(column: number, span: number): { x: number; width: number } {
    const { widths } = this;
    return { x: this.frame.x + sum(widths.slice(0, column)), width: sum(widths.slice(column, column + span)) };
  }
}

/** A label after a figure moves away from it if there is room, so that the figure is read with its own label. */
function gutterBefore(column: number, { columns, rows, padding }: Grid, widths: readonly number[]): number {
  const [before, own] = [columns[column - 1], columns[column]];
  if (before?.align !== "decimal" || own?.align !== "left" || own.width !== "grow") return 0;
  const cells = rows.flatMap((row) => row.cells).filter((cell) => cell.column === column && cell.span === 1);
  const spare = (widths[column] ?? 0) - 2 * padding - largest(cells.map(({ passage }) => naturalWidth(passage)));
  return columns[column + 1]?.align === "decimal" ? Math.max(0, 0.8 * spare) : 0;
}

/** Heads and groups stay with what they name, a total with what it adds up, and no row is alone on a page. */
function staysWithNext(rows: readonly GridRow[], at: number): boolean {
  const [previous, row, next] = [rows[at - 1], rows[at], rows[at + 1]];
  if (!next) return false;
  const isFirst = !previous || previous.role === "head";
  return isFirst || row?.role === "group" || next.role === "total" || at === rows.length - 2;
}
