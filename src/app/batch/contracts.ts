/** Fits a contracts file to a tariff before anything is built. */
import { canonicalName } from "../../formula/names.ts";
import { cellAt, type Row } from "../../series/grid/grid.ts";
import { hasValue, type Tariff } from "../../tariff/tariff.ts";
import type { Day } from "../../values/day.ts";
import { InputError, Report } from "../../values/diagnostic.ts";
import type { Builder } from "./builder.ts";
import { addressReader } from "./contract-address.ts";
import { checkColumns, fieldColumns, printedColumnsOf } from "./contract-columns.ts";
import { consumptionReader } from "./contract-consumption.ts";
import { type ContractTable, idOf } from "./contract-table.ts";
import { contractReader } from "./contract-values.ts";
import type { Contract } from "./job.ts";

export { readContractTable } from "./contract-table.ts";

const MOST_SAMPLES = 10;

/** A row that is read only when its turn comes, so that a large batch is never in memory as a whole. */
export interface ContractRow {
  readonly id: string;
  readonly line: Row;
  /** Throws an `InputError` with the faults of the row. */
  read(this: void, report: Report): Contract;
}

/** The faults of the columns go to `report`. Throws an `InputError` if the tariff gives no sheet on any of the days. */
export async function contractsFor(
  builder: Builder,
  table: ContractTable,
  tariff: Tariff,
  days: readonly Day[],
  report: Report,
): Promise<ContractRow[]> {
  const [read, consumptionIn, addressIn] = [
    contractReader(table, tariff),
    consumptionReader(table, tariff),
    addressReader(table),
  ];
  const rowsFor = (printed?: ReadonlySet<number>, hasAddress = false): ContractRow[] =>
    table.rows.map((line) => ({
      id: idOf(line, table.idColumn),
      line,
      read(notes) {
        const contract = { ...read(line, notes, printed), consumption: consumptionIn(line) };
        return addressIn
          ? { ...contract, fields: new Map(contract.fields).set("address", addressIn(line, hasAddress)) }
          : contract;
      },
    }));
  const samples = samplesOf(table, tariff, rowsFor());
  // Without a sound row nothing will be built, and the faults of the rows say why.
  if (samples.length === 0) return rowsFor();
  const names = await printedNames(builder, tariff, days, samples);
  const printed = printedColumnsOf(table, tariff, names);
  report.add(...checkColumns(table, tariff, printed));
  return rowsFor(printed, names.has("address"));
}

/**
 * The contracts with which the template is tried out: the first sound ones, with empty cells filled from other lines.
 * The last has the tariff's own values, so that the trial fails only if the tariff itself is at fault.
 */
function samplesOf(table: ContractTable, tariff: Tariff, rows: readonly ContractRow[]): Contract[] {
  const fillers = new Map(
    [...fieldColumns(table, tariff)].map(([name, column]) => {
      const filled = table.rows.find((line) => cellAt(line, column) !== "");
      return [name, cellAt(filled, column)];
    }),
  );
  const samples: Contract[] = [];
  for (const { read } of rows) {
    const report = new Report();
    const contract = report.attempt(() => read(report));
    if (!contract) continue;
    const fields = new Map([...contract.fields].map(([name, text]) => [name, text || (fillers.get(name) ?? "")]));
    if (samples.push({ ...contract, fields }) === MOST_SAMPLES) break;
  }
  const [first] = samples;
  if (!first) return [];
  const needed = [...first.values].filter(([name]) => !hasValue(tariff.variables.get(name)));
  return [...samples, { ...first, values: new Map(needed), consumption: undefined }];
}

/** Composes a sheet on trial. That checks the branches that are not taken too, so one sheet tells of all. */
async function printedNames(
  builder: Builder,
  { file: path }: Tariff,
  days: readonly Day[],
  samples: readonly Contract[],
): Promise<Set<string>> {
  const faults = new Report();
  for (const day of days) {
    for (const contract of samples) {
      const [names, report] = [new Set<string>(), new Report()];
      const composed = await builder
        .compose({ path, day, contract }, report, (name) => names.add(canonicalName(name)))
        .catch(report.absorb);
      faults.add(...report.diagnostics);
      if (!composed) continue;
      const { tariff, engine } = composed.calculation;
      for (const [name, variable] of tariff.variables) if (engine.ledger.definitions.has(variable)) names.add(name);
      return names;
    }
  }
  throw new InputError(faults.diagnostics);
}
