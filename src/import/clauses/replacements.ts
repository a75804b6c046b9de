/** Puts helpers in the place of formulas, legends, values and examples, and leaves the contract's words around them. */
import { groupBy } from "../../values/group.ts";
import { type Passage, passagesOf, type Replacement } from "../old-sheet.ts";
import type { Clause, Stated, Tie, Variable, Words } from "./clause.ts";
import type { Worked } from "./examples.ts";
import type { Entry } from "./legend.ts";
import { joined, type Line, wordsAt } from "./lines.ts";
import type { Home, Survey } from "./survey.ts";
import { type Figure, figuresIn } from "./values.ts";
import { statementsOn } from "./variables.ts";

/** A clause with the lines that it was read from. */
export interface Read {
  readonly clause: Clause;
  readonly home: Home;
  /** By their printed names. */
  readonly variables: ReadonlyMap<string, Variable>;
  readonly current: ReadonlySet<Worked>;
}

type Tied = Read & Tie;

export const at = ({ passage, start, end }: Words, source: string): Replacement => ({ passage, start, end, source });

export function replacementsOf(all: readonly Read[], ties: ReadonlyMap<Clause, Tie>, found: Survey): Replacement[] {
  const tied = all.flatMap((read): Tied[] => {
    const tie = ties.get(read.clause);
    return tie && read.clause.formula ? [{ ...read, ...tie }] : [];
  });
  return [
    ...tied.flatMap((each) => formulasOf(each, found)),
    ...tied.flatMap((each) => each.home.examples.flatMap((example) => exampleOf(example, each, found))),
    ...found.entries.flatMap((entry) => termOf(entry, tied, found)),
    ...tied.flatMap((each) => valuesOf(each, tied, found)),
  ];
}

function valuesOf(own: Tied, tied: readonly Tied[], found: Survey): Replacement[] {
  const { clause, home, variables } = own;
  const prices = statementsOn(clause.base, home, found).flatMap(({ value }) => {
    const row = rowOf(value, own);
    return row ? [at(value, `{{basePrice "${row}" unit=false}}`)] : [];
  });
  const values = [...variables].flatMap(([printed, variable]) =>
    (variable.value && !tied.some((each) => each.clause.base === printed)
      ? statementsOn(printed, home, found)
      : []
    ).map(({ value }) => at(value, `{{value ${argumentsFor(variable, own, tied)}}}`)),
  );
  const factors = constantsOf(home).map(({ stated }) => at(stated, `{{term "${stated.amount.toGerman()}"}}`));
  return [...prices, ...values, ...factors];
}

/** Prices that change on different days see different values of one variable. */
function argumentsFor(variable: Variable, { clause, price }: Tied, tied: readonly Tied[]): string {
  const differs = ({ clause: other }: Tied): boolean =>
    other.variables.includes(variable) && String(other.adjust) !== String(clause.adjust);
  return !variable.isFixed && tied.some(differs) ? `"${variable.name}" "${price}"` : `"${variable.name}"`;
}

/** A legend may explain a number of the formula, such as a conversion factor. */
export function constantsOf({ lines, formulas }: Home): Figure[] {
  const numbers = formulas.flatMap(({ tokens }) => tokens.map(({ text }) => text));
  const listed = lines.filter(
    (line) =>
      isListed(line) && /^[\d,]+ (?:= )?\p{Lu}/u.test(line.text) && numbers.includes(line.text.split(" ")[0] ?? ""),
  );
  return listed.flatMap((line) => figuresIn(line).filter(({ from }) => from === 0));
}

const isListed = ({ block, pieces }: Line): boolean =>
  block.kind === "paragraph" && !block.number && pieces[0]?.start === 0;

function rowOf(value: Stated | undefined, { rows }: Tied): string | undefined {
  const tiers = [...rows];
  return (tiers.find(([base]) => base === value) ??
    tiers.find(([base]) => value?.amount.value.equals(base.amount.value)))?.[1];
}

/** `formula` also draws the formulas of the variables in it, so these are dropped where they stood. */
function formulasOf({ home, price, variables, clause }: Tied, { formulas, homes }: Survey): Replacement[] {
  const hasBraces = clause.variables.some(({ role }) => role !== undefined);
  const own = home.formulas.filter(
    ({ lines }) => !home.examples.some(({ steps, fits }) => fits && steps.includes(lines[0])),
  );
  const parts = formulas.filter(
    ({ symbol }) => variables.get(symbol)?.formula && !homes.some((each) => each.symbol === symbol),
  );
  return [...own, ...parts].flatMap((formula) => {
    const helper = own.includes(formula) ? `{{formula "${price}"${hasBraces ? " braces=false" : ""}}}` : "";
    const { lines, source, start, end } = formula;
    const hasLineAbove = !source.pieces.some(
      (piece) => piece.passage === lines[0].pieces[0]?.passage && piece.start === lines[0].pieces[0].start,
    );
    return hasLineAbove ? onItsOwnLine(helper, lines, 0, Infinity) : onItsOwnLine(helper, lines, start, end);
  });
}

/** The offsets point into the lines as one text. A table's cell has no room for such a helper, and stays as typed. */
function onItsOwnLine(source: string, lines: readonly Line[], start: number, end: number): Replacement[] {
  const [blocks, text] = [[...new Set(lines.map(({ block }) => block))], joined(lines)];
  const covered = text.pieces.flatMap((piece) => {
    const [from, to] = [Math.max(start, piece.at), Math.min(end, piece.at + piece.text.length)];
    return from < to ? [wordsAt(text, from, to)] : [];
  });
  const whole = groupBy(covered, ({ passage }) => passage).map((all) => ({ ...all[0], end: all.at(-1)?.end ?? 0 }));
  const restOf = (passage: Passage): string => {
    const own = whole.find((words) => words.passage === passage);
    return own ? passage.text.slice(0, own.start) + passage.text.slice(own.end) : passage.text;
  };
  if (!/[\p{L}\d]/u.test(blocks.flatMap(passagesOf).map(restOf).join(""))) return [{ blocks, source }];
  const [first] = blocks;
  if (!first || blocks.some(({ kind }) => kind === "table" || kind === "heading")) return [];
  // A clause's number or a bullet must keep the words that follow the formula.
  const isBelow = whole[0]?.start === 0 && (first.kind === "item" || "number" in first);
  const cuts = whole.map((words, count) => {
    const { text: all } = words.passage;
    const [before = "", after = ""] = [
      /\s*$/.exec(all.slice(0, words.start))?.[0],
      /^[\s.,;]*/.exec(all.slice(words.end))?.[0],
    ];
    const range = { ...words, start: words.start - before.length, end: words.end + after.length };
    return at(range, count === 0 && !isBelow ? `\n\n${source}\n\n` : "");
  });
  return isBelow ? [...cuts, { after: first, source }] : cuts;
}

function exampleOf(example: Worked, tied: Tied, found: Survey): Replacement[] {
  const { values, listed, steps, net, gross, equation } = example;
  const { clause, home, price, variables } = tied;
  const isCurrent = tied.current.has(example);
  const row = rowOf(values.get(clause.base ?? ""), tied) ?? [...tied.rows.values()][0] ?? price;
  const [first, last] = [example.lines[0], example.lines.at(-1)];
  const before = first && found.lines.findLast(({ index, block }) => index < first.index && block !== first.block);
  if (!example.fits || !before || !last || steps.some(({ block }) => block.kind === "table")) return [];

  const isResultApart = steps.length > equation.lines.length && steps.at(-1)?.block.kind !== "equation";
  const calculation = isResultApart ? steps.slice(0, -1) : steps;
  const end = isResultApart || !net ? joined(calculation).text.length : example.end;
  const hasUnits = [...values.values()].some(({ unit }) => unit !== undefined);
  const options = `caption=false${hasUnits ? " units=true" : ""} result="${isResultApart || !net ? "none" : "rounded"}"`;
  const isChain = home.formulas.some(({ lines }) => steps.includes(lines[0]));
  const helper = `${isChain ? `{{formula "${price}" braces=false}}\n\n` : ""}{{example "${row}" ${options}}}`;
  const samples = Array.from(
    values,
    ([name, { amount }]) => `${variables.get(name)?.name ?? name} = ${amount.toString().replace(".", ",")}`,
  );
  return [
    ...(isCurrent
      ? []
      : [
          { after: before.block, source: `{{#assuming "${row}" values="${samples.join("; ")}"}}` },
          { after: last.block, source: "{{/assuming}}" },
        ]),
    ...onItsOwnLine(helper, calculation, equation.start, end),
    ...listed.flatMap(([name, value]) => {
      const call =
        name === clause.base ? `basePrice "${row}" unit=false` : `value "${variables.get(name)?.name ?? name}"`;
      return values.get(name)?.amount.value.equals(value.amount.value) ? [at(value, `{{${call}}}`)] : [];
    }),
    ...(net && isResultApart ? [at(net, `{{net "${row}" unit=false}}`)] : []),
    ...(gross ? [at(gross, `{{gross "${row}" unit=false}}`)] : []),
  ];
}

/** The clause above an entry says what it means, or else any that has the name. */
function termOf({ name, lines: [line], termLength }: Entry, tied: readonly Tied[], found: Survey): Replacement[] {
  const users = tied.filter(
    ({ clause, variables }) => [clause.symbol, clause.base].includes(name) || variables.has(name),
  );
  const user = users.findLast(({ home }) => home.line.index < line.index) ?? users[0];
  if (!user || termLength === 0 || termLength === line.text.length) return [];
  const variable = user.variables.get(name);
  const id = name === user.clause.symbol ? user.price.replace(/\..*/, "") : (variable?.name ?? name);
  const term = wordsAt(line, 0, termLength);
  const mark = /20\d\d$/.test(line.text.slice(0, termLength)) ? " sub=year" : "";
  if (!isListed(line)) return [at(term, `{{symbol "${id}"${mark}}}`)];
  // A figure that ends the line, and is no part of its sentence, stood in a column of its own.
  const last = statementsOn(name, user.home, found).find(
    ({ line: own, value }) => own === line && value.end === value.passage.text.length,
  )?.value;
  const isColumn =
    variable?.value && last && /(?:\p{Lu}\p{L}+|\d\.\d+|\)) $/u.test(last.passage.text.slice(0, last.start));
  return isColumn
    ? [at(term, `{{term ${argumentsFor(variable, user, tied)}${mark} value=true}}`), at(last, "")]
    : [at(term, `{{term "${id}"${mark}}}`)];
}
