/**
 * The changed wording of a document, by section.
 * Sections and then sentences are paired before words are compared, so that moving or renumbering a text costs one
 * line and cannot hide the one word that changed in it.
 */
import type { Text } from "../../sheet/document.ts";
import { joined, plainText } from "../../sheet/text.ts";
import type { Localized } from "../../values/diagnostic.ts";
import { groupBy } from "../../values/group.ts";
import { Pairing } from "../pair.ts";
import { inContext, markWords, runsOf, type Stretch, withPlainBorders } from "./mark.ts";
import { type Section, sectionsOf, type Sentence, type Wording } from "./sections.ts";
import type { Reading } from "./words.ts";

export interface Edit {
  /** Such as `Ziffer 1.2` or `Fußnote 3`. */
  readonly place: Localized | undefined;
  /** It stood somewhere else before. */
  readonly moved: boolean;
  /** With its changes marked, and long stretches between them left out. */
  readonly text: Text;
  /** The same sentences in full, each side with its own figures. Empty where a side has none. */
  readonly old: string;
  readonly new: string;
}

export interface SectionChange {
  readonly number: string | undefined;
  readonly title: Localized;
  readonly status: "changed" | "added" | "removed" | "moved";
  /** Empty for a section that only moved. */
  readonly edits: readonly Edit[];
}

interface Marked {
  readonly passage: Sentence["passage"];
  readonly old?: Sentence;
  readonly new?: Sentence;
  readonly moved: boolean;
  readonly stretches: readonly Stretch[];
}

const keyOf = ({ words }: Sentence): string => words.map(({ key }) => key).join(" ");
const termsOf = ({ words }: Sentence): string[] =>
  words.flatMap(({ key, isPlaced }) => (!isPlaced && /[\p{L}\d]/u.test(key) ? key.toLowerCase() : []));

export function redline(before: Wording, after: Wording, reading: Reading): SectionChange[] {
  const [olds, news] = [sectionsOf(before, reading), sectionsOf(after, reading)];
  const sections = new Pairing<Section>();
  sections.inOrder(olds, news, ({ path }) => path.join("\n"));
  const movedSections = new Set(sections.anywhere(olds, news, ({ path }) => path.join("\n")));
  sections.ifUnique(olds, news, ({ path }) => path.at(-1) ?? "");
  sections.alike(olds, news, ({ sentences }) => sentences.flatMap(termsOf));

  const { sentences, moved } = pairSentences(olds, news, sections);
  // The order of a PDF's text is that of its drawing, so a move proves nothing there.
  const showsMoves = reading === "exact";
  const mark = (sentence: Sentence, isOld: boolean): Marked[] => {
    const { passage, words } = sentence;
    if (isOld) return [{ passage, old: sentence, moved: false, stretches: [{ words, change: "deleted" }] }];
    const old = sentences.oldOf.get(sentence);
    if (!old) return [{ passage, new: sentence, moved: false, stretches: [{ words, change: "inserted" }] }];
    const marked = markWords(old.words, words, reading);
    const hasMoved = showsMoves && moved.has(sentence);
    if (!hasMoved && !marked.some(({ change }) => change)) return [];
    const stretches = inContext(passage.isTable ? withPlainBorders(marked) : marked);
    return [{ passage, old, new: sentence, moved: hasMoved, stretches }];
  };

  return merged(olds, news, sections).flatMap(({ item: section, isOld }): SectionChange[] => {
    const earlier = isOld ? section : sections.oldOf.get(section);
    const inOrder = merged(earlier?.sentences ?? [], isOld ? [] : section.sentences, sentences);
    const edits = editsOf(inOrder.flatMap((each) => mark(each.item, each.isOld)));
    const hasMoved = showsMoves && movedSections.has(section);
    const isAlone = !sections.newOf.has(section) && !sections.oldOf.has(section);
    // Where a heading was not recognised in a text, its sentences show that the section was there.
    const isKnown =
      !showsMoves && section.sentences.some((each) => sentences.oldOf.has(each) || sentences.newOf.has(each));
    const status = isAlone && !isKnown ? (isOld ? "removed" : "added") : hasMoved ? "moved" : "changed";
    return edits.length > 0 || hasMoved ? [{ number: section.number, title: section.title, status, edits }] : [];
  });
}

/** The same words are looked for before similar ones, and each first within its own section. */
function pairSentences(olds: readonly Section[], news: readonly Section[], sections: Pairing<Section>) {
  const sentences = new Pairing<Sentence>();
  const within = [...sections.newOf].map((pair) => [pair[0].sentences, pair[1].sentences] as const);
  const all = [olds.flatMap((each) => each.sentences), news.flatMap((each) => each.sentences)] as const;
  for (const pair of within) sentences.inOrder(...pair, keyOf);
  const reordered = within.flatMap((pair) => sentences.anywhere(...pair, keyOf));
  for (const pair of within) sentences.alike(...pair, termsOf);
  const elsewhere = [...sentences.anywhere(...all, keyOf), ...sentences.alike(...all, termsOf)];
  return { sentences, moved: new Set([...reordered, ...elsewhere]) };
}

/** The new items in their order, and each old one that is gone after the item that it used to follow. */
function merged<T>(olds: readonly T[], news: readonly T[], pairing: Pairing<T>): { item: T; isOld: boolean }[] {
  const positions = new Map<T | undefined, number>(news.map((item, index) => [item, index]));
  let last = -1;
  const gone = olds.flatMap((item) => {
    last = positions.get(pairing.newOf.get(item)) ?? last;
    return pairing.newOf.has(item) ? [] : [{ item, isOld: true, position: last + 0.5 }];
  });
  const kept = news.map((item, position) => ({ item, isOld: false, position }));
  return [...kept, ...gone].sort((a, b) => a.position - b.position);
}

/** One edit for each paragraph or table. */
function editsOf(marked: readonly Marked[]): Edit[] {
  return groupBy(marked, ({ passage }) => passage).map((group) => {
    const { place, isTable } = group[0].passage;
    const all = (textOf: (each: Marked) => Text | undefined): Text => joined(group.map(textOf), isTable ? "\n" : " ");
    const inFull = (side: "old" | "new"): string => plainText(all((each) => each[side] && runsOf([each[side]])));
    return {
      place,
      moved: group.some(({ moved }) => moved),
      text: all(({ stretches }) => runsOf(stretches)),
      old: inFull("old"),
      new: inFull("new"),
    };
  });
}
