/** Where a line may end: Unicode's rules as pdfmake applies them, less the breaks that would part a unit or a code. */
import createHyphenator from "hyphen/hyphen.js";
import { LETTERS, SMALL_LETTERS } from "../../values/letters.ts";
import { TextBreaker } from "../pdfmake.ts";
import { SOFT_HYPHEN } from "./characters.ts";

const MIN_WORD_LENGTH = 8;
const MAX_WORD_LENGTH = 80;
const MAX_ADDRESS_LENGTH = 500;
const LOOK_AROUND = 8;

const UNIT = new RegExp(`^([%€]|(ct|EUR|Euro|[kM]Wh?|m[²³])(?![${LETTERS}]))`);
const ADDRESS = new RegExp(`://|www\\.|@|[${LETTERS}]\\.[${SMALL_LETTERS}]{2}`);
// Shorter parts belong to a unit such as EUR/Jahr, or to a name such as E-Mail.
const AROUND_SLASH = { before: new RegExp(`[${LETTERS}]{5}-?/$`), after: new RegExp(`^[${LETTERS}]{6}`) };
const AROUND_DASH = {
  before: new RegExp(`[${LETTERS}]{3}[-–—]$`),
  after: new RegExp(`^[${LETTERS}][${SMALL_LETTERS}]{2}`),
};

const breaker = new TextBreaker();

/**
 * The work of the Deutschsprachige Trennmustermannschaft, under the MIT licence. The patterns are large and many sheets
 * hyphenate no word, so they are loaded at first use. Layout cannot wait for an `import()`.
 */
const patterns = (): unknown => require("hyphen/patterns/de-1996.js");

/** The offset after each word and the spaces that follow it. The last is the text's length. */
export function wordEnds(text: string): number[] {
  const ends: number[] = [];
  let offset = 0;
  for (const line of text.split("\n")) {
    let end = 0;
    const words = /[ \u200b\-–—/]/.test(line) ? breaker.getBreaks([{ text: line }], null) : [];
    for (const word of words.slice(0, -1)) {
      end += word.text.length;
      const [before, after] = [line.slice(Math.max(0, end - LOOK_AROUND), end), line.slice(end, end + LOOK_AROUND)];
      const partsAddress = before.endsWith("/") && !before.endsWith("//") && isInAddress(line, end);
      if (partsAddress || isGoodBreak(before, after)) ends.push(offset + end);
    }
    offset = Math.min(offset + line.length + 1, text.length);
    if (offset > (ends.at(-1) ?? 0)) ends.push(offset);
  }
  return ends;
}

function isGoodBreak(before: string, after: string): boolean {
  if (before.endsWith(" ")) {
    // A sheet's text has these ties already (`sheet/finish.ts`), but a footer or a report of changes has not.
    const partsUnit = /\d $/.test(before) && UNIT.test(after);
    return !partsUnit && !before.endsWith("§ ");
  }
  if (before.endsWith("/")) return AROUND_SLASH.before.test(before) && AROUND_SLASH.after.test(after);
  return before.endsWith("\u200b") || (AROUND_DASH.before.test(before) && AROUND_DASH.after.test(after));
}

/** Whether the offset lies in a web or mail address, which may part after a slash but never gets a hyphen. */
export function isInAddress(text: string, offset: number): boolean {
  const before =
    text
      .slice(Math.max(0, offset - MAX_ADDRESS_LENGTH), offset)
      .split(/\s/)
      .at(-1) ?? "";
  const [after = ""] = text.slice(offset, offset + MAX_ADDRESS_LENGTH).split(/\s/, 1);
  return ADDRESS.test(before + after);
}

/**
 * Offsets in a word at which a hyphen may stand, with at least `minLetters` on either side. With `Infinity` there are
 * only the author's own soft hyphens, which always rule out all others.
 */
export function syllableEnds(word: string, minLetters: number): number[] {
  if (word.includes(SOFT_HYPHEN)) return [...word.matchAll(/\u00ad/g)].map(({ index }) => index + 1);
  const ends: number[] = [];
  for (const { 0: letters, index } of word.matchAll(/(?<![\p{L}\d_]|\u00a0\p{L}*\/)\p{L}\p{Ll}+(?![\p{L}\d_])/gu)) {
    if (letters.length < Math.max(MIN_WORD_LENGTH, 2 * minLetters) || letters.length > MAX_WORD_LENGTH) continue;
    let end = 0;
    // Each word gets a new hyphenator, because one would cache all words without limit.
    // The word is passed in lower case, because the hyphenator would lower it by the machine's locale.
    for (const syllable of createHyphenator(patterns())(letters.toLowerCase()).split(SOFT_HYPHEN)) {
      end += syllable.length;
      if (Math.min(end, letters.length - end) >= minLetters) ends.push(index + end);
    }
  }
  return ends;
}

/** For a word that is longer than a whole line: where to cut it without a hyphen, from the best kind to the last. */
export const LAST_RESORTS: readonly RegExp[] = [
  /(?<=[/_=&?-]|\D[.,]|\D\u00a0)(?=[^/])/gu,
  /(?<=[^\d.,\u00a0−-])(?=\P{M})/gu,
  /(?<=\u00a0)/gu,
  /(?<=.)(?=\P{M})/gu,
];
