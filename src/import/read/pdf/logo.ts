/** The logo is the first picture or drawing at the head of the first page. It is drawn anew, whatever it is made of. */
import { drawPage } from "../../../record/pdfium/draw.ts";
import type { PdfPage } from "../../../record/pdfium/file.ts";
import { type Box, boxAround } from "../../../record/pdfium/glyphs.ts";
import { upTo, without } from "../../../record/pdfium/objects.ts";
import type { Shape } from "../../../record/pdfium/shapes.ts";
import { pngOf } from "../../../record/pictures.ts";
import type { OldLogo } from "../../old-sheet.ts";
import { runsOf } from "../layout.ts";

const DPI = 216;
/** Shares of the page. */
const STARTS_WITHIN = 0.15;
const ENDS_WITHIN = 0.25;
const WIDEST = 0.5;
/** In points. */
const LONGEST_STROKE = 100;
const INNER_GAP = { down: 10, across: 40 };
const SMALLEST = 12;
const PAPER = 235;

export function logoOf(page: PdfPage, shapes: readonly Shape[]): { logo: OldLogo; box: Box } | undefined {
  const isOther = (shape: Shape): boolean => {
    if (shape.kind !== "path") return shape.kind === "text";
    const { left, top, right, bottom } = boxAround(shape.figures.flat());
    const [long, short] = [Math.max(right - left, bottom - top), Math.min(right - left, bottom - top)];
    return long > WIDEST * page.width || (!shape.isCurved && (long > LONGEST_STROKE || short < 1.5));
  };
  const others = shapes.filter(isOther);
  if (others.length === shapes.length) return undefined;
  const { width, height, rgba } = without(page, others, () => drawPage(page, DPI));
  const scale = width / page.width;
  const isInk = (x: number, y: number): boolean => {
    const at = 4 * (y * width + x);
    return Math.min(rgba[at] ?? 0, rgba[at + 1] ?? 0, rgba[at + 2] ?? 0) < PAPER;
  };
  const stretches = (places: readonly number[], gap: number): [number, number][] =>
    runsOf(places, (place, before) => place - before > gap * scale).map((run) => [run[0], (run.at(-1) ?? 0) + 1]);

  const xs = upTo(width);
  const [[top, bottom] = [0, 0]] = stretches(
    upTo(ENDS_WITHIN * height + 1).filter((y) => xs.some((x) => isInk(x, y))),
    INNER_GAP.down,
  );
  const ys = upTo(bottom - top).map((y) => y + top);
  const [[left, right] = [0, 0]] = stretches(
    xs.filter((x) => ys.some((y) => isInk(x, y))),
    INNER_GAP.across,
  ).sort((a, b) => b[1] - b[0] - (a[1] - a[0]));
  const isLogo = top < STARTS_WITHIN * height && bottom < ENDS_WITHIN * height && right - left < WIDEST * width;
  if (!isLogo || Math.min(right - left, bottom - top) < SMALLEST * scale) return undefined;
  const cut = Buffer.concat(ys.map((y) => rgba.subarray(4 * (y * width + left), 4 * (y * width + right))));
  return {
    logo: { bytes: pngOf({ width: right - left, height: bottom - top, rgba: cut }), extension: "png" },
    box: { left: left / scale, top: top / scale, right: right / scale, bottom: bottom / scale },
  };
}
