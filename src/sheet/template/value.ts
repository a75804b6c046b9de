/** What a template can hold in its hands. There are no numbers: a template cannot compute. */
import type { Block, Text } from "../document.ts";

export type Value =
  | string
  | boolean
  /** A field that exists but is not filled. */
  | null
  | { readonly kind: "text"; readonly text: Text }
  | { readonly kind: "blocks"; readonly blocks: readonly Block[] }
  | Marker
  | Fields
  /** `blank` is an item with all fields empty, against which the body of a loop is checked if it never runs. */
  | { readonly kind: "list"; readonly items: readonly Value[]; readonly blank: Value };

/** Changes what the Markdown around it means. */
export type Marker =
  | { readonly kind: "clause"; readonly anchor: string | undefined; readonly level: number | undefined }
  | Term
  /** With the first number of each level. */
  | { readonly kind: "numbering"; readonly firsts: readonly string[] }
  | { readonly kind: "open"; readonly container: Container }
  | { readonly kind: "close" };

/** Makes its paragraph an entry of a legend. */
export interface Term {
  readonly kind: "term";
  readonly symbol: Text;
  readonly value: Text;
}

export const CONTAINERS = ["box", "indent", "documentTitle", "recipient", "dateline"] as const;
export type Container = (typeof CONTAINERS)[number];

export interface Fields {
  readonly kind: "fields";
  /** `undefined` for a field that does not exist. */
  get(name: string): Value | undefined;
  readonly names: readonly string[];
  /** Stands for something that is not there, so that conditions on it are false. */
  readonly isBlank?: boolean;
}

export function fieldsOf(values: Readonly<Record<string, Value>> | ReadonlyMap<string, Value>): Fields {
  const byName = values instanceof Map ? (values as ReadonlyMap<string, Value>) : new Map(Object.entries(values));
  return { kind: "fields", get: (name) => byName.get(name), names: [...byName.keys()] };
}

export function isTruthy(value: Value): boolean {
  if (typeof value !== "object" || value === null) return Boolean(value);
  if (value.kind === "text") return value.text.length > 0;
  if (value.kind === "blocks") return value.blocks.length > 0;
  return value.kind === "list" ? value.items.length > 0 : !(value.kind === "fields" && value.isBlank);
}
