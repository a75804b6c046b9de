/** Visits the blocks and texts of a Document in reading order. */
import type { Block, Document, Head, Text } from "./document.ts";

/** A Document, or one that was read from the text of a PDF and so has no date. */
type Content = Pick<Document, "recipient" | "dateline" | "subtitles" | "blocks" | "footnotes">;

/** The block with its own texts and the blocks within it replaced. Every walk rests on this one list of kinds. */
function withParts(block: Block, text: (text: Text) => Text, inner: (blocks: readonly Block[]) => Block[]): Block {
  const cells = (row: readonly Head[]): Head[] =>
    row.map((cell) => ({ ...cell, text: text(cell.text), ...(cell.parts && { parts: cells(cell.parts) }) }));
  switch (block.kind) {
    case "heading":
    case "paragraph":
    case "formula":
      return { ...block, text: text(block.text) };
    case "list":
      return { ...block, items: block.items.map(inner) };
    case "table":
      return {
        ...block,
        head: cells(block.head),
        rows: block.rows.map((row) => ({ ...row, cells: cells(row.cells) })),
      };
    case "chart":
      return { ...block, points: block.points.map((at) => ({ ...at, label: text(at.label), value: text(at.value) })) };
    case "box":
      return { ...block, blocks: inner(block.blocks) };
    case "pageBreak":
      return block;
  }
}

const same = (text: Text): Text => text;

/** Replaces each block, also those within lists and boxes. `change` sees a block's neighbours as they were. */
export function mapBlocks(
  blocks: readonly Block[],
  change: (block: Block, at: number, siblings: readonly Block[]) => Block | readonly Block[],
): Block[] {
  const inner = (some: readonly Block[]): Block[] => mapBlocks(some, change);
  return blocks.flatMap((old, at) => [change(old, at, blocks)].flat().map((block) => withParts(block, same, inner)));
}

export function mapTexts(blocks: readonly Block[], change: (text: Text) => Text): Block[] {
  return blocks.map((block) => withParts(block, change, (inner) => mapTexts(inner, change)));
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

/** All that a walk comes by. */
function visited<T>(walk: (visit: (item: T) => T) => unknown): T[] {
  const items: T[] = [];
  walk((item) => (items.push(item), item));
  return items;
}

export const blocksIn = (blocks: readonly Block[]): Block[] => visited((visit) => mapBlocks(blocks, visit));
export const textsIn = (blocks: readonly Block[]): Text[] => visited((visit) => mapTexts(blocks, visit));
export const textsOf = (document: Content): Text[] => visited((visit) => withTexts(document, visit));
