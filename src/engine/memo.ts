/**
 * Computes each value once, refuses circular definitions, and follows a chain of any length on a short call stack:
 * where the stack grows deep, the inner work is set aside, done first, and then found in memory.
 */
import { fail, InputError, type Span } from "../values/diagnostic.ts";
import { circular, tooLong } from "./problems.ts";

/** Values that rest on one another: two hundred years of monthly adjustments. */
const MAX_CHAIN_LENGTH = 2400;
const MAX_STACK_DEPTH = 50;

interface Task {
  readonly key: string;
  readonly name: string;
  readonly span: Span;
  readonly work: () => unknown;
}

class SetAside extends Error {
  constructor(
    readonly task: Task,
    /** The tasks that wait for it, outermost first. */
    readonly waiting: readonly Task[],
  ) {
    super(task.key);
  }
}

export class Memo {
  private readonly outcomes = new Map<string, { readonly value: unknown } | InputError>();
  private readonly begun = new Set<string>();
  private open: Task[] = [];
  private stackDepth = 0;

  /** `key` must determine the type and the result of `work`. `name` and `span` are for messages. */
  get<T>(task: Task & { readonly work: () => T }): T {
    if (!this.outcomes.has(task.key)) {
      if (this.stackDepth === 0) this.runOutermost(task);
      else this.run(task);
    }
    const outcome = this.outcomes.get(task.key);
    if (outcome instanceof InputError) throw outcome;
    return outcome?.value as T;
  }

  /** Takes over all that another has finished. */
  adopt(other: Memo): void {
    for (const [key, outcome] of other.outcomes) this.outcomes.set(key, outcome);
  }

  private runOutermost(task: Task): void {
    const pending: Pick<SetAside, "task" | "waiting">[] = [{ task, waiting: [] }];
    for (let next = pending.at(-1); next; next = pending.at(-1)) {
      this.open = [...next.waiting];
      try {
        this.run(next.task);
        pending.pop();
      } catch (thrown) {
        if (!(thrown instanceof SetAside)) throw thrown;
        pending.push(thrown);
      }
    }
  }

  private run(task: Task): void {
    // Searching the open tasks each time would make a long chain quadratic.
    const repeated = this.begun.has(task.key) ? this.open.findIndex(({ key }) => key === task.key) : -1;
    this.begun.add(task.key);
    if (repeated >= 0) fail(circular([...this.open.slice(repeated), task].map(({ name }) => name)), task.span);
    if (this.open.length > MAX_CHAIN_LENGTH) fail(tooLong(task.name, MAX_CHAIN_LENGTH), task.span);
    if (this.stackDepth > MAX_STACK_DEPTH) throw new SetAside(task, [...this.open]);
    this.open.push(task);
    this.stackDepth++;
    try {
      this.outcomes.set(task.key, { value: task.work() });
    } catch (thrown) {
      if (!(thrown instanceof InputError)) throw thrown;
      this.outcomes.set(task.key, thrown);
    } finally {
      this.open.pop();
      this.stackDepth--;
    }
  }
}
