/** Finds the formulas of a sheet, with symbols or with figures in their place. */
import { evaluate } from "../../engine/evaluate.ts";
import type { Expression } from "../../formula/expression.ts";
import { MAX_FORMULA_LENGTH, parseFormula } from "../../formula/parse.ts";
import { printFormula } from "../../formula/print.ts";
import type { Token } from "../../formula/tokens.ts";
import { Amount } from "../../values/amount.ts";
import { fail, type Problem, Report } from "../../values/diagnostic.ts";
import { Exact } from "../../values/exact.ts";
import { notANumber } from "../../values/numerals.ts";
import { roundHalf } from "../../values/rounding.ts";
import { amountOf } from "../prices/spot.ts";
import { joined, type Line, type Text } from "./lines.ts";
import { type Arithmetic, readArithmetic } from "./notation.ts";
import * as problems from "./problems.ts";
import { bare, isBaseOf, looksLikeBase, stemOfBase, withoutMark } from "./symbols.ts";

/** `AP = …`, over one line or several. */
export interface Equation extends Arithmetic {
  /** What stands before the equals sign. */
  readonly left: string;
  readonly lines: readonly [Line, ...Line[]];
  /** The lines as one. The offsets point into it. */
  readonly source: Text;
  readonly start: number;
}

export interface Formula extends Equation {
  readonly symbol: string;
  readonly base: string | undefined;
  /** Without the base price. */
  readonly names: readonly string[];
  /** From a current value to its base value. */
  readonly pairs: ReadonlyMap<string, string>;
  /** The base values that have the letter o for their zero, as printed. */
  readonly withLetterO: readonly string[];
  readonly isRead: boolean;
  readonly problem: Problem | undefined;
}

const LEFT =
  /(?<![\p{L}\d_])((?:\p{Lu}{1,4} )?\p{L}[\p{L}\d_,-]{0,30}\.?(?: (?:[nN]eu|aktuell|[01t]))?)(?: ?[[(][^\])=]{1,16}[\])])?\s*=/gu;
/** Without a left side, the base price that opens the line names the price. */
const BARE = /^(?:= ?)?(?=(\p{Lu}*P) ?_?0 ?[*×·•∙⋅x] ?[([])/gu;
const MOST_LINES = 30;
/** What follows is still a part of the formula: a sign that no tariff has, a bare number, a base value or a sign in words. */
const GOES_ON =
  /^\s*(?:[\\^²³√∑Σ)\]]|[\d,]+\s*(?:$|[-+*/]|\d)|\p{L}+0(?![\d,]| ?[=:])|(?:abzüglich|abzgl|zuzüglich|zzgl|plus|minus|mal|geteilt)\b(?!.{0,50}(?:steuer|St\b)))/u;
const GAP = /[-–—_─]{2,}|(?<=[*×·•∙⋅]| x)(?=\s*(?:[+)\]]|$))/g;

const wordsOf = (text: string): string[] => text.split(/\s+/).filter((word) => /[\p{L}\d]/u.test(word));
export const namesIn = (tokens: readonly Token[]): string[] => [
  ...new Set(
    tokens.filter(({ kind, text }) => kind === "name" && !/^(?:min|max)$/i.test(text)).map(({ text }) => text),
  ),
];

export function findEquations(lines: readonly Line[]): Equation[] {
  const found: Equation[] = [];
  for (const line of lines) {
    const leads = [...line.text.matchAll(BARE), ...(line.text.includes("=") ? line.text.matchAll(LEFT) : [])];
    if (leads.length === 0 || line.index <= (found.at(-1)?.lines.at(-1)?.index ?? -1)) continue;
    const own = withContinuation(line, lines);
    const whole = joined(own);
    let reached = 0;
    for (const { 0: lead, 1: left = "", index: start } of leads) {
      if (start < reached || looksLikeBase(left)) continue;
      const above = lines[line.index - 1];
      const filled = above && withNumerators(whole, above);
      const source = filled ?? whole;
      // Each further equals sign leads to a step of the same calculation.
      for (let at = start + lead.length; at >= 0;) {
        const read = readArithmetic(source.text.slice(0, at + MAX_FORMULA_LENGTH), at);
        const used = own.filter((_, count) => count === 0 || joined(own.slice(0, count)).text.length < read.end);
        const [first = line, ...others] = filled ? [above, ...own] : used;
        if (isCalculation(read)) found.push({ ...read, left, source, start, lines: [first, ...others] });
        reached = read.end;
        const [sign] = /^\s*[=≈]/.exec(source.text.slice(read.end)) ?? [];
        at = sign && read.tokens.length > 1 ? read.end + sign.length : -1;
      }
    }
  }
  return found;
}

/** A legend may say "Lohn + Zulagen", so a formula needs a number, a base value or short symbols. */
function isCalculation({ computes, tokens }: Arithmetic): boolean {
  const names = namesIn(tokens);
  const hasNumber = tokens.some(({ kind }) => kind === "number");
  return computes && (hasNumber || names.some(looksLikeBase) || names.every((name) => !/\p{Ll}{4}/u.test(name)));
}

function withContinuation(first: Line, lines: readonly Line[]): [Line, ...Line[]] {
  const own: [Line, ...Line[]] = [first];
  for (const line of lines.slice(first.index + 1, first.index + MOST_LINES)) {
    const { text } = joined(own);
    const isOpen = text.split(/[([]/).length > text.split(/[)\]]/).length || /(?:[-+*×·•/=]| x)\s*$/.test(text);
    const isBelowBar = wordsOf(line.text).every((word) => stemOfBase(word) && !text.includes(word));
    const fits = isOpen || isBelowBar || /^\s*[-+*×·•/=)]/.test(line.text);
    if (!fits || !line.text || line.block.kind === "heading" || /^\s*\p{L}[^=+*]*=/u.test(line.text)) break;
    own.push(line);
  }
  return own;
}

/** Fractions typed over three lines leave a gap in the middle one for each name of the first. */
function withNumerators(source: Text, above: Line): Text | undefined {
  const names = wordsOf(above.text);
  const fits = source.text.match(GAP)?.length === names.length && names.every((name) => /^[\p{L}\d_]+$/u.test(name));
  return fits ? { ...source, text: source.text.replace(GAP, () => ` ${names.shift() ?? ""} `) } : undefined;
}

export function formulaOf(equation: Equation): Formula {
  const left = withoutMark(equation.left);
  const printed = namesIn(equation.tokens);
  const isBasePrice = (name: string): boolean => isBaseOf(name, left) || left.startsWith(stemOfBase(name) ?? "=");
  const isBase = (name: string): boolean => isBasePrice(name) || printed.some((other) => isBaseOf(name, other));
  const withLetterO = printed.filter((name) => /[oO]$/.test(name) && isBase(name));
  const tokens = equation.tokens.map((token) =>
    withLetterO.includes(token.text) ? { ...token, text: token.text.replace(/_?[oO]$/, "0") } : token,
  );
  const all = namesIn(tokens);
  const pairs = new Map<string, string>();
  for (const [at, { text: name, kind }] of tokens.entries()) {
    const divisor = tokens[at + 1]?.text === "/" ? (tokens[at + 2]?.text ?? "") : "";
    const base =
      all.find((other) => isBaseOf(other, name)) ?? all.find((other) => other === divisor && looksLikeBase(other));
    if (base && kind === "name") pairs.set(name, base);
  }
  const free = all.filter((name) => looksLikeBase(name) && ![...pairs.values()].includes(name));
  const base = free.find(isBasePrice) ?? free.find((name) => name === all[0]);
  const symbol = base && !base.startsWith("Basis") ? (stemOfBase(base) ?? left) : left;
  const formula = { ...equation, tokens, symbol, base, names: all.filter((name) => name !== base), pairs, withLetterO };
  return { ...formula, ...verdictOn(formula) };
}

/** With each index at its base value, a clause gives its base price. That confirms a reading, or finds a misprint. */
function verdictOn(formula: Omit<Formula, "isRead" | "problem">): Pick<Formula, "isRead" | "problem"> {
  const { symbol, base, names, pairs, tokens, source, end } = formula;
  const unread = { isRead: false, problem: problems.unreadFormula(symbol) };
  const tree = treeOf(tokens);
  if (!tree || GOES_ON.test(source.text.slice(end)) || names.includes(symbol)) return unread;
  if (/alt$/i.test(base ?? "")) return { isRead: false, problem: problems.chained(symbol) };
  const isPaired = names.every((name) => pairs.has(name) || [...pairs.values()].includes(name));
  const sum = base === undefined ? undefined : sumOfWeights(tree, base);
  const addsUp = sum?.equals(Exact.ONE) ?? isPaired;
  const lacksBars = base !== undefined && names.length > 1 && !tokens.some(({ text }) => /^[-/]$/.test(text));
  const isWeighted = tokens.some(({ kind }, at) => kind === "number" && tokens[at + 2]?.kind === "name");
  if ((formula.isMended && !addsUp) || (lacksBars && isWeighted)) return unread;
  const isOff = sum && !addsUp && isPaired && pairs.size > 0;
  return {
    isRead: true,
    problem: isOff ? problems.weights(symbol, Amount.inFull(roundHalf(sum, 4).value)) : undefined,
  };
}

function sumOfWeights(tree: Expression, base: string): Exact | undefined {
  const at = (price: Exact): Exact => evaluate(tree, ({ name }) => (name === base ? price : Exact.ONE)).value;
  return new Report().attempt(() => at(Exact.ONE).minus(at(Exact.count(0))));
}

export const parsed = (formula: string): Expression =>
  parseFormula(formula, {
    locate: () => ({ file: "" }),
    readAmount: (digits) => amountOf(digits) ?? fail(notANumber(digits)),
  });

const treeOf = (tokens: readonly Token[]): Expression | undefined =>
  new Report().attempt(() => parsed(tokens.map(({ text }) => text).join(" ")));

/** In the tariff's syntax, with the names that the tariff will have. */
export function spell({ tokens, isRead }: Formula, rename: (name: string) => string = String): string | undefined {
  const tree =
    isRead && treeOf(tokens.map((each) => (each.kind === "name" ? { ...each, text: rename(each.text) } : each)));
  return tree ? printFormula(tree, (amount) => amount.toString().replace(".", ",")) : undefined;
}

/** TeX for a price that the sheet prints with a subscript, as in "AP neu". */
export function texOf({ left, symbol }: Formula): string | undefined {
  const mark = bare(left).startsWith(symbol) ? bare(left).slice(symbol.length) : "";
  return /^[A-Za-z]+$|^\d$/.test(mark) ? String.raw`\text{${symbol}}_{\text{${mark}}}` : undefined;
}
