/** Between what a file says and what a clerk reads and types: German words, a decimal comma, and one item a line. */
import type * as z from "zod/mini";
import type { Key } from "../../tariff/key.ts";
import { entriesOf, type Node } from "../../tariff/node.ts";
import { type Convention, decimalSignOf, type DecimalSign } from "../../values/numerals.ts";
import type { Draft } from "./draft.ts";

export type Typed = string | Typed[];

export const signOf = (convention: Convention): DecimalSign => (convention === "point" ? "point" : "comma");

/** Which kinds of node a key takes, such as "string", "enum", "array" or "record". */
export function kindsOf({ _zod: { def } }: z.core.$ZodType): string[] {
  return "options" in def ? (def.options as z.core.$ZodType[]).flatMap(kindsOf) : [def.type];
}

/** Only the signs change. A number that is clear by itself, such as 1.5, keeps its meaning whoever typed it. */
function respelt({ type: { holds } }: Key, text: string, from: DecimalSign, to: DecimalSign): string {
  if (holds !== "amounts" && holds !== "formulas") return text;
  return text.replace(/(?<![\p{L}\d_.,])\d+(?:[.,]\d+)+/gu, (numeral) =>
    (decimalSignOf(numeral) ?? from) === to ? numeral : numeral.replace(/[.,]/g, (sign) => (sign === "." ? "," : ".")),
  );
}

export function shown(draft: Draft, key: Key, node: Node): string {
  if (node.kind === "mapping")
    return entriesOf(node)
      .map((each) => `${each.key}: ${shown(draft, key, each.node)}`)
      .join("\n");
  if (node.kind === "scalar")
    return (
      new Map(Object.entries(key.words ?? {})).get(node.text) ??
      respelt(key, node.text, signOf(draft.numbers.conventionIn(node.span.file)), "comma")
    );
  // A list that adds up over several files is changed in one of them.
  const items = node.items.filter(({ span }) => span.file === node.span.file);
  const hasColumns = key.type.control === "columns" && items.some(({ kind }) => kind === "sequence");
  return items.map((item) => shown(draft, key, item)).join(hasColumns ? "\n\n" : "\n");
}

/** `undefined` for an empty field. */
export function typed(key: Key, text: string, sign: DecimalSign): Typed | undefined {
  const one = (item: string): string =>
    Object.entries(key.words ?? {}).find(([, german]) => german === item.trim())?.[0] ??
    respelt(key, item.trim(), "comma", sign);
  const lines = (part: string): string[] => part.split("\n").map(one).filter(Boolean);
  if (!text.trim()) return undefined;
  if (key.type.control === "columns")
    return text
      .trim()
      .split(/\n\s*\n/)
      .map(lines);
  const kinds = kindsOf(key.type.schema);
  if (!kinds.includes("array")) return one(text);
  return lines(text).length === 1 && kinds.includes("string") ? one(text) : lines(text);
}
