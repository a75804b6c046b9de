/**
 * Reads PNG and JPEG pictures. pdfkit gets the transparency of several kinds of PNG wrong and decodes them again for
 * each document, so a PNG is decoded here, once.
 */
import { deflateSync } from "node:zlib";
import { PNG } from "pngjs";
import { oncePer } from "../values/cache.ts";
import { PdfDocument } from "./pdfmake.ts";

export interface RasterInfo {
  /** As shown, after any turn that the file asks for. */
  readonly width: number;
  readonly height: number;
  readonly isCmyk: boolean;
  /** Throws if the file is damaged. It reads all of it, so check the size first. */
  readonly check: () => void;
}

/** Deflated, with 8 bits for each sample. */
export interface Pixels {
  readonly width: number;
  readonly height: number;
  readonly rgb: Uint8Array;
  /** Absent if the picture is opaque. */
  readonly alpha?: Uint8Array;
}

const END_OF_JPEG = Buffer.from([0xff, 0xd9]);
const START_OF_SCAN = Buffer.from([0xff, 0xda]);

const bufferOf = (bytes: Uint8Array): Buffer => Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);

export const isPng = (bytes: Uint8Array): boolean => bufferOf(bytes).toString("latin1", 0, 4) === "\x89PNG";

/** Throws for any other kind of file. */
export function rasterInfo(bytes: Uint8Array): RasterInfo {
  const file = bufferOf(bytes);
  if (isPng(bytes)) {
    return { width: file.readUInt32BE(16), height: file.readUInt32BE(20), isCmyk: false, check: () => pixelsOf(bytes) };
  }
  const reader = new PdfDocument({}, {}, {}, {}, { font: null, autoFirstPage: false }, null, () => false);
  const { width, height, orientation = 1, colorSpace } = reader.openImage(bytes);
  const check = (): void => {
    if (!file.includes(END_OF_JPEG, file.lastIndexOf(START_OF_SCAN))) throw new Error("The JPEG is cut short.");
  };
  // EXIF's orientations from 5 on lie on their side.
  const size = orientation > 4 ? { width: height, height: width } : { width, height };
  return { ...size, isCmyk: colorSpace === "DeviceCMYK", check };
}

export const pixelsOf = oncePer((png: Uint8Array): Pixels => {
  const file = bufferOf(png);
  // Some programs leave bytes after the last chunk and its checksum, which the decoder would refuse.
  const { width, height, data } = PNG.sync.read(file.subarray(0, file.lastIndexOf("IEND") + 8));
  const rgb = new Uint8Array(3 * width * height);
  const alpha = new Uint8Array(width * height);
  for (let pixel = 0; pixel < alpha.length; pixel++) {
    for (let channel = 0; channel < 3; channel++) rgb[3 * pixel + channel] = data[4 * pixel + channel] ?? 0;
    alpha[pixel] = data[4 * pixel + 3] ?? 0;
  }
  const isOpaque = alpha.every((value) => value === 255);
  return { width, height, rgb: deflateSync(rgb), ...(!isOpaque && { alpha: deflateSync(alpha) }) };
});
