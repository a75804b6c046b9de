/** The text of a user's file, however Windows or a spreadsheet encoded it, and the places in it. */
import type { Span } from "./diagnostic.ts";

export class Source {
  private readonly lineStarts: readonly number[];

  constructor(
    readonly file: string,
    readonly text: string,
  ) {
    this.lineStarts = [0, ...Array.from(text.matchAll(/\n/g), (match) => match.index + 1)];
  }

  /** Line ends become `\n`, and a letter with a separate accent (macOS) becomes one character. */
  static decode(file: string, bytes: Uint8Array): Source {
    return new Source(file, decodeText(bytes).replace(/\r\n?/g, "\n").normalize("NFC"));
  }

  spanAt(offset: number, length = 1): Span {
    let [low, high] = [0, this.lineStarts.length];
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if ((this.lineStarts[middle] ?? 0) <= offset) low = middle;
      else high = middle;
    }
    return { ...this.spanOfLine(low + 1), column: offset - (this.lineStarts[low] ?? 0) + 1, length };
  }

  spanOfLine(line: number): Span {
    const start = this.lineStarts[line - 1] ?? this.text.length;
    const end = (this.lineStarts[line] ?? this.text.length + 1) - 1;
    return { file: this.file, line, excerpt: this.text.slice(start, end) };
  }
}

/** UTF-8, UTF-16 or Windows-1252, with or without a byte order mark. */
export function decodeText(bytes: Uint8Array): string {
  const [first, second] = bytes;
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return new TextDecoder("utf-16le").decode(bytes);
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return new TextDecoder("utf-16be").decode(bytes);
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    // Without `stream`, some Node releases take a Latin-1 shortcut that loses € and „“.
    return new TextDecoder("windows-1252").decode(bytes, { stream: true });
  }
}
