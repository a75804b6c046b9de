/** Finds where a table keeps its periods: down columns, across rows, or both, as with years down and months across. */
import { looksLikeValue } from "../cell-value.ts";
import { cellAt, type Row } from "../grid/grid.ts";
import { readTime, type Time } from "../time.ts";
import { ASIDE, REMARK_HEADING, timeHeadingOf, type TimeHeading } from "../words.ts";

/** A column or row of periods, or of parts of them. */
export interface TimeLine {
  /** The number of the column or row. */
  readonly index: number;
  /** Where along it the first period with a value stands. */
  readonly start: number;
  readonly heading: TimeHeading | undefined;
  readonly holds: "periods" | "years" | "parts of years" | "days";
}

/** A table shows its shape long before this many rows. */
const SAMPLE_ROWS = 300;

function holdingOf(times: readonly Time[]): TimeLine["holds"] {
  const hasYears = times.some(({ year }) => year !== undefined);
  const hasParts = times.some(({ month, quarter }) => (month ?? quarter) !== undefined);
  return hasYears ? (hasParts ? "periods" : "years") : hasParts ? "parts of years" : "days";
}

/** Each column before `end` that holds more periods than anything else. */
export function timeColumnsOf(rows: readonly Row[], end = Infinity): TimeLine[] {
  const sample = rows.slice(0, SAMPLE_ROWS);
  const values = sample.map(({ cells }) => cells.filter(looksLikeValue).length);
  const width = Math.min(end, Math.max(0, ...sample.map(({ cells }) => cells.length)));
  return Array.from({ length: width }, (_, index) => timeColumnAt(sample, values, index) ?? []).flat();
}

function timeColumnAt(rows: readonly Row[], values: readonly number[], index: number): TimeLine | undefined {
  let times: Time[] = [];
  let [heading, start, others]: [TimeHeading | undefined, number | undefined, number] = [undefined, undefined, 0];
  for (const [position, row] of rows.entries()) {
    const cell = cellAt(row, index);
    if (cell === "") continue;
    if (start === undefined && REMARK_HEADING.test(cell) && row.cells.length > 2) return undefined;
    const [time, isValue] = [readTime(cell, heading), looksLikeValue(cell)];
    const hasValue = (values[position] ?? 0) > (isValue ? 1 : 0);
    if (time) {
      times.push(time);
      if (hasValue) start ??= position;
    } else if (start === undefined && timeHeadingOf(cell)) {
      [heading, times, others] = [timeHeadingOf(cell), [], 0];
    } else if (isValue || (start !== undefined && hasValue && !ASIDE.test(cell))) {
      others++;
    }
  }

  const isMostlyTime = times.length > others || (heading !== undefined && times.length > 0);
  return start !== undefined && isMostlyTime ? { index, start, heading, holds: holdingOf(times) } : undefined;
}

/** A column that only its heading shows to be meant for periods. Reading it says which of its cells is unreadable. */
export function headedColumnOf(rows: readonly Row[]): TimeLine[] {
  const header = rows.slice(0, SAMPLE_ROWS).findIndex(({ cells }) => cells.length > 1 && timeHeadingOf(cells[0] ?? ""));
  const [first = "", ...others] = rows[header + 1]?.cells ?? [];
  const heading = timeHeadingOf(cellAt(rows[header], 0));
  return heading && /\d/.test(first) && others.some(looksLikeValue)
    ? [{ index: 0, start: header + 1, heading, holds: "periods" }]
    : [];
}

/** The columns that together give each row's period. A wage of 2050 or a date of publication beside them does not. */
export function chooseTimeColumns(candidates: readonly TimeLine[]): TimeLine[] {
  const ranked = [...candidates.filter(({ heading }) => heading), ...candidates.filter(({ heading }) => !heading)];
  const holding = (holds: TimeLine["holds"]): TimeLine[] => ranked.filter((line) => line.holds === holds);
  const dated = ranked.find(({ holds }) => holds === "periods" || holds === "years");
  if (dated?.holds === "periods") {
    const finer = holding("periods").find(
      ({ index, heading }) => dated.heading === "quarter" && heading && index === dated.index + 1,
    );
    return [finer ?? dated];
  }
  const beside = holding("periods").find(({ index }) => dated && Math.abs(index - dated.index) === 1);
  const parts = holding("parts of years").filter(({ heading }, position) => heading || position === 0);
  if (beside && parts.length === 0 && (beside.heading || !dated?.heading)) return [beside];
  const chosen = [...(dated ? [dated] : []), ...parts, ...(parts.length > 0 ? holding("days") : [])];
  return chosen.sort((one, other) => one.index - other.index);
}

/** The row as a line of periods, if it has at least `least` of them and no values. */
export function timeRowAt(rows: readonly Row[], index: number, least: number): TimeLine | undefined {
  const cells = rows[index]?.cells ?? [];
  const counts = (count: number): boolean =>
    cells.join(";").includes(`;${Array.from({ length: count }, (_, n) => n + 1).join(";")}`);
  const stated = timeHeadingOf(cells[0] ?? "");
  const heading = stated === "year" && counts(12) ? "month" : stated;
  const times = cells.map((cell) => readTime(cell, heading));
  const start = times.findIndex(Boolean);
  const found = times.filter((time) => time !== undefined);
  if (found.length < least || (start === 0 && cells.length === 1)) return undefined;
  if (start === 0 && cells.slice(1).some((cell) => /^[\d.,]+$/.test(cell))) return undefined;
  const others = cells.filter((cell, column) => column > start && cell && !times[column] && !ASIDE.test(cell));
  const isAlike = least === 1 || new Set(found.map((time) => holdingOf([time]))).size < found.length;
  const hasValues = others.some((cell) => /^[-+]?[\d.,]+$/.test(cell)) && others.length * 4 > found.length;
  return isAlike && !hasValues && others.length <= found.length
    ? { index, start, heading, holds: holdingOf(found) }
    : undefined;
}

/** The first row of periods above `end`, with the row near it that adds the years or the months. */
export function timeRowsOf(rows: readonly Row[], end: number, least: number): TimeLine[] {
  const candidates = rows.slice(0, Math.min(end, SAMPLE_ROWS)).flatMap((row, index) => {
    const line = ASIDE.test(cellAt(row, 0)) ? undefined : timeRowAt(rows, index, least);
    return line && hasValuesBelow(rows, line) ? line : [];
  });
  const first = candidates[0];
  if (!first || first.holds === "periods") return first ? [first] : [];
  const complement = [1, -1, 2, -2, 3, -3]
    .map((offset) => timeRowAt(rows, first.index + offset, 1))
    .filter((line) => line && (line.heading || line.index < first.index || !hasBareNumbers(rows[line.index])))
    .find((line) => line && line.start > 0 && line.holds !== first.holds && line.holds !== "days");
  if (complement?.holds === "periods") return complement.index === first.index + 1 ? [complement] : [first];
  return [first, ...(complement ? [complement] : [])].sort((one, other) => one.index - other.index);
}

/** Below the first row of periods these are values, even if a wage of 2050 looks like a year. */
export const hasBareNumbers = (row: Row | undefined): boolean =>
  row?.cells.some((cell) => /^[\d.]+$/.test(cell)) ?? false;

function hasValuesBelow(rows: readonly Row[], { index, start }: TimeLine): boolean {
  return rows.slice(index + 1, index + SAMPLE_ROWS).some(({ cells }) => cells.slice(start).some(looksLikeValue));
}
