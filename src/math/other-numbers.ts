/**
 * The worked examples of a batch differ only in their numbers. Where each number takes just the room of the one that it
 * replaces, KaTeX would put everything in the same place again, so the earlier drawing serves with the new digits.
 */
import { Font } from "../fonts/font.ts";
import type { FormulaDrawing, TextOperation } from "./drawing.ts";

const IN_TEX = /\d[\d.]*\{,\}\d+/g;
const IN_DRAWING = /\d[\d.]*,\d+/g;

export interface Drawn {
  readonly tex: string;
  readonly drawing: FormulaDrawing;
}

/** The same for formulas that differ only in the digits of their decimal numbers. */
export const patternOf = (tex: string): string => tex.replace(IN_TEX, (number) => number.replace(/\d/g, "0"));

const numbersIn = (tex: string): string[] => (tex.match(IN_TEX) ?? []).map((number) => number.replace("{,}", ","));

/** The drawing of `tex`, made from one of the same pattern. `undefined` where it might not be what KaTeX would give. */
export function withOtherNumbers({ tex: earlier, drawing }: Drawn, tex: string): FormulaDrawing | undefined {
  if (tex === earlier) return drawing;
  const [before, now] = [numbersIn(earlier), numbersIn(tex)];
  // A drawn number is known by its digits alone, so each must be drawn whole, and equal ones must stay equal.
  const drawn = drawing.operations.flatMap((each) => (each.kind === "text" && each.text.match(IN_DRAWING)) || []);
  const successors = new Map(before.map((number, at) => [number, now[at]]));
  const isClear = before.every((number, at) => successors.get(number) === now[at]);
  if (!isClear || drawn.toSorted().join(" ") !== before.toSorted().join(" ")) return undefined;

  let fits = true;
  const operations = drawing.operations.map((operation) => {
    if (operation.kind !== "text") return operation;
    const text = operation.text.replace(IN_DRAWING, (number) => {
      const successor = successors.get(number) ?? number;
      fits &&= takeSameRoom(operation, number, successor);
      return successor;
    });
    // Kerning against a bracket can differ where the numbers themselves do not.
    fits &&= takeSameRoom(operation, operation.text, text);
    return { ...operation, text };
  });
  return fits ? { ...drawing, operations } : undefined;
}

function takeSameRoom({ font: bytes }: TextOperation, one: string, other: string): boolean {
  if (one === other) return true;
  const font = Font.of({ bytes });
  const [a, b] = [font.extent(one), font.extent(other)];
  const isCovered = Array.from(other).every((character) => font.has(character));
  return isCovered && a.width === b.width && a.height === b.height && a.depth === b.depth;
}
