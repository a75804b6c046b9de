/** A text file as UTF-8 with plain line ends. It stays bytes, because as a string a large download takes several times the memory. */
import { isUtf8 } from "node:buffer";
import type { Span } from "../../values/diagnostic.ts";
import { decodeText } from "../../values/source.ts";

const BYTE_ORDER_MARK = Buffer.from("\uFEFF");

export class Lines {
  readonly bytes: Buffer;
  private readonly starts = [0];

  constructor(
    private readonly file: string,
    content: Uint8Array,
  ) {
    const isUtf16 = content[0] === 0 || content[1] === 0;
    const marked =
      isUtf8(content) && !isUtf16
        ? Buffer.from(content.buffer, content.byteOffset, content.length)
        : Buffer.from(decodeText(content));
    const utf8 = marked.subarray(0, BYTE_ORDER_MARK.length).equals(BYTE_ORDER_MARK)
      ? marked.subarray(BYTE_ORDER_MARK.length)
      : marked;
    // Latin-1 keeps every byte as it is.
    this.bytes = utf8.includes("\r") ? Buffer.from(utf8.toString("latin1").replace(/\r\n?/g, "\n"), "latin1") : utf8;
  }

  spanOf(line: number): Span {
    while (this.starts.length <= line) {
      const end = this.bytes.indexOf("\n", this.starts.at(-1));
      this.starts.push((end < 0 ? this.bytes.length : end) + 1);
    }
    return {
      file: this.file,
      line,
      excerpt: this.bytes.toString("utf8", this.starts[line - 1], (this.starts[line] ?? 1) - 1),
    };
  }
}
