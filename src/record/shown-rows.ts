/** Which prices a document makes public. A tariff may hold others, such as those of a special contract. */
import type { Document, Formula } from "../sheet/document.ts";
import { blocksIn, textsOf } from "../sheet/walk.ts";

export function figureIdsOf(document: Document): Set<string> {
  return new Set(textsOf(document).flatMap((text) => text.flatMap(({ figure }) => figure ?? [])));
}

/** The ids of the rows that stand in a price table or lend a figure. */
export function shownRowsOf(document: Document): Set<string> {
  const inFigures = [...figureIdsOf(document)].flatMap((id) => /^price:([^@]*)/.exec(id)?.[1] ?? []);
  const inTables = blocksIn(document.blocks).flatMap((block) => (block.kind === "table" ? block.rows : []));
  return new Set([...inFigures, ...inTables.flatMap(({ price }) => price ?? [])]);
}

export const formulasOf = ({ blocks }: Document): Formula[] =>
  blocksIn(blocks).filter((block) => block.kind === "formula");
