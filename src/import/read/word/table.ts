/** The cells of a Word table to a grid, or to paragraphs where the table only arranges text. */
import type { Place } from "../../old-sheet.ts";
import { type Cell, EMPTY_CELL, type Part } from "../layout.ts";
import { isBlank, joined, type Letters, plain, split } from "../letters.ts";
import { MOST_COLUMNS } from "../problems.ts";
import { isFigure, leadOf } from "../signs.ts";

/** A cell that another covers is left out. */
export interface WordCell {
  readonly parts: readonly Part[];
  readonly columns: number;
  readonly rows: number;
}

type Rows<Each> = readonly (readonly Each[])[];

const LONGEST_CELL = 200;

/** A line for each paragraph, and for each row of a table. */
export function linesOf(parts: readonly Part[]): Letters {
  const lines = parts.flatMap((part) => {
    if (part.kind === "table") return part.rows.map((row) => joined(row.map(({ letters }) => letters)));
    return part.kind === "text" ? [part.letters] : [];
  });
  return joined(lines, "\n");
}

export function tableOf(read: Rows<WordCell>, place: Place): Part[] {
  const parts = read.flat().flatMap((cell) => cell.parts);
  const texts = read.map((row) => row.map((cell) => plain(linesOf(cell.parts)).trim()));
  if (parts.some(({ kind }) => kind === "table") || arrangesText(texts)) return parts;
  if (holdsParagraphs(texts)) return read.flatMap(asParagraphs);
  return [
    ...parts.filter(({ kind }) => kind === "picture"),
    { kind: "table", rows: gridOf(read).flatMap(byLine), place },
  ];
}

/** A box, columns of running text, or pictures alone. */
const arrangesText = (rows: Rows<string>): boolean =>
  rows.every((row) => row.length < 2) || rows.flat().every((text) => text === "" || text.length > LONGEST_CELL);

const isClause = ([number = "", text = "", ...rest]: readonly string[]): boolean =>
  rest.length === 0 && !isFigure(text) && (number === "" || leadOf(`${number}\t${text}`)?.length === number.length + 1);

/** Each row is a clause beside its number, or an entry of a legend around its equals sign. */
const holdsParagraphs = (rows: Rows<string>): boolean => rows.every(isClause) || rows.every(([, sign]) => sign === "=");

/** The first paragraphs of the cells make one line. */
function asParagraphs(row: readonly WordCell[]): Part[] {
  const firsts = row.flatMap(({ parts }) => parts.find((part) => part.kind === "text") ?? []);
  const rest = row.flatMap(({ parts }) => parts).filter((part) => !firsts.some((first) => first === part));
  const letters = joined(
    firsts.map((first) => first.letters),
    "\t",
  );
  return firsts[0] ? [{ ...firsts[0], letters }, ...rest] : rest;
}

function gridOf(read: Rows<WordCell>): Cell[][] {
  const grid = read.map((): (Cell | undefined)[] => []);
  read.forEach((row, top) => {
    for (const { parts, columns, rows } of row) {
      const left = [...(grid[top] ?? []), undefined].findIndex((taken) => !taken);
      const right = Math.max(left + 1, Math.min(left + columns, MOST_COLUMNS));
      for (const covered of grid.slice(top, top + rows)) for (let at = left; at < right; at++) covered[at] = EMPTY_CELL;
      grid[top]?.splice(left, 1, { letters: linesOf(parts), columns: right - left, rows });
    }
  });
  return grid.map((row) => Array.from(row, (cell) => cell ?? EMPTY_CELL));
}

/** A row whose cells have the same several lines, figures among them, is that many rows. */
function byLine(row: readonly Cell[]): Rows<Cell> {
  const lines = row.map(({ letters }) => (isBlank(letters) ? [] : split(letters, /\n/g)));
  const stacks = lines.filter(({ length }) => length > 1);
  const count = stacks[0]?.length ?? 1;
  const hasFigures = stacks.some((stack) => stack.every((line) => isFigure(plain(line))));
  const isStacked = stacks.length > 1 && hasFigures && stacks.every(({ length }) => length === count);
  if (!isStacked || row.some(({ rows = 1 }) => rows > 1)) return [row];
  return Array.from({ length: count }, (_, line) =>
    row.map((cell, at) => ({
      ...cell,
      letters: lines[at]?.[line] ?? [],
      rows: line === 0 && lines[at]?.length === 1 ? count : 1,
    })),
  );
}
