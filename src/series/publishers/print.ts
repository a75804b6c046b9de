/** Takes out what the statistical offices put into their workbooks for the eye, so that an ordinary table remains. */
import { looksLikeValue } from "../cell-value.ts";
import { cellAt, type Row, textOf } from "../grid/grid.ts";
import { readTime } from "../time.ts";

const LEADER_DOTS = /(?<=^(?:19|20)\d\d|[a-zäöüß)]) ?(?:\. ?\.|…)[ .…]*$/i;
const FILLER = /^(spalte|column) ?\d+$/i;

export const withoutPrintLayout = (rows: readonly Row[]): Row[] =>
  withBlockTitlesInFront(withoutFillers(rows.map(withoutLeaderDots)));

const withoutLeaderDots = (row: Row): Row => ({
  ...row,
  cells: row.cells.map((cell) => (/[.…]$/.test(cell) ? cell.replace(LEADER_DOTS, "") : cell)),
});

const filled = ({ cells }: Row): string[] => cells.filter(Boolean);

const hasValues = (row: Row | undefined): boolean =>
  row !== undefined && filled(row).length > 1 && row.cells.some((cell) => looksLikeValue(cell) && !readTime(cell));

/** `Spalte1`, `Spalte2` and so on stay where the table has no other headings. */
function withoutFillers(rows: readonly Row[]): Row[] {
  const top = rows.findIndex((row) => filled(row).length > 1);
  const isFiller = (row: Row): boolean => filled(row).length > 1 && filled(row).every((cell) => FILLER.test(cell));
  return rows.filter((row, index) => !isFiller(row) || (index === top && hasValues(rows[index + 1])));
}

/** The title of each block stands over the values, where it would pass for the heading of one column. */
function withBlockTitlesInFront(rows: readonly Row[]): Row[] {
  const isTitle = (row: Row | undefined): boolean =>
    row !== undefined &&
    filled(row).length === 1 &&
    /^[a-zäöü]{2}/i.test(textOf(row)) &&
    !looksLikeValue(textOf(row)) &&
    !readTime(textOf(row));
  const titles = new Set<Row | undefined>();
  for (let index = rows.length - 2; index >= 0; index--)
    if (isTitle(rows[index]) && (titles.has(rows[index + 1]) || hasValues(rows[index + 1]))) titles.add(rows[index]);
  const [head, firstValues] = [rows.findIndex((row) => filled(row).length > 1), rows.findIndex(hasValues)];
  const isIndented = (row: Row): boolean => titles.has(row) && cellAt(row, 0) === "";
  const hasBlocks = head < firstValues && rows.slice(firstValues).some(isIndented);
  return rows.map((row, index) =>
    hasBlocks && index > head && isIndented(row) ? { ...row, cells: filled(row) } : row,
  );
}
