/** A page's picture as a PNG file. */
import { PNG } from "pngjs";
import type { Picture } from "./pdfium/draw.ts";

interface PngWriter {
  write(picture: { width: number; height: number; data: Buffer }, options: object): Buffer;
}

export function pngOf({ width, height, rgba }: Picture): Uint8Array {
  const data = Buffer.from(rgba.buffer, rgba.byteOffset, rgba.length);
  // By default each row tries all five filters, which takes longer and gains little on a page of text.
  const quick = { filterType: 0, deflateLevel: 3, deflateStrategy: 0 };
  return (PNG.sync as unknown as PngWriter).write({ width, height, data }, quick);
}
