/** Edits a user's text file as lines with `\n`, and writes it back as it was saved: same encoding, same line ends. */
import { diffArrays } from "diff";
import { decodeText, encodeLike } from "./source.ts";

const LINE_END = /\r\n?|\n/g;
/** Beyond so many changed lines it is another text, and all its lines get the same end. */
const MOST_CHANGED_LINES = 2000;

export const editableText = (bytes: Uint8Array): string => decodeText(bytes).replace(LINE_END, "\n");

/** Lines that are the same keep their bytes. */
export function savedLike(original: Uint8Array | undefined, text: string): Uint8Array {
  return original ? encodeLike(original, withLineEndsOf(decodeText(original), text)) : Buffer.from(text);
}

function withLineEndsOf(before: string, text: string): string {
  const ends = before.match(LINE_END) ?? [];
  const usual = ends[0] ?? "\n";
  const lines = text.split(LINE_END);
  const parts = ends.every((end) => end === usual)
    ? undefined
    : diffArrays(before.split(LINE_END), lines, { maxEditLength: MOST_CHANGED_LINES });
  const kept = (parts ?? []).flatMap(({ added, removed, value }) => {
    const own = added ? value.map(() => usual) : ends.splice(0, value.length);
    return removed ? [] : value.map((_, index) => own[index] ?? usual);
  });
  return lines.map((line, index) => (index < lines.length - 1 ? line + (kept[index] ?? usual) : line)).join("");
}
