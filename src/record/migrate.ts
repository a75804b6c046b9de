/**
 * A Document of format 1 does not say what comes and goes, what names a contract and which table is folded.
 * Release 1.0 never changes, so here alone all three are told from the words and shapes that it wrote.
 */
import type { Block, Run, Table, Text } from "../sheet/document.ts";
import { passingBesideNames, withColumns } from "../sheet/table.ts";
import { passing, plainText } from "../sheet/text.ts";
import { mapBlocks, mapTexts, textsIn, withTexts } from "../sheet/walk.ts";
import type { SheetRecord } from "./record.ts";

type Migrated = Pick<SheetRecord, "tariff" | "document">;

export function fromFormat1({ tariff, document: old }: Migrated): Migrated {
  const blocks = mapBlocks(old.blocks, withMeaning);
  return {
    // In release 1.0, a negative price could take the yearly cost below zero.
    tariff: `${tariff}negative_prices: uncapped\n`,
    document: withTexts({ ...old, subtitles: old.subtitles.map(withContract), blocks }, withPassingWords),
  };
}

function withContract(text: Text): Text {
  const [label, id, more] = text;
  return label?.text === "Vertrag " && id?.derived && !more ? [label, { ...id, contract: true }] : text;
}

/** A table of later gross prices has a sentence before it, and a table of costs has a remark after it. */
function withMeaning(block: Block, at: number, siblings: readonly Block[]): Block | Block[] {
  const belongsToTable = isTableOf("vat:", siblings[at + 1]) || isTableOf("cost:", siblings[at - 1]);
  if (block.kind === "paragraph" ? belongsToTable : isTableOf("vat:", block)) return mapTexts([block], passing);
  if (block.kind !== "table") return block;
  return isTableOf("cost:", block) ? passingBesideNames(block) : unfolded(block);
}

/** A table that a template spells out has no highlighted column. */
const isTableOf = (subject: string, block: Block | undefined): boolean =>
  block?.kind === "table" &&
  block.columns.some(({ highlight }) => highlight) &&
  textsIn([block]).some((text) => text.some(({ figure }) => figure?.startsWith(subject)));

/** Only the values behind a mean were folded. They end in a total, which a template's own table cannot have. */
function unfolded(table: Table): Table {
  const { columns, head, rows } = table;
  const count = columns.filter(({ align }) => align === "left").length;
  const isOfMean = /^(Tag|Monat|Quartal|Jahr)$/.test(plainText(head[0]?.text ?? [])) && rows.at(-1)?.role === "total";
  if (!isOfMean || count < 2 || count > 3) return table;
  const height = rows.filter(({ cells }) => cells.length === columns.length).length;
  const fold = (at: number): Table =>
    withColumns(table, (column) => Math.floor((column * count) / columns.length) === at);
  const entries = Array.from({ length: count }, (_, at) => fold(at).rows.slice(0, height))
    .flat()
    .filter(({ cells }) => cells.some(({ text }) => text.length > 0));
  const last = fold(count - 1);
  return { ...last, rows: [...entries, ...last.rows.slice(height)], folds: { count, rows: entries.length } };
}

/** They are looked for in a text's `shapeOf`, so that a user's like words stay wording. */
const PATTERNS = [
  /¶+/,
  /^Vorläufige Preise\. Einige Werte sind noch nicht veröffentlicht;.*/,
  /^Vom Herausgeber als vorläufig gekennzeichnet: _.*/,
  / Stand der Berechnung ist der _+\.(?<=angepasst(?:, das nächste Mal zum _+)?\. Stand der Berechnung ist der _+\.)/,
  /(?<=^|[.:!?]\d? )(?:„[^„“]*“|[^.:!?„]){1,999} geh(?:t|en) ungerundet ein; abgedruckt sind so viele Stellen, wie das Nachrechnen braucht\./,
];
const PASSING_WORDS = new RegExp(`(${PATTERNS.map(({ source }) => source).join("|")})`);

/** Each character that the program placed is a `_`. In what only qualifies a figure, it is a `¶`. */
function shapeOf({ text, derived }: Run): string {
  return derived
    ? text.replace(/( \(vorläufig\)|…)|./gs, (all, qualifier) => (qualifier ? "¶" : "_").repeat(all.length))
    : text.replaceAll("¶", " ");
}

function withPassingWords(text: Text): Text {
  // A 1 for each character that is passing, and a 0 for each other.
  const parts = text.map(shapeOf).join("").split(PASSING_WORDS);
  const mask = parts.map((part, at) => String(at % 2).repeat(part.length)).join("");
  let end = 0;
  return text.flatMap((run) =>
    [...mask.slice(end, (end += run.text.length)).matchAll(/0+|(1+)/g)].flatMap(({ index, 0: bits, 1: ones }) => {
      const part = { ...run, text: run.text.slice(index, index + bits.length) };
      return ones ? passing(part) : part;
    }),
  );
}
