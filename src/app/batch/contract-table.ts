/** A contracts file as headings and rows of text. What the columns mean depends on the tariff, and comes later. */
import { canonicalName } from "../../formula/names.ts";
import { cellAt, type Grid, type Row, shownAt } from "../../series/grid/grid.ts";
import { openGrids } from "../../series/grid/open.ts";
import { isWiderThan } from "../../series/table/separators.ts";
import { type Diagnostic, error, fail, type Problem, type Report, warning } from "../../values/diagnostic.ts";
import { fileKey, type Files, isSafeInFileName, readFile } from "../../values/files.ts";
import { groupBy } from "../../values/group.ts";
import * as problems from "./problems.ts";

const MAX_CONTRACTS = 200_000;
const MAX_CONTRACTS_BYTES = 64 * 2 ** 20;
const ROWS_ABOVE_HEADINGS = 20;

export interface ContractTable {
  readonly grid: Grid;
  readonly headings: Row;
  readonly idColumn: number;
  readonly rows: readonly Row[];
  /** Why a row gives no sheet, whatever the tariff. */
  readonly faults: ReadonlyMap<Row, Diagnostic>;
}

const isId = (heading: string): boolean => heading.toLowerCase() === "id";

/** Names and addresses are full of commas, so only the headings tell the separator. */
function separatorBesideId(sample: string): string {
  const [, after, before] = /^ *"?id"? *([;,\t|])|([;,\t|]) *"?id"? *(?:\2|$)/im.exec(sample) ?? [];
  return after ?? before ?? ";";
}

/** With the zeros that a workbook's format puts in front, and on one line. */
export const idOf = (row: Row, idColumn: number): string => shownAt(row, idColumn).replaceAll("\n", " ");

/** Throws an `InputError` if the file as a whole cannot be used. Warnings go to `report`. */
export async function readContractTable(files: Files, file: string, report: Report): Promise<ContractTable> {
  const grids = await openGrids(file, readFile(files, file, MAX_CONTRACTS_BYTES), separatorBesideId);
  const [table, other] = grids.flatMap((grid) => tableIn(file, grid) ?? []);
  if (!table) return fail(problems.NO_ID_COLUMN, grids[0]?.spanOf(1, 0) ?? { file });
  const { grid, headings, below } = table;
  const idColumn = headings.cells.findIndex(isId);
  const start = grid.spanOf(headings.line, idColumn);
  if (other) fail(problems.SEVERAL_TABLES, other.grid.spanOf(other.headings.line, 0), start);
  checkHeadings(grid, headings);

  const rows = below.filter(({ cells, line, afterBlank }) => {
    const [text = ""] = cells;
    const isDecoration = text.startsWith("# ") || !cells.some((cell) => /[\p{L}\d]/u.test(cell));
    if (isDecoration || cells.join("\n") === headings.cells.join("\n")) return false;
    const isNote = afterBlank && cells.length === 1 && headings.cells.length > 1 && /\p{L}:? \S/u.test(text);
    if (isNote) report.add(warning(problems.takenForNote(text), grid.spanOf(line, 0)));
    return !isNote;
  });
  if (rows.length === 0) fail(problems.NO_CONTRACTS, start);
  return { grid, headings, idColumn, rows, faults: faultsOf({ grid, headings, idColumn, rows }) };
}

function tableIn(file: string, grid: Grid): { grid: Grid; headings: Row; below: Row[] } | undefined {
  const rows: Row[] = [];
  grid.eachRow((row) => {
    if (rows.push(row) > MAX_CONTRACTS + 1) fail(problems.tooManyContracts(MAX_CONTRACTS), { file });
  });
  const headings = rows.slice(0, ROWS_ABOVE_HEADINGS).find(({ cells }) => cells.some(isId));
  return headings && { grid, headings, below: rows.slice(rows.indexOf(headings) + 1) };
}

function checkHeadings(grid: Grid, { cells, line }: Row): void {
  const names = cells.map((heading) => (isId(heading) ? "id" : canonicalName(heading)));
  names.forEach((name, column) => {
    const first = names.indexOf(name);
    if (name !== "" && first < column)
      fail(problems.repeatedColumn(name), grid.spanOf(line, column), grid.spanOf(line, first));
  });
}

function faultsOf({ grid, headings, idColumn, rows }: Omit<ContractTable, "faults">): Map<Row, Diagnostic> {
  const faults = new Map<Row, Diagnostic>();
  for (const same of groupBy(rows, (row) => fileKey(idOf(row, idColumn)))) {
    const [first, second] = same;
    if (!second) continue;
    for (const row of same) {
      const [later, earlier] = [row === first ? second : row, grid.spanOf(first.line, idColumn)];
      faults.set(row, error(problems.repeatedId(idOf(later, idColumn)), grid.spanOf(later.line, idColumn), earlier));
    }
  }
  for (const row of rows) {
    const stray = row.cells.findIndex((cell, column) => cell !== "" && cellAt(headings, column) === "");
    const swallowing = grid.isWorkbook ? -1 : (row.shown?.findIndex((cell = "") => holdsLine(cell, headings)) ?? -1);
    if (swallowing >= 0) fail(problems.SWALLOWED_LINES, grid.spanOf(row.line, swallowing));
    const refuse = (problem: Problem | undefined, column: number): unknown =>
      problem && faults.set(row, error(problem, grid.spanOf(row.line, column)));
    const split = splitNumberIn(row, { grid, headings, idColumn });
    if (stray >= 0) refuse(problems.cellWithoutHeading(cellAt(row, stray)), stray);
    else if (split >= 0) refuse(problems.splitNumber(row.cells.slice(split, split + 2).join()), split);
    else if (isUnsplit(row, { grid, headings, idColumn })) refuse(problems.OTHER_SEPARATOR, 0);
    else refuse(problemOfId(idOf(row, idColumn)), idColumn);
  }
  return faults;
}

/**
 * Where a decimal comma was taken for the separator, or -1. Under `id,AP0,BP0`, the line `a,7,10,` has one cell too many,
 * but that cell is empty, and BP0 would silently be 10.
 */
function splitNumberIn(row: Row, { grid, headings, idColumn }: Omit<ContractTable, "faults" | "rows">): number {
  if (grid.separator !== "," || !isWiderThan([headings], row)) return -1;
  return row.cells.findIndex(
    (cell, column) => column !== idColumn && /^-?\d+(\.\d{3})*$/.test(cell) && /^\d+$/.test(cellAt(row, column + 1)),
  );
}

/** A line that was typed with another separator would pass for an odd id, and get the tariff's values. */
function isUnsplit(row: Row, { grid, headings, idColumn }: Omit<ContractTable, "faults" | "rows">): boolean {
  if (grid.separator === undefined) return false;
  const [start = ""] = (grid.spanOf(row.line, 0).excerpt ?? "").trim().split(grid.separator);
  if (idColumn > 0 || start.startsWith('"') || headings.cells.length === 1) return false;
  return /[;\t]/.test(start.trim()) || (row.width === 1 && /, ?[-\d]|\s\d+[.,]\d+(\s|$)/.test(start));
}

/** Two stray quotation marks turn the contracts between them into one cell. Commas prove nothing, as addresses have them. */
function holdsLine(cell: string, { cells: { length: columns } }: Row): boolean {
  const [, ...lines] = cell.split("\n");
  return columns > 1 && lines.some((line) => line.split(";").length === columns);
}

function problemOfId(id: string): Problem | undefined {
  if (id === "") return problems.NO_ID;
  if (/^\d([.,]\d+)?E\+\d+$/i.test(id)) return problems.shortenedId(id);
  return isSafeInFileName(id) ? undefined : problems.unsafeId(id);
}
