/** What one page of a PDF holds: styled glyphs, the rules between them, pictures and colours. */
import type { PdfPage } from "../../../record/pdfium/file.ts";
import { type Box, boxAround, type Glyph, glyphsOf } from "../../../record/pdfium/glyphs.ts";
import type { Shape } from "../../../record/pdfium/shapes.ts";
import { runsOf } from "../layout.ts";

export interface StyledGlyph extends Glyph {
  readonly italic: boolean;
  readonly sup?: boolean;
  readonly sub?: boolean;
}

/** A line at `at` that runs `from` … `to`, across or down. */
export interface Rule {
  readonly at: number;
  readonly from: number;
  readonly to: number;
}

export interface Page {
  readonly number: number;
  readonly height: number;
  readonly glyphs: readonly StyledGlyph[];
  readonly across: readonly Rule[];
  readonly down: readonly Rule[];
  readonly pictures: readonly Box[];
  readonly colours: readonly string[];
}

/** In points. */
const THICKEST_RULE = 3;
const SMALLEST_PICTURE = 10;
const WHITE = "#ffffff";

export function pageOf(page: PdfPage, shapes: readonly Shape[]): Page {
  const texts = new Map(shapes.flatMap((shape) => (shape.kind === "text" ? [[shape.handle, shape] as const] : [])));
  const glyphs = glyphsOf(page)
    .filter(({ isLevel, size, x, y }) => isLevel && size > 2 && x >= 0 && x < page.width && y > 0 && y < page.height)
    .map((glyph) => ({
      ...glyph,
      bold: texts.get(glyph.object)?.bold ?? glyph.bold,
      italic: texts.get(glyph.object)?.italic ?? false,
    }));
  const paths = shapes.filter((shape) => shape.kind === "path").filter(({ isCurved }) => !isCurved);
  const strokes = paths.flatMap(({ figures, fill = WHITE, stroke = WHITE }) =>
    figures.flatMap((corners) => {
      if (stroke !== WHITE) return corners.slice(1).map((corner, at) => boxAround([corners[at] ?? corner, corner]));
      return fill === WHITE ? [] : [boxAround(corners)];
    }),
  );
  const isThin = (extent: number): boolean => extent <= THICKEST_RULE;
  const pictures = shapes.filter((shape) => shape.kind === "image").map(({ box }) => box);
  return {
    number: page.number,
    height: page.height,
    glyphs,
    across: joinRules(
      strokes
        .filter(({ top, bottom }) => isThin(bottom - top))
        .map(({ top, bottom, left, right }) => ({ at: (top + bottom) / 2, from: left, to: right })),
    ),
    down: joinRules(
      strokes
        .filter(({ left, right }) => isThin(right - left))
        .map(({ top, bottom, left, right }) => ({ at: (left + right) / 2, from: top, to: bottom })),
    ),
    // A picture with text on it is a background.
    pictures: pictures.filter(
      (box) =>
        Math.min(box.bottom - box.top, box.right - box.left) > SMALLEST_PICTURE &&
        !glyphs.some((glyph) => glyph.text.trim() && isInside(glyph, box)),
    ),
    // Links are blue whatever the house's colour is, and they are seldom bold.
    colours: [
      ...glyphs.flatMap(({ object, bold }) => (bold && texts.get(object)?.colour) || []),
      ...paths.flatMap(({ figures, fill }) =>
        fill && figures.some((corners) => isBar(boxAround(corners))) ? fill : [],
      ),
    ],
  };
}

const isBar = ({ left, top, right, bottom }: Box): boolean => right - left > 40 && bottom - top > THICKEST_RULE;

const isInside = ({ x, y }: Glyph, { left, top, right, bottom }: Box): boolean =>
  x >= left && x < right && y > top && y <= bottom;

/** Tables are drawn cell by cell, so pieces that touch are one rule. */
function joinRules(pieces: readonly Rule[]): Rule[] {
  const lines = runsOf(
    pieces.filter(({ from, to }) => to - from > THICKEST_RULE).sort((a, b) => a.at - b.at),
    (piece, _, [first]) => piece.at - first.at > 1,
  );
  return lines.flatMap((line) => {
    const rules: Rule[] = [];
    for (const piece of line.sort((a, b) => a.from - b.from)) {
      const last = rules.at(-1);
      if (last && piece.from - last.to < THICKEST_RULE)
        rules[rules.length - 1] = { ...last, to: Math.max(last.to, piece.to) };
      else rules.push(piece);
    }
    return rules;
  });
}
