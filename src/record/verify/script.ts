/** What the pages must say, in reading order, with nothing about where lines and pages break. */
import type { Block, Document, Text } from "../../sheet/document.ts";
import { folded, headLines, placed } from "../../sheet/table.ts";
import { plainText } from "../../sheet/text.ts";
import { keyOf } from "./shown.ts";

export interface Passage {
  /** Any dash or dot may stand for a `bullet`. */
  readonly kind: "text" | "formula" | "bullet";
  readonly text: Text;
  readonly key: string;
  readonly tex?: string;
}

/** Passages that begin in order and may then take turns, as the cells of a row that a page break cuts. */
export interface Step {
  readonly passages: readonly Passage[];
  /** False in a chart, where labels and values go wherever its shapes need them. */
  readonly isRow: boolean;
}

export interface Script {
  readonly steps: readonly Step[];
  /** They can come between any two words. */
  readonly footnotes: readonly Passage[];
  /** A page may repeat these. */
  readonly tableHeads: readonly Text[];
}

export function scriptOf({ recipient = [], dateline = [], title, subtitles, blocks, footnotes }: Document): Script {
  const tableHeads: Text[] = [];
  const stepsOf = (block: Block): Step[] => {
    switch (block.kind) {
      case "heading":
      case "paragraph":
        return [row(said(block.number ?? ""), block.text)];
      case "list":
        return block.items.flatMap((item, at) => [
          block.start === undefined ? bullet() : row(said(`${block.start + at}.`)),
          ...item.flatMap(stepsOf),
        ]);
      case "table": {
        const { head, rows } = folded(block);
        tableHeads.push(...placed(head).map(({ text }) => text));
        return [...headLines(head), ...rows.map(({ cells }) => cells)].map((cells) =>
          row(...cells.map(({ text }) => text)),
        );
      }
      case "formula":
        return [{ passages: [{ ...passageOf(block.text), kind: "formula", tex: block.tex }], isRow: true }];
      case "chart":
        return [{ ...row(...block.points.flatMap(({ label, value }) => [label, value])), isRow: false }];
      case "box":
        return block.blocks.flatMap(stepsOf);
      case "pageBreak":
        return [];
    }
  };
  const steps = [
    ...[recipient, dateline, said(title), ...subtitles].map((text) => row(text)),
    ...blocks.flatMap(stepsOf),
  ];
  return {
    steps: steps.filter(({ passages }) => passages.length > 0),
    footnotes: footnotes.map(({ mark, text }) => passageOf([...said(`${mark} `), ...text])),
    tableHeads,
  };
}

const said = (text: string): Text => [{ text }];

const passageOf = (text: Text): Passage => ({ kind: "text", text, key: keyOf(plainText(text)) });

const row = (...texts: readonly Text[]): Step => ({
  passages: texts.map(passageOf).filter(({ key }) => key !== ""),
  isRow: true,
});

const bullet = (): Step => ({ passages: [{ ...passageOf(said("•")), kind: "bullet" }], isRow: true });
