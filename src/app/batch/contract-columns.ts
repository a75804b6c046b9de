/** Each column must reach the sheet. Otherwise a misspelt heading would give every contract the tariff's price. */
import { canonicalName } from "../../formula/names.ts";
import { formulasOfRow, referencesBehind } from "../../tariff/scope.ts";
import type { Tariff } from "../../tariff/tariff.ts";
import { type Diagnostic, error, warning } from "../../values/diagnostic.ts";
import type { ContractTable } from "./contract-table.ts";
import * as problems from "./problems.ts";

/** `printed` has the canonical names of the fields and variables that the template asks for. */
export function checkColumns(table: ContractTable, tariff: Tariff, printed: ReadonlySet<string>): Diagnostic[] {
  const { grid, headings, idColumn } = table;
  const rows = [...tariff.rows.values()];
  const used = new Set(
    rows.flatMap((row) => referencesBehind(tariff, row, formulasOfRow(row)).map(({ name }) => name)),
  );
  const settable = [...tariff.variables.keys()].filter((name) => used.has(name));
  return headings.cells.flatMap((heading, column) => {
    if (column === idColumn || heading === "") return [];
    const [name, span] = [canonicalName(heading), grid.spanOf(headings.line, column)];
    for (const { id, own } of rows) {
      const hiding = own.get(name);
      if (hiding) return error(problems.hiddenColumn(heading, id), span, hiding.span);
    }
    if (!settable.includes(name) && !printed.has(name))
      return error(problems.unusedColumn(heading, tariff.file, settable), span);
    const dated = tariff.variables.get(name)?.value;
    return dated && dated.entries.length > 1 ? warning(problems.replacesDated(name), span, dated.span) : [];
  });
}
