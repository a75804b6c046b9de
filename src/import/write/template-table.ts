/** An old table as a Markdown table, which has one head row and no spans. */
import type { OldCell, OldTable } from "../old-sheet.ts";
import { isFigure } from "../read/signs.ts";
import { sourceOf, type TextContext } from "./template-text.ts";

type Row = readonly OldCell[];

const MOST_HEAD_ROWS = 3;
const LONGEST_HEAD = 40;
const LONGEST_UNIT = 12;
/** Fewer columns of figures can be alike by chance. */
const LEAST_COLUMNS_TO_BORROW = 3;

const isFilled = ({ passage }: OldCell): boolean => passage.text !== "" || passage.spans.length > 0;
const holdsFigure = (cell: OldCell | undefined): boolean => isFigure(cell?.passage.text ?? "");

const figureColumns = (rows: readonly Row[]): number[] =>
  (rows[0] ?? []).flatMap((_, at) => (rows.some((row) => holdsFigure(row[at])) ? at : []));

function headsOf(rows: readonly Row[]): readonly Row[] {
  const columns = figureColumns(rows);
  const isWord = ({ passage: { text } }: OldCell): boolean =>
    text === "" || (text.length <= LONGEST_HEAD && /\p{L}{4}/u.test(text));
  if (columns.length === 0) return rows.length > 1 && rows[0]?.every(isWord) ? rows.slice(0, 1) : [];
  const end = rows.findIndex(
    (row) =>
      row.some(holdsFigure) ||
      !row.some(
        (cell, at) =>
          isFilled(cell) && at > 0 && columns.some((column) => column >= at && column < at + (cell.columns ?? 1)),
      ),
  );
  return end <= MOST_HEAD_ROWS ? rows.slice(0, end) : rows.slice(0, 1);
}

/** On the old page a table could stand under the head of an earlier one. Here each has its own widths, so it needs that head. */
function borrowedHeads(rows: readonly Row[], earlier: readonly OldTable[]): readonly Row[] {
  const above = earlier.findLast((table) => headsOf(table.rows).length > 0)?.rows ?? [];
  const columns = figureColumns(rows);
  const isAlike =
    columns.length >= LEAST_COLUMNS_TO_BORROW &&
    columns.join() === figureColumns(above).join() &&
    above[0]?.length === rows[0]?.length;
  return isAlike ? headsOf(above) : [];
}

export function tableSource(table: OldTable, earlier: readonly OldTable[], context: TextContext): string {
  const rows = table.rows.filter((row) => row.some(isFilled));
  const own = headsOf(rows);
  const [heads, body] = [own.length > 0 ? own : borrowedHeads(rows, earlier), rows.slice(own.length)];
  const columns = (rows[0] ?? []).map((_, at) => at).filter((at) => rows.some((row) => row[at] && isFilled(row[at])));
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
      .map(({ passage }) => sourceOf(passage, context, true).replace(/ (?=\([^()]{8,}\)$)/, "<br>"))
      .join("<br>");
  const cellOf = (row: Row, at: number): string => {
    const [cell, isGroup] = [row[at], at === 0 && row.length > 1 && row[0]?.columns === row.length];
    return !cell ? "" : isGroup ? `**${sourceOf(cell.passage, context, true)}**` : sourceOf(cell.passage, context);
  };
  const isRight = (at: number): boolean => {
    const cells = body.flatMap((row) => row[at] ?? []).filter(isFilled);
    // A column on the right is only as wide as it must be, which suits units too.
    const isNarrow = cells.every(({ passage }) => passage.text.length <= LONGEST_UNIT);
    return at > 0 && (isNarrow || cells.some(holdsFigure));
  };
  return [
    columns.map(headOf),
    columns.map((at) => (isRight(at) ? "--:" : "---")),
    ...body.map((row) => columns.map((at) => cellOf(row, at))),
  ]
    .map((cells) => `| ${cells.join(" | ")} |`)
    .join("\n");
}
