/**
 * On paper, a long list such as twelve months is folded into columns side by side, under a head that repeats.
 * A web page has no need to save height, and neither a phone nor a screen reader could follow the folds.
 */
import type { Cell, Row, Table } from "../sheet/document.ts";
import { plainText } from "../sheet/text.ts";

/** The table as one list, or as it was if it is not folded. Rows that span the folds, such as a sum, stay last. */
export function unfolded(table: Table): Table {
  const { columns, head, rows } = table;
  const names = head.map(({ text }) => plainText(text));
  const width = names.indexOf(names[0] ?? "", 1);
  const repeats = width > 1 && names.length % width === 0 && names.every((name, at) => name === names[at % width]);
  if (!repeats || names.length !== columns.length) return table;

  const folded = rows.filter(({ cells }) => cells.length === columns.length);
  const closing = rows.slice(folded.length);
  if (closing.some(({ cells }) => cells.length !== width)) return table;

  const fold = (start: number): Row[] =>
    folded.map((row) => ({ ...row, cells: row.cells.slice(start, start + width) }));
  const entries = Array.from({ length: names.length / width }, (_, index) => fold(index * width)).flat();
  const unspanned = ({ text }: Cell): Cell => ({ text });
  return {
    ...table,
    columns: columns.slice(0, width),
    head: head.slice(0, width),
    rows: [
      ...entries.filter(({ cells }) => cells.some(({ text }) => plainText(text) !== "")),
      ...closing.map((row) => ({ ...row, cells: row.cells.map(unspanned) })),
    ],
  };
}
