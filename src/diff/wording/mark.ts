/** Marks the words in which two versions of a sentence differ, and shortens what stays to a little context. */
import { diffArrays } from "diff";
import type { Run } from "../../sheet/document.ts";
import { isSameWord, type Reading, type Word } from "./words.ts";

const CONTEXT_WORDS = 10;
const GAP: Word = { text: "[…]", key: "", isPlaced: false, spaceBefore: true };

export interface Stretch {
  readonly words: readonly Word[];
  readonly change?: Run["change"] | undefined;
}

export function markWords(before: readonly Word[], after: readonly Word[], reading: Reading): Stretch[] {
  const comparator = (one: Word, other: Word): boolean => isSameWord(one, other, reading);
  const parts = diffArrays([...before], [...after], { comparator });
  return parts.map(({ value: words, added, removed }, index): Stretch => {
    if (added || removed) return { words, change: added ? "inserted" : "deleted" };
    return { words: shortened(words, index > 0, index < parts.length - 1) };
  });
}

export function shortened(words: readonly Word[], keepStart: boolean, keepEnd: boolean): readonly Word[] {
  const [start, end] = [keepStart ? CONTEXT_WORDS : 0, keepEnd ? CONTEXT_WORDS : 0];
  // Leaving out a word or two would save nothing.
  if (words.length <= start + end + CONTEXT_WORDS / 2) return words;
  const rest = words.slice(words.length - end).map((word, index) => (index ? word : { ...word, spaceBefore: true }));
  return [...words.slice(0, start), GAP, ...rest];
}

/** The space before a marked stretch stays unmarked, and a replacement stands apart from what it replaces. */
export function runsOf(stretches: readonly Stretch[]): Run[] {
  const runs: Run[] = [];
  const push = (run: Run): void => {
    const last = runs.at(-1);
    if (last && last.change === run.change && last.script === run.script)
      runs[runs.length - 1] = { ...last, text: last.text + run.text };
    else runs.push(run);
  };
  for (const { words, change } of stretches) {
    words.forEach(({ text, spaceBefore, script }, index) => {
      const last = runs.at(-1);
      const isInside = index > 0 || last?.change === change;
      if (last && (spaceBefore || (!isInside && change && last.change)))
        push({ text: " ", ...(isInside && change && { change }) });
      push({ text, ...(change && { change }), ...(script && { script }) });
    });
  }
  return runs;
}
