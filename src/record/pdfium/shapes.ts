/** What a page draws besides its characters, and how those look. Places are as a viewer shows them. */
import type { PdfPage } from "./file.ts";
import { type Box, boxAround, type Point, viewOf } from "./glyphs.ts";
import { type Pdfium, readName, withMemory } from "./module.ts";
import { upTo } from "./objects.ts";

export type Shape = { readonly handle: number } & (
  | { readonly kind: "text"; readonly colour: string; readonly bold: boolean; readonly italic: boolean }
  | { readonly kind: "image"; readonly box: Box }
  | {
      readonly kind: "path";
      /** The corners of each of its strokes or outlines. */
      readonly figures: readonly (readonly Point[])[];
      readonly isCurved: boolean;
      /** A colour such as `#005a8c`, if it is painted so. */
      readonly fill: string | undefined;
      readonly stroke: string | undefined;
    }
);

const [TEXT, PATH, IMAGE, FORM] = [1, 2, 3, 5];
const [CURVE_TO, MOVE_TO] = [1, 2];

export function shapesOf(page: PdfPage): Shape[] {
  const { pdfium } = page;
  const cuts = new Map<number, Cut>();
  return withMemory(pdfium, 24, (out) => {
    const floats = (count: number): number[] => [...pdfium.HEAPF32.subarray(out / 4, out / 4 + count)];
    const whole = (at: number): number => pdfium.HEAP32[out / 4 + at] ?? 0;
    const colourOf = (handle: number, paint: "Fill" | "Stroke"): string => {
      pdfium[`_FPDFPageObj_Get${paint}Color`](handle, out, out + 4, out + 8, out + 12);
      return `#${Buffer.from([0, 1, 2].map(whole)).toString("hex")}`;
    };

    const visit = (handle: number, outer: (point: Point) => Point): Shape[] => {
      const type = pdfium._FPDFPageObj_GetType(handle);
      if (type === TEXT) {
        const font = pdfium._FPDFTextObj_GetFont(handle);
        const cut = cuts.get(font) ?? cutOf(pdfium, font);
        cuts.set(font, cut);
        return [{ handle, kind: "text", colour: colourOf(handle, "Fill"), ...cut }];
      }
      pdfium._FPDFPageObj_GetMatrix(handle, out);
      const [a = 1, b = 0, c = 0, d = 1, e = 0, f = 0] = floats(6);
      const place = ([x, y]: Point): Point => outer([a * x + c * y + e, b * x + d * y + f]);
      if (type === IMAGE) return [{ handle, kind: "image", box: boxAround([place([0, 0]), place([1, 1])]) }];
      if (type === FORM)
        return upTo(pdfium._FPDFFormObj_CountObjects(handle)).flatMap((at) =>
          visit(pdfium._FPDFFormObj_GetObject(handle, at), place),
        );
      if (type !== PATH) return [];
      const figures: Point[][] = [];
      let isCurved = false;
      for (const at of upTo(pdfium._FPDFPath_CountSegments(handle))) {
        const segment = pdfium._FPDFPath_GetPathSegment(handle, at);
        const step = pdfium._FPDFPathSegment_GetType(segment);
        if (step === MOVE_TO) figures.push([]);
        isCurved ||= step === CURVE_TO;
        pdfium._FPDFPathSegment_GetPoint(segment, out, out + 4);
        const [x = 0, y = 0] = floats(2);
        figures.at(-1)?.push(place([x, y]));
      }
      pdfium._FPDFPath_GetDrawMode(handle, out, out + 4);
      const [isFilled, isStroked] = [whole(0), whole(1)];
      const [fill, stroke] = [
        isFilled ? colourOf(handle, "Fill") : undefined,
        isStroked ? colourOf(handle, "Stroke") : undefined,
      ];
      return [{ handle, kind: "path", figures, isCurved, fill, stroke }];
    };

    const toView = viewOf(page);
    return upTo(pdfium._FPDFPage_CountObjects(page.handle)).flatMap((at) =>
      visit(pdfium._FPDFPage_GetObject(page.handle, at), toView),
    );
  });
}

interface Cut {
  readonly bold: boolean;
  readonly italic: boolean;
}

/** Where TrueType's table `head` says whether a font is bold or italic. */
const MAC_STYLE = 45;

/** Printer drivers rename the fonts, so the embedded file is asked too. */
function cutOf(pdfium: Pdfium, font: number): Cut {
  const name = readName(pdfium, "latin1", (buffer, size) => pdfium._FPDFFont_GetBaseFontName(font, buffer, size));
  const style = withMemory(pdfium, 4, (length) => {
    const size = pdfium._FPDFFont_GetFontData(font, 0, 0, length) ? (pdfium.HEAP32[length / 4] ?? 0) : 0;
    return withMemory(pdfium, size + 1, (buffer) => {
      pdfium._FPDFFont_GetFontData(font, buffer, size, length);
      const file = Buffer.from(pdfium.HEAPU8.buffer, buffer, size);
      const entry = file.subarray(0, Math.min(512, size - 12)).indexOf("head");
      return entry % 16 === 12 ? (file[file.readUInt32BE(entry + 8) + MAC_STYLE] ?? 0) : 0;
    });
  });
  return {
    bold: (style & 1) > 0 || /bold|black|heavy|demi/i.test(name),
    italic: (style & 2) > 0 || /italic|oblique|-It$/i.test(name),
  };
}
