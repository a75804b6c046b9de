/** Visits the texts of a Document in reading order. */
import type { Block, Cell, Document, Text } from "./document.ts";

export function mapTexts(blocks: readonly Block[], change: (text: Text) => Text): Block[] {
  const cells = (row: readonly Cell[]): Cell[] => row.map((cell) => ({ ...cell, text: change(cell.text) }));
  return blocks.map((block): Block => {
    switch (block.kind) {
      case "heading":
      case "paragraph":
      case "formula":
        return { ...block, text: change(block.text) };
      case "list":
        return { ...block, items: block.items.map((item) => mapTexts(item, change)) };
      case "table":
        return {
          ...block,
          head: cells(block.head),
          rows: block.rows.map((row) => ({ ...row, cells: cells(row.cells) })),
        };
      case "chart":
        return {
          ...block,
          points: block.points.map((point) => ({ ...point, label: change(point.label), value: change(point.value) })),
        };
      case "box":
        return { ...block, blocks: mapTexts(block.blocks, change) };
      case "pageBreak":
        return block;
    }
  });
}

/** For blocks whose every word follows from the figures, so that a redline does not take them for new wording. */
export function allDerived(blocks: readonly Block[]): Block[] {
  return mapTexts(blocks, (text) => text.map((run) => (run.figure === undefined ? { ...run, derived: true } : run)));
}

export function textsIn(blocks: readonly Block[]): Text[] {
  const texts: Text[] = [];
  mapTexts(blocks, (text) => (texts.push(text), text));
  return texts;
}

export function textsOf({ recipient = [], dateline = [], subtitles, blocks, footnotes }: Document): Text[] {
  return [recipient, dateline, ...subtitles, ...textsIn(blocks), ...footnotes.map(({ text }) => text)];
}
