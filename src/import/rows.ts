/** The neighbours of a table's cell, which often says little by itself. */
import type { OldSheet, Passage } from "./old-sheet.ts";

const rowsAround = ({ blocks }: OldSheet, cell: Passage): Passage[][] =>
  blocks
    .map((block) => (block.kind === "table" ? block.rows.map((cells) => cells.map(({ passage }) => passage)) : []))
    .find((rows) => rows.some((row) => row.includes(cell))) ?? [];

export const rowWith = (sheet: OldSheet, cell: Passage): Passage[] | undefined =>
  rowsAround(sheet, cell).find((row) => row.includes(cell));

/** The first cell of its row, and its column. */
export function wordsAround(sheet: OldSheet, cell: Passage): string {
  const own = rowWith(sheet, cell) ?? [];
  return [own[0], ...rowsAround(sheet, cell).map((row) => row[own.indexOf(cell)])].map((each) => each?.text).join(" ");
}
