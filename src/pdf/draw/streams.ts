/**
 * Fills and compresses a file's streams in pdfkit's stead. It would make bytes of each line on its own, and deflate the
 * same fonts and colour profile again for each sheet.
 */
import { deflateSync } from "node:zlib";
import { oncePer } from "../../values/cache.ts";
import type { Reference } from "../pdfmake.ts";

/** A third quicker than zlib's usual level 6, for files that are a thirtieth larger. */
const LEVEL = 4;

const deflated = oncePer((bytes: Uint8Array) => deflateSync(bytes, { level: LEVEL }));

/** pdfkit does not export the class of its references, so there is none to extend. */
export function withQuickStream(reference: Reference): Reference {
  reference.write = write;
  reference.finalize = finalize;
  return reference;
}

function write(this: Reference, chunk: Uint8Array | string): void {
  this.buffer.push(chunk);
}

function finalize(this: Reference): void {
  if (this.buffer.length > 0) {
    const bytes = bytesOf(this.buffer);
    this.buffer = [this.compress ? deflated(bytes) : bytes];
    if (this.compress) this.data["Filter"] = "FlateDecode";
    this.compress = false;
  }
  (Object.getPrototypeOf(this) as Reference).finalize.call(this);
}

/** Bytes that came in one piece keep their identity, by which they are known again. */
function bytesOf(chunks: Reference["buffer"]): Uint8Array {
  const [first] = chunks;
  if (first instanceof Uint8Array && chunks.length === 1) return first;
  const parts = chunks.map((chunk) =>
    typeof chunk === "string" ? `${chunk}\n` : Buffer.from(chunk).toString("latin1"),
  );
  return Buffer.from(parts.join(""), "latin1");
}
