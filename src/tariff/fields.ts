import { error, type Problem, type Report, type Span } from "../values/diagnostic.ts";
import { type Entry, giveUp, type Mapping, type Node, textOf } from "./node.ts";
import { missingKey } from "./shape.ts";

/** Reads the keys of one mapping. A faulty key is reported and the others are still read, so one run finds all faults. */
export class Fields<Key extends string> {
  private readonly mapping: Mapping;
  private isSound = true;

  constructor(
    node: Node,
    private readonly report: Report,
  ) {
    this.mapping = node.kind === "mapping" ? node : giveUp();
  }

  entry(key: Key): Entry | undefined {
    return this.mapping.entries.get(key);
  }

  has(key: Key): boolean {
    return this.mapping.entries.has(key);
  }

  spanOf(key: Key): Span {
    return this.entry(key)?.keySpan ?? this.mapping.span;
  }

  read<T>(key: Key, reader: (node: Node) => T): T | undefined {
    const entry = this.entry(key);
    const value = entry && this.report.attempt(() => reader(entry.node));
    if (entry && value === undefined) this.isSound = false;
    return value;
  }

  text(key: Key): string | undefined {
    return this.read(key, textOf);
  }

  /** The schema has already reported any other word. */
  choice<const Choice extends string>(key: Key, choices: readonly Choice[]): Choice | undefined {
    return this.read(key, (node) => choices.find((each) => each === textOf(node)));
  }

  refuse(problem: Problem, key: Key, ...related: Key[]): void {
    this.report.add(error(problem, this.spanOf(key), ...related.map((other) => this.spanOf(other))));
    this.isSound = false;
  }

  /** Reports that a key is missing, unless the schema has found a stray one here, which is most likely its misspelling. */
  miss(key: Key, problem: Problem = missingKey(key)): void {
    const keySpans = new Set([...this.mapping.entries.values()].map((entry) => entry.keySpan));
    const hasStrayKey = this.report.diagnostics.some(
      ({ code, span }) => code === "unknown-key" && span && keySpans.has(span),
    );
    if (!hasStrayKey) this.report.add(error(problem, this.mapping.span));
    this.isSound = false;
  }

  /** The result, unless a key was faulty: half a definition must never reach the engine. */
  finish<T>(result: T): T {
    return this.isSound ? result : giveUp();
  }
}
