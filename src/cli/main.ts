#!/usr/bin/env node
// From Node 22 on, this keeps compiled code for the next run. It covers only what is imported afterwards.
(process.getBuiltinModule("node:module") as { enableCompileCache?: () => void }).enableCompileCache?.();

// A batch starts its worker threads from this file too.
if (process.getBuiltinModule("node:worker_threads").isMainThread)
  void import("./program.ts").then(({ run }) => run(process.argv.slice(2)));
else void import("../host/worker.ts").then(({ serveJobs }) => serveJobs());
