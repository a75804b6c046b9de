import { run } from "./program.ts";

// A batch starts its worker threads from this file too. Asking `node:worker_threads` would slow every start.
if (process.env.PREISBLATT_WORKER === undefined) void run(process.argv.slice(2));
else void import("../host/worker.ts").then(({ serveJobs }) => serveJobs());
