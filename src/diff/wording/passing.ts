/**
 * Leaves out what the program writes in some years only. Nobody chose those words, and they would drown the one that
 * somebody did: a new VAT rate, a value that is not final, last year's cost once it is known.
 */
import type { Block, Table } from "../../sheet/document.ts";
import { cell, plainText } from "../../sheet/text.ts";
import { textsIn } from "../../sheet/walk.ts";

const PASSING_SENTENCE = /^Vom Herausgeber als vorläufig gekennzeichnet|ungerundet ein ; abgedruckt sind so viele/;

export const isPassing = (words: readonly { readonly text: string }[]): boolean =>
  PASSING_SENTENCE.test(words.map(({ text }) => text).join(" "));

/** A table of later gross prices goes with its opening sentence. Of a table of costs, the customers stay. */
export function lastingBlocks(blocks: readonly Block[]): Block[] {
  return blocks.flatMap((block, at): Block[] => {
    if (isTableOf("vat:", block) || (block.kind === "paragraph" && isTableOf("vat:", blocks[at + 1]))) return [];
    if (block.kind === "paragraph" && block.role === "remark" && isTableOf("cost:", blocks[at - 1])) return [];
    return block.kind === "table" && isTableOf("cost:", block) ? [firstColumnOf(block)] : [block];
  });
}

/** Such as "Zum 1. April 2024 ändert sich der Umsatzsteuersatz". */
export function vatAnnouncementsIn(blocks: readonly Block[]): string[] {
  return blocks.flatMap((block, at) =>
    block.kind === "paragraph" && isTableOf("vat:", blocks[at + 1])
      ? plainText(block.text).replace(/(?<!\d)\..*/s, "")
      : [],
  );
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
