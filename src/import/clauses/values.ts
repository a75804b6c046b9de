/** Finds the figures that a sheet states for its symbols: in a legend, in a table or in a sentence. */
import { groupBy } from "../../values/group.ts";
import type { OldTable } from "../old-sheet.ts";
import { sideAfter, sideBefore, sideOf, unitAfter, unitIn, wholeUnit } from "./words.ts";
import type { BasePrice, Stated } from "./clause.ts";
import { amountOf } from "./formulas.ts";
import { type Line, SENTENCE_END, type Text, wordsAt } from "./lines.ts";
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
  const { symbols, subjects } = context;
  const statements: Statement[] = [];
  /** The base price that a line without figures has announced for the rows below it. */
  let announced: string | undefined;
  let [heading, previous] = ["", lines[0]];

  const basePriceIn = (text: string): string | undefined =>
    symbols.mentionsIn(text).findLast(({ name }) => symbols.isBasePrice(name))?.name ??
    (BASE_PRICE_WORD.test(text) ? context.basePriceNamedIn(text) : undefined);

  /** An entry on an index may give its base value too, and the other way round. */
  const withinPair = (subject: string, words: string): string => {
    const current = symbols.ownerOf(subject) ?? subject;
    const cue = words.split(new RegExp(`(?=${BASE_WORD.source}|${CURRENT_WORD.source})`, "i")).at(-1) ?? "";
    if (CURRENT_WORD.test(cue) && !symbols.prices.has(current)) return current;
    const isBase = BASE_WORD.test(cue) || cue.endsWith("0");
    return isBase ? (symbols.bases.get(current) ?? subject) : subject;
  };

  const ownerOf = (line: Line, { from, to }: Figure, lead: string): string | undefined => {
    const { text, block } = line;
    const subject = subjects.get(line);
    if (block.kind === "table") {
      const [corner, head] = [headOf(block, 0), headOf(block, text.slice(0, from).split("\t").length - 1)];
      const [named, other] = symbols.mentionsIn(head).filter(({ name }) => !symbols.prices.has(name));
      if (subject) return withinPair(subject, head || lead);
      if (sideOf(head) === "gross") return undefined;
      if (named && !other && (symbols.ownerOf(named.name) || named.end - named.start === head.length))
        return named.name;
      const hasBaseColumn = block.rows[0]?.slice(1).some(({ passage }) => BASE_WORD.test(passage.text));
      if (hasBaseColumn && !BASE_WORD.test(head)) return undefined;
      return (
        basePriceIn(
          `${previous?.text ?? ""}`.slice(0, hasBaseColumn || !announced ? 0 : undefined) +
            ` ${corner} ${head} ${heading} ${text}`,
        ) ?? announced
      );
    }
    const sentence = text.slice(0, from).split(SENTENCE_END).at(-1) ?? "";
    const named = symbols.mentionsIn(sentence).at(-1)?.name;
    const [, behind = ""] = /^[^;=]{0,120}\(= ?([^)]+)\)/.exec(text.slice(to)) ?? [];
    return (
      (subject === undefined || lead !== text.slice(0, from) || /[,;(]/.test(lead)
        ? assignedIn(lead, symbols)
        : undefined) ??
      symbols.find(behind) ??
      (subject &&
        withinPair(
          subject,
          lead
            .replace(NO_VALUE, "·")
            .replace(/Basis(?:jahr)? ·/g, "")
            .trimEnd() + " ",
        )) ??
      (named && symbols.ownerOf(named) && !CURRENT_WORD.test(lead) ? named : undefined) ??
      basePriceIn(lead.split(SENTENCE_END).at(-1) ?? "") ??
      (text.length < 100 ? announced : undefined)
    );
  };

  for (const [at, line] of lines.entries()) {
    const { text, block } = line;
    const figures = figuresIn(line);
    const before = lines[at - 1];
    if (before?.block !== block && before?.block.kind === "table") [announced, heading] = [undefined, ""];
    if (line.section === line.index || before?.index !== line.index - 1) announced = undefined;
    if (figures.length === 0 && block.kind === "table") heading = /^[^\t]+\t*$/.test(text) ? text.trim() : "";
    else if (figures.length === 0) {
      const isLeadIn = !text.endsWith(".") || /folgend|nachstehend/.test(text);
      [announced, previous] = [isLeadIn ? basePriceIn(text.split(SENTENCE_END).at(-1) ?? "") : undefined, line];
    }
    const owned = figures.flatMap((figure, count) => {
      const name = figure.isGross ? undefined : ownerOf(line, figure, text.slice(figures[count - 1]?.to, figure.from));
      const isInBrackets = /\([^)]*$/.test(text.slice(0, figure.from));
      return name === undefined || symbols.prices.has(name) ? [] : [{ name, figure, isInBrackets }];
    });
    for (const { name, figure, isInBrackets } of owned) {
      const plain = owned.filter((each) => each.name === name && !each.isInBrackets).length;
      const isRow = !subjects.has(line) && (block.kind === "table" || announced !== undefined);
      const value = symbols.isBasePrice(name) && (isRow || plain > 1) ? tierOf(line, figure, heading) : figure.stated;
      statements.push({ name, line, value, isAside: isInBrackets && plain > 0 });
    }
  }
  return [...statements, ...fromBareTables(lines, statements, context)];
}

function headOf({ rows: [first] }: OldTable, column: number): string {
  const isHead = first?.slice(1).every(({ passage }) => !/^[\d.]+,\d/.test(passage.text));
  return isHead ? (first?.[column]?.passage.text ?? "") : "";
}

function tierOf({ text, block }: Line, { stated, from, to }: Figure, heading: string): BasePrice {
  if (block.kind !== "table") {
    const [before, after] = [
      text
        .slice(0, from)
        .split(/[;=,] /)
        .at(-1),
      text.slice(to).split(/;|, | und /)[0],
    ];
    const label = `${before ?? ""}${after ?? ""}`.replace(/^[\s:]+|[\s:.]+$/g, "");
    return label ? { ...stated, label } : stated;
  }
  const [label = "", ...cells] = text.split("\t");
  const head = headOf(block, text.slice(0, from).split("\t").length - 1);
  const unit = stated.unit ?? wholeUnit(unitIn([head, ...cells].join(" ")), []);
  const above = heading || headOf(block, 0);
  return { ...stated, ...(unit && { unit }), ...(label && { label }), ...(above && { heading: above }) };
}

/** Where a legend only points to "the table below", that is the next one which names the price and has no brutto. */
function fromBareTables(lines: readonly Line[], found: readonly Statement[], context: Context): Statement[] {
  const taken = new Set(found.map(({ line }) => line.block));
  const isBare = ({ block }: Line): boolean =>
    block.kind === "table" &&
    !taken.has(block) &&
    !block.rows.flat().some(({ passage }) => /brutto/i.test(passage.text));
  return [...context.inTables].flatMap(([name, pointer]) => {
    const below = lines.filter(({ index }) => index > pointer.index);
    const first = below.findIndex((line) => isBare(line) && context.basePriceNamedIn(line.text) === name);
    if (first < 0 || found.some((statement) => statement.name === name)) return [];
    const rest = below.slice(first);
    const end = rest.findIndex((line) => !isBare(line) || (context.basePriceNamedIn(line.text) ?? name) !== name);
    const lead = { ...pointer, index: (rest[0]?.index ?? 0) - 1, text: name };
    return groupBy(rest.slice(0, end < 0 ? undefined : end), ({ block }) => block).flatMap((rows) =>
      findStatements([{ ...lead, index: rows[0].index - 1 }, ...rows], {
        ...context,
        subjects: new Map(),
        inTables: new Map(),
      }),
    );
  });
}
