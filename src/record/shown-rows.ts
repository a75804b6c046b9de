/** Which prices a document makes public. A tariff may hold others, such as those of a special contract. */
import type { Document, Formula } from "../sheet/document.ts";
import { blocksIn, textsOf } from "../sheet/walk.ts";
import { oncePer } from "../values/cache.ts";

export const figureIdsOf: (document: Document) => ReadonlySet<string> = oncePer((document) => {
  const ids = new Set<string>();
  for (const text of textsOf(document)) for (const { figure } of text) if (figure !== undefined) ids.add(figure);
  return ids;
});

/** The ids of the rows that stand in a price table or lend a figure. */
export function shownRowsOf(document: Document): Set<string> {
  const inFigures = [...figureIdsOf(document)].flatMap((id) => /^price:([^@]*)/.exec(id)?.[1] ?? []);
  const inTables = blocksIn(document.blocks).flatMap((block) => (block.kind === "table" ? block.rows : []));
  return new Set([...inFigures, ...inTables.flatMap(({ price }) => price ?? [])]);
}

export const formulasOf = ({ blocks }: Document): Formula[] =>
  blocksIn(blocks).filter((block) => block.kind === "formula");
