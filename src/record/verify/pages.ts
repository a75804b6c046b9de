/** Compares what the pages show with the record's Document. It knows nothing of the layout that drew them. */
import type { Run } from "../../sheet/document.ts";
import { plainText } from "../../sheet/text.ts";
import type { SheetRecord } from "../record.ts";
import { checkMargins } from "./margins.ts";
import { type Match, match, type Placed } from "./match.ts";
import * as mismatches from "./mismatches.ts";
import type { Mismatch } from "./mismatches.ts";
import { misplacedWord } from "./order.ts";
import { type Passage, scriptOf } from "./script.ts";
import { keyOf, type ShownPage, type Word } from "./shown.ts";

export interface PageCheck {
  readonly mismatches: readonly Mismatch[];
  /** The page of each of the Document's runs that was found. */
  readonly pageOf: ReadonlyMap<Run, number>;
}

const QUOTED_WORDS = 6;

export function checkPages(pages: readonly ShownPage[], record: SheetRecord): PageCheck {
  const script = scriptOf(record.document);
  const words = pages.flatMap((page) => page.words);
  const body = words.filter(({ kind }) => kind !== "artifact");
  const { placed, parting } = match(body, script, keyOf([record.document.supplier, ...record.margins].join("")));
  const opening = new Set(placed.flatMap(({ word, passage }) => (passage ? [] : word)));
  const misplaced = misplacedWord(placed, script);
  // A logo may hide parts of its own text.
  const isLogo = (word: Word): boolean => word.kind === "picture" && opening.has(word);
  const found = [
    ...(parting ? [explain(parting)] : []),
    ...(misplaced ? [mismatches.misplacedText(misplaced.page, misplaced.text)] : []),
    ...checkMargins(pages, (word) => word.kind !== "artifact" && !opening.has(word), record, script),
    ...pages.flatMap(({ number, words: own, isAnnotated }) => {
      const hidden = own.find((word) => !word.isVisible && !isLogo(word));
      return [
        ...(hidden ? [mismatches.hiddenText(number, hidden.text)] : []),
        ...(isAnnotated ? [mismatches.annotated(number)] : []),
      ];
    }),
  ];
  return { mismatches: found, pageOf: pagesOfRuns(placed) };
}

function explain({ passage, offset, rest }: NonNullable<Match["parting"]>): Mismatch {
  const [word] = rest;
  const quoted = (count: number): string =>
    rest
      .slice(0, count)
      .map(({ text }) => text)
      .join(" ");
  if (!passage) return mismatches.addedText(word?.page ?? 1, quoted(QUOTED_WORDS));
  const wording = wordsFrom(passage, offset);
  const expected = wording.slice(0, passage.kind === "formula" ? undefined : QUOTED_WORDS).join(" ");
  if (!word) return mismatches.missingText(expected);
  if (passage.kind === "formula") {
    const lacking = passage.text.find(({ text, figure }) => figure && !word.key.includes(keyOf(text)));
    return mismatches.otherText(word.page, word.text, expected, lacking?.figure);
  }
  const differsAt = offset + word.key.split("").findIndex((each, at) => each !== passage.key[offset + at]);
  const { figure } = spansOf(passage).find(({ end }) => end > differsAt)?.run ?? {};
  return mismatches.otherText(word.page, quoted(Math.min(wording.length, QUOTED_WORDS)), expected, figure);
}

/** The passage's words from the one that `offset` lies in. */
function wordsFrom({ text }: Passage, offset: number): string[] {
  let end = 0;
  return plainText(text)
    .split(/\s+/)
    .filter((word) => (end += keyOf(word).length) > offset);
}

/** Where each run lies in its passage's key. */
function spansOf({ text }: Passage): { run: Run; start: number; end: number }[] {
  let end = 0;
  return text.map((run) => ({ run, start: end, end: (end += keyOf(run.text).length) }));
}

function pagesOfRuns(placed: readonly Placed[]): Map<Run, number> {
  const pageOf = new Map<Run, number>();
  let last: Placed | undefined;
  for (const next of placed) {
    const { passage, word, offset } = next;
    if (passage && (passage !== last?.passage || word.page !== last.word.page))
      for (const { run, start } of spansOf(passage)) if (start >= offset) pageOf.set(run, word.page);
    last = next;
  }
  return pageOf;
}
