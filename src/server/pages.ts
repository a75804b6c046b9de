/** A PDF's pages as pictures, drawn one at a time, so that the page in view never waits for the others. */
import { drawPage } from "../record/pdfium/draw.ts";
import { mapPages, withPdf } from "../record/pdfium/file.ts";
import { pngOf } from "../record/pictures.ts";
import { fail } from "../values/diagnostic.ts";
import { BAD_REQUEST } from "./problems.ts";

const MOST_PIXELS_ACROSS = 2400;
const POINTS_PER_INCH = 72;

export function pageCount(bytes: Uint8Array): Promise<number> {
  return withPdf(bytes, "PDF", ({ pdfium, handle }) => pdfium._FPDF_GetPageCount(handle));
}

/** `width` is in pixels. */
export async function pagePicture(bytes: Uint8Array, number: number, width: number): Promise<Uint8Array> {
  if (!(width >= 1 && width <= MOST_PIXELS_ACROSS)) fail(BAD_REQUEST);
  const pictures = await withPdf(bytes, "PDF", (pdf) =>
    mapPages(pdf, (page) =>
      page.number === number ? drawPage(page, (POINTS_PER_INCH * width) / page.width) : undefined,
    ),
  );
  return pngOf(pictures[number - 1] ?? fail(BAD_REQUEST));
}
