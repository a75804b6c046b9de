/** A Document as sections of sentences: all that it says in words, without what follows from the figures. */
import type { Block, Cell, Document, Table, Text } from "../../sheet/document.ts";
import { joined, plainText, textOf } from "../../sheet/text.ts";
import { placed } from "../../sheet/table.ts";
import { blocksIn, withTexts } from "../../sheet/walk.ts";
import type { Localized } from "../../values/diagnostic.ts";
import { assumptionsOf, CELL_BORDER, isPrice, type Reading, sentencesOf, type Word, wordsOf } from "./words.ts";

/** Text read from a PDF has no date. */
export interface Wording extends Omit<Document, "date" | "draft"> {
  /** The lines of the letterhead and footer, which hold the bank account. */
  readonly margins?: readonly string[];
}

export interface Sentence {
  readonly words: readonly Word[];
  /** The same object for all sentences of one paragraph or table. */
  readonly passage: Passage;
}

interface Passage {
  /** Such as `Ziffer 1.2` or `Fußnote 3`. */
  readonly place: Localized | undefined;
  readonly isTable?: boolean;
}

export interface Section {
  readonly number: string | undefined;
  readonly title: Localized;
  /** The wording of its heading and of those above it. */
  readonly path: readonly string[];
  /** A heading is the first. */
  readonly sentences: Sentence[];
}

const PLACES = {
  opening: { de: "Titel und Einleitung", en: "Title and opening" },
  margins: { de: "Briefkopf und Fußzeile", en: "Letterhead and footer" },
  title: { de: "Titel", en: "title" },
  subtitle: { de: "Untertitel", en: "subtitle" },
  supplier: { de: "Versorger", en: "supplier" },
  recipient: { de: "Empfänger", en: "recipient" },
  dateline: { de: "Datum", en: "date" },
  heading: { de: "Überschrift", en: "heading" },
  formula: { de: "Formel", en: "formula" },
  table: { de: "Tabelle", en: "table" },
  clause: (number: string) => ({ de: `Ziffer ${number}`, en: `clause ${number}` }),
  footnote: (mark: string) => ({ de: `Fußnote ${mark}`, en: `footnote ${mark}` }),
};

export function sectionsOf(whole: Wording, reading: Reading): Section[] {
  // Words that the program adds or drops by itself are left out, or they would hide a word that a person changed.
  const document = withTexts(whole, (text) => text.filter(({ passing }) => !passing));
  let section: Section = { number: undefined, title: PLACES.opening, path: [], sentences: [] };
  const sections = [section];
  const footnotes = new Map(document.footnotes.map((footnote) => [footnote.id, footnote]));

  const add = (text: Text, place?: Localized, passage: Passage = { place }): void => {
    const sentences = sentencesOf(wordsOf(text, reading)).filter((words) => words.some(isWording));
    section.sentences.push(...sentences.map((words) => ({ words, passage })));
    for (const { note = "" } of text) {
      const footnote = footnotes.get(note);
      if (footnote && footnotes.delete(note)) add(footnote.text, PLACES.footnote(footnote.mark));
    }
  };

  const begin = (number: string | undefined, title: Localized, path: readonly string[]): void => {
    section = { number, title, path, sentences: [] };
    sections.push(section);
  };

  const visit = (block: Block): void => {
    switch (block.kind) {
      case "heading": {
        const text = block.text.filter(({ note }) => note === undefined);
        const key = wordsOf(text, reading).map((word) => word.key);
        const path = [...section.path.slice(0, block.level - 1), key.join(" ")];
        begin(block.number, { de: plainText(text), en: plainText(text) }, path);
        return add(block.text, PLACES.heading);
      }
      case "paragraph":
        return add(block.text, block.number ? PLACES.clause(block.number) : undefined);
      case "formula":
        // With real figures in it, it is a worked example, which follows from the formula with symbols.
        return block.text.some((run) => run.figure && !assumptionsOf(run))
          ? undefined
          : add(block.text, PLACES.formula);
      case "table": {
        const passage = { place: PLACES.table, isTable: true };
        return rowTexts(block, reading).forEach((text) => add(text, undefined, passage));
      }
      default:
        // Lists and boxes have no words of their own, and those of a chart follow from its figures.
        block.kind satisfies "list" | "box" | "chart" | "pageBreak";
    }
  };

  add(textOf(document.title), PLACES.title);
  for (const subtitle of document.subtitles) add(subtitle, PLACES.subtitle);
  if (reading === "exact") add(textOf(document.supplier), PLACES.supplier);
  add(document.recipient ?? [], PLACES.recipient);
  add(document.dateline ?? [], PLACES.dateline);
  blocksIn(document.blocks).forEach(visit);
  begin(undefined, PLACES.margins, [PLACES.margins.de]);
  for (const line of document.margins ?? []) add(textOf(line));
  return sections;
}

const EMPTY_CELL = "[\u00a0]";

const isWording = ({ isPlaced, text }: Word): boolean => !isPlaced && /[\p{L}\p{N}]/u.test(text);

function rowTexts({ head, rows }: Table, reading: Reading): Text[] {
  const lines = [placed(head), ...rows.map(({ cells }) => cells)];
  // Against text, the price rows are matched one by one, and only their footnotes are left to compare.
  if (reading === "loose" && rows.some(({ price }) => price))
    return lines.map((cells) => cells.flatMap(({ text }) => text.filter(({ note }) => note)));
  const hasWording = ({ text }: Cell): boolean =>
    text.some((run) => run.note ?? isPrice(run)) || wordsOf(text, reading).some(({ isPlaced }) => !isPlaced);
  const rowText = (cells: readonly Cell[]): Text => {
    // In a row that is wording throughout, an empty cell says which column the next word is in.
    const keepsEmpty = reading === "exact" && cells.every((each) => each.text.length === 0 || hasWording(each));
    const filled = cells.slice(0, cells.findLastIndex(hasWording) + 1);
    return joined(
      filled.map((each) => (hasWording(each) ? each.text : keepsEmpty && EMPTY_CELL)),
      reading === "exact" ? ` ${CELL_BORDER} ` : " ",
    );
  };
  return lines.map(rowText);
}
