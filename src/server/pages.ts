/** A PDF's pages as pictures, drawn one at a time, so that the page in view never waits for the others. */
import { drawPage } from "../record/pdfium/draw.ts";
import { mapPages, withPdf } from "../record/pdfium/file.ts";
import { pngOf } from "../record/pictures.ts";
import { fail } from "../values/diagnostic.ts";
import { BAD_REQUEST } from "./problems.ts";
import type { Workspace } from "./workspace.ts";

/** An A4 page comes out 1,190 pixels wide, which is sharp at the size that the page shows it in. */
const DPI = 144;

export interface KeptPdf {
  readonly id: string;
  readonly pages: number;
}

export async function keepPdf(workspace: Workspace, bytes: Uint8Array): Promise<KeptPdf> {
  const pages = await withPdf(bytes, "PDF", ({ pdfium, handle }) => pdfium._FPDF_GetPageCount(handle));
  return { id: workspace.keep(bytes), pages };
}

export async function pagePicture(bytes: Uint8Array, number: number): Promise<Uint8Array> {
  const pictures = await withPdf(bytes, "PDF", (pdf) =>
    mapPages(pdf, (page) => (page.number === number ? drawPage(page, DPI) : undefined)),
  );
  return pngOf(pictures[number - 1] ?? fail(BAD_REQUEST));
}
