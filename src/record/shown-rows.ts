/** Which prices a document makes public. A tariff may hold others, such as those of a special contract. */
import type { Block, Document } from "../sheet/document.ts";
import { textsOf } from "../sheet/walk.ts";

export function figureIdsOf(document: Document): Set<string> {
  return new Set(textsOf(document).flatMap((text) => text.flatMap(({ figure }) => figure ?? [])));
}

/** The ids of the rows that stand in a price table or lend a figure. */
export function shownRowsOf(document: Document): Set<string> {
  const inFigures = [...figureIdsOf(document)].flatMap((id) => /^price:([^@]*)/.exec(id)?.[1] ?? []);
  return new Set([...inFigures, ...document.blocks.flatMap(rowsInTables)]);
}

function rowsInTables(block: Block): string[] {
  if (block.kind === "table") return block.rows.flatMap(({ price }) => price ?? []);
  if (block.kind === "list") return block.items.flat().flatMap(rowsInTables);
  return block.kind === "box" ? block.blocks.flatMap(rowsInTables) : [];
}
