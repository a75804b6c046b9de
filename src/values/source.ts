/** The text of a user's file, however Windows or a spreadsheet encoded it, and the places in it. */
import { isUtf8 } from "node:buffer";
import { getBOMEncoding, legacyHookDecode } from "@exodus/bytes/encoding-lite.js";
import { windows1252fromString } from "@exodus/bytes/single-byte.js";
import type { Span } from "./diagnostic.ts";
import { countLeading } from "./group.ts";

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
    const line = Math.max(
      1,
      countLeading(this.lineStarts, (start) => start <= offset),
    );
    return { ...this.spanOfLine(line), column: offset - (this.lineStarts[line - 1] ?? 0) + 1, length };
  }

  spanOfLine(line: number): Span {
    const start = this.lineStarts[line - 1] ?? this.text.length;
    const end = (this.lineStarts[line] ?? this.text.length + 1) - 1;
    return { file: this.file, line, excerpt: this.text.slice(start, end) };
  }
}

/** Decodes as the WHATWG standard does. Without a byte order mark, German Excel saves Windows-1252 and Notepad UTF-8. */
export const decodeText = (bytes: Uint8Array): string =>
  legacyHookDecode(bytes, isUtf8(bytes) ? "utf-8" : "windows-1252");

/** Encodes `text` as `original` is encoded. Only a character that Windows-1252 lacks turns such a file into UTF-8. */
export function encodeLike(original: Uint8Array, text: string): Uint8Array {
  const [stated, marked] = [getBOMEncoding(original), `\uFEFF${text}`];
  if (stated === "utf-16le") return Buffer.from(marked, "utf16le");
  if (stated === "utf-16be") return Buffer.from(marked, "utf16le").swap16();
  if (stated || isUtf8(original)) return Buffer.from(stated ? marked : text);
  try {
    return windows1252fromString(text);
  } catch {
    return Buffer.from(marked);
  }
}
