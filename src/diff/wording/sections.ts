/** A Document as sections of sentences: all that it says in words, without what follows from the figures. */
import type { Block, Cell, Document, Table, Text } from "../../sheet/document.ts";
import { joined, plainText, textOf } from "../../sheet/text.ts";
import { isPassing, lastingBlocks } from "./passing.ts";
import { isPrice, type Reading, sentencesOf, type Word, wordsOf } from "./words.ts";

/** Text read from a PDF has no date. */
export type Wording = Omit<Document, "date" | "draft">;

export interface Sentence {
  readonly words: readonly Word[];
  /** The same object for all sentences of one paragraph or table. */
  readonly passage: Passage;
}

interface Passage {
  /** Such as `Ziffer 1.2` or `Fußnote 3`. */
  readonly place: string | undefined;
  readonly isTable?: boolean;
}

export interface Section {
  readonly number: string | undefined;
  readonly title: string;
  /** The wording of its heading and of those above it. */
  readonly path: readonly string[];
  /** The heading is the first. */
  readonly sentences: Sentence[];
}

export function sectionsOf(document: Wording, reading: Reading): Section[] {
  let section: Section = { number: undefined, title: "Titel und Einleitung", path: [], sentences: [] };
  const sections = [section];
  const footnotes = new Map(document.footnotes.map((footnote) => [footnote.id, footnote]));

  const add = (text: Text, place?: string, passage: Passage = { place }): void => {
    const sentences = sentencesOf(wordsOf(text, reading)).filter((words) => words.some(isWording) && !isPassing(words));
    section.sentences.push(...sentences.map((words) => ({ words, passage })));
    for (const { note = "" } of text) {
      const footnote = footnotes.get(note);
      if (footnote && footnotes.delete(note)) add(footnote.text, `Fußnote ${footnote.mark}`);
    }
  };

  const visit = (block: Block): void => {
    switch (block.kind) {
      case "heading": {
        const text = block.text.filter(({ note }) => note === undefined);
        const key = wordsOf(text, reading).map((word) => word.key);
        const path = [...section.path.slice(0, block.level - 1), key.join(" ")];
        section = { number: block.number, title: plainText(text), path, sentences: [] };
        sections.push(section);
        return add(block.text, "Überschrift");
      }
      case "paragraph":
        return add(block.text, block.number && `Ziffer ${block.number}`);
      case "formula":
        // With figures in it, it is a worked example, which follows from the formula with symbols.
        return block.text.some(({ figure }) => figure) ? undefined : add(block.text, "Formel");
      case "list":
        return lastingBlocks(block.items.flat()).forEach(visit);
      case "box":
        return lastingBlocks(block.blocks).forEach(visit);
      case "table": {
        const passage = { place: "Tabelle", isTable: true };
        return rowTexts(block, reading).forEach((text) => add(text, undefined, passage));
      }
      case "chart":
      case "pageBreak":
        return undefined;
    }
  };

  add(textOf(document.title), "Titel");
  for (const subtitle of document.subtitles) add(subtitle, "Untertitel");
  if (reading === "exact") add(textOf(document.supplier), "Versorger");
  add(document.recipient ?? [], "Empfänger");
  add(document.dateline ?? [], "Datum");
  lastingBlocks(document.blocks).forEach(visit);
  return sections;
}

const isWording = ({ isPlaced, text }: Word): boolean => !isPlaced && /[\p{L}\p{N}]/u.test(text);

function rowTexts({ head, rows }: Table, reading: Reading): Text[] {
  // Against text, the price rows are matched one by one, and only their footnotes are left to compare.
  if (reading === "loose" && rows.some(({ price }) => price))
    return [{ cells: head }, ...rows].map(({ cells }) => cells.flatMap(({ text }) => text.filter(({ note }) => note)));
  const hasWording = ({ text }: Cell): boolean =>
    text.some((run) => run.note ?? isPrice(run)) || wordsOf(text, reading).some(({ isPlaced }) => !isPlaced);
  const rowText = (cells: readonly Cell[]): Text => {
    // In a row that is wording throughout, an empty cell says which column the next word is in.
    const keepsEmpty = reading === "exact" && cells.every((each) => each.text.length === 0 || hasWording(each));
    return joined(
      cells.map((each) => (hasWording(each) ? each.text : keepsEmpty && " ")),
      reading === "exact" ? " | " : " ",
    );
  };
  // A long list of index values stands in as many columns as it needs, each under the same head.
  const heads = new Map(head.map((each) => [plainText(each.text), each]));
  return [[...heads.values()], ...rows.map(({ cells }) => cells)].map(rowText);
}
