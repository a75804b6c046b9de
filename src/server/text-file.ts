/** Edits a user's text file as lines with `\n`, and writes it back as it was saved: same encoding, same line ends. */
import { diffArrays } from "diff";
import { decodeText } from "../values/source.ts";

const LINE_END = /\r\n?|\n/g;
const BYTE_ORDER_MARK = "\uFEFF";
/** Beyond so many changed lines it is another text, and all its lines get the same end. */
const MOST_CHANGED_LINES = 2000;

export const editableText = (bytes: Uint8Array): string => decodeText(bytes).replace(LINE_END, "\n");

/** Lines that are the same keep their bytes. Only a character that Windows-1252 lacks turns such a file into UTF-8. */
export function savedLike(original: Uint8Array | undefined, text: string): Uint8Array {
  if (!original) return Buffer.from(text);
  const before = decodeText(original);
  const after = withLineEndsOf(before, text);
  const encode = ENCODINGS.find((each) => each(before).equals(original));
  const bytes = encode?.(after);
  return bytes && decodeText(bytes) === after ? bytes : Buffer.from(BYTE_ORDER_MARK + after);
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

const WINDOWS_1252 = new TextDecoder("windows-1252").decode(
  Uint8Array.from({ length: 256 }, (_, byte) => byte),
  { stream: true },
);

const ENCODINGS: readonly ((text: string) => Buffer)[] = [
  ...["", BYTE_ORDER_MARK].flatMap((mark) => [
    (text: string) => Buffer.from(mark + text),
    (text: string) => Buffer.from(mark + text, "utf16le"),
    (text: string) => Buffer.from(mark + text, "utf16le").swap16(),
  ]),
  (text) => Buffer.from(Array.from(text, (character) => WINDOWS_1252.indexOf(character))),
];
