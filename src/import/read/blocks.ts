/** Tells the title, headings, clauses and list items apart, by their numbers, their looks and what follows them. */
import type { OldBlock, OldTable } from "../old-sheet.ts";
import { commonest, EMPTY_CELL, type Part, type TablePart, type TextPart } from "./layout.ts";
import { isBlank, isBold, passageOf, plain, trimmed } from "./letters.ts";
import { AMOUNT, isDefinition, type Lead, leadOf } from "./signs.ts";

const LONGEST_HEADING = 125;
/** The title is one of the first parts, and so many lines may stand below it. */
const TITLE_WITHIN = 6;
const MOST_SUBTITLES = 3;
const HAS_AMOUNT = new RegExp(AMOUNT);

const textOf = (part: Part | undefined): string => (part?.kind === "text" ? plain(trimmed(part.letters)) : "");
const isTitleLike = (text: string): boolean =>
  text.length <= LONGEST_HEADING && /\p{L}{3}/u.test(text) && !/[.,;]$|=/.test(text) && !HAS_AMOUNT.test(text);

export function blocksOf(read: readonly Part[]): OldBlock[] {
  const parts = read.filter((part) => part.kind !== "text" || !isBlank(part.letters));
  const texts = parts.filter((part) => part.kind === "text");
  const bodySize =
    commonest(
      texts.filter((part) => !isTitleLike(textOf(part))),
      ({ size }) => size,
      ({ letters }) => letters.length,
    ) ?? Infinity;
  const [title, ...subtitles] = titleLines(parts);
  const blocks: OldBlock[] = [];
  let section = { depth: 0, size: 0 };
  let indents: number[] = [];

  const standsOut = (part: TextPart, next: Part | undefined): boolean => {
    if (part.size !== undefined) return isBold(part) || (part.size > bodySize + 1.5 && !textOf(part).endsWith(":"));
    const opensSomething = next?.kind === "table" || /^.{50,}[.:]$/s.test(textOf(next));
    return isBold(part) || (opensSomething && /^\p{Lu}[^:]{3,70}(?<![!?]| \p{Ll}+)$/u.test(textOf(part)));
  };

  const blockOf = (part: TextPart, next: Part | undefined): OldBlock => {
    const letters = trimmed(part.letters);
    const lead = part === title ? undefined : leadOf(plain(letters));
    const passage = passageOf(letters.slice(lead?.length), part.place);
    const { text } = passage;
    const number = lead?.number;
    if (part === title) return { kind: "heading", depth: 0, passage };
    if (letters.every(({ equation, char }) => equation || /[\s.,]/.test(char))) return { kind: "equation", passage };
    if (lead && part.heading === undefined && isItem(lead, blocks)) {
      const indent = part.indent ?? 0;
      indents = [...(blocks.at(-1)?.kind === "item" ? indents.filter((outer) => outer < indent - 4) : []), indent];
      const marker = lead.marker ?? number;
      return { kind: "item", ...(marker && { marker }), depth: indents.length, passage };
    }
    const isHeading =
      part.heading === undefined
        ? isTitleLike(text) && !subtitles.includes(part) && (standsOut(part, next) || (!!number && !text.endsWith(":")))
        : text.length <= LONGEST_HEADING || !text.endsWith(".");
    if (!isHeading || isDefinition(text)) return { kind: "paragraph", ...(number && { number }), passage };
    const size = part.size ?? 0;
    if (!number) {
      const depth = part.heading ?? (size > section.size ? 1 : section.depth + 1);
      return { kind: "heading", depth: Math.max(depth, 1), passage: passageOf(letters, part.place) };
    }
    section = { depth: number.replace(/\.$/, "").split(".").length, size };
    return { kind: "heading", depth: section.depth, number, passage };
  };

  parts.forEach((part, index) => {
    if (part.kind === "text") blocks.push(blockOf(part, parts[index + 1]));
    else blocks.push(part.kind === "table" ? tableOf(part) : part);
  });
  return blocks;
}

/** "1." begins a list, and no clause, where a colon announces it within a numbered text. */
function isItem({ number }: Lead, before: readonly OldBlock[]): boolean {
  const last = before.at(-1);
  if (number === undefined) return true;
  if (last?.kind === "item") return last.marker === `${Number.parseInt(number) - 1}.` && /^\d+\.$/.test(number);
  const isAnnounced = last?.kind === "paragraph" && last.passage.text.endsWith(":");
  return number === "1." && isAnnounced && before.some((block) => "number" in block);
}

/** The largest of the first lines, and the short ones below it. */
function titleLines(parts: readonly Part[]): TextPart[] {
  const opening = parts.filter((part) => part.kind !== "picture").slice(0, TITLE_WITHIN);
  const fits = (part: Part): part is TextPart =>
    part.kind === "text" &&
    !leadOf(textOf(part)) &&
    /^[^=]{3,160}$/.test(textOf(part)) &&
    !/\D[.:]$/.test(textOf(part));
  const rank = (part: TextPart): number =>
    part.heading === 0 ? Infinity : (part.size ?? Number(/^Preis(?:blatt|liste)/.test(textOf(part))));
  const end = opening.findIndex((part) => part.kind === "table" || leadOf(textOf(part))?.number);
  const [title] = opening
    .slice(0, end < 0 ? undefined : end)
    .filter(fits)
    .sort((a, b) => rank(b) - rank(a));
  if (!title) return [];
  const below = opening.slice(opening.indexOf(title) + 1).slice(0, MOST_SUBTITLES);
  const stop = below.findIndex((part) => !fits(part) || part.heading !== undefined);
  return [title, ...below.slice(0, stop < 0 ? undefined : stop).filter(fits)];
}

function tableOf({ rows, place }: TablePart): OldTable {
  const width = Math.max(...rows.map((row) => row.length));
  const filled = rows.map((row) =>
    Array.from({ length: width }, (_, column) => {
      const { letters, columns = 1, rows: spanned = 1, place: own = place } = row[column] ?? EMPTY_CELL;
      return {
        passage: passageOf(letters, own),
        ...(columns > 1 && { columns }),
        ...(spanned > 1 && { rows: spanned }),
      };
    }),
  );
  return { kind: "table", rows: filled, place };
}
