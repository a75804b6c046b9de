/**
 * Shares a table's width among its columns. Each column states a ladder of wishes, from the least that it can do with
 * to all that it could use, and the table climbs all ladders together as far as the page allows.
 */
import type { Column } from "../../sheet/document.ts";
import type { PlacedCell } from "../../sheet/table.ts";
import { largest, sum } from "../lengths.ts";
import { naturalWidth, widestWords } from "../text/lines.ts";
import type { Passage } from "../text/passage.ts";
import { columnReach } from "./decimal.ts";

/** All in ems. */
const NARROWEST_TEXT = 3.5;
const LONGEST_FIGURE_WITH_UNIT = 10;
const LONGEST_WORD = 11;
const COMFORTABLE_TEXT = 14;
const ROOMY_FIGURES = 4.6;

export interface MeasuredCell extends PlacedCell {
  readonly passage: Passage;
  readonly indent: number;
  readonly isHead: boolean;
}

/**
 * Without padding. The steps: no figure is cut; no word is; `fit` cells do not wrap; `grow` cells read well;
 * `fit` heads do not wrap; nothing does; figures have room.
 */
type Ladder = readonly number[];

export interface Widths {
  /** With padding. */
  readonly widths: readonly number[];
  /** Below 1 if even the figures do not fit side by side, so that the type must be smaller by this factor. */
  readonly scale: number;
}

export function columnWidths(
  columns: readonly Column[],
  cells: readonly MeasuredCell[],
  { available, em, padding }: { available: number; em: number; padding: number },
): Widths {
  const ladders = columns.map((column, at) => {
    const own = cells.filter((cell) => cell.column === at && cell.span === 1);
    return ladderOf(column, own, em, padding, available).map((width) => width + 2 * padding);
  });
  for (const cell of cells) if (cell.span > 1) widenFor(cell, ladders, em, padding);

  const steps = (ladders[0] ?? []).map((_, step) => ladders.map((ladder) => Math.max(...ladder.slice(0, step + 1))));
  const tooWide = steps.findIndex((widths) => sum(widths) > available);
  const [lower, upper] = [steps[tooWide - 1], steps[tooWide]];
  if (!upper) return { widths: grown(columns, steps.at(-1) ?? [], available), scale: 1 };
  if (!lower) return { widths: upper.map((width) => (width * available) / sum(upper)), scale: available / sum(upper) };
  const share = (available - sum(lower)) / (sum(upper) - sum(lower));
  return { widths: lower.map((width, at) => width + ((upper[at] ?? width) - width) * share), scale: 1 };
}

function ladderOf(column: Column, cells: readonly MeasuredCell[], em: number, padding: number, limit: number): Ladder {
  const body = cells.filter(({ isHead }) => !isHead);
  const natural = (some: readonly MeasuredCell[]): number =>
    largest(some.map(({ passage, indent }) => naturalWidth(passage) + indent));
  const passages = body.map(({ passage }) => passage);
  const reach = column.align === "decimal" ? columnReach(passages, Infinity, padding) : undefined;
  const bodyWidth = Math.max(natural(body), reach ? reach.left + reach.right : 0);
  const fullWidth = Math.max(bodyWidth, natural(cells.filter(({ isHead }) => isHead)));
  const comfortable = COMFORTABLE_TEXT * em;
  const fitLimit = column.width === "fit" ? limit / 3 : comfortable;
  return [
    largest(cells.map((cell) => leastWidth(cell, em))),
    largest(cells.map((cell) => wordWidth(cell, em))),
    column.width === "fit" ? Math.min(bodyWidth, comfortable) : 0,
    Math.min(bodyWidth, fitLimit),
    Math.min(fullWidth, fitLimit),
    Math.min(fullWidth, limit),
    column.align === "decimal" ? ROOMY_FIGURES * em : 0,
  ];
}

function leastWidth({ passage, indent }: MeasuredCell, em: number): number {
  const figures = passage.stretches.filter(({ run }) => run.figure !== undefined).map((each) => passage.width(each));
  const { figure, other } = widestWords(passage);
  const words = [Math.min(figure, LONGEST_FIGURE_WITH_UNIT * em), Math.min(other, NARROWEST_TEXT * em)];
  return largest([...figures, ...words]) + indent;
}

function wordWidth({ passage, indent }: MeasuredCell, em: number): number {
  const { figure, other } = widestWords(passage);
  return Math.min(Math.max(figure, other), LONGEST_WORD * em) + indent;
}

/** A cell across several columns widens them evenly where they are too narrow for it. */
function widenFor(cell: MeasuredCell, ladders: number[][], em: number, padding: number): void {
  const covered = ladders.slice(cell.column, cell.column + cell.span);
  const comfortable = Math.min(naturalWidth(cell.passage) + cell.indent, COMFORTABLE_TEXT * em);
  [leastWidth(cell, em), wordWidth(cell, em), 0, 0, comfortable].forEach((needed, step) => {
    const present = covered.map((ladder) => Math.max(...ladder.slice(0, step + 1)));
    const lack = Math.max(0, needed + 2 * padding - sum(present));
    covered.forEach((ladder, at) => (ladder[step] = (present[at] ?? 0) + lack / covered.length));
  });
}

function grown(columns: readonly Column[], widths: readonly number[], available: number): number[] {
  const growing = columns.filter(({ width }) => width === "grow").length;
  const extra = available - sum(widths);
  return widths.map((width, at) => (columns[at]?.width === "grow" ? width + extra / growing : width));
}
