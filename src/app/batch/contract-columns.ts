/** An export has columns that no sheet needs. But a misspelt heading would give every contract the tariff's price. */
import { distance } from "fastest-levenshtein";
import { canonicalName } from "../../formula/names.ts";
import { dependsOnAdjustment } from "../../tariff/links.ts";
import { referencesOfRow } from "../../tariff/scope.ts";
import type { Tariff, Variable } from "../../tariff/tariff.ts";
import { type Diagnostic, error, type Span, warning } from "../../values/diagnostic.ts";
import { nearest } from "../../values/nearest.ts";
import type { ContractTable } from "./contract-table.ts";
import * as problems from "./problems.ts";
import { quantityHeading } from "./quantity-headings.ts";

/** The name that a heading has in the tariff. Letter case counts only where the tariff has both `L` and `l`. */
export function nameIn({ variables, rows }: Tariff, heading: string): string {
  const name = canonicalName(heading);
  const known = new Set([...variables.keys(), ...[...rows.values()].flatMap(({ own }) => [...own.keys()])]);
  const [only = name, other] = [...known].filter((each) => each.toLowerCase() === name.toLowerCase());
  return other === undefined ? only : name;
}

/** A template names a column by its heading, and also by its variable's name or else in lower case. */
export function fieldColumns({ headings: { cells }, idColumn }: ContractTable, tariff: Tariff): Map<string, number> {
  const columns = new Map(cells.map((heading, column) => [column === idColumn ? "id" : heading, column]));
  for (const [heading, column] of new Map(columns)) {
    const name = nameIn(tariff, heading);
    const alias = tariff.variables.has(name) ? name : heading.toLowerCase();
    if (!columns.has(alias)) columns.set(alias, column);
  }
  columns.delete("");
  return columns;
}

/** The column in which a line repeats its far values. */
export const isConfirmedHeading = (heading: string): boolean => /^(confirmed|bestätigt)$/i.test(heading);

/** `printed` has the canonical names of the fields and variables that the template asks for. */
export function printedColumnsOf(table: ContractTable, tariff: Tariff, printed: ReadonlySet<string>): Set<number> {
  return new Set(
    [...fieldColumns(table, tariff)].flatMap(([name, column]) => (printed.has(canonicalName(name)) ? column : [])),
  );
}

export function checkColumns(table: ContractTable, tariff: Tariff, printedColumns: ReadonlySet<number>): Diagnostic[] {
  const { grid, headings, idColumn } = table;
  const rows = [...tariff.rows.values()];
  const used = new Set(rows.flatMap((row) => referencesOfRow(tariff, row)).map(({ name }) => name));
  const settable = [...tariff.variables.keys()].filter((name) => used.has(name));
  const names = headings.cells.map((heading, column) => (column === idColumn ? "" : nameIn(tariff, heading)));
  const spanOf = (column: number): Span => grid.spanOf(headings.line, column);
  return headings.cells.flatMap((heading, column) => {
    const [name, span] = [names[column], spanOf(column)];
    if (!name) return [];
    if (names.indexOf(name) < column) return error(problems.repeatedColumn(name), span, spanOf(names.indexOf(name)));
    for (const { id, own } of rows) {
      const hiding = own.get(name);
      if (hiding) return error(problems.hiddenColumn(heading, id), span, hiding.span);
    }
    if (!settable.includes(name) && !printedColumns.has(column))
      return looksMeant(heading, tariff, names)
        ? error(problems.unusedColumn(heading, tariff.file, settable), span)
        : [];
    const dates = placeOfDates(tariff.variables.get(name));
    return dates ? warning(problems.replacesDated(name), span, dates) : [];
  });
}

/** Whether the heading is a variable's name with a typo or added words, or is close to a variable's or price's label. */
function looksMeant(heading: string, { variables, rows }: Tariff, columns: readonly string[]): boolean {
  const sorted = (word: string): string => word.split("").sort().join("");
  const words = [heading.replace(/[\s_-]/g, ""), ...heading.split(/[^\p{L}\p{N}_]+/u)].map((word) =>
    canonicalName(word).toLowerCase(),
  );
  const isSlipFor = (name: string): boolean =>
    words.some((word) => sorted(word) === sorted(name) || (name.length > 1 && distance(word, name) === 1));
  const unset = [...variables.values()].filter(({ name }) => !columns.includes(name));
  // `Leistung` is close to `Leistungspreis`, but it is a quantity and no slip.
  const isQuantity = quantityHeading(heading) !== undefined;
  const prices = isQuantity ? [] : [...rows.values()].filter(({ base }) => !columns.includes(base));
  const labels = [...unset, ...prices].flatMap(({ label }) => label ?? []);
  const lower = heading.toLowerCase();
  return (
    (!isQuantity && [...variables.keys()].some((name) => isSlipFor(name.toLowerCase()))) ||
    labels.some((label) => lower.includes(label.toLowerCase())) ||
    nearest(heading, labels) !== undefined
  );
}

/** Where the tariff lets the variable change over time: by a dated key, as after a rebasing, or by a moving window. */
function placeOfDates(variable: Variable | undefined): Span | undefined {
  const keys = [variable?.value, variable?.formula, variable?.series, variable?.indexBase];
  const moving = dependsOnAdjustment(variable) ? variable?.series : undefined;
  return (keys.find((dated) => dated && dated.entries.length > 1) ?? moving)?.span;
}
