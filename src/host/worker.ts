/** A worker thread's life: it builds the sheets that it is sent, in memory. It writes nothing, so it can be ended at any time. */
import { on } from "node:events";
import { parentPort, workerData } from "node:worker_threads";
import { Builder } from "../app/batch/builder.ts";
import type { Job, Settings } from "../app/batch/job.ts";
import { cachedFiles } from "../app/cached-files.ts";
import { diskWorld } from "./disk.ts";

/** A fault of the program goes unhandled on purpose: it ends this thread, and the pool reports it. */
export async function serveJobs(): Promise<void> {
  if (!parentPort) return;
  const builder = new Builder({ ...diskWorld, files: cachedFiles(diskWorld.files) }, workerData as Settings);
  for await (const [job] of on(parentPort, "message")) parentPort.postMessage(await builder.build(job as Job));
}
