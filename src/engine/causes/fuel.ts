/** Where fuel has a part in a price. */
import type { Context } from "../context.ts";
import { type Evaluation, type Input, inputsBehind } from "../trace.ts";

export const isFuel = ({ variable }: Input): boolean => variable?.role === "fuel";

/** Also those of the other prices in it, but not of earlier ones. */
export function inputsWithin(engine: Context, evaluation: Evaluation | undefined): Input[] {
  return withInnerPrices(engine, inputsBehind(evaluation));
}

export function withInnerPrices(engine: Context, outer: readonly Input[]): Input[] {
  const inputs = new Set(outer);
  const rows = new Set<unknown>();
  for (const { origin, day } of inputs) {
    if (origin.kind !== "price" || origin.published || rows.has(origin.row)) continue;
    rows.add(origin.row);
    for (const inner of inputsBehind(engine.netPrice(origin.row, day).evaluation)) inputs.add(inner);
  }
  return [...inputs];
}
