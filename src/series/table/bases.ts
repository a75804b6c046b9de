/** Base years that a table states outside its headings: in a row of their own, in a remark, or in a note below. */
import { splitValue } from "../cell-value.ts";
import { cellAt, type Row, textOf } from "../grid/grid.ts";
import { baseIn } from "../names.ts";
import { baseInRemark } from "../problems.ts";
import type { Fault } from "../raw-series.ts";
import { BASE_HEADING } from "../words.ts";
import type { Columns } from "./columns.ts";
import type { Layout } from "./layout.ts";

export const YEAR = /^(19|20)\d\d$/;

/** For a cell that is headed as a base, where a bare year is enough. */
export const asBase = (cell: string): string | undefined => (YEAR.test(cell) ? `${cell}=100` : baseIn(cell));

/** By column, from a row such as `Basisjahr;2015;2021`. */
export function basesAnnouncedIn(row: Row, { values }: Columns): [number, string][] {
  const read = row.cells.some((cell) => BASE_HEADING.test(cell)) ? asBase : baseIn;
  if (values.some((column) => !read(cellAt(row, column)) && splitValue(cellAt(row, column)))) return [];
  return values.flatMap((column) => {
    const base = read(cellAt(row, column));
    return base ? [[column, base]] : [];
  });
}

export const basesRemarkedIn = (row: Row | undefined, { remarks }: Columns): string[] =>
  remarks.flatMap((column) => baseIn(cellAt(row, column)) ?? []);

/** What the titles and headings state; failing that, the remark beside the first values. */
export function knownBases({ titles, header }: Layout, first: Row | undefined, columns: Columns): string[] {
  const stated = [...titles, ...header.flatMap(({ cells }) => cells)].flatMap((text) => baseIn(text) ?? []);
  return stated.length > 0 ? stated : basesRemarkedIn(first, columns);
}

/** A remark such as `ab hier 2021=100` says neither which series nor which rows it means. */
export function otherBaseIn(row: Row, { remarks }: Columns, known: readonly string[]): Fault | undefined {
  for (const column of remarks) {
    const base = baseIn(cellAt(row, column));
    if (base && !known.includes(base)) return { problem: baseInRemark(base), line: row.line, column };
  }
  return undefined;
}

/** A note that is nothing but a base year holds for the whole table, as a title would. */
export function basesNotedIn(notes: readonly Row[]): string[] {
  return notes
    .map(textOf)
    .flatMap((note) => (/^\W*(?:index)?\W*(?:bas\w+\W*)?[\d =()]+$/i.test(note) && baseIn(note)) || []);
}
