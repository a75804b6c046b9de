/**
 * Sets one cell in an index file of the plain form: a heading such as `Zeitraum`, then a column for each series.
 * No download looks like that, so a download is never changed.
 */
import { cellsAsWritten } from "../../series/grid/csv.ts";
import { fold } from "../../series/names.ts";
import { periodOfTime, readTime } from "../../series/time.ts";
import type { Amount } from "../../values/amount.ts";
import { conventionOf } from "../../values/numerals.ts";
import { type Period, unitOf } from "../../values/period.ts";

const HEADER = /^"?(?:zeitraum|periode?|monat|quartal|jahr|datum|gültig ab|month|date)"?\s*([;,\t|])/i;

/** `undefined` if the text is no such table, or has no column of that name. */
export function withCell(text: string, name: string, period: Period, amount: Amount): string | undefined {
  const lines = text.split("\n");
  const top = lines.findIndex((line) => HEADER.test(line));
  const separator = HEADER.exec(lines[top] ?? "")?.[1];
  if (separator === undefined) return undefined;
  const rows = lines.map((line) => cellsAsWritten(line, separator));
  const headings = (rows[top] ?? []).map(unquoted);
  const column = headings.findIndex((each) => [each, each.replace(/\s*[([].*$/, "")].map(fold).includes(fold(name)));
  if (column < 1) return undefined;

  const periods = rows.map(([first = ""], index) => (index > top ? periodIn(unquoted(first)) : undefined));
  const usesPoint = conventionOf(rows.slice(top + 1).flatMap((row) => row.slice(1).map(unquoted))) === "point";
  const digits = usesPoint ? amount.toString() : amount.toString().replace(".", ",");
  const value = digits.includes(separator) ? `"${digits}"` : digits;
  const filled = (cells: readonly string[]): string =>
    Array.from({ length: Math.max(cells.length, headings.length) }, (_, index) =>
      index === column ? value : (cells[index] ?? ""),
    ).join(separator);

  const withPeriod = rows.flatMap((cells, index) => (periods[index] === period ? { cells, index } : []));
  const own = withPeriod.find(({ cells }) => cells[column]?.trim()) ?? withPeriod[0];
  if (own) return lines.with(own.index, filled(own.cells)).join("\n");
  const earlier = periods.findLastIndex((each) => each && unitOf(each) === unitOf(period) && each < period);
  const above = earlier >= 0 ? earlier : Math.max(top, periods.findLastIndex(Boolean));
  return lines.toSpliced(above + 1, 0, filled([period])).join("\n");
}

const unquoted = (cell: string): string => cell.trim().replace(/^"(.*)"$/, "$1");

function periodIn(cell: string): Period | undefined {
  const time = readTime(cell, "any");
  return time && periodOfTime(time);
}
