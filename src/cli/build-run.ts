/** Runs `build`, once or whenever a file changes. */
import { constants } from "node:os";
import { type BatchObserver, type BatchOptions, runBatch } from "../host/batch.ts";
import { Report } from "../values/diagnostic.ts";
import { BuildOutput } from "./build-output.ts";
import type { Terminal } from "./terminal.ts";

const SIGNALS = ["SIGHUP", "SIGINT", "SIGTERM"] as const;

/** With the exit code that a shell gives for the signal. */
const exitOn = (signal: NodeJS.Signals): never => process.exit(128 + constants.signals[signal]);

export async function build(options: BatchOptions, isWatching: boolean, terminal: Terminal): Promise<void> {
  // A run that is cut short, as by a reader that closes the pipe, must not look like a success.
  process.exitCode = 2;
  if (isWatching) await watch(options, terminal);
  else if (await buildOnce(options, terminal, new BuildOutput(terminal, options.out))) process.exitCode = 0;
}

async function buildOnce(options: BatchOptions, terminal: Terminal, output: BuildOutput): Promise<boolean> {
  const report = new Report();
  const observer: BatchObserver = {
    onPlan(size, warnings) {
      // Writing starts now. A handler runs only between two files; a signal without one could strike within a write.
      for (const signal of SIGNALS) process.on(signal, exitOn);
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
