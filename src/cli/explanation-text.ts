/** A price's derivation in the terminal: an outline, with the file and line behind each value that was read. */
import type { Explanation } from "../app/explain.ts";
import type { Step } from "../app/explain-step.ts";
import { placeOf } from "../values/diagnostic.ts";

export function explanationText({ prices }: Explanation): string {
  return prices.map((price) => outline(price, 0).join("\n")).join("\n\n");
}

function outline({ text, place, steps }: Step, depth: number): string[] {
  const line = "  ".repeat(depth) + text.replace(/\p{Cc}+/gu, " ") + (place ? `  [${placeOf(place)}]` : "");
  return [line, ...steps.flatMap((step) => outline(step, depth + 1))];
}
