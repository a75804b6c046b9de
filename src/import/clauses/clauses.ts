/** From an old sheet to its price clauses. */
import type { OldSheet } from "../old-sheet.ts";
import { unitIn, wholeUnit } from "../prices/words.ts";
import { ask, type Question } from "../question.ts";
import type { BasePrice, Clause, Clauses, Stated } from "./clause.ts";
import type { Worked } from "./examples.ts";
import { spell, texOf } from "./formulas.ts";
import { sentencesOf, wordsAt } from "./lines.ts";
import * as problems from "./problems.ts";
import { constantsOf, type Read, replacementsOf } from "./replacements.ts";
import { roundingsIn } from "./rounding.ts";
import { entryFor, type Home, pricesNamedIn, survey, type Survey } from "./survey.ts";
import { adjustIn } from "./timing.ts";
import { figuresIn } from "./values.ts";
import { saidOf, statementsOn, VariableReader } from "./variables.ts";

export function readClauses(sheet: OldSheet): Clauses {
  const found = survey(sheet);
  const examples = found.homes.flatMap((home) => home.examples.map((example) => ({ home, example })));
  const current = new Set(
    examples.filter(({ home, example }) => isCurrent(example, home, found)).map(({ example }) => example),
  );
  const reader = new VariableReader(found, new Map([...current].flatMap(({ values }) => [...values])));
  const all = found.homes.map((home) => clauseOf(home, found, reader, current));
  return {
    clauses: all.map(({ clause }) => clause),
    figures: [
      ...found.statements.map(({ value }) => value),
      ...examples.flatMap(({ example }) => example.figures),
      ...found.homes.flatMap(constantsOf).map((constant) => constant.stated),
      ...found.formulas.flatMap(({ source, start, end }) =>
        figuresIn(source, start).flatMap((each) => (each.from < end ? [each.stated] : [])),
      ),
    ],
    questions: [...all.flatMap(questionsOn), ...reader.questions, ...questionsOnProse(found)],
    replacements: (ties) => replacementsOf(all, ties, found),
  };
}

const isSame = (a: Stated, b: Stated): boolean => a.amount.value.equals(b.amount.value);

/** No value may contradict the legend, and either the legend has them all or the sheet prints the result as a price. */
function isCurrent({ values, net, fits }: Worked, home: Home, found: Survey): boolean {
  const inLegend = [...values].map(([name, value]) => {
    const all = statementsOn(name, home, found);
    return all.length === 0 ? undefined : all.some((each) => isSame(each.value, value));
  });
  const inExamples = new Set(home.examples.flatMap(({ lines }) => lines));
  const isPrinted = found.lines.some(
    (line) => net && !inExamples.has(line) && figuresIn(line).some((each) => isSame(each.stated, net)),
  );
  return fits && !inLegend.includes(false) && (isPrinted || !inLegend.includes(undefined));
}

function clauseOf(home: Home, found: Survey, reader: VariableReader, current: ReadonlySet<Worked>): Read {
  const { symbol, label, base, line, examples } = home;
  const [formula] = home.formulas;
  const at = formula ? wordsAt(formula.source, formula.start, formula.end) : wordsAt(line);
  const variables = reader.of(home, at);
  const worked = examples.find((each) => current.has(each)) ?? examples[0];
  const rename = (name: string): string => variables.get(name)?.name ?? name;
  const ofThePrices = examples.filter((each) => current.has(each));
  const basePrices = basePricesOf(home, found, ofThePrices);
  const words = [symbol, base].flatMap((name) => entryFor(name, line, found.entries)?.words ?? []);
  const roundIn = (sentences: string[]): string[] | undefined =>
    sentences.flatMap(roundingsIn).find(({ of, subject }) => {
      const named = pricesNamedIn(subject, found.homes);
      return of === "price" && (named.length === 0 || named.includes(home));
    })?.steps;
  const clause: Clause = {
    symbol,
    at,
    basePrices,
    variables: [...variables.values()],
    tex: formula && texOf(formula),
    label,
    base,
    unit: wholeUnit(unitIn(words.join(" ")), []) || basePrices[0]?.unit,
    formula: formula && spell(formula, rename),
    adjust: saidOf(home, found, adjustIn),
    round: saidOf(home, found, roundIn),
    example: worked && {
      values: new Map(Array.from(worked.values, ([name, value]) => [rename(name), value])),
      isCurrent: current.has(worked),
      at: worked.at,
      net: worked.net,
      gross: worked.gross,
    },
  };
  return { clause, home, variables, current };
}

/** An amount that is only said again is no further tier. */
function basePricesOf(home: Home, found: Survey, examples: readonly Worked[]): BasePrice[] {
  const printed = statementsOn(home.base, home, found).map(({ value }) => value);
  const tiers = printed.filter(({ label }) => label !== undefined);
  const others = [...printed, ...examples.flatMap(({ values }) => values.get(home.base ?? "") ?? [])];
  const all = [...tiers, ...others.filter((price) => !tiers.includes(price))];
  return all.filter((price, at) => at < tiers.length || all.findIndex((other) => isSame(other, price)) === at);
}

function questionsOn({ clause: { symbol, at }, home: { formulas, examples } }: Read): Question[] {
  const problem = formulas[0] ? formulas[0].problem : problems.PICTURE;
  return [
    ...(problem ? [ask(problem, at.passage, at)] : []),
    ...examples.filter(({ fits }) => !fits).map((each) => ask(problems.otherFormula(symbol), each.at.passage, each.at)),
  ];
}

const ANNOUNCES_FORMULA = /(?:folgende|nachstehende|diese)[nr]? \S*(?:[fF]ormel|[kK]lausel)n?\b[^.]*(?::|\.?$)/;
/** Limits, thresholds, rises by a fixed rate and roundings to a step, which no formula of the sheet shows. */
const IN_WORDS = [
  /(?:höchstens|maximal|mindestens|nur,? .{0,60}(?:mehr|weniger) als|(?:jährlich|jedes Jahr) um) .{0,20}(?:\d ?(?:%|Prozent)|Basis|Ausgangs)/,
  /\d ?(?:%|Prozent) .{0,20}(?:begrenzt|gedeckelt)|nicht unter de\w (?:Basis|Ausgangs)|auf (?:volle|ganze) (?!Cent|kW).{0,30}rundet/,
];
const FOLLOWS_AN_INDEX = [/ind(?:ex|izes)/i, /steig|sink|erhöh|anpass|angepasst|änder|folg|koppel|gebunden/i];
const CHANGES = /steig|sink|erhöh|anpass|angepasst|änder|beträgt|rundet/i;

function questionsOnProse({ prose, lines, homes, formulas }: Survey): Question[] {
  const sections = new Set(
    [...homes.map(({ line }) => line), ...formulas.map((each) => each.lines[0])].map(({ section }) => section),
  );
  return prose.flatMap((line) => {
    const at = wordsAt(line);
    const isPictured = lines[line.index + 1]?.block.kind === "picture" && /formel|klausel/i.test(line.text);
    const isMissing =
      (isPictured && !sections.has(line.section)) || (homes.length === 0 && ANNOUNCES_FORMULA.test(line.text));
    const isRule = (sentence: string): boolean =>
      (CHANGES.test(sentence) && IN_WORDS.some((words) => words.test(sentence))) ||
      (homes.length === 0 && FOLLOWS_AN_INDEX.every((words) => words.test(sentence))) ||
      (homes.length > 0 && roundingsIn(sentence).some(({ of }) => of === "term"));
    const found = [isMissing && problems.PICTURE, sentencesOf([line]).some(isRule) && problems.RULE_IN_WORDS];
    return found.flatMap((problem) => (problem ? ask(problem, at.passage, at) : []));
  });
}
