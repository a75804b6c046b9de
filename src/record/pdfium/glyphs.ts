/** The characters of a page, each with its place as a viewer shows it: in points from the top left corner. */
import type { PdfPage } from "./file.ts";
import { readName, withMemory } from "./module.ts";

export interface Box {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
}

export interface Glyph {
  readonly text: string;
  /** Where it starts and ends on its baseline `y`. */
  readonly x: number;
  readonly end: number;
  readonly y: number;
  readonly size: number;
  readonly bold: boolean;
  /** False for text that runs up the margin or across the page. */
  readonly isLevel: boolean;
  /** Tight around its ink. */
  readonly box: Box;
  /** The handle of the text object that draws it. */
  readonly object: number;
}

export type Point = readonly [x: number, y: number];

export function glyphsOf(page: PdfPage): Glyph[] {
  const { pdfium } = page;
  const toView = viewOf(page);
  const text = pdfium._FPDFText_LoadPage(page.handle);
  const boldness = new Map<number, boolean>();
  const isBold = (object: number, index: number): boolean => {
    const font = (buffer: number, size: number): number => pdfium._FPDFText_GetFontInfo(text, index, buffer, size, 0);
    const bold = boldness.get(object) ?? /bold|black|heavy|demi/i.test(readName(pdfium, "latin1", font));
    boldness.set(object, bold);
    return bold;
  };

  const glyphAt = (index: number, out: number): Glyph => {
    const double = (at: number): number => pdfium.HEAPF64[out / 8 + at] ?? 0;
    const float = (at: number): number => pdfium.HEAPF32[out / 4 + at] ?? 0;
    pdfium._FPDFText_GetCharOrigin(text, index, out, out + 8);
    const origin: Point = [double(0), double(1)];
    const [x, y] = toView(origin);
    pdfium._FPDFText_GetCharBox(text, index, out, out + 8, out + 16, out + 24);
    const box = boxAround([toView([double(0), double(2)]), toView([double(1), double(3)])]);
    pdfium._FPDFText_GetLooseCharBox(text, index, out);
    const end = boxAround([toView([float(0), float(1)]), toView([float(2), float(3)])]).right;
    pdfium._FPDFText_GetMatrix(text, index, out);
    const [aheadX, aheadY] = toView([origin[0] + float(0), origin[1] + float(1)]);
    const size = Math.abs(pdfium._FPDFText_GetFontSize(text, index)) * Math.hypot(float(2), float(3));
    const object = pdfium._FPDFText_GetTextObject(text, index);
    // PDFium puts a code of its own for a hyphen at the end of a line.
    const character = pdfium._FPDFText_IsHyphen(text, index) ? "-" : spell(pdfium._FPDFText_GetUnicode(text, index));
    const isLevel = Math.abs(aheadY - y) < 0.1 * (aheadX - x);
    return { text: character, x, end, y, size, bold: isBold(object, index), isLevel, box, object };
  };

  try {
    const indices = Array.from({ length: pdfium._FPDFText_CountChars(text) }, (_, index) => index);
    const drawn = indices.filter((index) => pdfium._FPDFText_IsGenerated(text, index) === 0);
    return withMemory(pdfium, 32, (out) => drawn.map((index) => glyphAt(index, out)));
  } finally {
    pdfium._FPDFText_ClosePage(text);
  }
}

const spell = (code: number): string => (code > 0 && code <= 0x10ffff ? String.fromCodePoint(code) : "\ufffd");

export function boxAround(points: readonly Point[]): Box {
  const edge = (axis: 0 | 1, pick: (a: number, b: number) => number): number =>
    points.reduce((best, point) => pick(best, point[axis]), points[0]?.[axis] ?? 0);
  return { left: edge(0, Math.min), top: edge(1, Math.min), right: edge(0, Math.max), bottom: edge(1, Math.max) };
}

/** PDFium converts to whole pixels only, so three points are taken on a very fine grid. */
export function viewOf({ pdfium, handle, width, height }: PdfPage): (point: Point) => Point {
  const [fine, far] = [1000, 1000];
  const probe = (x: number, y: number): Point =>
    withMemory(pdfium, 8, (out) => {
      pdfium._FPDF_PageToDevice(handle, 0, 0, width * fine, height * fine, 0, x, y, out, out + 4);
      return [(pdfium.HEAP32[out / 4] ?? 0) / fine, (pdfium.HEAP32[out / 4 + 1] ?? 0) / fine];
    });
  const [zero, across, up] = [probe(0, 0), probe(far, 0), probe(0, far)];
  const along = (axis: 0 | 1, [x, y]: Point): number =>
    zero[axis] + ((across[axis] - zero[axis]) * x + (up[axis] - zero[axis]) * y) / far;
  return (point) => [along(0, point), along(1, point)];
}
