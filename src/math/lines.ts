/** Sets pieces as a line with its braces, and lines below one another. */
import { splitRuns } from "../values/group.ts";
import { centred, gap, moved, overlay, row, type Box } from "./box.ts";
import type { Piece } from "./flow.ts";
import { braceBox } from "./shapes.ts";

const BRACE_GAP_EM = 0.14;
const LABEL_GAP_EM = 0.16;
const LABEL_HEIGHT_EM = 0.6;
const LINE_GAP_EM = 0.6;
/** Lines of plain text are spaced alike, whichever letters they hold. */
const STRUT = { height: 0.75, depth: 0.22 };

/** A brace that goes on from another line is drawn again, with its label. */
export function lineOf(pieces: readonly Piece[]): Box {
  return braced(withoutSpaceAround(pieces), 0);
}

function withoutSpaceAround(pieces: readonly Piece[]): readonly Piece[] {
  const isInk = ({ role }: Piece): boolean => role !== "space";
  return pieces.slice(Math.max(0, pieces.findIndex(isInk)), pieces.findLastIndex(isInk) + 1);
}

function braced(pieces: readonly Piece[], level: number): Box {
  const stretches = splitRuns(pieces, (before, piece) => before.braces[level] === piece.braces[level]);
  const parts = stretches.map((stretch) => {
    const label = stretch[0]?.braces[level]?.label;
    if (!label) return { box: row(stretch.map(({ box }) => box)) };
    const ink = withoutSpaceAround(stretch);
    const start = stretch.findIndex((piece) => piece === ink[0]);
    const spaceOf = (spaces: Piece[]): Box => row(spaces.map(({ box }) => box));
    const around = [spaceOf(stretch.slice(0, start)), spaceOf(stretch.slice(start + ink.length))] as const;
    return { box: braced(ink, level + 1), label, around };
  });
  // Braces on one line lie at one depth, so that their labels line up.
  const depth = Math.max(STRUT.depth, ...parts.map(({ box, label }) => (label ? box.depth : 0)));
  return row(
    parts.flatMap(({ box, label, around }) => (label ? [around[0], withBrace(box, label, depth), around[1]] : [box])),
  );
}

function withBrace(term: Box, label: Box, depth: number): Box {
  const shape = braceBox("under", 1);
  const span = Math.max(term.width, shape.width);
  const brace: Box = { ...shape, width: span, draw: (x, y) => shape.draw(x, y, span) };
  const width = Math.max(span, label.width);
  const braceDown = depth + BRACE_GAP_EM + brace.height;
  const labelDown = braceDown + LABEL_GAP_EM + Math.max(LABEL_HEIGHT_EM, label.height);
  return overlay([centred(term, width, 0), centred(brace, width, braceDown), centred(label, width, labelDown)], width);
}

/** The result's baseline is its top edge. */
export function stacked(lines: readonly { readonly box: Box; readonly indent: number }[]): Box {
  let bottom = -LINE_GAP_EM;
  const placed = lines.map(({ box, indent }) => {
    const baseline = bottom + LINE_GAP_EM + Math.max(STRUT.height, box.height);
    bottom = baseline + Math.max(STRUT.depth, box.depth);
    return moved(row([gap(indent), box]), 0, baseline);
  });
  return { ...overlay(placed, Math.max(...placed.map(({ width }) => width))), height: 0, depth: bottom };
}
