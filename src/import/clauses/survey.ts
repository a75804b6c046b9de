/** Goes through the sheet once, and sorts its lines into formulas, legends, examples, values and prose. */
import { groupBy } from "../../values/group.ts";
import type { OldSheet } from "../old-sheet.ts";
import { kindOf, nounIn } from "../prices/words.ts";
import { readExample, type Worked } from "./examples.ts";
import { type Equation, findEquations, type Formula, formulaOf, namesIn, spell } from "./formulas.ts";
import { addLegendSymbols, type Entry, findEntries, sectionsOn } from "./legend.ts";
import { type Line, linesOf } from "./lines.ts";
import { Symbols } from "./symbols.ts";
import { findStatements, type Statement } from "./values.ts";

/** A price that changes by a formula, and the part of the sheet that says so. */
export interface Home {
  readonly symbol: string;
  /** The same formula may be printed again, as above an example. There is none if it is a picture. */
  readonly formulas: readonly Formula[];
  readonly base: string | undefined;
  readonly line: Line;
  readonly lines: readonly Line[];
  readonly label: string | undefined;
  readonly examples: readonly Worked[];
}

export interface Survey {
  readonly lines: readonly Line[];
  readonly symbols: Symbols;
  readonly homes: readonly Home[];
  /** All formulas, also those of a factor or another part of a price. */
  readonly formulas: readonly Formula[];
  readonly entries: readonly Entry[];
  readonly statements: readonly Statement[];
  /** The lines that are no legend and no table. */
  readonly prose: readonly Line[];
}

export function survey(sheet: OldSheet): Survey {
  const lines = linesOf(sheet);
  const equations = findEquations(lines);
  const formulas = equations.filter(({ tokens }) => namesIn(tokens).length > 0).map(formulaOf);
  const isPart = ({ symbol, base }: Formula): boolean => !base && formulas.some(({ names }) => names.includes(symbol));
  const symbols = symbolsOf(formulas, isPart);
  const pictured = addLegendSymbols(lines, symbols);
  for (const symbol of pictured.keys()) symbols.prices.add(symbol);

  const same = groupBy(
    formulas,
    (formula) => `${formula.left.match(/\d$/)?.[0] ?? ""}${formula.symbol}=${spell(formula)}`,
  );
  const starts = [
    ...same
      .filter(([first]) => (isPart(first) ? PRICE_SYMBOL.test(first.symbol) : isOfPrice(first, lines)))
      .map((all) => ({ symbol: all[0].symbol, base: all[0].base, line: all[0].lines[0], formulas: all })),
    ...Array.from(pictured, ([symbol, line]) => ({ symbol, base: `${symbol}0`, line, formulas: [] })),
  ].sort((a, b) => a.line.index - b.line.index);

  const examples = examplesOf(equations, formulas, lines, symbols);
  const inExamples = new Set([...examples.values()].flat().flatMap((example) => example.lines));
  const free = lines.flatMap((line) => (inExamples.has(line) ? [] : besideFormulas(line, formulas)));
  const entries = findEntries(free, symbols);
  const homes = starts.map((start, at): Home => {
    const { index, section } = start.line;
    const from = starts[at - 1]?.line.section === section ? index : section;
    const own = lines.slice(from, starts[at + 1]?.line.index).filter((line) => line.section === section);
    const worked = start.formulas.flatMap((formula) => examples.get(formula) ?? []);
    const home = { ...start, lines: own.length > 0 ? own : [start.line], examples: worked };
    return { ...home, label: labelOf(home, entries, lines) };
  });

  const subjects = new Map([
    ...[...symbols.bases.keys()]
      .filter((name) => !symbols.prices.has(name))
      .flatMap((name) => sectionsOn(name, [], free).map((line) => [line, name] as const)),
    ...entries.flatMap(({ name, lines: own }) => own.map((line) => [line, name] as const)),
  ]);
  const inTables = entries.filter(({ name, words }) => symbols.isBasePrice(name) && words.includes("Tabelle"));
  const statements = findStatements(free, {
    symbols,
    subjects,
    basePriceNamedIn: (text) => pricesNamedIn(text, homes).at(-1)?.base,
    inTables: new Map(inTables.map(({ name, lines: [line] }) => [name, line])),
  });
  const listed = new Set(entries.flatMap((entry) => (entry.termLength > 0 ? entry.lines : [])));
  const prose = lines.filter((line) => !listed.has(line) && line.block.kind !== "table" && line.text !== "");
  return { lines, symbols, homes, formulas, entries, statements, prose };
}

const PRICE_SYMBOL = /^\p{Lu}*P/u;

/** Sheets also explain how cubic metres become kWh, or netto becomes brutto. */
function isOfPrice({ symbol, base, pairs, lines: [{ index }] }: Formula, lines: readonly Line[]): boolean {
  const around = lines.slice(Math.max(0, index - 1), index + 2).map(({ text }) => text);
  const isNamed = PRICE_SYMBOL.test(symbol) || nounIn(around.join(" ")) !== undefined;
  return base !== undefined || pairs.size > 0 || (isNamed && !/brutto|netto|kWh|menge|verbrauch/i.test(symbol));
}

/** The words around a formula may state its values, so only the formula itself is blanked out. */
function besideFormulas(line: Line, formulas: readonly Formula[]): Line[] {
  const own = formulas.filter(({ lines }) => lines.includes(line));
  if (own.length === 0) return [line];
  if (own.some(({ lines }) => lines.length > 1)) return [];
  let { text } = line;
  for (const { start, end } of own) text = text.slice(0, start).padEnd(end) + text.slice(end);
  return [{ ...line, text: text.trimEnd() }];
}

function symbolsOf(formulas: readonly Formula[], isPart: (formula: Formula) => boolean): Symbols {
  const symbols = new Symbols();
  for (const formula of formulas) {
    const { symbol, left, base, names } = formula;
    for (const name of [symbol, ...names, ...(base ? [base] : [])]) symbols.add(name);
    symbols.add(symbol, left);
    for (const spelt of formula.withLetterO) symbols.add(spelt.replace(/_?[oO]$/, "0"), spelt);
    if (!isPart(formula)) symbols.prices.add(symbol);
  }
  for (const { symbol, base, pairs } of formulas) {
    if (base) symbols.pair(symbol, base);
    for (const [name, itsBase] of pairs) symbols.pair(name, itsBase);
  }
  return symbols;
}

/** An example belongs to the last formula for its symbol above it. */
function examplesOf(
  equations: readonly Equation[],
  formulas: readonly Formula[],
  lines: readonly Line[],
  symbols: Symbols,
): Map<Formula, Worked[]> {
  const examples = new Map<Formula, Worked[]>();
  const worked = equations.filter(({ tokens }) => namesIn(tokens).length === 0);
  let reached = -1;
  for (const [at, equation] of worked.entries()) {
    const [{ index }] = equation.lines;
    const own = formulas.filter(({ symbol, isRead }) => isRead && symbol === symbols.find(equation.left));
    const formula = own.findLast((each) => each.lines[0].index <= index) ?? own[0];
    if (!formula || index <= reached) continue;
    const example = readExample(formula, [equation, ...worked.slice(at + 1)], lines, symbols);
    examples.set(formula, [...(examples.get(formula) ?? []), example]);
    reached = example.lines.at(-1)?.index ?? index;
  }
  return examples;
}

/** The entry that stands next below a line, or else the last above it. */
export function entryFor(name: string | undefined, { index }: Line, entries: readonly Entry[]): Entry | undefined {
  const own = entries.filter((entry) => entry.name === name);
  const ranked = [...own.filter(({ termLength }) => termLength > 0), ...own];
  return ranked.find(({ lines: [line] }) => line.index >= index) ?? ranked[0];
}

function labelOf(
  { symbol, base, line }: Omit<Home, "label">,
  entries: readonly Entry[],
  lines: readonly Line[],
): string | undefined {
  const above = lines
    .slice(line.section, line.index + 1)
    .map(({ text }) => text)
    .toReversed();
  const texts = [
    ...[symbol, base].map((name) => entryFor(name, line, entries)?.words ?? ""),
    // Above a list of formulas stand the names of all their prices.
    ...above.filter((text) => kindOf(symbol) >= 0 && kindOf(nounIn(text) ?? "") === kindOf(symbol)),
    ...above,
  ];
  for (const text of texts) {
    const noun = nounIn(text.replace(/(?:Basis|Ausgangs)-? ?(\p{L})/gu, (_, first: string) => first.toUpperCase()));
    if (noun) return text.includes(`CO2-${noun}`) ? `CO2-${noun}` : noun;
  }
  return undefined;
}

/** The prices that a text calls by their noun, in the order in which it does. */
export function pricesNamedIn(text: string, homes: readonly Home[]): Home[] {
  const lower = text.toLowerCase();
  const placeOf = ({ label = "\n" }: Home): number =>
    lower.lastIndexOf(label.toLowerCase().replace(/^(?:wärme|jahres|.* und )-?(?=.{8})/, ""));
  return homes.filter((home) => placeOf(home) >= 0).sort((a, b) => placeOf(a) - placeOf(b));
}
