/** An old table as a Markdown table, which has one head row and no spans. */
import type { OldCell, OldTable } from "../old-sheet.ts";
import { isFigure } from "../read/signs.ts";
import { sourceOf, type TextContext } from "./template-text.ts";

type Row = readonly OldCell[];

const MOST_HEAD_ROWS = 3;
const LONGEST_HEAD = 40;

const isFilled = ({ passage }: OldCell): boolean => passage.text !== "" || passage.spans.length > 0;
const holdsFigure = (cell: OldCell | undefined): boolean => isFigure(cell?.passage.text ?? "");

function headRows(rows: readonly Row[]): number {
  const isHead = (row: Row): boolean => !row.some(holdsFigure) && row.slice(1).some(isFilled);
  const end = rows.findIndex((row) => !isHead(row));
  if (rows.some((row) => row.some(holdsFigure)) && end <= MOST_HEAD_ROWS) return end;
  return rows.length > 1 && rows[0]?.every(({ passage }) => passage.text.length <= LONGEST_HEAD) ? 1 : 0;
}

export function tableSource({ rows: all }: OldTable, context: TextContext): string {
  const rows = all.filter((row) => row.some(isFilled));
  const [heads, body] = [rows.slice(0, headRows(rows)), rows.slice(headRows(rows))];
  const columns = (rows[0] ?? [])
    .map((_, at) => at)
    .filter((at) => (body.length > 0 ? rows : heads).some((row) => row[at] && isFilled(row[at])));
  // A head that spans columns is repeated over each, unless it is the first and names the table.
  const headOf = (at: number): string =>
    heads
      .flatMap(
        (row) =>
          row.find(
            ({ columns: count = 1 }, start) => start === at || (start > 0 && start < at && at < start + count),
          ) ?? [],
      )
      .filter(isFilled)
      .map(({ passage }) => sourceOf(passage, context, true))
      .join("<br>");
  const cellOf = (row: Row, at: number): string => {
    const [cell, isGroup] = [row[at], at === 0 && row.length > 1 && row[0]?.columns === row.length];
    return !cell ? "" : isGroup ? `**${sourceOf(cell.passage, context, true)}**` : sourceOf(cell.passage, context);
  };
  const isRight = (at: number): boolean => {
    const cells = body.flatMap((row) => row[at] ?? []).filter(isFilled);
    return at > 0 && cells.filter(holdsFigure).length >= Math.max(1, cells.length / 3);
  };
  return [
    columns.map(headOf),
    columns.map((at) => (isRight(at) ? "--:" : "---")),
    ...body.map((row) => columns.map((at) => cellOf(row, at))),
  ]
    .map((cells) => `| ${cells.join(" | ")} |`)
    .join("\n");
}
