/** A YAML file as a tree of texts, each with its place. Nothing in it has been taken for a number or a date yet. */
import { InputError, type Span } from "../values/diagnostic.ts";

export interface Scalar {
  readonly kind: "scalar";
  readonly text: string;
  readonly span: Span;
  /** The place of a part of the text, also where it runs over several lines. */
  locate(this: void, offset: number, length: number): Span;
}

export interface Sequence {
  readonly kind: "sequence";
  readonly items: readonly Node[];
  readonly span: Span;
  /** Written like `[1,5]`, where a comma can part two numbers or be a decimal comma. */
  readonly hasTightCommas?: boolean;
}

export interface Entry {
  readonly key: string;
  readonly keySpan: Span;
  readonly node: Node;
}

export interface Mapping {
  readonly kind: "mapping";
  /** A `Map` keeps the user's order even for keys such as `1`. */
  readonly entries: ReadonlyMap<string, Entry>;
  readonly span: Span;
}

export type Node = Scalar | Sequence | Mapping;

/** For work that cannot go on because of a fault which the schema, or an earlier step, has already reported. */
export function giveUp(): never {
  throw new InputError([]);
}

export const scalarOf = (node: Node): Scalar => (node.kind === "scalar" && node.text !== "" ? node : giveUp());
export const textOf = (node: Node): string => scalarOf(node).text;
export const entriesOf = (node: Node): Entry[] => (node.kind === "mapping" ? [...node.entries.values()] : giveUp());
export const isNone = (node: Node | undefined): boolean => node?.kind === "scalar" && node.text === "none";

/** One item may stand without brackets. */
export const itemsOf = (node: Node): readonly Node[] => (node.kind === "sequence" ? node.items : [node]);

export function childOf(node: Node | undefined, key: string): Node | undefined {
  return node?.kind === "mapping" ? node.entries.get(key)?.node : undefined;
}

export function childrenOf(node: Node | undefined): readonly Node[] {
  if (node?.kind === "mapping") return entriesOf(node).map((entry) => entry.node);
  return node?.kind === "sequence" ? node.items : [];
}

export function mappingOf(entries: readonly Entry[], span: Span): Mapping {
  return { kind: "mapping", entries: new Map(entries.map((entry) => [entry.key, entry])), span };
}
