/** The old sheet as lines of plain text. A table's row is one line, with tabs between its cells. */
import { type OldBlock, type OldSheet, type Passage } from "../old-sheet.ts";
import { SENTENCE_END } from "../prices/words.ts";
import type { Words } from "./clause.ts";
import { plainTex } from "./tex.ts";

/** A stretch of a line and the words that it came from. TeX has another length than its text. */
interface Piece extends Words {
  readonly at: number;
  readonly text: string;
}

export interface Text {
  readonly text: string;
  readonly pieces: readonly Piece[];
}

export interface Line extends Text {
  readonly index: number;
  readonly block: OldBlock;
  /** The index of the heading or numbered clause that it stands under, or its own. */
  readonly section: number;
}

/** Each figure is read against the text before it, so longer lines would take long. */
const LONGEST_LINE = 3000;
const LINE = new RegExp(`.{1,${LONGEST_LINE}}(?!\\S)|.{1,${LONGEST_LINE}}`, "g");

export function linesOf({ blocks }: OldSheet): Line[] {
  const lines: Line[] = [];
  let section = 0;
  for (const block of blocks) {
    if (block.kind === "heading" || "number" in block) section = lines.length;
    for (const text of textsOf(block)) lines.push({ ...text, index: lines.length, block, section });
  }
  return lines;
}

function textsOf(block: OldBlock): Text[] {
  if (block.kind === "picture") return [{ text: "", pieces: [] }];
  if (block.kind === "table")
    return block.rows.map((row) =>
      joined(
        row.map(({ passage }) => textOf(passage, 0, Math.min(passage.text.length, LONGEST_LINE))),
        "\t",
      ),
    );
  const { passage } = block;
  if (block.kind === "equation") return [textOf(passage, 0, Math.min(passage.text.length, LONGEST_LINE), true)];
  return Array.from(passage.text.matchAll(LINE), ({ 0: row, index }) => textOf(passage, index, index + row.length));
}

function textOf(passage: Passage, start: number, end: number, isTex = false): Text {
  const piece = (from: number, to: number, convert = (text: string) => text.replace(/\s/g, " ")): Text => {
    const text = convert(passage.text.slice(from, to));
    return { text, pieces: [{ passage, start: from, end: to, at: 0, text }] };
  };
  if (isTex) return piece(start, end, plainTex);
  const parts: Text[] = [];
  let reached = start;
  for (const span of passage.spans.filter(
    (each) => each.kind === "equation" && each.start >= start && each.end <= end,
  )) {
    if (span.start > reached) parts.push(piece(reached, span.start));
    parts.push(piece(span.start, span.end, plainTex));
    reached = span.end;
  }
  return joined([...parts, piece(reached, end)], "");
}

export function joined(parts: readonly Text[], between = " "): Text {
  let length = 0;
  const pieces = parts.flatMap((part) => {
    const moved = part.pieces.map((piece) => ({ ...piece, at: piece.at + length }));
    length += part.text.length + between.length;
    return moved;
  });
  return { text: parts.map(({ text }) => text).join(between), pieces };
}

/** The words behind a range of the text, as far as they stand in one passage. */
export function wordsAt({ text, pieces }: Text, from = 0, to = text.length): Words {
  const first = pieces.findLast(({ at }) => at <= from);
  if (!first) throw new RangeError("A picture has no words");
  const { passage } = first;
  const last = pieces.findLast((piece) => piece.passage === passage && piece.at < to) ?? first;
  const isTex = (piece: Piece): boolean => piece.text.length !== piece.end - piece.start;
  return {
    passage,
    start: isTex(first) ? first.start : first.start + from - first.at,
    end: isTex(last) ? last.end : Math.min(last.end, last.start + to - last.at),
  };
}

export const hasGross = (block: OldBlock): boolean =>
  block.kind === "table" &&
  block.rows.slice(0, 2).some((row) => row.some(({ passage }) => /^.{0,20}brutto.{0,30}$/is.test(passage.text)));

export const numberOf = ({ block }: Line): string | undefined =>
  "number" in block ? block.number?.replace(/\.$/, "") : undefined;

export const sentencesOf = (lines: readonly Text[]): string[] => lines.flatMap(({ text }) => text.split(SENTENCE_END));
