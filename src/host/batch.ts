/**
 * Runs a batch on the disk. Workers build; this thread alone writes, in the order of the plan and without a pause
 * within a file. So what comes out does not depend on the number of workers, and a signal never meets half a file.
 */
import { availableParallelism } from "node:os";
import { setImmediate as nextTurn } from "node:timers/promises";
import { Builder } from "../app/batch/builder.ts";
import { failure, type Job, type Outcome, type Settings, type SheetResult } from "../app/batch/job.ts";
import { type Batch, planBatch, type Step } from "../app/batch/plan.ts";
import { sha256Of } from "../values/checksum.ts";
import { type Diagnostic, fail, InputError, Report } from "../values/diagnostic.ts";
import { type Files, joinPath } from "../values/files.ts";
import { IN_ARCHIVE } from "./archive-guard.ts";
import { cachedFiles } from "../app/cached-files.ts";
import { crashed } from "./crash.ts";
import { diskWorld } from "./disk.ts";
import { EarlierManifests } from "./earlier-manifests.ts";
import { Manifest } from "./manifest.ts";
import { guardSavedAgain } from "./saved-again.ts";
import { writeAll } from "./write.ts";

/** A worker needs about as long to start as this many sheets take. */
const SHEETS_PER_WORKER = 12;
/** Keeps a run under 1 GB unless more are asked for. */
const MOST_WORKERS_UNASKED = 4;
/** How far the workers may run ahead of the sheet that is written next. */
const SHEETS_AHEAD_PER_WORKER = 4;
/** So many sheets in a row that cannot be written mean a full or locked disk, not a PDF that someone has open. */
const MOST_FAILED_WRITES = 10;

export interface BatchOptions extends Batch, Settings {
  readonly out: string;
  /** The number of worker threads. Default: by the cores and the size of the batch. */
  readonly jobs?: number | undefined;
  readonly manifest?: boolean | undefined;
  /** In place of the disk. Workers cannot share it, so none is started. */
  readonly files?: Files | undefined;
}

export interface BatchObserver {
  onPlan(size: number, warnings: readonly Diagnostic[]): void;
  onSheet(sheet: SheetResult): void;
}

/** A pool of worker threads, or this thread alone. */
interface SheetBuilder {
  build(job: Job): Promise<Outcome>;
  /** The outcome's files are written, and will not be read again. */
  release?(outcome: Outcome): void;
  close?(): Promise<void>;
}

/** Gives the paths of the manifest. Throws an `InputError` for a fault that concerns all sheets. */
export async function runBatch(options: BatchOptions, observer: BatchObserver): Promise<string[]> {
  const { indices, draft, set, template, formats, out, files = diskWorld.files } = options;
  const builder = new Builder({ ...diskWorld, files: cachedFiles(files) }, { indices, draft, set, template, formats });
  const report = new Report();
  const plan = await planBatch(builder, options, report);
  // An archive that was filled by hand has no marker file, so only the tariff that names it tells that it is one.
  if (plan.namedArchives.some((each) => files.locate(each) === files.locate(out))) fail(IN_ARCHIVE, { file: out });
  observer.onPlan(plan.size, report.diagnostics);

  const manifest = options.manifest ? new Manifest(out, options.shard, draft === true) : undefined;
  const earlier = new EarlierManifests(manifest?.paths ?? []);
  await earlier.readIn(out);
  const workers = workersFor(plan.size, options);
  const sheets = await builderWith(builder, workers);
  const discard = (): void => manifest?.discard();
  process.on("exit", discard);
  try {
    let failedWrites = 0;
    for await (const [step, outcome] of inOrder(plan.steps(), sheets, workers * SHEETS_AHEAD_PER_WORKER)) {
      const sheet = written(step, outcome, options, earlier);
      sheets.release?.(outcome);
      observer.onSheet(sheet);
      if (outcome.files.length > 0) failedWrites = sheet.isBuilt ? 0 : failedWrites + 1;
      if (failedWrites === MOST_FAILED_WRITES) throw new InputError(sheet.diagnostics);
      manifest?.add(sheet);
    }
    return manifest?.commit() ?? [];
  } finally {
    discard();
    process.off("exit", discard);
    await sheets.close?.();
  }
}

function workersFor(sheets: number, { jobs, files }: BatchOptions): number {
  if (files || sheets <= 1) return 0;
  if (jobs !== undefined) return Math.min(jobs, sheets);
  const worthStarting = Math.floor(sheets / SHEETS_PER_WORKER);
  return worthStarting < 2 ? 0 : Math.min(worthStarting, availableParallelism(), MOST_WORKERS_UNASKED);
}

async function builderWith(builder: Builder, workers: number): Promise<SheetBuilder> {
  if (workers > 0) return new (await import("./worker-pool.ts")).WorkerPool(workers, builder.settings);
  return { build: (job) => builder.build(job).catch((thrown: unknown) => failure([crashed(thrown, job.path)])) };
}

async function* inOrder(steps: Iterable<Step>, sheets: SheetBuilder, ahead: number): AsyncGenerator<[Step, Outcome]> {
  const finish = async (step: Step): Promise<[Step, Outcome]> => {
    // This lets Node handle a signal such as Ctrl-C, which it cannot do within a chain of settled promises.
    await nextTurn();
    return [step, step.job ? await sheets.build(step.job) : failure([])];
  };
  const started: Promise<[Step, Outcome]>[] = [];
  for (const step of steps) if (started.push(finish(step)) > ahead) yield* started.splice(0, 1);
  yield* started;
}

function written(
  { subject, diagnostics }: Step,
  outcome: Outcome,
  { out, draft = false }: BatchOptions,
  earlier: EarlierManifests,
): SheetResult {
  const report = new Report();
  report.add(...diagnostics, ...outcome.diagnostics);
  const contents = outcome.files.map(({ name, bytes }) => ({ path: joinPath(out, name), content: bytes }));
  report.attempt(() => {
    for (const { path, content } of contents) guardSavedAgain(path, content);
    for (const { path, content } of contents) earlier.removeIfOutdatedBy(path, content, report);
    writeAll(contents);
  });
  const isBuilt = outcome.files.length > 0 && !report.hasErrors;
  const { files: built, prices } = isBuilt ? outcome : failure([]);
  const files = built.map(({ name, bytes }) => ({ name, size: bytes.length, sha256: sha256Of(bytes) }));
  return { subject, isBuilt, isDraft: draft, files, prices, diagnostics: report.diagnostics };
}
