/** Breaks a passage into lines. No line is wider than asked, unless a single letter is. */
import { largest } from "../lengths.ts";
import { isInAddress, LAST_RESORTS, syllableEnds } from "./breaks.ts";
import type { Line, WidestWords } from "./measures.ts";
import type { Passage, Range } from "./passage.ts";

export type { Line };

/** Widths are sums of floats, and a column made for a text must hold it. */
const TOLERANCE = 0.01;
const MAX_HYPHENS_IN_A_ROW = 3;
const MAX_LETTERS_IN_A_LINE = 600;

/** From which gap at the end of a line, in ems, a word is hyphenated, and how many letters stay on either side. */
const HYPHENATION = {
  ragged: { gap: 4.5, letters: 4 },
  justified: { gap: 1, letters: 3 },
  needed: { gap: 0, letters: 3 },
};

export function breakLines(passage: Passage, width: number, justify = false): readonly Line[] {
  const { measures } = passage;
  const natural = (measures.naturalLines ??= fillLines(passage, Infinity, false));
  if (natural.every((line) => line.width <= width + TOLERANCE)) return natural;
  if (measures.broken?.width !== width || measures.broken.justify !== justify)
    measures.broken = { width, justify, lines: fillLines(passage, width, justify) };
  return measures.broken.lines;
}

function fillLines(passage: Passage, width: number, justify: boolean): Line[] {
  const { text, style } = passage;
  const room = width + TOLERANCE;
  const lines: Line[] = [];
  let start = 0;
  let wordStart = 0;
  let used = 0;
  let hyphensInARow = 0;

  const endLine = (end: number, hyphen = false): void => {
    const isLast = end === text.length || text[end - 1] === "\n";
    const inked = passage.width(passage.trimmed({ start, end })) + (hyphen ? hyphenWidth(passage, end) : 0);
    lines.push({ start, end, width: inked, hyphen, isLast });
    hyphensInARow = hyphen ? hyphensInARow + 1 : 0;
    [start, wordStart, used] = [end, end, 0];
  };

  for (const end of passage.wordEnds) {
    const word = passage.trimmed({ start: wordStart, end });
    const rest = (): Range => ({ start: wordStart, end: Math.min(word.end, wordStart + MAX_LETTERS_IN_A_LINE) });
    while (wordStart < word.end && used + passage.width(rest()) > room) {
      const isAlone = wordStart === start;
      const { gap, letters } = HYPHENATION[isAlone ? "needed" : justify ? "justified" : "ragged"];
      // After several hyphens in a row, it takes a much larger gap to earn one more.
      const isWorthIt = isAlone || room - used > gap * style.size * (hyphensInARow < MAX_HYPHENS_IN_A_ROW ? 1 : 3);
      const syllable = isWorthIt ? lastSyllable(passage, word, wordStart, room - used, letters) : undefined;
      if (syllable !== undefined) endLine(syllable, true);
      else endLine(isAlone ? lastResort(passage, rest(), room) : wordStart);
    }
    used += passage.width({ start: wordStart, end });
    wordStart = end;
    if (end > start && (end === text.length || text[end - 1] === "\n")) endLine(end);
  }
  return lines;
}

/** The width that the passage takes if only its line feeds break it. */
export function naturalWidth(passage: Passage): number {
  return largest(breakLines(passage, Infinity).map(({ width }) => width));
}

export function widestWords(passage: Passage): WidestWords {
  const { measures, wordEnds } = passage;
  if (measures.widestWords) return measures.widestWords;
  const widest = { figure: 0, other: 0 };
  for (const [at, end] of wordEnds.entries()) {
    const word = passage.trimmed({ start: wordEnds[at - 1] ?? 0, end });
    const kind = /^\P{L}*\d/u.test(passage.printed(word)) ? "figure" : "other";
    widest[kind] = Math.max(widest[kind], passage.width(word));
  }
  return (measures.widestWords = widest);
}

export function hyphenWidth(passage: Passage, end: number): number {
  const [last] = passage.within({ start: end - 1, end });
  return last ? last.font.width("-", last.size) : 0;
}

/** The end of the last syllable of `word` that fits when the line takes it from `start` on. */
function lastSyllable(passage: Passage, word: Range, start: number, room: number, letters: number): number | undefined {
  if (word.end - word.start > MAX_LETTERS_IN_A_LINE) return undefined;
  const usePatterns = passage.style.hyphenate === true && !isInAddress(passage.text, word.start);
  return syllableEnds(passage.text.slice(word.start, word.end), usePatterns ? letters : Infinity)
    .map((offset) => word.start + offset)
    .findLast(
      (end) => end > start && end < word.end && passage.width({ start, end }) + hyphenWidth(passage, end) <= room,
    );
}

function lastResort(passage: Passage, { start, end }: Range, room: number): number {
  const word = passage.text.slice(start, end);
  for (const kind of LAST_RESORTS) {
    let best: number | undefined;
    for (const { index } of word.matchAll(kind)) {
      if (passage.width({ start, end: start + index }) > room) break;
      best = start + index;
    }
    if (best !== undefined) return best;
  }
  return start + (Array.from(word)[0]?.length ?? 1);
}
