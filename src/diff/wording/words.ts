/**
 * Cuts text into words and sentences, the units of the redline.
 * A figure, date or reference that the program placed is compared by what it stands for, not by its digits.
 */
import type { Run, Text } from "../../sheet/document.ts";
import { merged } from "../../sheet/text.ts";
import { parseMonthName } from "../../values/calendar-words.ts";

export interface Word {
  readonly text: string;
  /** Words with one key are the same wording. */
  readonly key: string;
  readonly isPlaced: boolean;
  readonly spaceBefore: boolean;
  readonly script?: Run["script"] | undefined;
}

/** `loose` is for a comparison with text read from a PDF, where hyphens and quotation marks prove nothing. */
export type Reading = "exact" | "loose";

/** Stands between the cells of a row. */
export const CELL_BORDER = "|";

const WORD = /(\s*)(\p{L}[\p{L}\p{M}]*(?:-\p{L}+)*|\d+(?:[.,]\d+)*|\S)/gu;
const INVISIBLE = /[\u00ad\u200b\u2060]/g;

export function wordsOf(text: Text, reading: Reading): Word[] {
  const words: Word[] = [];
  let isAfterSpace = false;
  for (const run of wordingRuns(reading === "exact" ? withAddresses(text) : text.filter(({ note }) => !note))) {
    const isPlaced = isPlacedRun(run);
    const pieces = run.text.matchAll(isPlaced && reading === "exact" ? /(\s*)(\S(?:.*\S)?)/gs : WORD);
    for (const [, space, word = ""] of pieces) {
      const key = reading === "loose" ? looseKey(word) : isPlaced ? placedKey(run) : word;
      words.push({ text: word, key, isPlaced, spaceBefore: isAfterSpace || space !== "", script: run.script });
      isAfterSpace = false;
    }
    isAfterSpace = /\s$/.test(run.text);
  }
  return words;
}

const isPlacedRun = ({ figure, derived, note }: Run): boolean => (figure ?? derived ?? note) !== undefined;

/** A link that leads elsewhere is new wording, though its words are the same. */
function withAddresses(text: Text): Text {
  return text.flatMap((run, at) => {
    const { link } = run;
    const endsLink = link && !link.startsWith("#") && text[at + 1]?.link !== link;
    return endsLink && link.replace(/^\w+:(\/\/)?/, "") !== run.text && link !== run.text
      ? [run, { text: ` <${link}>` }]
      : run;
  });
}

/** A word that is partly bold stays one word. */
function wordingRuns(text: Text): Run[] {
  const plain = text.map((run) => ({
    ...(isPlacedRun(run) && run),
    text: run.text.replace(INVISIBLE, ""),
    script: run.script,
  }));
  // A rise has a plus of its own, while the minus of a fall is part of its figure.
  const isPlus = (at: number): boolean =>
    Boolean(plain[at]?.derived && plain[at].text === "+" && plain[at + 1]?.figure);
  return merged(
    plain.flatMap((run, at) => (isPlus(at) ? [] : isPlus(at - 1) ? { ...run, text: `+${run.text}` } : run)),
  );
}

const FOOTNOTE = "<footnote>";
const PRICE = /^price:([^@]*)@.*#(net|gross)$/;
const VARIABLE = /^variable:([^@]*)@|^price:.*#(?:formula|charged)\/(?:.*\/)?(\p{L}[^/]*)$/u;

export const isPrice = ({ figure = "" }: Run): boolean => PRICE.test(figure);

/** The values that a template states for an example. They are its wording. */
export const assumptionsOf = ({ figure = "" }: Run): string | undefined => /^assumed:([^|]*)/.exec(figure)?.[1];

/** Another price or variable, gross in place of net, or a reference to another clause is new wording. */
function placedKey(run: Run): string {
  const { figure = "", link, note } = run;
  const standsFor = (PRICE.exec(figure) ?? VARIABLE.exec(figure))?.slice(1).filter(Boolean).join(" ");
  return note ? FOOTNOTE : `<${link ?? assumptionsOf(run) ?? standsFor ?? ""}>`;
}

function looseKey(word: string): string {
  return word
    .normalize("NFKC")
    .replace(/(?<=.)-/g, "")
    .replace(/[„“”‚‘’«»']/, '"')
    .replace(/[‐‑–—−]/, "-")
    .replace(/[·×⋅]/, "*");
}

const isFigureLike = ({ text }: Word): boolean => /^\d/.test(text) || parseMonthName(text) !== undefined;

export function isSameWord(one: Word, other: Word, reading: Reading): boolean {
  if (one.key === other.key || one.text === other.text) return true;
  return reading === "loose" && (one.isPlaced || other.isPlaced) && isFigureLike(one) && isFigureLike(other);
}

const ABBREVIATION = /^(\p{L}|Abs|Art|Nr|Ziff|bzw|ca|einschl|evtl|gem|ggf|inkl|lfd|lt|max|mind|sog|Str|Tel|vgl|zzgl)$/u;

export function sentencesOf(words: readonly Word[]): Word[][] {
  const sentences: Word[][] = [];
  let [beforeStop, stop] = ["", ""];
  words.forEach((word, index) => {
    const isOrdinal = /^\d\d?$/.test(beforeStop) && (isFigureLike(word) || /^(Quartal|Monat|Jahr|Tag)/.test(word.text));
    const follows = /^[.!?]$/.test(stop) && !ABBREVIATION.test(beforeStop) && !isOrdinal;
    if (index === 0 || (follows && word.spaceBefore && /^\p{Lu}/u.test(word.text))) sentences.push([]);
    sentences.at(-1)?.push(word);
    if (word.key !== FOOTNOTE) [beforeStop, stop] = [stop, word.text];
  });
  return sentences;
}
