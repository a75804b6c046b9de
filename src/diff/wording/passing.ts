/**
 * Leaves out what the program writes in some years only. Nobody chose those words, and they would drown the one that
 * somebody did: a new VAT rate, a value that is not final, last year's cost once it is known.
 */
import type { Block, Table } from "../../sheet/document.ts";
import { cell, plainText } from "../../sheet/text.ts";
import { textsIn } from "../../sheet/walk.ts";
import type { Word } from "./words.ts";

/**
 * Whole sentences, with `_` for what the program placed in them, so that a user's like words are still compared.
 * Published PDFs hold them: when a sheet gets new words for one, the old ones stay here.
 */
const PASSING_SENTENCES = [
  /^Vom Herausgeber als vorläufig gekennzeichnet: _((,| und) _)*\.$/,
  /^Stand der Berechnung ist der _\.$/,
  /^[^.]* geh(t|en) ungerundet ein; abgedruckt sind so viele Stellen, wie das Nachrechnen braucht\.$/,
];
const PROVISIONAL_BOX = "Vorläufige Preise. Einige Werte sind noch nicht veröffentlicht;";

export function isPassing(words: readonly Word[]): boolean {
  const sentence = words.map(({ text, isPlaced, spaceBefore }) => (spaceBefore ? " " : "") + (isPlaced ? "_" : text));
  return PASSING_SENTENCES.some((pattern) => pattern.test(sentence.join("").trim()));
}

/** A table of later gross prices goes with its opening sentence. Of a table of costs, the customers stay. */
export function lastingBlocks(blocks: readonly Block[]): Block[] {
  return blocks.flatMap((block, at): Block[] => {
    if (block.kind === "box" && plainText(textsIn([block]).flat()).startsWith(PROVISIONAL_BOX)) return [];
    if (isTableOf("vat:", block) || (block.kind === "paragraph" && isTableOf("vat:", blocks[at + 1]))) return [];
    if (block.kind === "paragraph" && block.role === "remark" && isTableOf("cost:", blocks[at - 1])) return [];
    return block.kind === "table" && isTableOf("cost:", block) ? [firstColumnOf(block)] : [block];
  });
}

/** A table that a template spells out has no highlighted column. */
function isTableOf(subject: string, block: Block | undefined): boolean {
  return (
    block?.kind === "table" &&
    block.columns.some(({ highlight }) => highlight) &&
    textsIn([block]).some((text) => text.some(({ figure }) => figure?.startsWith(subject)))
  );
}

function firstColumnOf(table: Table): Table {
  const rows = table.rows.map(({ cells: [first = cell()] }) => ({ cells: [first] }));
  return { ...table, head: table.head.slice(0, 1), rows };
}
