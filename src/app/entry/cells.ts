/**
 * Sets cells in an index file of the plain form: a heading such as `Zeitraum`, then a column for each series.
 * No download looks like that, so a download is never changed.
 */
import { cellsAsWritten, csvGrid } from "../../series/grid/csv.ts";
import { cellAt, type Row } from "../../series/grid/grid.ts";
import { fold, readHeading, spellingsOf } from "../../series/names.ts";
import { periodOfTime, readTime } from "../../series/time.ts";
import { conventionOf } from "../../values/numerals.ts";
import { firstDay, type Period, unitOf } from "../../values/period.ts";
import { editableText, savedLike } from "../../values/text-file.ts";
import type { Change } from "./slots.ts";

const TIME_HEADING = /^(zeitraum|periode?|monat|quartal|jahr|datum|gültig ab|month|date)$/i;

/** `undefined` if the file is no such table, or has no column with one of these names. */
export function withCells(
  path: string,
  bytes: Uint8Array,
  names: readonly string[],
  changes: readonly Change[],
): Uint8Array | undefined {
  const grid = csvGrid(path, path, bytes);
  const all: Row[] = [];
  grid.eachRow((row) => all.push(row));
  const top = all.findIndex((row) => TIME_HEADING.test(cellAt(row, 0)));
  const [head, rows, separator] = [all[top], all.slice(top + 1), grid.separator ?? ";"];
  const headings = (head?.cells ?? []).map((cell) => spellingsOf(readHeading(cell).facet ?? {}));
  const columns = names.map((name) => headings.findIndex((spellings) => spellings.includes(fold(name))));
  const column = columns.find((each) => each > 0);
  if (!head || !column) return undefined;

  const usesPoint = conventionOf(rows.flatMap(({ cells }) => cells.slice(1))) === "point";
  const dated = rows.flatMap((row) => {
    const time = readTime(cellAt(row, 0), "any");
    const period = time && periodOfTime(time);
    return period ? { ...row, period } : [];
  });
  const filled = (cells: readonly string[], cell: string): string =>
    [...cells, ...head.cells.slice(cells.length).fill("")].with(column, cell).join(separator);
  // Each line with the new lines below it, so that line numbers hold until the end.
  const lines = editableText(bytes)
    .split("\n")
    .map((own) => ({ own: [own], below: [] as string[] }));
  for (const { period, amount, known } of changes.toSorted((one, other) => one.period.localeCompare(other.period))) {
    const digits = amount?.toString().replace(".", usesPoint ? "." : ",") ?? "";
    const cell = digits.includes(separator) ? `"${digits}"` : digits;
    const row = dated.find((each) => (known ? each.line === known.span.line : isRowFor(each.period, period)));
    const alike = dated.filter((each) => unitOf(each.period) === unitOf(period));
    const above = alike.findLast((each) => each.period < period) ?? (alike.length > 0 ? head : dated.at(-1));
    const line = lines[(row ?? above ?? head).line - 1];
    if (!line || (known && !row)) return undefined;
    if (!row) line.below.push(filled([period], cell));
    else if (!amount && row.cells.filter(Boolean).length <= 2) line.own = [];
    else line.own = [filled(cellsAsWritten(line.own.join(), separator), cell)];
  }
  return savedLike(bytes, lines.flatMap(({ own, below }) => [...own, ...below]).join("\n"));
}

/** Spreadsheets turn a month into its first day. */
const isRowFor = (written: Period, period: Period): boolean =>
  written === period || (unitOf(period) === "month" && written === firstDay(period));
