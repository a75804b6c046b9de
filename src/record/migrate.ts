/**
 * A Document of format 1 does not say what comes and goes, what names a contract and which table is folded.
 * Release 1.0 never changes, so here alone all three are told from the words and shapes that it wrote.
 */
import type { Block, Document, Run, Table, Text } from "../sheet/document.ts";
import { passingBesideNames } from "../sheet/table.ts";
import { passing, plainText, wideCell } from "../sheet/text.ts";
import { mapBlocks, mapTexts, textsIn, withTexts } from "../sheet/walk.ts";

export function fromFormat1(old: Document): Document {
  const blocks = mapBlocks(old.blocks, withMeaning);
  return withTexts({ ...old, subtitles: old.subtitles.map(withContract), blocks }, withPassingWords);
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
  const count = head.filter(({ text }) => /^(Tag|Monat|Quartal|Jahr)$/.test(plainText(text))).length;
  const width = columns.length / count;
  if (rows.at(-1)?.role !== "total" || count < 2 || count > 3) return table;
  const lines = rows.filter(({ cells }) => cells.length === columns.length);
  const entries = Array.from({ length: count }, (_, fold) => fold * width)
    .flatMap((start) => lines.map(({ cells }) => ({ cells: cells.slice(start, start + width) })))
    .filter(({ cells }) => cells.some(({ text }) => text.length > 0));
  const below = rows.slice(lines.length).map((row) => ({
    ...row,
    cells: row.cells.map((cell) => (cell.span ? wideCell(cell.span + width - columns.length, cell.text) : cell)),
  }));
  const folds = { count, rows: entries.length };
  return {
    ...table,
    columns: columns.slice(0, width),
    head: head.slice(0, width),
    rows: [...entries, ...below],
    folds,
  };
}

/** `_` stands for a character that the program placed, so that a user's like words stay wording. */
const SENTENCES = [
  /^Vorläufige Preise\. Einige Werte sind noch nicht veröffentlicht;.*/,
  /^Vom Herausgeber als vorläufig gekennzeichnet: _.*/,
  / Stand der Berechnung ist der _+\.(?<=angepasst(?:, das nächste Mal zum _+)?\. Stand der Berechnung ist der _+\.)/,
  /(?<=^|[.:!?]\d? )(?:„[^„“]*“|[^.:!?„]){1,999} geh(?:t|en) ungerundet ein; abgedruckt sind so viele Stellen, wie das Nachrechnen braucht\./,
];
const PASSING_WORDS = new RegExp(`(${SENTENCES.map(({ source }) => source).join("|")})`);

/** What qualified a figure was derived text, and one run with any that stood beside it. */
const QUALIFIER = /( \(vorläufig\)|…)/;

function withPassingWords(text: Text): Text {
  const shape = text.map((run) => (run.derived ? "_".repeat(run.text.length) : run.text)).join("");
  // A 1 for each character that is passing, and a 0 for each other.
  const mask = shape
    .split(PASSING_WORDS)
    .map((part, at) => String(at % 2).repeat(part.length))
    .join("");
  let end = 0;
  const cut = (run: Run): Run[] =>
    Array.from(mask.slice(end, (end += run.text.length)).matchAll(/0+|1+/g), ({ index, 0: bits }) => {
      const part = { ...run, text: run.text.slice(index, index + bits.length) };
      return bits.startsWith("1") || (run.derived && QUALIFIER.test(part.text)) ? passing(part) : [part];
    }).flat();
  return text
    .flatMap((run) => (run.derived ? run.text.split(QUALIFIER).map((part) => ({ ...run, text: part })) : run))
    .flatMap(cut);
}
