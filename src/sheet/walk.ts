/** Visits the blocks and texts of a Document in reading order. */
import type { Block, Document, Head, Text } from "./document.ts";

/** A Document, or one that was read from the text of a PDF and so has no date. */
type Content = Pick<Document, "recipient" | "dateline" | "subtitles" | "blocks" | "footnotes">;

/** The block with the blocks within it replaced. */
function withInner(block: Block, change: (blocks: readonly Block[]) => Block[]): Block {
  if (block.kind === "list") return { ...block, items: block.items.map(change) };
  return block.kind === "box" ? { ...block, blocks: change(block.blocks) } : block;
}

/** Replaces each block, also those within lists and boxes. `change` sees a block's neighbours as they were. */
export function mapBlocks(
  blocks: readonly Block[],
  change: (block: Block, at: number, siblings: readonly Block[]) => Block | readonly Block[],
): Block[] {
  const inner = (some: readonly Block[]): Block[] => mapBlocks(some, change);
  return blocks.flatMap((old, at) => change(old, at, blocks)).map((block) => withInner(block, inner));
}

export function mapTexts(blocks: readonly Block[], change: (text: Text) => Text): Block[] {
  const cells = (row: readonly Head[]): Head[] =>
    row.map((cell) => {
      const text = change(cell.text);
      return cell.parts ? { ...cell, text, parts: cells(cell.parts) } : text === cell.text ? cell : { ...cell, text };
    });
  return blocks.map((block): Block => {
    switch (block.kind) {
      case "heading":
      case "paragraph":
      case "formula":
        return { ...block, text: change(block.text) };
      case "table":
        return {
          ...block,
          head: cells(block.head),
          rows: block.rows.map((row) => ({ ...row, cells: cells(row.cells) })),
        };
      case "chart":
        return {
          ...block,
          points: block.points.map((at) => ({ ...at, label: change(at.label), value: change(at.value) })),
        };
      case "list":
      case "box":
      case "pageBreak":
        return withInner(block, (inner) => mapTexts(inner, change));
    }
  });
}

/** Replaces each text, also those around the blocks. */
export function withTexts<T extends Content>(document: T, change: (text: Text) => Text): T {
  const { recipient, dateline, subtitles, blocks, footnotes } = document;
  return {
    ...document,
    ...(recipient && { recipient: change(recipient) }),
    ...(dateline && { dateline: change(dateline) }),
    subtitles: subtitles.map(change),
    blocks: mapTexts(blocks, change),
    footnotes: footnotes.map((footnote) => ({ ...footnote, text: change(footnote.text) })),
  };
}

/** Each block, followed by those within it. */
export function blocksIn(blocks: readonly Block[], all: Block[] = []): Block[] {
  for (const block of blocks) {
    all.push(block);
    if (block.kind === "box") blocksIn(block.blocks, all);
    if (block.kind === "list") for (const item of block.items) blocksIn(item, all);
  }
  return all;
}

export function textsIn(blocks: readonly Block[]): Text[] {
  const texts: Text[] = [];
  const addCells = (cells: readonly Head[]): void => {
    for (const { text, parts } of cells) {
      texts.push(text);
      if (parts) addCells(parts);
    }
  };
  for (const block of blocksIn(blocks)) {
    if ("text" in block) texts.push(block.text);
    else if (block.kind === "table") for (const { cells } of [{ cells: block.head }, ...block.rows]) addCells(cells);
    else if (block.kind === "chart") for (const { label, value } of block.points) texts.push(label, value);
    else block.kind satisfies "list" | "box" | "pageBreak";
  }
  return texts;
}

export function textsOf({ recipient, dateline, subtitles, blocks, footnotes }: Content): Text[] {
  const around = [recipient, dateline].filter((text) => text !== undefined);
  return [...around, ...subtitles, ...textsIn(blocks), ...footnotes.map(({ text }) => text)];
}
