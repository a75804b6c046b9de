/** Marks the words in which two versions of a sentence differ, and shortens what stays to a little context. */
import { diffArrays } from "diff";
import type { Run } from "../../sheet/document.ts";
import { merged } from "../../sheet/text.ts";
import { CELL_BORDER, isSameWord, type Reading, type Word } from "./words.ts";

const CONTEXT_WORDS = 10;
const GAP: Word = { text: "[…]", key: "", isPlaced: false, spaceBefore: true };

export interface Stretch {
  readonly words: readonly Word[];
  readonly change?: Run["change"] | undefined;
}

export function markWords(before: readonly Word[], after: readonly Word[], reading: Reading): Stretch[] {
  const comparator = (one: Word, other: Word): boolean => isSameWord(one, other, reading);
  return diffArrays([...before], [...after], { comparator }).map(({ value: words, added, removed }) => ({
    words,
    change: added ? "inserted" : removed ? "deleted" : undefined,
  }));
}

/** A cell that comes or goes brings a border with it, which nobody wrote. */
export function withPlainBorders(stretches: readonly Stretch[]): Stretch[] {
  const isContent = ({ key }: Word): boolean => key !== CELL_BORDER;
  return stretches.flatMap(({ words, change }): Stretch[] => {
    const [start, end] = [words.findIndex(isContent), words.findLastIndex(isContent) + 1];
    if (!change || start < 0) return [{ words, change }];
    const parts = [
      { words: words.slice(0, start) },
      { words: words.slice(start, end), change },
      { words: words.slice(end) },
    ];
    return parts.filter((part) => part.words.length > 0);
  });
}

/** A sentence keeps its first words, which say what it is about. */
export function inContext(stretches: readonly Stretch[]): Stretch[] {
  return stretches.map(({ words, change }, index) => {
    const end = index < stretches.length - 1 ? CONTEXT_WORDS : 0;
    // Leaving out a word or two would save nothing.
    if (change || words.length <= 1.5 * CONTEXT_WORDS + end) return { words, change };
    const rest = words.slice(words.length - end).map((word, at) => (at ? word : { ...word, spaceBefore: true }));
    return { words: [...words.slice(0, CONTEXT_WORDS), GAP, ...rest] };
  });
}

/** The space before a marked stretch stays unmarked, and a replacement stands apart from what it replaces. */
export function runsOf(stretches: readonly Stretch[]): Run[] {
  const runs: Run[] = [];
  for (const { words, change } of stretches) {
    words.forEach(({ text, spaceBefore, script }, index) => {
      const last = runs.at(-1);
      const isInside = index > 0 || last?.change === change;
      if (last && (spaceBefore || (!isInside && change && last.change)))
        runs.push({ text: " ", ...(isInside && change && { change }) });
      runs.push({ text, ...(change && { change }), ...(script && { script }) });
    });
  }
  return merged(runs);
}
