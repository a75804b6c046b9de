/** The letters of a contracts file as one file for the printer. Each is drawn and handed on before the next is composed. */
import { setImmediate as nextTurn } from "node:timers/promises";
import { PrintFile } from "../../pdf/print-file.ts";
import { cellAt, type Row, shownAt } from "../../series/grid/grid.ts";
import type { Tariff } from "../../tariff/tariff.ts";
import type { Day } from "../../values/day.ts";
import { error, fail, mapAll, Report } from "../../values/diagnostic.ts";
import { throughGate } from "../build.ts";
import { cachedFiles } from "../cached-files.ts";
import type { OpenOptions } from "../open.ts";
import { findTariffs, noTariffs } from "../tariff-files.ts";
import type { World } from "../world.ts";
import { atContract, Builder } from "./builder.ts";
import { POSTCODE } from "./contract-address.ts";
import type { ContractTable } from "./contract-table.ts";
import { contractsFor, readContractTable } from "./contracts.ts";
import { noSortColumn, noTariffFor, OUTSIDE_WINDOW } from "./letter-problems.ts";

export interface PrintRequest extends OpenOptions {
  /** Tariffs, and folders of them. */
  readonly paths: readonly string[];
  readonly day: Day;
  readonly contracts: string;
  /** Default: the built-in letter. */
  readonly template?: string | undefined;
  /** A heading. Default: the order of the file. */
  readonly sort?: string | undefined;
}

export interface Printer {
  write(bytes: Uint8Array): void;
  /** May throw to stop the run. */
  onLetter?(done: number, total: number): void;
}

export interface Printed {
  readonly letters: number;
  /** With the blank backs, so twice the sheets of paper. */
  readonly pages: number;
}

/** Throws an `InputError` with the faults of all letters. What was written by then is no PDF, and must be thrown away. */
export async function printLetters(
  given: World,
  request: PrintRequest,
  printer: Printer,
  report: Report,
): Promise<Printed> {
  const world = { ...given, files: cachedFiles(given.files) };
  const letters = await lettersOf(world, request, report);
  const file = new PrintFile(world.assets);
  let isSound = true;
  for (const [at, { builder, path, read, warnings }] of letters.entries()) {
    // This lets Node handle a signal or another request.
    await nextTurn();
    const own = new Report();
    const contract = own.attempt(() => read(own));
    const draw = async (): Promise<Uint8Array> => {
      own.add(...warnings);
      const { document, style } = throughGate(
        world,
        await builder.compose({ path, day: request.day, contract }, own),
        own,
      );
      if (!file.fitsWindow(document, style)) fail(OUTSIDE_WINDOW, contract?.span);
      return file.add(document, style);
    };
    const bytes = contract && (await draw().catch(own.absorb));
    isSound &&= bytes !== undefined;
    if (bytes && isSound) printer.write(bytes);
    report.add(...own.diagnostics.map((fault) => atContract(fault, contract)));
    printer.onLetter?.(at + 1, letters.length);
  }
  report.throwIfErrors();
  printer.write(file.finish());
  return { letters: letters.length, pages: file.pages };
}

async function lettersOf(
  world: World,
  { paths, day, contracts, sort, template = "letter", indices, draft, set }: PrintRequest,
  report: Report,
) {
  const table = await readContractTable(world.files, contracts, report);
  const keyOf = sort === undefined ? () => "" : sortKey(table, sort);
  const sources = mapAll(findTariffs(world.files, paths), (path) => {
    const builder = new Builder(world, { template, indices, draft, set });
    return { builder, path, tariff: builder.tariff(path, new Report()) };
  });
  if (sources.length === 0) fail(noTariffs(paths.join(", ")));
  const chosen = sources.map(({ tariff }) => tariff);
  const tariffs = tariffsOfRows(table, chosen, report);
  const letters = [];
  for (const { builder, path, tariff } of sources) {
    const [rows, columns] = [table.rows.filter((row) => tariffs.get(row) === tariff), new Report()];
    const own = await contractsFor(builder, { ...table, rows }, tariff, [day], columns).catch(report.absorb);
    const warnings = columns.diagnostics;
    report.add(...warnings);
    for (const { line, read } of own ?? []) letters.push({ builder, path, line, read, warnings, key: keyOf(line) });
  }
  report.throwIfErrors();
  // By the value of its digits, a postcode that lost its leading zero still finds its place.
  const { compare } = new Intl.Collator("de", { numeric: true });
  return letters.sort((one, other) => compare(one.key, other.key) || one.line.line - other.line.line);
}

/** The postcode's own column, or else one that has it within an address. */
export function postcodeColumn({ cells }: Row): number {
  const own = cells.findIndex((text) => POSTCODE.test(text));
  return own >= 0 ? own : cells.findLastIndex((text) => /^(?:address|anschrift|adresse|plz\W.*)$/i.test(text));
}

function sortKey({ grid, headings }: ContractTable, name: string): (row: Row) => string {
  const isPostcode = POSTCODE.test(name);
  const column = isPostcode
    ? postcodeColumn(headings)
    : headings.cells.findIndex((text) => text.toLowerCase() === name.toLowerCase());
  if (column < 0) fail(noSortColumn(name, headings.cells), grid.spanOf(headings.line, 0));
  const postcodeIn = (text: string): string => text.match(/\b\d{5}\b/g)?.at(-1) ?? text;
  return (row) => (isPostcode ? postcodeIn(shownAt(row, column)) : shownAt(row, column));
}

/** Nobody may get the letter of another tariff. So a file for several must say, in a column, whose each line is. */
function tariffsOfRows(
  { grid, headings, rows }: ContractTable,
  tariffs: readonly Tariff[],
  report: Report,
): Map<Row, Tariff | undefined> {
  const column = headings.cells.findIndex((text) => /^tariff?$/i.test(text));
  const ids = tariffs.map(({ id }) => id);
  const isUniform = rows.every((row) => cellAt(row, column) === cellAt(rows[0], column));
  const tariffOf = (row: Row): Tariff | undefined => {
    const typed = cellAt(row, column);
    const [only, other] = tariffs.filter(
      ({ id }) => (isUniform && tariffs.length === 1) || id.toLowerCase() === typed.toLowerCase(),
    );
    if (!only || other) report.add(error(noTariffFor(typed, ids), grid.spanOf(row.line, Math.max(column, 0))));
    return only;
  };
  return new Map(rows.map((row) => [row, tariffOf(row)]));
}
