/** Which prices a document makes public. A tariff may hold others, such as those of a special contract. */
import type { Block, Document, Formula } from "../sheet/document.ts";
import { textsOf } from "../sheet/walk.ts";

export function figureIdsOf(document: Document): Set<string> {
  return new Set(textsOf(document).flatMap((text) => text.flatMap(({ figure }) => figure ?? [])));
}

/** The ids of the rows that stand in a price table or lend a figure. */
export function shownRowsOf(document: Document): Set<string> {
  const inFigures = [...figureIdsOf(document)].flatMap((id) => /^price:([^@]*)/.exec(id)?.[1] ?? []);
  const inTables = flattened(document.blocks).flatMap((block) => (block.kind === "table" ? block.rows : []));
  return new Set([...inFigures, ...inTables.flatMap(({ price }) => price ?? [])]);
}

export const formulasOf = ({ blocks }: Document): Formula[] =>
  flattened(blocks).filter((block) => block.kind === "formula");

function flattened(blocks: readonly Block[]): Block[] {
  return blocks.flatMap((block) =>
    block.kind === "list" ? flattened(block.items.flat()) : block.kind === "box" ? flattened(block.blocks) : block,
  );
}
