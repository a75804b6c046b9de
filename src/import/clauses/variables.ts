/** Gathers what a sheet says about each variable of a clause. */
import { groupBy } from "../../values/group.ts";
import { unitIn, wholeUnit } from "../prices/words.ts";
import { ask, type Question } from "../question.ts";
import type { Stated, Variable, Words } from "./clause.ts";
import { type Formula, spell } from "./formulas.ts";
import { labelOf, nounBeside, referencesIn, roleIn, sectionsOn, sourceIn } from "./legend.ts";
import { type Line, numberOf, sentencesOf, wordsAt } from "./lines.ts";
import * as problems from "./problems.ts";
import { roundingsIn } from "./rounding.ts";
import { entryFor, type Home, pricesNamedIn, type Survey } from "./survey.ts";
import { looksLikeBase } from "./symbols.ts";
import { datedWindowIn, statementsOf, windowIn } from "./timing.ts";
import type { Statement } from "./values.ts";

/** What the sentences on a price say: those of its own clause, then those that name it, then those on all prices. */
export function saidOf<T>(
  home: Home,
  { prose, homes }: Survey,
  read: (sentences: string[]) => T | undefined,
): T | undefined {
  const elsewhere = new Set(homes.flatMap(({ line, lines }) => (line.section === home.line.section ? [] : lines)));
  const ranked: [string[], string[], string[]] = [[], [], []];
  for (const line of prose) {
    let named: Home[] = [];
    for (const sentence of sentencesOf([line])) {
      if (!/^(?:Er|Dieser) /.test(sentence)) named = pricesNamedIn(sentence, homes);
      const isNamed = named.some(({ label }) => label === home.label);
      if (named.length > 0 && !isNamed) continue;
      if (home.lines.includes(line)) ranked[0].push(sentence);
      else if (isNamed) ranked[1].push(sentence);
      else if (!elsewhere.has(line) || /Preise\b|Ergebnisse|Entgelte/.test(sentence)) ranked[2].push(sentence);
    }
  }
  return ranked.map(read).find((each) => each !== undefined);
}

/** The statements on a name that hold for a clause: all if they agree, and otherwise its own. */
export function statementsOn(name: string | undefined, home: Home, { statements }: Survey): Statement[] {
  const all = statements.filter((statement) => statement.name === name && !statement.isAside);
  const own = all.filter(({ line }) => home.lines.some(({ index }) => index === line.index));
  return own.length > 0 && differing(all).length > 1 && !all.some(({ value }) => value.label) ? own : all;
}

export const differing = (statements: readonly Statement[]): Stated[] =>
  groupBy(statements, ({ value }) => value.amount.value.toString()).map(([{ value }]) => value);

/** The names of a formula, and those of the formulas that define them. A picture's are those of its legend. */
export function namesOf(home: Home, { formulas, entries, symbols, homes }: Survey): string[] {
  const [formula] = home.formulas;
  const next = homes[homes.indexOf(home) + 1]?.line.index ?? Infinity;
  const listed = entries.filter(
    ({ name, lines: [{ index }] }) =>
      index > home.line.index && index < next && !symbols.prices.has(name) && !symbols.isBasePrice(name),
  );
  const names = new Set(formula?.names ?? listed.map(({ name }) => name));
  for (const name of names) {
    const part = partFor(name, home, formulas);
    for (const inner of [...(part?.names ?? []), ...(part?.base ? [part.base] : [])]) names.add(inner);
  }
  return [...names];
}

const partFor = (name: string, { symbol }: Home, formulas: readonly Formula[]): Formula | undefined =>
  formulas.find((formula) => formula.symbol === name && name !== symbol);

export class VariableReader {
  readonly questions: Question[] = [];
  private readonly byName = new Map<string, Variable>();

  /** `fromExamples` are the values of examples that work out the sheet's own prices. */
  constructor(
    private readonly survey: Survey,
    private readonly fromExamples: ReadonlyMap<string, Stated>,
  ) {}

  /** By their printed names. One that an earlier clause uses for something else gets the price's symbol in front. */
  of(home: Home, at: Words): Map<string, Variable> {
    const read = namesOf(home, this.survey).map((name) => this.read(name, home, at));
    const essence = ({ value, window }: Variable): string => `${value?.amount.value.toString()} ${window}`;
    const clashes = (variable: Variable): boolean =>
      essence(this.byName.get(variable.name) ?? variable) !== essence(variable);
    const isOwn = (variable: Variable): boolean =>
      read.some(
        (each) => clashes(each) && (each === variable || each.base === variable.name || each.name === variable.base),
      );
    let prefix = `${home.symbol}_`;
    while (read.some(({ name }) => this.byName.has(prefix + name)))
      prefix = `${home.symbol}${this.survey.homes.indexOf(home) + 1}${prefix.slice(home.symbol.length)}_`;
    const rename = (name: string): string =>
      read.some((each) => each.name === name && isOwn(each)) ? prefix + name : name;
    const variables = new Map(
      read.map((variable) => {
        const part = partFor(variable.name, home, this.survey.formulas);
        const name = rename(variable.name);
        const keys = { base: variable.base && rename(variable.base), formula: part && spell(part, rename) };
        return [variable.name, this.byName.get(name) ?? { ...variable, ...keys, name }];
      }),
    );
    for (const variable of variables.values()) this.byName.set(variable.name, variable);
    return variables;
  }

  private read(name: string, home: Home, formulaAt: Words): Variable {
    const { symbols, entries, lines, prose } = this.survey;
    const owner = symbols.ownerOf(name);
    const [current, base] = owner === undefined ? [name, symbols.bases.get(name)] : [owner, name];
    const [entry, partner] = [name, owner ?? base].map((each) => entryFor(each, home.line, entries));
    const pair = [entry, partner].filter((each) => each !== undefined);
    const section = sectionsOn(current, pair, lines);
    const about = [...pair.flatMap((each) => each.lines), ...section];
    const isFixed = owner !== undefined || looksLikeBase(name);
    const value = this.valueOf(name, home);
    const keys = {
      label: entry || !isFixed ? (labelOf(entry?.words ?? "", section) ?? nounBeside(name, prose)) : undefined,
      unit:
        value?.unit ??
        (wholeUnit(/index/i.test(entry?.words ?? "") ? "" : unitIn(entry?.words ?? ""), []) || undefined),
      value,
      symbol: /^[A-Za-z]*CO20$/.test(name) ? String.raw`\text{${name.slice(0, -2)}}_{2,0}` : undefined,
    };
    const at = entry ? wordsAt(entry.lines[0]) : formulaAt;
    if (isFixed) {
      const own = entry?.lines ?? statementsOn(name, home, this.survey).map(({ line }) => line);
      return { name, isFixed, at, ...keys, window: datedWindowIn(sentencesOf(own)) };
    }
    const timing = this.timingOf(name, keys.label, about, home);
    return { name, isFixed, at, ...keys, ...timing, base, source: sourceIn(about), role: roleIn(name, about) };
  }

  private valueOf(name: string, home: Home): Stated | undefined {
    const values = differing(statementsOn(name, home, this.survey));
    const [first, second] = values;
    if (!second) return first ?? this.fromExamples.get(name);
    const problem = problems.severalValues(
      name,
      values.map(({ amount }) => amount),
    );
    if (!this.byName.has(name)) this.questions.push(ask(problem, second.passage, second));
    return undefined;
  }

  /** Its own words come first, then sentences that name it, then those on all indices. */
  private timingOf(
    name: string,
    label: string | undefined,
    about: readonly Line[],
    home: Home,
  ): { window: string | undefined; round: string[] | undefined } {
    const { prose, symbols } = this.survey;
    const numbers = about.map(numberOf);
    const noun = label?.match(/\S+(?:index|preis)\b/)?.[0];
    const isNamed = (text: string): boolean =>
      referencesIn(text).some((number) => numbers.includes(number)) ||
      symbols.mentionsIn(text).some((mention) => mention.name === name) ||
      [noun, name.length > 2 && name].some((word) => word && text.includes(word));
    const isGeneral = (text: string): boolean =>
      /Indi[zc]es|Indexwerte|Indexz|Die Werte/.test(text) &&
      referencesIn(text).length === 0 &&
      symbols.mentionsIn(text).every((each) => symbols.prices.has(each.name));
    const isIndex = about.some(({ text }) => /inde?[xi]/i.test(text));
    const find = <T>(read: (statements: string[]) => T | undefined): T | undefined =>
      read(statementsOf(sentencesOf(about))) ??
      read(statementsOf(sentencesOf(prose)).filter(isNamed)) ??
      (isIndex ? saidOf(home, this.survey, (sentences) => read(statementsOf(sentences).filter(isGeneral))) : undefined);
    return {
      window: find(windowIn),
      round: find((statements) => statements.flatMap(roundingsIn).find(({ of }) => of === "index")?.steps),
    };
  }
}
