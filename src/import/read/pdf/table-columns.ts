/** The columns of a table in a PDF, from what stands below each other and between the same rules. */
import { isFigure } from "../signs.ts";
import type { Line, Piece } from "./lines.ts";
import { cellRules } from "./table-extent.ts";

export interface Stretch {
  left: number;
  right: number;
}

/** It reaches up to the rules on both sides, where it has them. */
interface Entry extends Stretch {
  readonly piece: Piece;
  readonly line: Line;
}

interface Column extends Stretch {
  readonly entries: Entry[];
}

export interface Placed extends Entry {
  /** The first column that it covers, and how many. */
  readonly column: number;
  readonly count: number;
}

const overlap = (a: Stretch, b: Stretch): boolean => a.left < b.right && b.left < a.right;

export function inColumns(lines: readonly Line[]): { columns: readonly Stretch[]; placed: readonly Placed[] } {
  const entries = lines.flatMap(entriesOf);
  const columns = columnsOf(entries);
  const placed = entries.map((entry) => {
    const own = columns.findIndex((column) => column.entries.includes(entry));
    const covered = own >= 0 ? [own] : columns.flatMap((column, at) => (overlap(column, entry) ? at : []));
    return { ...entry, column: covered[0] ?? 0, count: covered.length };
  });
  return { columns, placed };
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
