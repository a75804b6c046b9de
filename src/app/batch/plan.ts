/**
 * Settles which sheets a batch has, and their names, before the first is built. The order follows from the input alone,
 * and every shard plans the whole batch, so that shards neither miss a sheet nor write the same file.
 */
import type { Tariff } from "../../tariff/tariff.ts";
import type { Day } from "../../values/day.ts";
import { type Diagnostic, error, fail, Report } from "../../values/diagnostic.ts";
import { fileKey } from "../../values/files.ts";
import { groupBy } from "../../values/group.ts";
import { fileStem } from "../build.ts";
import { calculateTariff } from "../open.ts";
import { findTariffs, noTariffs } from "../tariff-files.ts";
import type { Builder } from "./builder.ts";
import type { ContractRow } from "./contracts.ts";
import type { Job, Settings, Subject } from "./job.ts";
import * as problems from "./problems.ts";

export interface Shard {
  /** From 1. */
  readonly index: number;
  readonly count: number;
}

export interface Batch {
  /** Tariffs, and folders of them. */
  readonly paths: readonly string[];
  readonly days: readonly Day[];
  /** A CSV or XLSX file. */
  readonly contracts?: string | undefined;
  readonly shard?: Shard | undefined;
}

/** Without `job`, the diagnostics say why there is nothing to build. */
export interface Step {
  readonly subject: Subject;
  readonly job?: Job | undefined;
  readonly diagnostics: readonly Diagnostic[];
}

export interface Plan {
  readonly size: number;
  /** The folders that its tariffs name under `archive`. */
  readonly namedArchives: readonly string[];
  steps(): Generator<Step>;
}

/** A tariff, or a tariff with one contract. */
interface Input {
  readonly path: string;
  readonly id?: string;
  readonly archive?: string | undefined;
  readonly row?: ContractRow;
  readonly faults?: readonly Diagnostic[];
  /** The warnings about the columns of the contracts. */
  readonly warnings?: readonly Diagnostic[];
}

/** Throws an `InputError` for a fault that concerns all sheets. Warnings go to `report`. */
export async function planBatch(builder: Builder, batch: Batch, report: Report): Promise<Plan> {
  const days = [...new Set(batch.days)].sort();
  const inputs = withoutClashes(await inputsOf(builder, { ...batch, days }, report));
  report.throwIfErrors();

  const { index, count } = batch.shard ?? { index: 1, count: 1 };
  function* ownSheets(): Generator<readonly [Input, Day | undefined]> {
    let position = 0;
    for (const input of inputs) {
      // Every shard tells of a broken tariff, since any of them might have had its sheets.
      if (input.id === undefined) yield [input, undefined];
      else for (const day of days) if (position++ % count === index - 1) yield [input, day];
    }
  }
  let size = 0;
  for (const sheets = ownSheets(); !sheets.next().done;) size++;
  return {
    size,
    namedArchives: [...new Set(inputs.flatMap(({ archive }) => archive ?? []))],
    *steps() {
      for (const [input, day] of ownSheets()) yield stepOf(input, day, builder.settings);
    },
  };
}

async function inputsOf(builder: Builder, { paths, days, contracts }: Batch, report: Report): Promise<Input[]> {
  const { world, settings } = builder;
  for (const path of paths)
    if (world.files.list(path) && findTariffs(world.files, [path]).length === 0) fail(noTariffs(path), { file: path });
  const rowsFor = contracts === undefined ? undefined : await openContracts(builder, contracts, days, report);

  const inputs: Input[][] = [];
  for (const path of findTariffs(world.files, paths)) {
    const faults = new Report();
    const tariff = faults.attempt(() => builder.tariff(path, faults));
    // The sound part of a broken tariff may have more to report, such as a missing month.
    if (!tariff) for (const day of days) await calculateTariff(world, path, day, settings, faults).catch(faults.absorb);
    const columns = new Report();
    const rows = tariff && (await rowsFor?.(tariff, columns).catch(faults.absorb));
    const warnings = columns.diagnostics;
    report.add(...warnings);
    const archive = tariff?.archive?.path;
    if (!tariff || faults.hasErrors) inputs.push([{ path, faults: faults.diagnostics }]);
    else
      inputs.push(
        rows?.map((row) => ({ path, id: tariff.id, archive, row, warnings })) ?? [{ path, id: tariff.id, archive }],
      );
  }
  return inputs.flat();
}

async function openContracts(
  builder: Builder,
  file: string,
  days: readonly Day[],
  report: Report,
): Promise<(tariff: Tariff, columns: Report) => Promise<ContractRow[]>> {
  const { contractsFor, readContractTable } = await import("./contracts.ts");
  const table = await readContractTable(builder.world.files, file, report);
  return (tariff, columns) => contractsFor(builder, table, tariff, days, columns);
}

const nameOf = ({ id = "", row }: Input): string => (row ? `${id}-${row.id}` : id);

/** Contracts of one tariff that share an id have a fault of their own, which names their lines. */
function withoutClashes(inputs: readonly Input[]): Input[] {
  const clashes = new Map<Input, Diagnostic>();
  const named = inputs.filter(({ id }) => id !== undefined);
  for (const same of groupBy(named, (input) => fileKey(nameOf(input)))) {
    const [first] = same;
    const other = same.find(({ path }) => path !== first.path);
    if (!other) continue;
    for (const input of same) {
      const later = input.path === first.path ? other : input;
      clashes.set(input, error(problems.sameFile(`${nameOf(later)}-…`), { file: later.path }, { file: first.path }));
    }
  }
  return inputs.map((input) => {
    const clash = clashes.get(input);
    return clash ? { ...input, faults: [clash] } : input;
  });
}

function stepOf(input: Input, day: Day | undefined, { template, draft }: Settings): Step {
  const { path, id, row, faults = [], warnings = [] } = input;
  const subject = { path, id, day, contractId: row?.id };
  const report = new Report();
  report.add(...faults);
  const contract = row && report.attempt(() => row.read(report));
  if (id === undefined || day === undefined || report.hasErrors) return { subject, diagnostics: report.diagnostics };
  const stem = fileStem(nameOf(input), day, template, draft);
  const job = { path, day, stem, contract, warnings: [...warnings, ...report.diagnostics] };
  return { subject, job, diagnostics: report.diagnostics };
}
