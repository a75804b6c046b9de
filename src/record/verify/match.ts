/**
 * Gives each word of the pages its place in the script, so that no word is left over and none is missing.
 * A word such as "1" may fit a cell, a heading's number and a footnote, so a choice that leads nowhere is taken back.
 */
import { showsFormula } from "./formula.ts";
import type { Passage, Script } from "./script.ts";
import type { Word } from "./shown.ts";

export interface Placed {
  readonly word: Word;
  /** Absent for the logo and the letterhead. */
  readonly passage: Passage | undefined;
  /** Where in the passage's key the word starts. */
  readonly offset: number;
}

export interface Match {
  /** As far as the pages and the script agree. */
  readonly placed: readonly Placed[];
  /** Where they part: what the script has next, and what the pages have instead. */
  readonly parting?: { readonly passage: Passage | undefined; readonly offset: number; readonly rest: readonly Word[] };
}

/** A wrong choice shows within a few words. The limit keeps a table of equal cells from taking for ever. */
const MAX_WORDS_TAKEN_BACK = 20_000;

/** Before the text begins, words from the key `letterhead` are passed over. */
export function match(words: readonly Word[], script: Script, letterhead: string): Match {
  const reading = new Reading(script, letterhead);
  const untried: (Passage | undefined)[][] = [];
  let best: Match | undefined;
  let takenBack = 0;
  for (;;) {
    const at = reading.placed.length;
    const word = words[at];
    if (!word && !reading.expected()) return { placed: reading.placed };
    const choices = (untried[at] ??= word ? reading.choicesFor(word) : []);
    if (word && choices.length > 0) {
      reading.place(word, choices.shift());
      continue;
    }
    if (!best || at > best.placed.length) {
      best = { placed: [...reading.placed], parting: { ...reading.partingAt(word), rest: words.slice(at) } };
    }
    if (at === 0 || ++takenBack > MAX_WORDS_TAKEN_BACK) return best;
    untried.length = at;
    reading.takeBack();
  }
}

class Reading {
  readonly placed: Placed[] = [];
  /** How much of each passage's key has been found. */
  private readonly found = new Map<Passage, number>();
  /** After each word placed: the first step that is not complete. */
  private readonly steps: number[] = [];

  constructor(
    private readonly script: Script,
    private readonly letterhead: string,
  ) {}

  /** The likeliest first. */
  choicesFor(word: Word): (Passage | undefined)[] {
    const fitting = this.open().filter((passage) => this.fits(word, passage));
    const isOpening = this.found.size === 0 && (word.kind === "picture" || this.letterhead.includes(word.key));
    return isOpening ? [...fitting, undefined] : fitting;
  }

  place(word: Word, passage: Passage | undefined): void {
    const offset = passage ? this.offsetIn(passage) : 0;
    if (passage) this.found.set(passage, passage.kind === "text" ? offset + word.key.length : Infinity);
    this.placed.push({ word, passage, offset });
    this.steps.push(this.step + (this.unfinishedInStep().length === 0 ? 1 : 0));
  }

  takeBack(): void {
    const { passage, offset = 0 } = this.placed.pop() ?? {};
    this.steps.pop();
    if (passage && offset > 0) this.found.set(passage, offset);
    else if (passage) this.found.delete(passage);
  }

  expected(): Passage | undefined {
    return this.open()[0];
  }

  partingAt(word: Word | undefined): { passage: Passage | undefined; offset: number } {
    // A footnote that has not begun is the likely one only once the text has ended.
    const passage = this.expected();
    const isLeftOver = word && passage && this.step >= this.script.steps.length && !this.found.has(passage);
    return isLeftOver || !passage ? { passage: undefined, offset: 0 } : { passage, offset: this.offsetIn(passage) };
  }

  private get step(): number {
    return this.steps.at(-1) ?? 0;
  }

  private offsetIn(passage: Passage): number {
    return this.found.get(passage) ?? 0;
  }

  private unfinished(passages: readonly Passage[]): Passage[] {
    return passages.filter((passage) => !this.found.has(passage) || this.offsetIn(passage) < passage.key.length);
  }

  private unfinishedInStep(): Passage[] {
    return this.unfinished(this.script.steps[this.step]?.passages ?? []);
  }

  /** The passages that may go on or begin here, with that of the last word first. */
  private open(): Passage[] {
    const inStep = this.unfinishedInStep();
    const firstNew = inStep.find((passage) => !this.found.has(passage));
    const open = [
      ...inStep.filter((passage) => this.found.has(passage) || passage === firstNew),
      ...this.unfinished(this.script.footnotes),
    ];
    const last = this.placed.at(-1)?.passage;
    return last && open.includes(last) ? [last, ...open.filter((passage) => passage !== last)] : open;
  }

  private fits({ kind, key, text }: Word, passage: Passage): boolean {
    if (passage.kind === "formula") return kind === "formula" && showsFormula(text, passage);
    return passage.kind === "bullet" ? /^[•·-]$/.test(key) : passage.key.startsWith(key, this.offsetIn(passage));
  }
}
