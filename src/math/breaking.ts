/**
 * Chooses where a formula breaks, as a typesetter would: before `=` if it can, else before the shallowest `+` or `−`,
 * and before `·` last. Of all ways that fit it takes the cheapest, which also evens the lines out.
 */
import { row, type Box } from "./box.ts";
import type { Piece } from "./flow.ts";
import { lineOf } from "./lines.ts";

const COST = {
  line: 30,
  relation: 0,
  sum: 20,
  separator: 25,
  product: 60,
  perBracket: 22,
  perBrace: 70,
  /** For an empty line; it falls with the square of the fill. */
  slack: 24,
  /** `AP` alone on the first line, with `= …` below it. */
  loneLeftSide: 100,
  /** A new step of a chain in the midst of a line that carries on the step before. */
  buriedRelation: 45,
};
const INDENT_EM = 1.2;
/** Lines align with the first `=` only if what stands before it takes at most this share of the width. */
const MAX_HANG = 0.22;

export interface Breaking {
  readonly lines: readonly { readonly box: Box; readonly indent: number }[];
  readonly cost: number;
}

interface Opportunity {
  /** The piece that would start the line. */
  readonly at: number;
  readonly cost: number;
  readonly isStep: boolean;
}

/** `undefined` if some part is wider than `width` on its own. */
export function breakLines(pieces: readonly Piece[], width: number): Breaking | undefined {
  const whole = lineOf(pieces);
  if (whole.width <= width) return { lines: [{ box: whole, indent: 0 }], cost: 0 };
  const opportunities = opportunitiesIn(pieces);
  const firstStep = opportunities.find(({ isStep }) => isStep);
  const leftSide = firstStep ? row(pieces.slice(0, firstStep.at).map(({ box }) => box)).width : Infinity;
  const hanging = leftSide <= MAX_HANG * width ? leftSide : undefined;
  const weighed = opportunities.map((each) =>
    each === firstStep && hanging !== undefined ? { ...each, cost: COST.loneLeftSide } : each,
  );
  return cheapest(pieces, weighed, width, hanging ?? INDENT_EM) ?? cheapest(pieces, weighed, width, 0);
}

/** The widest stretch that has no place to break. */
export function widestPart(pieces: readonly Piece[]): Box {
  const starts = [0, ...opportunitiesIn(pieces).map(({ at }) => at)];
  const parts = starts.map((start, index) => lineOf(pieces.slice(start, starts[index + 1])));
  return parts.reduce((widest, part) => (part.width > widest.width ? part : widest));
}

function opportunitiesIn(pieces: readonly Piece[]): Opportunity[] {
  const found: Opportunity[] = [];
  let before: Piece | undefined;
  for (const [at, piece] of pieces.entries()) {
    if (piece.role === "space") continue;
    const role = before?.role === "separator" ? "separator" : piece.role === "separator" ? "operand" : piece.role;
    if (before && role !== "operand" && before.role !== "relation") {
      const braces = piece.braces.filter((brace) => before?.braces.includes(brace)).length;
      const cost = COST[role] + piece.nesting * COST.perBracket + braces * COST.perBrace;
      found.push({ at, cost, isStep: role === "relation" && piece.nesting === 0 });
    }
    before = piece;
  }
  return found;
}

function cheapest(
  pieces: readonly Piece[],
  opportunities: readonly Opportunity[],
  width: number,
  hang: number,
): Breaking | undefined {
  const points = [{ at: 0, cost: 0, isStep: true }, ...opportunities, { at: pieces.length, cost: 0, isStep: true }];
  const best: (Breaking | undefined)[] = [{ lines: [], cost: -COST.line }];
  for (const [first, start] of points.entries()) {
    const before = best[first];
    if (!before) continue;
    const indent = first === 0 ? 0 : hang + (start.isStep ? 0 : INDENT_EM);
    let buried = 0;
    for (let last = first + 1, end = points[last]; end; end = points[++last]) {
      const box = lineOf(pieces.slice(start.at, end.at));
      const slack = 1 - (indent + box.width) / width;
      if (slack < 0) break;
      const cost = before.cost + COST.line + end.cost + buried + COST.slack * slack ** 2;
      if (cost < (best[last]?.cost ?? Infinity)) best[last] = { lines: [...before.lines, { box, indent }], cost };
      if (end.isStep && !start.isStep) buried += COST.buriedRelation;
    }
  }
  return best[points.length - 1];
}
