/**
 * Finds glyphs that are in the file but not to be seen: white, clipped, covered or painted over.
 * The page is drawn whole, without its text, and with its text alone. Wherever a glyph has ink, the first two must differ.
 */
import { drawPage, type Picture } from "../pdfium/draw.ts";
import type { PdfPage } from "../pdfium/file.ts";
import type { Box, Glyph } from "../pdfium/glyphs.ts";
import { type PageObject, without } from "../pdfium/objects.ts";

const DPI = 144;
const SMALLEST_SIZE_PT = 2;
/** Out of 255, as are the next two. */
const FAINTEST_INK = 32;
const LEAST_CONTRAST = 24;
/** A tint or a draft's watermark behind a digit varies less, and a stroke that makes a 3 an 8 varies more. */
const CALM_GROUND = 64;
/** The share of a glyph's ink that may be hidden. An underline may cross a letter, but little turns an 8 into a 3. */
const MOST_HIDDEN = { digit: 0.04, other: 0.5 };

export function visibilityOn(page: PdfPage, objects: readonly PageObject[]): (glyph: Glyph) => boolean {
  const [texts, shapes] = [objects.filter(({ isText }) => isText), objects.filter(({ isText }) => !isText)];
  const whole = drawPage(page, DPI);
  const ground = without(page, texts, () => drawPage(page, DPI));
  const ink = without(page, shapes, () => drawPage(page, DPI, "clear"));
  const scale = whole.width / page.width;

  const hiddenShare = (box: Box): number => {
    let [inked, hidden] = [0, 0];
    for (const at of pixelsIn(whole, box, scale, "touched")) {
      const alpha = ink.rgba[at + 3] ?? 0;
      if (alpha < FAINTEST_INK) continue;
      inked += alpha;
      if (difference(whole, at, ground, at) * 255 < LEAST_CONTRAST * alpha) hidden += alpha;
    }
    return inked === 0 ? 1 : hidden / inked;
  };
  const isCalm = (box: Box): boolean => {
    const [first = 0, ...others] = pixelsIn(ground, box, scale, "covered");
    return others.every((at) => difference(ground, first, ground, at) <= CALM_GROUND);
  };

  return ({ text, box, y, size }) => {
    if (size < SMALLEST_SIZE_PT) return false;
    // An underscore can lie wholly on the underline of a link.
    if (text === "_") return true;
    if (!/\d/.test(text)) return hiddenShare(box) <= MOST_HIDDEN.other;
    // Old-style digits reach down to such an underline, so only the part above the baseline is judged.
    const aboveBaseline = { ...box, bottom: Math.min(box.bottom, y) };
    return hiddenShare(aboveBaseline) <= MOST_HIDDEN.digit && isCalm(aboveBaseline);
  };
}

/** The offsets in `rgba` of the pixels that the box touches, or covers wholly. */
function pixelsIn({ width, height }: Picture, box: Box, scale: number, which: "touched" | "covered"): number[] {
  const [from, to] = which === "touched" ? [Math.floor, Math.ceil] : [Math.ceil, Math.floor];
  const [left, right] = [Math.max(0, from(box.left * scale)), Math.min(width, to(box.right * scale))];
  const [top, bottom] = [Math.max(0, from(box.top * scale)), Math.min(height, to(box.bottom * scale))];
  const offsets: number[] = [];
  for (let y = top; y < bottom; y++) for (let x = left; x < right; x++) offsets.push((y * width + x) * 4);
  return offsets;
}

function difference(one: Picture, at: number, other: Picture, otherAt: number): number {
  const inChannel = (channel: number): number =>
    Math.abs((one.rgba[at + channel] ?? 0) - (other.rgba[otherAt + channel] ?? 0));
  return Math.max(inChannel(0), inChannel(1), inChannel(2));
}
