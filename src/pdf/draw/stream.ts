/** pdfkit's streams, made quicker. It encodes each operator on its own, and deflates every stream anew and slowly. */
import { deflateSync } from "node:zlib";
import { BoundedCache, oncePer } from "../../values/cache.ts";
import { PdfObject } from "../pdfmake.ts";

/** A font's table of characters is shorter than this, and a page is longer. */
const SHORT_TEXT = 2000;
const MAX_REMEMBERED_TEXTS = 50;

/** This level takes half the time of zlib's default, and makes a sheet about 7 % larger. */
const deflated = (bytes: Uint8Array): Uint8Array => deflateSync(bytes, { level: 2 });

// The sheets of a batch mostly have the very same subsets of their fonts, and equal tables of characters.
const deflatedBytes = oncePer(deflated);
const shortTexts = new BoundedCache<Uint8Array>(MAX_REMEMBERED_TEXTS);

function deflatedText(text: string): Uint8Array {
  const anew = (): Uint8Array => deflated(Buffer.from(text, "latin1"));
  return text.length < SHORT_TEXT ? shortTexts.get(text, anew) : anew();
}

export class QuickStream extends PdfObject {
  private readonly chunks: (string | Uint8Array)[] = [];

  override write(chunk: string | Uint8Array): void {
    this.chunks.push(chunk);
  }

  override finalize(): void {
    const chunks = this.chunks.splice(0);
    const packed = this.compress ? packedOf(chunks) : undefined;
    for (const chunk of packed ? [packed] : chunks) super.write(chunk);
    if (packed) this.compress = false;
    super.finalize();
  }
}

/** `undefined` for an empty stream, or a mix of text and bytes, which is left to pdfkit. */
function packedOf(chunks: readonly (string | Uint8Array)[]): Uint8Array | undefined {
  const [first, second] = chunks;
  if (typeof first === "object") return second === undefined ? deflatedBytes(first) : undefined;
  const isText = first !== undefined && chunks.every((chunk) => typeof chunk === "string");
  return isText ? deflatedText(`${chunks.join("\n")}\n`) : undefined;
}
