/**
 * Finds where two sheets differ. Words are compared before pixels: one more line moves all that follows it, and by pixels
 * alone the rest of the sheet would count as changed.
 */
import { diffArrays } from "diff";
import type { Picture } from "../../record/pdfium/draw.ts";
import type { Box } from "../../record/pdfium/glyphs.ts";
import { splitRuns } from "../../values/group.ts";
import type { PageWord } from "./page-words.ts";

/** With more words changed than this, the sheets have little in common and aligning them takes long. */
const MAX_CHANGED_WORDS = 4000;
/** Of 255. Less than this in every colour is not seen. */
const FAINT = 6;
/** In pixels: differences this near to each other are one area. */
const NEAR = 12;

/** The words of `words` whose line does not stand in the same place in `others`. */
export function displaced(words: readonly PageWord[], others: readonly PageWord[]): PageWord[] {
  const lines = new Set(others.map(({ line }) => line));
  return words.filter(({ line }) => !lines.has(line));
}

export function changedWords(old: readonly PageWord[], now: readonly PageWord[]): [PageWord[], PageWord[]] {
  const [before, after] = [unbroken(old), unbroken(now)];
  const parts = diffArrays(before, after, { comparator: (a, b) => a.key === b.key, maxEditLength: MAX_CHANGED_WORDS });
  if (!parts) return [[...old], [...now]];
  const wordsOf = (kind: "added" | "removed"): PageWord[] =>
    parts.flatMap((part) => (part[kind] ? part.value.flatMap(({ pieces }) => pieces) : []));
  return [wordsOf("removed"), wordsOf("added")];
}

/** A word is the same wherever a line breaks it. */
function unbroken(words: readonly PageWord[]): { key: string; pieces: PageWord[] }[] {
  const whole = splitRuns(words, (last, word) => /\p{L}-$/u.test(last.text) && last.line !== word.line);
  const keyOf = (pieces: readonly PageWord[]): string => pieces.map(({ text }) => text).join("");
  return whole.map((pieces) => ({ key: keyOf(pieces).replace(/(?<=\p{L})-/gu, ""), pieces }));
}

/** Neighbours on a line become one box. */
export function areasOf(words: readonly PageWord[]): Box[] {
  const areas: Box[] = [];
  for (const { box } of words) {
    const last = areas.at(-1);
    const follows = last && box.top < last.bottom && box.bottom > last.top && box.left >= last.left;
    if (follows && box.left - last.right < (box.bottom - box.top) / 2) areas[areas.length - 1] = around(last, box);
    else areas.push(box);
  }
  return areas;
}

/** In pixels: the bands above row `end` in which two pictures of one size differ. */
export function changedPixels(old: Picture, now: Picture, end: number): Box[] {
  const areas: Box[] = [];
  for (let y = 0; y < Math.min(end, old.height); y++) {
    const [before, after] = [rowOf(old, y), rowOf(now, y)];
    if (Buffer.compare(before, after) === 0) continue;
    const differs = (value: number, at: number): boolean => Math.abs(value - (after[at] ?? 0)) >= FAINT;
    const first = before.findIndex(differs);
    if (first < 0) continue;
    const row = { left: first >> 2, right: (before.findLastIndex(differs) >> 2) + 1, top: y, bottom: y + 1 };
    const last = areas.at(-1);
    if (last && y - last.bottom < NEAR) areas[areas.length - 1] = around(last, row);
    else areas.push(row);
  }
  return areas;
}

const rowOf = ({ rgba, width }: Picture, y: number): Uint8Array => rgba.subarray(y * width * 4, (y + 1) * width * 4);

const around = (a: Box, b: Box): Box => ({
  left: Math.min(a.left, b.left),
  top: Math.min(a.top, b.top),
  right: Math.max(a.right, b.right),
  bottom: Math.max(a.bottom, b.bottom),
});
