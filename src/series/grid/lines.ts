/** A text file with plain line ends. It is kept as UTF-8, because as a string a large download takes twice the memory. */
import type { Span } from "../../values/diagnostic.ts";
import { decodeText } from "../../values/source.ts";

export class Lines {
  readonly bytes: Buffer;
  private readonly starts = [0];

  constructor(
    private readonly file: string,
    content: Uint8Array,
  ) {
    this.bytes = Buffer.from(decodeText(content).replace(/\r\n?/g, "\n"));
  }

  spanOfLine(line: number): Span {
    while (this.starts.length <= line) {
      const end = this.bytes.indexOf("\n", this.starts.at(-1));
      this.starts.push((end < 0 ? this.bytes.length : end) + 1);
    }
    const excerpt = this.bytes.toString("utf8", this.starts[line - 1], (this.starts[line] ?? 1) - 1);
    return { file: this.file, line, excerpt };
  }
}
