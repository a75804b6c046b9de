/** Finds each amount of the old sheet, with all that its line, its column and the text above say about it. */
import type { OldSheet, Passage, Range } from "../old-sheet.ts";
import { amountsIn, inlineOf, type Mention, type Spot } from "./spot.ts";
import { TableReader } from "./table.ts";
import * as words from "./words.ts";

export interface Found {
  readonly mentions: Mention[];
  /** Words in place of an amount, such as "nach Vereinbarung". */
  readonly remarks: Spot[];
}

/** `isTaken` tells what a clause has already read, such as a base value. */
export function findMentions(sheet: OldSheet, isTaken: (passage: Passage, range: Range) => boolean): Found {
  const [spots, tables] = [[] as Spot[], new TableReader()];
  const nextLine = (): number => (spots.at(-1)?.line ?? 0) + 1;
  let [caption, headings] = ["", [] as string[]];
  for (const block of sheet.blocks) {
    if (block.kind === "heading") {
      [caption, headings] = ["", headings.slice(0, block.depth)];
      if (block.depth > 0) headings[block.depth] = block.passage.text;
    } else if (block.kind === "table") {
      spots.push(...tables.read(block, nextLine(), caption, headings.toReversed()));
    } else if ((block.kind === "paragraph" || block.kind === "item") && !isWorking(block.passage)) {
      const found = inProse(block.passage, nextLine(), caption, headings.toReversed());
      if (found.length === 0) caption = block.passage.text;
      spots.push(...found);
    }
  }
  for (const { passage } of sheet.footnotes) spots.push(...inProse(passage, nextLine(), "", []));
  const free = spots.filter((spot) => !isTaken(spot.passage, spot));
  return { mentions: free.filter(hasAmount), remarks: free.filter((spot) => !hasAmount(spot)) };
}

const hasAmount = (spot: Spot): spot is Mention => "amount" in spot;

/** A line of a calculation names no price, unless it says netto or brutto. */
const isWorking = ({ text }: Passage): boolean =>
  /^[\p{L}\p{N}_.]+ ?= /u.test(text) && words.sidesIn(text).length === 0;

const SENTENCE_END =
  /(?<=\p{Ll}{4}|[)%€]|\p{L}Wh)[.!?] (?=\p{Lu})|\. (?=(?:Der|Die|Das|Für|Bei|Es|Wir) )|\n(?=\p{Lu})/gu;
/** How far behind an amount words such as "pro Tag" still belong to it. */
const UNIT_REACH = 30;

function inProse(passage: Passage, firstLine: number, caption: string, headings: readonly string[]): Mention[] {
  const { text } = passage;
  const amounts = amountsIn(passage);
  const ends = Array.from(text.matchAll(SENTENCE_END), ({ index }) => index + 1);
  // A line without a full stop is a row of a list, and takes its unit from its label or its caption.
  const isListed = !/[.;] ?$/.test(text);
  let [label, reached, sentence, line] = ["", 0, -1, firstLine - 1];
  return amounts.map((found) => {
    const [from, to] = [ends.findLast((end) => end <= found.start) ?? 0, ends.find((end) => end > found.start)];
    if (from !== sentence) [label, sentence, line] = ["", from, line + 1];
    const lead = text.slice(Math.max(from, reached), found.start);
    const own = words.subjectOf(lead);
    if (!label || /\p{Lu}\p{Ll}{3}|\d/u.test(own)) label = own || words.subjectOf(caption);
    const inline = inlineOf(text, found, amounts);
    reached = found.end + inline.unit.length;
    const printed = inline.unit || (isListed ? words.unitIn(lead) || words.unitIn(caption) : "");
    const [behind = ""] = text.slice(reached, reached + UNIT_REACH).split(/[.;,] |\d,\d+(?! ?€\))/);
    return {
      ...found,
      passage,
      line,
      text: text.slice(from, to).trim(),
      label,
      head: "",
      group: "",
      above: [caption, ...headings].filter(Boolean),
      unit: words.wholeUnit(printed, [lead, behind]),
      side: inline.side ?? (isListed ? words.sideOf(lead) : undefined),
    };
  });
}
