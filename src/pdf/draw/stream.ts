/** pdfkit's streams, made quicker. It encodes each operator on its own, and deflates all at zlib's slow default level. */
import { deflateSync } from "node:zlib";
import { oncePer } from "../../values/cache.ts";
import { PdfObject } from "../pdfmake.ts";

/** It takes half the time of the default level, and makes a sheet larger by a twentieth. */
const QUICK = { level: 3 };

/** The sheets of a batch mostly embed the very same subsets of their fonts. */
const deflatedOnce = oncePer((bytes: Uint8Array) => deflateSync(bytes, QUICK));

export class QuickStream extends PdfObject {
  private lines = "";

  override write(chunk: string | Uint8Array): void {
    if (typeof chunk === "string") {
      this.lines += `${chunk}\n`;
    } else {
      this.writeLines();
      super.write(chunk);
    }
  }

  override finalize(): void {
    this.writeLines();
    const [first, second] = this.buffer;
    if (first && this.compress) {
      this.buffer = [second ? deflateSync(Buffer.concat(this.buffer), QUICK) : deflatedOnce(first)];
      this.compress = false;
    }
    super.finalize();
  }

  private writeLines(): void {
    if (this.lines !== "") super.write(Buffer.from(this.lines, "latin1"));
    this.lines = "";
  }
}
