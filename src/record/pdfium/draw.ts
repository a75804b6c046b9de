/** One page as pixels. */
import { MAX_PICTURE_PIXELS } from "../limits.ts";
import type { PdfPage } from "./file.ts";

export interface Picture {
  readonly width: number;
  readonly height: number;
  /** Red, green, blue and alpha of each pixel, row by row from the top. */
  readonly rgba: Uint8Array;
}

const POINTS_PER_INCH = 72;
const WITH_ANNOTATIONS = 0x01;
const IN_RGBA_ORDER = 0x10;

/** On `clear` ground, alpha tells where there is ink, and annotations are left out. */
export function drawPage(page: PdfPage, dpi: number, ground: "white" | "clear" = "white"): Picture {
  const { pdfium } = page;
  const scale = Math.min(dpi / POINTS_PER_INCH, Math.sqrt(MAX_PICTURE_PIXELS / (page.width * page.height)));
  const pixels = (points: number): number => Math.max(1, Math.round(points * scale));
  const [width, height] = [pixels(page.width), pixels(page.height)];
  const bitmap = pdfium._FPDFBitmap_Create(width, height, 1);
  if (!bitmap) throw new WebAssembly.RuntimeError("out of memory");
  try {
    const start = pdfium._FPDFBitmap_GetBuffer(bitmap);
    const end = start + width * height * 4;
    pdfium.HEAPU8.fill(ground === "white" ? 0xff : 0, start, end);
    const flags = IN_RGBA_ORDER | (ground === "white" ? WITH_ANNOTATIONS : 0);
    pdfium._FPDF_RenderPageBitmap(bitmap, page.handle, 0, 0, width, height, 0, flags);
    return { width, height, rgba: pdfium.HEAPU8.slice(start, end) };
  } finally {
    pdfium._FPDFBitmap_Destroy(bitmap);
  }
}
