/** Runs `build`, once or whenever a file changes. */
import { constants } from "node:os";
import { type BatchObserver, type BatchOptions, runBatch } from "../host/batch.ts";
import { fail, type Problem, Report } from "../values/diagnostic.ts";
import { BuildOutput } from "./build-output.ts";
import { Progress } from "./progress.ts";
import type { Terminal } from "./terminal.ts";
import { tuneV8For } from "./tune-v8.ts";

const SIGNALS = ["SIGHUP", "SIGINT", "SIGTERM"] as const;

/** With the exit code that a shell gives for the signal. */
const exitOn = (signal: NodeJS.Signals): never => process.exit(128 + constants.signals[signal]);

export async function build(options: BatchOptions, isWatching: boolean, terminal: Terminal): Promise<void> {
  // A run that is cut short, as by a reader that closes the pipe, must not look like a success.
  process.exitCode = 2;
  if (isWatching) await watch(options, terminal);
  else if (await buildOnce(options, terminal, new BuildOutput(terminal, options.out))) process.exitCode = 0;
}

export async function print(
  options: BatchOptions & { print?: string; sort?: string },
  terminal: Terminal,
): Promise<void> {
  const {
    print: file = "",
    contracts,
    days: [day, other],
  } = options;
  if (!/\.pdf$/i.test(file) || contracts === undefined || !day || other) return fail(PRINT_OPTIONS);
  const { printToFile } = await import("../host/print.ts");
  tuneV8For("many sheets");
  const [report, progress, output] = [new Report(), new Progress(), new BuildOutput(terminal, "")];
  for (const signal of SIGNALS) process.on(signal, exitOn);
  const printed = await printToFile(file, { ...options, contracts, day }, report, (done, total) =>
    progress.show(done, total),
  ).catch(report.absorb);
  progress.clear();
  output.diagnose(report.diagnostics);
  output.sumUp();
  process.exitCode = printed ? 0 : 2;
  if (!printed) return output.tell({ de: "Die Druckdatei wurde nicht erstellt.", en: "The print file was not made." });
  terminal.print(file);
  const [letters, sheets] = [printed.letters, printed.pages / 2];
  output.tell({
    de: `Briefe: ${letters}. Blätter, beidseitig: ${sheets}.`,
    en: `Letters: ${letters}. Sheets of paper, duplex: ${sheets}.`,
  });
}

const PRINT_OPTIONS: Problem = {
  code: "bad-option",
  message: {
    de: "Eine Druckdatei braucht --print mit einem Namen auf .pdf, --contracts und genau ein Datum.",
    en: "A print file needs --print with a name that ends in .pdf, --contracts and just one date.",
  },
  hint: {
    de: "Etwa: --contracts kunden.csv --print briefe.pdf --sort PLZ",
    en: "For example: --contracts customers.csv --print letters.pdf --sort PLZ",
  },
};

async function buildOnce(options: BatchOptions, terminal: Terminal, output: BuildOutput): Promise<boolean> {
  const report = new Report();
  const observer: BatchObserver = {
    onPlan(size, warnings) {
      // Writing starts now. A handler runs only between two files; a signal without one could strike within a write.
      for (const signal of SIGNALS) process.on(signal, exitOn);
      tuneV8For(size > 1 ? "many sheets" : "one sheet");
      output.onPlan(size, warnings);
    },
    onSheet: (sheet) => output.onSheet(sheet),
  };
  const manifests = await runBatch(options, observer).catch(report.absorb);
  for (const signal of SIGNALS) process.off(signal, exitOn);
  output.diagnose(report.diagnostics);
  for (const path of manifests ?? []) terminal.print(path);
  output.sumUp();
  return manifests !== undefined && output.isComplete;
}

async function watch(options: BatchOptions, terminal: Terminal): Promise<never> {
  const { WatchedFiles } = await import("../host/watch.ts");
  for (;;) {
    const [files, output] = [new WatchedFiles(), new BuildOutput(terminal, options.out)];
    await buildOnce({ ...options, files }, terminal, output);
    output.tell({ de: "Warte auf Änderungen. Strg+C beendet.", en: "Waiting for changes. Ctrl-C ends it." });
    await files.changed();
  }
}
