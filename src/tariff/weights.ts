/** The weights of a mean: by month, or one for each period of the window. */
import * as z from "zod/mini";
import type { Amount } from "../values/amount.ts";
import { parseMonthName } from "../values/calendar-words.ts";
import { fail, mapAll, type Span } from "../values/diagnostic.ts";
import { Exact } from "../values/exact.ts";
import type { Reading, Type } from "./key.ts";
import { mapSchema, SCALAR } from "./key-types.ts";
import { entriesOf, type Node, textOf } from "./node.ts";
import { NEGATIVE_WEIGHT, notANewMonth, TIGHT_COMMAS } from "./problems.ts";

export type Weights =
  | { readonly kind: "months"; readonly byMonth: ReadonlyMap<number, Amount>; readonly span: Span }
  | { readonly kind: "list"; readonly inOrder: readonly Amount[]; readonly span: Span };

export const weights: Type<Weights> = {
  schema: z.union([z.array(SCALAR), mapSchema(SCALAR)]),
  holds: "amounts",
  read: readWeights,
  write: (all) =>
    all.kind === "list"
      ? all.inOrder.map(String)
      : new Map(Array.from(all.byMonth, ([month, weight]) => [String(month), String(weight)])),
  quote(all) {
    const inOrder =
      all.kind === "list" ? all.inOrder : [...all.byMonth].sort(([a], [b]) => a - b).map(([, each]) => each);
    return { text: inOrder.map((weight) => weight.toGerman()).join(", ") };
  },
};

function readWeights(node: Node, { numbers }: Reading): Weights {
  const { span } = node;
  const weight = (each: Node) => {
    const amount = numbers.amountIn(textOf(each).replace(/\s*%$/, ""), each.span);
    return amount.value.compare(Exact.ZERO) >= 0 ? amount : fail(NEGATIVE_WEIGHT, each.span);
  };
  if (node.kind === "sequence")
    return node.hasTightCommas ? fail(TIGHT_COMMAS, span) : { kind: "list", inOrder: mapAll(node.items, weight), span };
  const seen = new Set<number>();
  const byMonth = mapAll(entriesOf(node), ({ key, keySpan, node: each }) => {
    const month = /^(0?[1-9]|1[0-2])$/.test(key) ? Number(key) : parseMonthName(key);
    if (month === undefined || seen.has(month)) return fail(notANewMonth(key), keySpan);
    seen.add(month);
    return [month, weight(each)] as const;
  });
  return { kind: "months", byMonth: new Map(byMonth), span };
}
