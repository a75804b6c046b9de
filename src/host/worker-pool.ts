/** Shares jobs among worker threads. One that crashes fails the sheet it was building, and another takes its place. */
import { join } from "node:path";
import { Worker } from "node:worker_threads";
import { failure, type Job, type Outcome, type Settings } from "../app/batch/job.ts";
import { decodeText } from "../values/source.ts";
import { crashed } from "./crash.ts";
import { packageAssets, packageRoot } from "./disk.ts";

/** With a limit in sight, V8 collects early, and memory stays level however many sheets follow. */
const HEAP_LIMITS = { maxOldGenerationSizeMb: 768, maxYoungGenerationSizeMb: 48 };

interface Task {
  readonly job: Job;
  readonly finish: (outcome: Outcome) => void;
}

/** The program is its own worker, whatever the bundle's files are called and whoever started the batch. */
function programFile(): string {
  const { bin } = JSON.parse(decodeText(packageAssets("package.json"))) as { bin: { preisblatt: string } };
  return join(packageRoot, bin.preisblatt);
}

export class WorkerPool {
  private readonly waiting: Task[] = [];
  private readonly workers = new Map<Worker, Task | undefined>();

  constructor(
    private readonly size: number,
    private readonly settings: Settings,
    private readonly entry: string = programFile(),
  ) {}

  build(job: Job): Promise<Outcome> {
    return new Promise((finish) => {
      this.waiting.push({ job, finish });
      this.dispatch();
    });
  }

  async close(): Promise<void> {
    this.waiting.length = 0;
    await Promise.all([...this.workers.keys()].map((worker) => worker.terminate()));
  }

  private dispatch(): void {
    const [task] = this.waiting;
    if (!task) return;
    const idle = [...this.workers].find(([, current]) => !current)?.[0];
    const worker = idle ?? (this.workers.size < this.size ? this.start() : undefined);
    if (!worker) return;
    this.workers.set(worker, this.waiting.shift());
    worker.postMessage(task.job);
  }

  private start(): Worker {
    const worker = new Worker(this.entry, {
      workerData: this.settings,
      env: { ...process.env, PREISBLATT_WORKER: "1" },
      execArgv: [],
      resourceLimits: HEAP_LIMITS,
    });
    let cause: unknown;
    worker.on("message", (outcome: Outcome) => {
      this.workers.get(worker)?.finish(outcome);
      this.workers.set(worker, undefined);
      this.dispatch();
    });
    worker.on("error", (thrown) => (cause = thrown));
    worker.on("exit", (code) => {
      const task = this.workers.get(worker);
      task?.finish(failure([crashed(cause ?? `exit ${code}`, task.job.path)]));
      this.workers.delete(worker);
      this.dispatch();
    });
    return worker;
  }
}
