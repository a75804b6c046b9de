/** The lines of a table to its cells. Rules and figures tell a new row from a wrapped one. */
import { type Cell, EMPTY_CELL, runsOf, type TablePart } from "../layout.ts";
import { joinLines } from "../letters.ts";
import { isFigure } from "../signs.ts";
import type { Line } from "./lines.ts";
import type { Rule } from "./page.ts";
import { inColumns, type Placed, type Stretch } from "./table-columns.ts";
import { CELL_LINE_GAP, cellRules, hasFigure, isClose, WRAP_GAP, wrapsInto } from "./table-extent.ts";

/** So many lines between two rules can be one row. */
const MOST_ROW_LINES = 8;

export function tableOf(lines: readonly Line[], page: number): TablePart {
  const { columns, placed } = inColumns(lines);
  const rulesBetween = (above: Line, below: Line, { left, right }: Stretch): Rule[] =>
    above.page.across.filter(
      ({ at, from, to }) =>
        at > above.y &&
        at < below.y - below.size / 2 &&
        from < (left + right) / 2 &&
        to > (left + right) / 2 &&
        to - from > 0.9 * (right - left),
    );
  const isRuledOff = (below: Line, above: Line): boolean =>
    columns.some((column) => rulesBetween(above, below, column).length > 0);
  const entriesIn = (row: readonly Line[]): Placed[] => placed.filter(({ line }) => row.includes(line));

  const wraps = (line: Line, above: Line, row: readonly Line[]): boolean => {
    const [own, earlier] = [entriesIn([line]), entriesIn(row)];
    const [label, labelAbove] = [
      own.find(({ column }) => column === 0),
      earlier.findLast(({ column }) => column === 0),
    ];
    const clashes = own.some((entry) =>
      earlier.some(
        ({ column, count, piece }) =>
          column === entry.column && (count !== entry.count || isFigure(piece.text) || isFigure(entry.piece.text)),
      ),
    );
    const gap = (line.y - above.y) / Math.max(line.size, above.size);
    if (
      clashes ||
      gap > (label || hasFigure(line) ? WRAP_GAP : CELL_LINE_GAP) ||
      (hasFigure(line) && !row.some(hasFigure) && above.pieces.length > 1)
    )
      return false;
    // A second row of figures is a new row, also where it fills other columns.
    if (hasFigure(line) && row.some(hasFigure) && label) return false;
    if (!label || !labelAbove) return true;
    // Figures that are centred beside a label of two lines stand between those.
    const isCentred = labelAbove.line !== above && gap < 0.9;
    const limit = own.length === 1 ? (columns[1]?.left ?? Infinity) : Infinity;
    return isCentred || wrapsInto(labelAbove.piece, label.piece, limit);
  };
  const bands = runsOf(lines, isRuledOff);
  const isOneRow = (band: readonly Line[]): boolean =>
    bands.length > 2 &&
    band.filter(hasFigure).length < 2 &&
    band.length <= MOST_ROW_LINES &&
    band.slice(1).every((line, at) => cellRules(line).length > 0 || isClose(band[at] ?? line, line, CELL_LINE_GAP)) &&
    (!band.some(hasFigure) || band.filter(({ pieces }) => pieces.length > 1).length < 2);
  const rows = bands.flatMap((band) =>
    isOneRow(band) ? [band] : runsOf(band, (line, above, row) => !wraps(line, above, row)),
  );

  const cells = rows.map((row) =>
    columns.map((_, at): Cell => {
      const own = entriesIn(row).filter(({ column }) => column === at);
      const next = Math.min(columns.length, ...entriesIn(row).map(({ column }) => (column > at ? column : Infinity)));
      const count = Math.min(Math.max(...own.map((entry) => entry.count)), next - at);
      return own.length > 0
        ? { letters: joinLines(own.map(({ piece }) => piece.letters)), columns: count }
        : EMPTY_CELL;
    }),
  );
  // A label goes on below a rule that stops short of it.
  const isOpenAbove = (row: number): boolean => {
    const [above, below, column] = [rows[row - 1]?.at(-1), rows[row]?.[0], columns[0]];
    if (!above || !below || !column || cells[row]?.[0] !== EMPTY_CELL) return false;
    return isRuledOff(below, above) && rulesBetween(above, below, column).length === 0;
  };
  const withSpans = cells.map(([label = EMPTY_CELL, ...rest], row) => {
    let count = 1;
    while (label !== EMPTY_CELL && isOpenAbove(row + count)) count++;
    return [{ ...label, rows: count }, ...rest];
  });
  return { kind: "table", rows: withSpans, place: { page } };
}
