/** Reads the header of a PNG or JPEG. pdfkit copies most pictures into the PDF unread, damaged or not. */
import { inflateSync } from "node:zlib";

export interface RasterInfo {
  /** As shown, after any turn that the file asks for. */
  readonly width: number;
  readonly height: number;
  readonly isCmyk: boolean;
  /** Reads the whole file, so check its size first. */
  readonly isIntact: () => boolean;
}

/** `undefined` for another kind of file. Throws if the header is cut short. */
export function rasterInfo(bytes: Uint8Array): RasterInfo | undefined {
  const file = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const info = file.toString("latin1", 1, 4) === "PNG" ? pngInfo(file) : jpegInfo(file);
  return info && info.width > 0 && info.height > 0 ? info : undefined;
}

function pngInfo(file: Buffer): RasterInfo {
  const [width, height] = [file.readUInt32BE(16), file.readUInt32BE(20)];
  const isIntact = (): boolean => {
    const data: Buffer[] = [];
    for (let at = 8; file.toString("latin1", at + 4, at + 8) !== "IEND"; at += 12 + file.readUInt32BE(at)) {
      if (file.toString("latin1", at + 4, at + 8) === "IDAT")
        data.push(file.subarray(at + 8, at + 8 + file.readUInt32BE(at)));
    }
    return inflateSync(Buffer.concat(data), { maxOutputLength: 8 * (width + 8) * (height + 8) }).length > height;
  };
  return { width, height, isCmyk: false, isIntact };
}

function jpegInfo(file: Buffer): RasterInfo | undefined {
  if (file.readUInt16BE(0) !== 0xffd8) return undefined;
  for (let at = 2; file[at] === 0xff; at += 2 + file.readUInt16BE(at + 2)) {
    // Baseline, extended and progressive frames are those that PDF knows.
    if (![0xc0, 0xc1, 0xc2].includes(file[at + 1] ?? 0)) continue;
    const isIntact = (): boolean => file.includes(Buffer.from([0xff, 0xd9]), at);
    return {
      width: file.readUInt16BE(at + 7),
      height: file.readUInt16BE(at + 5),
      isCmyk: file[at + 9] === 4,
      isIntact,
    };
  }
  return undefined;
}
