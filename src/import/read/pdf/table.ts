/** The lines of a table to its cells: columns from what stands below each other, rows from rules and figures. */
import { type Cell, EMPTY_CELL, runsOf, type TablePart } from "../layout.ts";
import { joinLines } from "../letters.ts";
import { isFigure } from "../signs.ts";
import type { Line, Piece } from "./lines.ts";
import type { Rule } from "./page.ts";
import { cellRules, hasFigure, WRAP_GAP, wrapsInto } from "./table-extent.ts";

interface Entry {
  readonly piece: Piece;
  readonly line: Line;
  /** Up to the rules on both sides, where it has them. */
  readonly left: number;
  readonly right: number;
}

interface Column {
  left: number;
  right: number;
  readonly entries: Entry[];
}

const overlap = (a: Omit<Column, "entries">, b: Omit<Column, "entries">): boolean =>
  a.left < b.right && b.left < a.right;

export function tableOf(lines: readonly Line[], page: number): TablePart {
  const entries = lines.flatMap(entriesOf);
  const columns = columnsOf(entries);
  const placed = entries.map((entry) => {
    const own = columns.findIndex((column) => column.entries.includes(entry));
    const covered = own >= 0 ? [own] : columns.flatMap((column, at) => (overlap(column, entry) ? at : []));
    return { ...entry, column: covered[0] ?? 0, count: covered.length };
  });
  const rulesBetween = (above: Line, below: Line, { left, right }: Omit<Column, "entries">): Rule[] =>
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
  const entriesIn = (row: readonly Line[]): typeof placed => placed.filter(({ line }) => row.includes(line));

  const wraps = (line: Line, above: Line, row: readonly Line[]): boolean => {
    const [own, earlier] = [entriesIn([line]), entriesIn(row)];
    const [label, labelAbove] = [
      own.find(({ column }) => column === 0),
      earlier.findLast(({ column }) => column === 0),
    ];
    const clashes = own.some((entry) =>
      earlier.some(
        ({ column, count, piece }) =>
          column === entry.column &&
          (count !== entry.count || isFigure(piece.text) !== isFigure(entry.piece.text) || isFigure(piece.text)),
      ),
    );
    const gap = (line.y - above.y) / Math.max(line.size, above.size);
    if (clashes || gap > WRAP_GAP || (hasFigure(line) && !row.some(hasFigure) && above.pieces.length > 1)) return false;
    if (!label || !labelAbove) return true;
    // Figures that are centred beside a label of two lines stand between those.
    const isCentred = labelAbove.line !== above && gap < 0.9;
    const limit = own.length === 1 ? (columns[1]?.left ?? Infinity) : Infinity;
    return isCentred || ((own.length === 1 || !row.some(hasFigure)) && wrapsInto(labelAbove.piece, label.piece, limit));
  };
  const bands = runsOf(lines, isRuledOff);
  const isOneRow = (band: readonly Line[]): boolean =>
    bands.length > 2 &&
    band.filter(hasFigure).length < 2 &&
    band.length < 9 &&
    (band.some(hasFigure) ? band.filter(({ pieces }) => pieces.length > 1).length < 2 : true);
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

function entriesOf(line: Line): Entry[] {
  const rules = cellRules(line).map(({ at }) => at);
  return line.pieces.map((piece) => {
    const [left, right] = [
      Math.max(...rules.filter((at) => at < piece.x + 1)),
      Math.min(...rules.filter((at) => at > piece.end - 1)),
    ];
    // Text at the far right of a box is more likely the last of several columns that no rules part.
    const fillsBox = !isFigure(piece.text) && piece.x + piece.end - 2 * left < 1.5 * (right - left);
    const isBoxed =
      Number.isFinite(right - left) &&
      !line.pieces.some((other) => other !== piece && other.x > left - 1 && other.x < right - 1);
    return isBoxed && fillsBox
      ? { piece, line, left: left + 2, right: right - 2 }
      : { piece, line, left: piece.x, right: piece.end };
  });
}

/** The narrow cells found the columns, so that a cell which covers two of them is seen to span. */
function columnsOf(entries: readonly Entry[]): Column[] {
  const found: Column[] = [];
  for (const entry of entries.toSorted((a, b) => a.right - a.left - (b.right - b.left))) {
    const [column, other] = found.filter((each) => overlap(each, entry));
    if (!column) found.push({ left: entry.left, right: entry.right, entries: [entry] });
    else if (!other) widen(column, [entry]);
  }
  found.sort((a, b) => a.left - b.left);
  // Neighbours that never share a line are one column with its head or its indents, unless both hold figures.
  const holdsFigures = (column: Column): boolean => column.entries.some(({ piece }) => isFigure(piece.text));
  const areOne = (left: Column, right: Column): boolean =>
    !left.entries.some(({ line }) => right.entries.some((entry) => entry.line === line)) &&
    !(holdsFigures(right) && (holdsFigures(left) || left === found[0]));
  for (;;) {
    const pairs = found.slice(1).map((right, at) => ({ left: found[at] ?? right, right }));
    const [nearest] = pairs
      .filter(({ left, right }) => areOne(left, right))
      .sort((a, b) => a.right.left - a.left.right - (b.right.left - b.left.right));
    if (!nearest) return found;
    widen(nearest.left, nearest.right.entries);
    found.splice(found.indexOf(nearest.right), 1);
  }
}

function widen(column: Column, entries: readonly Entry[]): void {
  for (const entry of entries) {
    column.entries.push(entry);
    [column.left, column.right] = [Math.min(column.left, entry.left), Math.max(column.right, entry.right)];
  }
}
