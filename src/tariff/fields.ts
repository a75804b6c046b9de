import { error, type Problem, type Span } from "../values/diagnostic.ts";
import { type Key, type Keys, type NameOf, type Reading, type Values, valuesFrom } from "./key.ts";
import { giveUp, type Mapping, type Node } from "./node.ts";
import { exclusiveKeys, needsKey } from "./problems.ts";
import { missingKey } from "./shape.ts";

/** Reads the keys of one mapping. A faulty key is reported and the others are still read, so one run finds all faults. */
export class Fields<K extends Keys> {
  private readonly mapping: Mapping;
  private isSound = true;

  constructor(
    private readonly keys: K,
    node: Node,
    private readonly reading: Reading,
  ) {
    this.mapping = node.kind === "mapping" ? node : giveUp();
  }

  has(key: NameOf<K>): boolean {
    return this.mapping.entries.has(key);
  }

  spanOf(key: NameOf<K>): Span {
    return this.mapping.entries.get(key)?.keySpan ?? this.mapping.span;
  }

  /** A faulty key has its default, if any. */
  values(): Values<K> {
    return valuesFrom(this.keys, (key, name) => this.read(key, name) ?? key.default);
  }

  private read({ type, required, needs, excludes = [] }: Key, name: string): unknown {
    const node = this.mapping.entries.get(name)?.node;
    if (!node) return required && this.miss(name);
    for (const other of excludes) if (this.has(other)) this.refuse(exclusiveKeys(other, name), name, other);
    if (needs && !this.has(needs)) this.miss(needs, needsKey(name, needs));
    const read = this.reading.report.attempt(() => ({ value: type.read(node, this.reading) }));
    if (!read) this.isSound = false;
    return read?.value;
  }

  refuse(problem: Problem, key: NameOf<K>, ...related: NameOf<K>[]): void {
    this.reading.report.add(error(problem, this.spanOf(key), ...related.map((other) => this.spanOf(other))));
    this.isSound = false;
  }

  /** Reports that a key is missing, unless the schema has found a stray one here, which is most likely its misspelling. */
  miss(key: NameOf<K>, problem: Problem = missingKey(key)): void {
    const keySpans = new Set([...this.mapping.entries.values()].map((entry) => entry.keySpan));
    const hasStrayKey = this.reading.report.diagnostics.some(
      ({ code, span }) => code === "unknown-key" && span && keySpans.has(span),
    );
    if (!hasStrayKey) this.reading.report.add(error(problem, this.mapping.span));
    this.isSound = false;
  }

  /** The result, unless a key was faulty: half a definition must never reach the engine. */
  finish<T>(result: T): T {
    return this.isSound ? result : giveUp();
  }
}
