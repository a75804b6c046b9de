/**
 * Typesets TeX with KaTeX, without a browser, in the sheet's own font.
 * The drawing is never wider than asked for: a long formula breaks, and shrinks a little only to save a worse break.
 */
import { BoundedCache, oncePer } from "../values/cache.ts";
import { fail } from "../values/diagnostic.ts";
import type { Assets } from "../values/files.ts";
import { textOf } from "./box.ts";
import { breakLines, widestPart, type Breaking } from "./breaking.ts";
import type { FormulaDrawing, Operation, Rectangle } from "./drawing.ts";
import { type Fonts, fontsOf, type FormulaFace } from "./face.ts";
import { piecesOf, type Piece } from "./flow.ts";
import { stacked } from "./lines.ts";
import { type Drawn, patternOf, withOtherNumbers } from "./other-numbers.ts";
import { parseTex } from "./parse.ts";
import { tooWide } from "./problems.ts";

export type { FormulaFace };

export interface FormulaOptions {
  readonly face: FormulaFace;
  readonly assets: Assets;
  readonly sizePt: number;
  readonly maxWidthPt: number;
}

const MAX_REMEMBERED_LAYOUTS = 500;
/** Each with its cost, to be weighed against that of the breaks it saves. */
const SCALES = [
  { scale: 1, cost: 0 },
  { scale: 0.95, cost: 35 },
  { scale: 0.9, cost: 70 },
  { scale: 0.85, cost: 130 },
];
/** The shares of a line that a fraction may take, tried in turn. Signs and brackets beside it need room too. */
const FRACTION_SHARES = [Infinity, 1, 0.75, 0.5, 0.25];

const drawingsIn = oncePer((_fonts: Fonts) => new BoundedCache<Drawn>(MAX_REMEMBERED_LAYOUTS));

export function layoutFormula(tex: string, { face, assets, sizePt, maxWidthPt }: FormulaOptions): FormulaDrawing {
  const fonts = fontsOf(face, assets);
  const firstDrawnAs = (key: string): Drawn =>
    drawingsIn(fonts).get(`${sizePt} ${maxWidthPt} ${key}`, () => ({
      tex,
      drawing: layOut(tex, fonts, sizePt, maxWidthPt),
    }));
  return withOtherNumbers(firstDrawnAs(`like ${patternOf(tex)}`), tex) ?? firstDrawnAs(`just ${tex}`).drawing;
}

function layOut(tex: string, fonts: Fonts, sizePt: number, maxWidthPt: number): FormulaDrawing {
  const nodes = parseTex(tex);
  const width = maxWidthPt / sizePt;
  let pieces: Piece[] = [];
  for (const share of FRACTION_SHARES) {
    pieces = piecesOf(nodes, fonts, share * width);
    const fitted = fit(pieces, width);
    if (!fitted) continue;
    const box = stacked(fitted.lines);
    const factor = sizePt * fitted.scale;
    const operations = box.draw(0, 0, 0).map((operation) => scaled(operation, factor));
    return { width: Math.min(box.width * factor, maxWidthPt), height: box.depth * factor, operations };
  }
  return fail(tooWide(textOf(widestPart(pieces))));
}

function fit(pieces: readonly Piece[], width: number): (Breaking & { scale: number }) | undefined {
  let best: (Breaking & { scale: number }) | undefined;
  for (const { scale, cost } of SCALES) {
    if (best && best.cost <= cost) break;
    const breaking = breakLines(pieces, width / scale);
    if (!breaking) continue;
    // Shrinking is for saving one break. Saving one line in ten is not worth smaller digits.
    const total = breaking.cost + cost * Math.max(1, breaking.lines.length - 1);
    if (total < (best?.cost ?? Infinity)) best = { ...breaking, scale, cost: total };
  }
  return best;
}

function scaled(operation: Operation, factor: number): Operation {
  const point = { x: operation.x * factor, y: operation.y * factor };
  const area = ({ x, y, width, height }: Rectangle): Rectangle => ({
    x: x * factor,
    y: y * factor,
    width: width * factor,
    height: height * factor,
  });
  switch (operation.kind) {
    case "text":
      return { ...operation, ...point, size: operation.size * factor };
    case "rule":
      return { ...operation, ...area(operation) };
    case "path":
      return { ...operation, ...point, scale: operation.scale * factor, clip: area(operation.clip) };
  }
}
