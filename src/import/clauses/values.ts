/** Finds the figures that a sheet states for its symbols: in a legend, in a table or in a sentence. */
import { groupBy } from "../../values/group.ts";
import type { OldBlock, OldTable } from "../old-sheet.ts";
import { amountOf } from "../prices/spot.ts";
import { SENTENCE_END, sideAfter, sideBefore, sideOf, unitAfter, unitIn, wholeUnit } from "../prices/words.ts";
import type { BasePrice, Stated } from "./clause.ts";
import { hasGross, type Line, type Text, wordsAt } from "./lines.ts";
import type { Symbols } from "./symbols.ts";

export interface Figure {
  readonly stated: Stated;
  /** Offsets into the line. The end is that of the unit. */
  readonly from: number;
  readonly to: number;
  readonly isGross: boolean;
}

export interface Statement {
  readonly name: string;
  readonly value: BasePrice;
  readonly line: Line;
  /** It stands in brackets behind the value itself, as last year's value may. */
  readonly isAside: boolean;
}

const NO_VALUE = /(?:19|20)\d\d ?= ?100(?:,0+)?|(?:Ziffer|Nr\.|Reihe|§|Abs\.|Tabelle) ?[\d.]+/g;
const NUMBER = /(?<![\p{L}\d.,/_]|\S-)(?:\d{1,3}(?:\.\d{3})+|\d+)(?:,\d+)?(?![\d/-]|[.,]\d)/gu;
const QUANTITY = /^ ?(?:%|(?:bis [\d.,]+ ?)?(?:[kM]Wh?|m[²³]|l\/h|Liter)(?!\p{L}))/u;
const BASE_WORD = /Basis(?! de)|Ausgangs|Bezugswert|Nennpreis/i;
const BASE_PRICE_WORD = /(?:Basis|Ausgangs)-? ?\p{L}*(?:preis|wert)|Nennpreis/iu;
const CURRENT_WORD = /aktuell|derzeit|zurzeit|\bneu|Folge/i;
const CUES = new RegExp(`(?=${BASE_WORD.source}|${CURRENT_WORD.source})`, "i");
const BASE_YEAR = /\p{L}*basis(?:jahr)?:? (?:19|20)\d\d|(?:19|20)\d\d ?= ?100/giu;
const POINTS_AHEAD = /folgend|nachstehend|Tabelle|:$/;
const NO_VALUE_HEAD = /Gewicht|Anteil|Verhältnis|Quotient|[Ää]nderung/;
const LONGEST_ROW = 100;
const LONGEST_SENTENCE = 600;

/** Decimals, and whole numbers that have a unit or stand alone. Days, years and the numbers of tables are none. */
export function figuresIn(line: Text, start = 0): Figure[] {
  const text = line.text.replace(NO_VALUE, (found) => "·".repeat(found.length));
  return Array.from(text.matchAll(NUMBER)).flatMap(({ 0: digits, index: from }) => {
    const end = from + digits.length;
    const [before, after] = [text.slice(Math.max(0, from - 20), from), text.slice(end, end + 80)];
    const [unit, amount] = [unitAfter(after), amountOf(digits)];
    const standsAlone = /(?:[=:\t]|beträgt) ?$/.test(before) && /^(?: Punkte| ?[;)\t(]|\.?$)/.test(after);
    const isValue = digits.includes(",") || unit || (standsAlone && !/^(?:19|20)\d\d$/.test(digits));
    if (!amount || !isValue || from < start || QUANTITY.test(after)) return [];
    const stated = { ...wordsAt(line, from, end), amount, ...(unit && { unit: wholeUnit(unit, []) }) };
    const isGross = (sideBefore(before) ?? sideAfter(after.slice(unit.length))) === "gross";
    return [{ stated, from, to: end + unit.length, isGross }];
  });
}

/** The symbol in front of `L0 = 104,1`. */
export function assignedIn(before: string, symbols: Symbols): string | undefined {
  const last = symbols.mentionsIn(before).at(-1);
  return last && /^\.?\)? ?(?:[=:]|beträgt) ?$/.test(before.slice(last.end)) ? last.name : undefined;
}

export interface Context {
  readonly symbols: Symbols;
  /** The symbol that a line is about, by a legend or a heading. */
  readonly subjects: ReadonlyMap<Line, string>;
  /** The base price of the clause that a text names last, as "Basis-Arbeitspreis" does. */
  basePriceNamedIn(text: string): string | undefined;
  /** Base prices that are said to stand in a table, with the line that says so. */
  readonly inTables: ReadonlyMap<string, Line>;
}

export function findStatements(lines: readonly Line[], context: Context): Statement[] {
  const statements = statementsIn(lines, context);
  const taken = new Set(statements.map(({ line }) => line.block));
  const unstated = [...context.inTables].filter(([name]) => !statements.some((statement) => statement.name === name));
  const below = (pointer: Line): Line[] => lines.filter(({ index }) => index > pointer.index);
  return [...statements, ...unstated.flatMap(([name, line]) => fromTableBelow(name, below(line), taken, context))];
}

/** `announced` is the base price that a line without figures has named for the rows below it. */
function statementsIn(lines: readonly Line[], context: Context, announced?: string): Statement[] {
  const { symbols, subjects } = context;
  const statements: Statement[] = [];
  let heading = "";
  for (const [at, line] of lines.entries()) {
    const { text, block } = line;
    const [figures, before] = [figuresIn(line), lines[at - 1]];
    const leavesTable = before?.block.kind === "table" && before.block !== block;
    const isPriceTable = before && subjects.has(before) && hasGross(block) && !POINTS_AHEAD.test(before.text);
    if (before && (leavesTable || isPriceTable || line.section === line.index || before.index !== line.index - 1))
      [announced, heading] = [undefined, ""];
    if (figures.length === 0 && block.kind === "table") heading = /^[^\t]+\t*$/.test(text) ? text.trim() : "";
    else if (figures.length === 0 && block.kind !== "item") {
      const isLeadIn = !text.endsWith(".") || POINTS_AHEAD.test(text);
      announced = isLeadIn ? basePriceIn(lastSentenceOf(text), context) : undefined;
    }
    const isRow = !subjects.has(line) && (block.kind === "table" || announced !== undefined);
    const owned = figures.flatMap((figure, count) => {
      const lead = text.slice(figures[count - 1]?.to, figure.from);
      const name =
        block.kind === "table"
          ? ownerInTable(block, line, figure, heading, announced, context)
          : (ownerInText(line, figure, lead, context) ??
            (block.kind === "item" || text.length < LONGEST_ROW ? announced : undefined));
      const isInBrackets = /\([^)]*$/.test(lead);
      return name === undefined || figure.isGross || symbols.prices.has(name) ? [] : [{ name, figure, isInBrackets }];
    });
    for (const { name, figure, isInBrackets } of owned) {
      const plain = owned.filter((each) => each.name === name && !each.isInBrackets).length;
      const value = symbols.isBasePrice(name) && (isRow || plain > 1) ? tierOf(line, figure) : figure.stated;
      statements.push({ name, line, value, isAside: isInBrackets && plain > 0 });
    }
  }
  return statements;
}

const lastSentenceOf = (text: string): string => text.slice(-LONGEST_SENTENCE).split(SENTENCE_END).at(-1) ?? "";

const basePriceIn = (text: string, context: Context): string | undefined =>
  context.symbols.mentionsIn(text).findLast(({ name }) => context.symbols.isBasePrice(name))?.name ??
  (BASE_PRICE_WORD.test(text) ? context.basePriceNamedIn(text) : undefined);

/** An entry on an index may give its base value too, and the other way round. The last telling word decides. */
function withinPair(subject: string, words: string, symbols: Symbols): string {
  const current = symbols.ownerOf(subject) ?? subject;
  const cue = words.replace(BASE_YEAR, "").split(CUES).at(-1) ?? "";
  if (CURRENT_WORD.test(cue) && !symbols.prices.has(current)) return current;
  return BASE_WORD.test(cue) ? (symbols.bases.get(current) ?? subject) : subject;
}

function ownerInTable(
  table: OldTable,
  line: Line,
  figure: Figure,
  heading: string,
  announced: string | undefined,
  context: Context,
): string | undefined {
  const { symbols } = context;
  const subject = context.subjects.get(line);
  const beginsWithEntry = symbols.find(table.rows[0]?.[0]?.passage.text ?? "") && subject;
  const head = beginsWithEntry ? "" : headOf(table, columnOf(line, figure));
  const [cell = "", beside = "", ...front] = line.text.slice(0, figure.from).split("\t").toReversed();
  if (sideOf(head) === "gross" || NO_VALUE_HEAD.test(head)) return undefined;
  const own = (front.length > 0 && symbols.find(beside)) || subject;
  if (own) return withinPair(own, `${head.replace(/\p{L} ?0$/u, "$& Basis")} ${cell}`, symbols);
  const [named, other] = symbols.mentionsIn(head).filter(({ name }) => !symbols.prices.has(name));
  if (named && !other && symbols.ownerOf(named.name)) return named.name;
  if (named && !other && (named.end - named.start === head.length || head[named.end] === ")"))
    return withinPair(named.name, front.at(-1) ?? beside, symbols);
  const hasBaseColumn = table.rows[0]?.slice(1).some(({ passage }) => BASE_WORD.test(passage.text));
  if (hasBaseColumn && !BASE_WORD.test(head)) return undefined;
  return basePriceIn([headOf(table, 0), head, heading, line.text].join(" "), context) ?? announced;
}

function ownerInText(line: Line, { from, to }: Figure, lead: string, context: Context): string | undefined {
  const { symbols } = context;
  const sentence = lastSentenceOf(line.text.slice(0, from));
  const [, behind = ""] = /^[^;=]{0,120}\(= ?([^)]+)\)/.exec(line.text.slice(to)) ?? [];
  const explicit = assignedIn(lead, symbols) ?? symbols.find(behind);
  if (explicit) return explicit;
  // In a legend that runs on as one paragraph, a base value's symbol or one that opens a sentence begins a new entry.
  const last = symbols.mentionsIn(sentence).findLast(({ name, start }) => symbols.ownerOf(name) || start === 0)?.name;
  const subject = context.subjects.get(line);
  if (subject) return withinPair(last ?? subject, lead, symbols);
  const isBase = last && symbols.ownerOf(last) && symbols.mentionsIn(sentence).at(-1)?.name === last;
  return isBase && !CURRENT_WORD.test(lead) ? last : basePriceIn(lastSentenceOf(lead), context);
}

const columnOf = ({ text }: Line, { from }: Figure): number => text.slice(0, from).split("\t").length - 1;

function headOf({ rows: [first] }: OldTable, column: number): string {
  const isHead = first?.slice(1).every(({ passage }) => !/^[\d.]+,\d/.test(passage.text));
  return isHead ? (first?.[column]?.passage.text ?? "") : "";
}

function tierOf(line: Line, figure: Figure): BasePrice {
  const [{ text, block }, { stated, from, to }] = [line, figure];
  if (block.kind !== "table") {
    const [before, after] = [text.slice(0, from).replace(/.*[;=,] /, ""), text.slice(to).split(/;|, | und /)[0]];
    const label = `${before}${after ?? ""}`.replace(/^[\s:]+|[\s:.]+$/g, "");
    return label ? { ...stated, label } : stated;
  }
  const [label = "", ...cells] = text.split("\t");
  const head = headOf(block, columnOf(line, figure));
  const unit = stated.unit ?? wholeUnit(unitIn([head, ...cells].join(" ")), []);
  return { ...stated, ...(unit && { unit }), ...(label && { label }) };
}

/** Where a legend only points to a table, that is the next one which names the price and has no brutto. */
function fromTableBelow(
  name: string,
  below: readonly Line[],
  taken: ReadonlySet<OldBlock>,
  context: Context,
): Statement[] {
  const isBare = ({ block }: Line): boolean => block.kind === "table" && !taken.has(block) && !hasGross(block);
  const first = below.findIndex((line) => isBare(line) && context.basePriceNamedIn(line.text) === name);
  const rest = first < 0 ? [] : below.slice(first);
  const end = rest.findIndex((line) => !isBare(line) || (context.basePriceNamedIn(line.text) ?? name) !== name);
  const tables = groupBy(rest.slice(0, end < 0 ? undefined : end), ({ block }) => block);
  return tables.flatMap((rows) => statementsIn(rows, context, name));
}
