/**
 * Finds the price rows in the lines of a PDF that has no record.
 * An amount counts as netto or brutto only where the table's head or the line itself says so.
 */
import type { Amount } from "../../values/amount.ts";
import { type Convention, conventionOf, readNumeral } from "../../values/numerals.ts";
import type { Line } from "./lines.ts";
import { UNIT } from "./units.ts";

export interface TextRow {
  readonly line: Line;
  readonly label: string;
  /** The lines just above and below that have no amounts, and may be parts of a label that wraps. */
  readonly above: Line | undefined;
  readonly below: Line | undefined;
  /** The table's head and the row's subheading. */
  readonly headings: readonly Line[];
  /** In a table of two dimensions, the lines of the head that name its pairs of columns. */
  readonly upperHead?: readonly Line[];
  /** The last lines before the table, such as its section's title. */
  readonly surroundings: string;
  readonly unit: string | undefined;
  readonly net: Amount | undefined;
  readonly gross: Amount | undefined;
  /** In place of an amount, such as `nach Vereinbarung`. */
  readonly text: string | undefined;
  /** As in "Der Grundpreis beträgt …", which is wording too. */
  readonly isSentence: boolean;
}

type Column = "net" | "gross";

interface Head {
  readonly line: Line;
  readonly columns: readonly Column[];
  readonly unit: string | undefined;
  readonly surroundings: string;
  /** The lines just above it. */
  readonly upper: readonly Line[];
}

const AMOUNT = String.raw`(?<![\p{L}\d.,])[-−–]?\d+(?:[.,]\d{3})*[.,](?:\d+|[-–])(?![\d.,])`;
const COLUMN = String.raw`\(?(?:[Nn]etto|[Bb]rutto)\)?`;
const CELL = String.raw`(?:mind\.\s*)?(?:${COLUMN}:?\s*)?(?:${UNIT}\s*)?${AMOUNT}(?:\s*${UNIT})?(?:\s*${COLUMN})?[*¹²³⁾]*`;
const RATE = String.raw`(?:\d\d?(?:,\d)?\s*%|keine)`;
const CELLS = new RegExp(
  String.raw`${CELL}(?:\s*${RATE})?(?:\s*(?:und|bzw\.|[/(])?\s*${CELL}\)?(?:\s*${RATE})?){0,7}$`,
  "u",
);
const SENTENCE = new RegExp(
  String.raw`(?:^|[.\d] )(?:Der|Die|Das) ([^.]{3,80}?) beträgt (?:derzeit |zurzeit )?(${CELL}(?:\s*(?:und|bzw\.|[/(])?\s*${CELL})?)`,
  "u",
);
/** A table ends after this many lines without an amount. */
const MOST_LINES_BETWEEN = 3;
const MOST_LINE_LENGTH = 300;

/** `texts` are those that our own rows have in place of an amount. */
export function priceRowsIn(lines: readonly Line[], texts: readonly string[]): TextRow[] {
  const tailOf = ({ text }: Line): string | undefined =>
    text.length > MOST_LINE_LENGTH ? undefined : (CELLS.exec(text)?.[0] ?? texts.find((each) => text.endsWith(each)));
  // One number at a line's end may be "Ziffer 2.4", which says nothing about decimal signs.
  const printed = lines.map((line) => amountsIn(tailOf(line) ?? ""));
  const convention = conventionOf(printed.filter(({ length }) => length > 1).flat());
  const plainAt = (index: number): Line | undefined => {
    const line = lines[index];
    return line && tailOf(line) === undefined && columnsOfHead(line).length === 0 ? line : undefined;
  };

  const rows: TextRow[] = [];
  let head: Head | undefined;
  let between: Line[] = [];
  let subheading: Line | undefined;
  for (const [index, line] of lines.entries()) {
    const sentence = SENTENCE.exec(`${line.text} ${lines[index + 1]?.text ?? ""}`);
    const [, subject, stated] = sentence && sentence.index < line.text.length - 1 ? sentence : [];
    if (subject && stated) {
      const amounts = amountsOf(stated, columnsIn(stated), convention);
      const alone = { above: undefined, below: undefined, headings: [], surroundings: "", text: undefined };
      rows.push({ ...alone, ...amounts, line, label: subject, unit: unitIn(stated), isSentence: true });
      continue;
    }
    const tail = tailOf(line);
    const columns = tail === undefined ? columnsOfHead(line) : [];
    if (columns.length > 0) {
      const surroundings = between.slice(-MOST_LINES_BETWEEN).map(({ text }) => text);
      head = { line, columns, unit: unitIn(line.text), surroundings: surroundings.join(" "), upper: between.slice(-2) };
      [between, subheading] = [[], undefined];
    } else if (tail === undefined) {
      if (between.push(line) > MOST_LINES_BETWEEN) head = undefined;
    } else {
      subheading = between.findLast(({ text }) => !text.endsWith(".")) ?? subheading;
      between = [];
      const named = columnsIn(tail);
      if (!head && named.length < 2) continue;
      const unit = new RegExp(String.raw`(?:in\s+)?${UNIT}\s*$`, "u");
      const start = line.text.slice(0, line.text.length - tail.length);
      if (/=\s*$/.test(start)) continue;
      const row: TextRow = {
        line,
        label: start.replace(unit, "").replace(/[\s.:]+$/, ""),
        above: plainAt(index - 1),
        below: plainAt(index + 1),
        headings: [head?.line, subheading].filter((each) => each !== undefined),
        surroundings: head?.surroundings ?? "",
        unit: unitIn(tail) ?? unitIn(start) ?? head?.unit,
        ...amountsOf(tail, named.length > 0 ? named : (head?.columns ?? []), convention),
        text: texts.includes(tail) ? tail : undefined,
        isSentence: false,
      };
      rows.push(...((head && named.length === 0 && rowsOfPairs(row, tail, head, convention)) || [row]));
    }
  }
  return rows;
}

/**
 * Under "netto brutto netto brutto", a line holds several prices. The lines above must have one name or one unit for
 * each pair, or it stays open which price is which.
 */
function rowsOfPairs(row: TextRow, tail: string, head: Head, convention: Convention): TextRow[] | undefined {
  const [amounts, count] = [amountsIn(tail), head.columns.length / 2];
  if (count < 2 || amounts.length !== head.columns.length) return undefined;
  const unit = new RegExp(String.raw`(?:in\s+)?(${UNIT})`, "gu");
  const forEachPair = (read: (text: string) => string[]) =>
    head.upper.map((line) => ({ line, items: read(line.text) })).findLast(({ items }) => items.length === count);
  const units = forEachPair((text) => Array.from(text.matchAll(unit), ([, each = ""]) => each));
  const names = forEachPair((text) => text.replace(unit, "").match(/\p{L}\S*/gu) ?? []);
  if (!units && !names) return undefined;
  return Array.from({ length: count }, (_, at) => ({
    ...row,
    ...amountsOf(amounts.slice(2 * at, 2 * at + 2).join(" "), head.columns.slice(2 * at, 2 * at + 2), convention),
    label: `${names?.items[at] ?? ""} ${row.label}`.trim(),
    unit: units?.items[at] ?? row.unit,
    surroundings: "",
    upperHead: [names?.line, units?.line].filter((line) => line !== undefined),
  }));
}

const unitIn = (text: string): string | undefined => text.match(new RegExp(UNIT, "gu"))?.at(-1);
const amountsIn = (text: string): string[] =>
  text.replace(new RegExp(RATE, "gu"), "").match(new RegExp(AMOUNT, "gu")) ?? [];
const columnsIn = (text: string): Column[] =>
  Array.from(text.matchAll(/netto|brutto/gi), ([word]) => (word.toLowerCase() === "netto" ? "net" : "gross"));

/** A head names its columns at its end. A sentence about netto and brutto goes on, or ends in a stop. */
function columnsOfHead({ text }: Line): Column[] {
  const rest = text
    .slice(Math.max(0, text.search(/netto|brutto/i)))
    .replace(new RegExp(UNIT, "gu"), "")
    .replace(/(netto|brutto)(-?preis|betrag)?|\b(in|inkl|zzgl|ohne|mit|USt|MwSt|Umsatzsteuer|Einheit)\b\.?/gi, "");
  return /^[^\p{L}.]*$/u.test(rest) && !text.includes("=") ? columnsIn(text) : [];
}

/** Gives no amount if the columns do not say which is netto and which brutto, or if netto would exceed brutto. */
function amountsOf(
  tail: string,
  columns: readonly Column[],
  convention: Convention,
): Record<Column, Amount | undefined> {
  const amounts = amountsIn(tail).map((text) => {
    const numeral = readNumeral(text.replace(/(?<=[.,])[-–]$/, "00"), convention);
    return numeral.kind === "amount" ? numeral.amount : undefined;
  });
  // Between netto and brutto, some tables show the tax.
  if (amounts.length === 3 && columns.length === 2 && columns[0] === "net") amounts.splice(1, 1);
  const [net, gross] = [amounts[columns.indexOf("net")], amounts[columns.indexOf("gross")]];
  const isClear = amounts.length === columns.length && new Set(columns).size === columns.length;
  const isPossible = !net || !gross || net.value.abs().compare(gross.value.abs()) <= 0;
  return isClear && isPossible ? { net, gross } : { net: undefined, gross: undefined };
}
