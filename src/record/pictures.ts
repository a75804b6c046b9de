/** The pages of a PDF as pictures, for previews and for marking what changed. */
import { PNG } from "pngjs";
import { drawPage, type Picture } from "./pdfium/draw.ts";
import { mapPages, withPdf } from "./pdfium/file.ts";

export type { Picture };

export interface PictureOptions {
  readonly dpi: number;
  /** The PDF's name in messages. */
  readonly file?: string;
}

export function renderPages(bytes: Uint8Array, { dpi, file = "PDF" }: PictureOptions): Promise<Picture[]> {
  return withPdf(bytes, file, (pdf) => mapPages(pdf, (page) => drawPage(page, dpi)));
}

interface PngWriter {
  write(picture: { width: number; height: number; data: Buffer }, options: object): Buffer;
}

export function pngOf({ width, height, rgba }: Picture): Uint8Array {
  const data = Buffer.from(rgba.buffer, rgba.byteOffset, rgba.length);
  // By default each row tries all five filters, which takes longer and gains little on a page of text.
  const quick = { filterType: 0, deflateLevel: 3, deflateStrategy: 0 };
  return (PNG.sync as unknown as PngWriter).write({ width, height, data }, quick);
}
