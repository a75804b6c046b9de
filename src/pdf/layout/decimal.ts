/** Lines up the figures of a column on their commas, whatever stands before or after them. */
import { breakLines, type Line } from "../text/lines.ts";
import type { Passage, Range } from "../text/passage.ts";

const PLAIN_NUMBER = /^[-−–+±]?\s?\d[\d.]*(,\d+)?(\s?[%€])?$/;

/** How far a line reaches to the left and to the right of its comma. */
export interface Reach {
  readonly left: number;
  readonly right: number;
  /** To the right, without what follows the figure. */
  readonly places: number;
}

/** `undefined` for a line without a figure. A whole number has its comma after its last digit. */
function reachOf(passage: Passage, line: Line, padding: number): Reach | undefined {
  const figure = figureIn(passage, line);
  if (!figure) return undefined;
  const digits = /^\D*[\d.]*/.exec(passage.text.slice(figure.start, figure.end))?.[0] ?? "";
  const left = passage.width({ start: line.start, end: figure.start + digits.length });
  const places = passage.width({ start: line.start, end: figure.end }) - left;
  return { left, right: line.width - left - overhang(passage, line, padding), places };
}

function figureIn(passage: Passage, line: Line): Range | undefined {
  const stretches = passage.within(passage.trimmed(line));
  const marked = stretches.find(({ run }) => run.figure !== undefined);
  if (marked) return marked;
  const end = stretches.findLast(({ run }) => run.note === undefined)?.end ?? line.start;
  return PLAIN_NUMBER.test(passage.text.slice(line.start, end)) ? { start: line.start, end } : undefined;
}

/** A footnote's mark at the end of a line hangs into the cell's padding, so that the figures stay below their head. */
export function overhang(passage: Passage, line: Line, padding: number): number {
  const last = passage.within(passage.trimmed(line)).at(-1);
  return last?.run.note === undefined ? 0 : Math.min(passage.width(last), padding);
}

/** The farthest reach among a column's cells, if they are broken to `width`. */
export function columnReach(cells: readonly Passage[], width: number, padding: number): Reach {
  const reaches = cells.flatMap((cell) =>
    breakLines(cell, width).flatMap((line) => reachOf(cell, line, padding) ?? []),
  );
  // Where not all can line up, those with the shortest suffixes do.
  let [left, right, places] = [0, 0, 0];
  for (const reach of reaches.sort((first, second) => first.right - second.right)) {
    if (Math.max(left, reach.left) + reach.right > width + 0.01) break;
    [left, right, places] = [Math.max(left, reach.left), reach.right, Math.max(places, reach.places)];
  }
  return { left, right, places };
}

/** A line's distance from the left edge of a cell of this width. */
export function decimalIndent(passage: Passage, line: Line, column: Reach, width: number, padding: number): number {
  const flushRight = width - line.width + overhang(passage, line, padding);
  const reach = reachOf(passage, line, padding);
  return reach ? Math.max(0, Math.min(flushRight, width - column.right - reach.left)) : flushRight;
}
