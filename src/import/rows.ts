/** The neighbours of a table's cell, which often says little by itself. */
import type { OldSheet, Passage } from "./old-sheet.ts";

const tablesOf = ({ blocks }: OldSheet): Passage[][][] =>
  blocks.flatMap((block) =>
    block.kind === "table" ? [block.rows.map((cells) => cells.map(({ passage }) => passage))] : [],
  );

export const rowWith = (sheet: OldSheet, cell: Passage): Passage[] | undefined =>
  tablesOf(sheet)
    .flat()
    .find((row) => row.includes(cell));

/** The first cell of its row, and its column. */
export function wordsAround(sheet: OldSheet, cell: Passage): string {
  const rows = tablesOf(sheet).find((table) => table.some((row) => row.includes(cell))) ?? [];
  const own = rows.find((row) => row.includes(cell)) ?? [];
  return [own[0], ...rows.map((row) => row[own.indexOf(cell)])].map((each) => each?.text).join(" ");
}
