/** Shares jobs among worker threads. One that crashes fails the sheet it was building, and another takes its place. */
import { join } from "node:path";
import { MessageChannel, Worker } from "node:worker_threads";
import { failure, type Job, type Outcome, type Settings } from "../app/batch/job.ts";
import { crashed } from "./crash.ts";
import { packageJson, packageRoot } from "./disk.ts";

/** With a limit in sight, V8 collects early, and memory stays level however many sheets follow. */
const HEAP_LIMITS = { maxOldGenerationSizeMb: 768, maxYoungGenerationSizeMb: 96 };

/** With more at hand, a worker does not wait while this thread writes. */
const TASKS_PER_WORKER = 3;

interface Task {
  readonly job: Job;
  readonly finish: (outcome: Outcome) => void;
}

/** The program is its own worker, whatever the bundle's files are called and whoever started the batch. */
const programFile = (): string => join(packageRoot, packageJson().bin.preisblatt);

export class WorkerPool {
  private readonly waiting: Task[] = [];
  /** Each with its tasks, of which it is building the first. */
  private readonly workers = new Map<Worker, Task[]>();
  private readonly drain = new MessageChannel().port1;

  constructor(
    private readonly size: number,
    private readonly settings: Settings,
    private readonly entry: string = programFile(),
  ) {
    this.drain.close();
  }

  build(job: Job): Promise<Outcome> {
    return new Promise((finish) => {
      this.waiting.push({ job, finish });
      this.dispatch();
    });
  }

  /**
   * This thread makes little garbage, so hundreds of PDFs would pile up before V8 collects. Bytes that are handed to a
   * closed port are freed at once.
   */
  release({ files }: Outcome): void {
    this.drain.postMessage(
      undefined,
      files.map(({ bytes }) => bytes.buffer as ArrayBuffer),
    );
  }

  async close(): Promise<void> {
    const workers = [...this.workers.keys()];
    this.waiting.length = 0;
    this.workers.clear();
    await Promise.all(workers.map((worker) => worker.terminate()));
  }

  private dispatch(): void {
    for (let [task] = this.waiting; task; [task] = this.waiting) {
      if (this.workers.size < this.size) this.workers.set(this.start(), []);
      const [worker, tasks] = [...this.workers].reduce((idlest, each) =>
        each[1].length < idlest[1].length ? each : idlest,
      );
      if (tasks.length >= TASKS_PER_WORKER) return;
      tasks.push(task);
      this.waiting.shift();
      worker.postMessage(task.job);
    }
  }

  private start(): Worker {
    const worker = new Worker(this.entry, {
      workerData: this.settings,
      execArgv: [],
      resourceLimits: HEAP_LIMITS,
    });
    let cause: unknown;
    worker.on("message", (outcome: Outcome) => {
      this.workers.get(worker)?.shift()?.finish(outcome);
      this.dispatch();
    });
    worker.on("error", (thrown) => (cause = thrown));
    worker.on("exit", (code) => {
      const [task, ...untouched] = this.workers.get(worker) ?? [];
      task?.finish(failure([crashed(cause ?? `exit ${code}`, task.job.path)]));
      this.waiting.unshift(...untouched);
      this.workers.delete(worker);
      this.dispatch();
    });
    return worker;
  }
}
