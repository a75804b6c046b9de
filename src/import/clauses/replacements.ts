/** Puts helpers in the place of formulas, legends, values and examples, and leaves the contract's words around them. */
import { passagesOf, type Replacement } from "../old-sheet.ts";
import type { Clause, Stated, Tie, Variable, Words } from "./clause.ts";
import type { Worked } from "./examples.ts";
import type { Equation } from "./formulas.ts";
import type { Entry } from "./legend.ts";
import { joined, type Line, type Text, wordsAt } from "./lines.ts";
import type { Home, Survey } from "./survey.ts";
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

const at = ({ passage, start, end }: Words, source: string): Replacement => ({ passage, start, end, source });

export function replacementsOf(all: readonly Read[], ties: ReadonlyMap<Clause, Tie>, found: Survey): Replacement[] {
  const tied = all.flatMap((read): Tied[] => {
    const tie = ties.get(read.clause);
    return tie && read.clause.formula ? [{ ...read, ...tie }] : [];
  });
  return [
    ...tied.flatMap((each) => [
      ...formulasOf(each, found),
      ...each.home.examples.flatMap((example) => exampleOf(example, each, found)),
    ]),
    ...found.entries.flatMap((entry) => termOf(entry, tied, found)),
    ...tied.flatMap((each) =>
      [each.clause.base ?? "", ...each.variables.keys()].flatMap((name) =>
        statementsOn(name, each.home, found).flatMap(({ value }) => {
          const source =
            name === each.clause.base
              ? basePriceOf(value, each)
              : each.variables.get(name)?.value && valueOf(name, each);
          return source ? [at(value, source)] : [];
        }),
      ),
    ),
  ];
}

const valueOf = (name: string, { variables, price }: Tied): string =>
  `{{value "${variables.get(name)?.name ?? name}" "${price}"}}`;

function rowOf(value: Stated | undefined, { rows }: Tied): string | undefined {
  const tiers = [...rows];
  return (tiers.find(([base]) => base === value) ??
    tiers.find(([base]) => value?.amount.value.equals(base.amount.value)))?.[1];
}

function basePriceOf(value: Stated, tied: Tied): string | undefined {
  const row = rowOf(value, tied);
  return row && `{{basePrice "${row}" unit=false}}`;
}

/** `formula` also draws the formulas of the variables in it, so these are dropped where they stood. */
function formulasOf({ home, price, variables, clause }: Tied, { formulas, homes }: Survey): Replacement[] {
  const hasBraces = clause.variables.some(({ role }) => role !== undefined);
  const helper = `{{formula "${price}"${hasBraces ? " braces=false" : ""}}}`;
  const parts = formulas.filter(
    ({ symbol }) => variables.get(symbol)?.formula && !homes.some((each) => each.symbol === symbol),
  );
  const isInExample = ({ lines: [first] }: Equation): boolean =>
    home.examples.some(({ steps, fits }) => fits && steps.includes(first));
  return [
    ...home.formulas.filter((formula) => !isInExample(formula)).map((formula) => [formula, helper] as const),
    ...parts.map((part) => [part, ""] as const),
  ].flatMap(([{ lines, source, start, end }, text]) => onItsOwnLine(text, lines, source, start, end));
}

/** A table's cell has no room for such a helper, so a formula there stays as it is typed. */
function onItsOwnLine(source: string, lines: readonly Line[], text: Text, start: number, end: number): Replacement[] {
  const blocks = [...new Set(lines.map(({ block }) => block))];
  const covered = text.pieces.flatMap((piece) => {
    const [from, to] = [Math.max(start, piece.at), Math.min(end, piece.at + piece.text.length)];
    return from < to ? [wordsAt(text, from, to)] : [];
  });
  const isCovered = (passage: Words["passage"]): boolean => {
    const own = covered.filter((words) => words.passage === passage);
    const rest = passage.text.slice(0, own[0]?.start ?? 0) + passage.text.slice(own.at(-1)?.end ?? Infinity);
    return !/[\p{L}\d]/u.test(own.length > 0 || lines[0]?.block.kind !== "table" ? rest : passage.text);
  };
  if (blocks.flatMap(passagesOf).every(isCovered)) return [{ blocks, source }];
  if (blocks.some(({ kind }) => kind === "table" || kind === "heading")) return [];
  return covered.map((words, count) => at(words, count === 0 && source ? `\n\n${source}\n\n` : ""));
}

function exampleOf(example: Worked, tied: Tied, found: Survey): Replacement[] {
  const { values, listed, steps, net, gross, equation } = example;
  const { clause, home, price, variables } = tied;
  const isCurrent = tied.current.has(example);
  const row = rowOf(values.get(clause.base ?? ""), tied) ?? [...tied.rows.values()][0] ?? price;
  const [first, last] = [example.lines[0], example.lines.at(-1)];
  const before = first && found.lines.findLast(({ index, block }) => index < first.index && block !== first.block);
  if (!example.fits || !before || !last || steps.some(({ block }) => block.kind === "table")) return [];

  const whole = joined(steps);
  const isResultApart = steps.length > equation.lines.length && steps.at(-1)?.block.kind !== "equation";
  const calculation = isResultApart ? steps.slice(0, -1) : steps;
  const end = isResultApart || !net ? joined(calculation).text.length : example.end;
  const hasUnits = [...values.values()].some(({ unit }) => unit !== undefined);
  const options = `caption=false${hasUnits ? " units=true" : ""} result="${isResultApart || !net ? "none" : "rounded"}"`;
  const isChain = home.formulas.some(({ lines }) => steps.includes(lines[0]));
  const helper = `${isChain ? `{{formula "${price}"}}\n\n` : ""}{{example "${row}" ${options}}}`;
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
    ...onItsOwnLine(helper, calculation, whole, equation.start, end),
    ...listed.flatMap(([name, value]) => {
      if (!values.get(name)?.amount.value.equals(value.amount.value)) return [];
      return [
        at(
          value,
          name === clause.base
            ? `{{basePrice "${row}" unit=false}}`
            : `{{value "${variables.get(name)?.name ?? name}"}}`,
        ),
      ];
    }),
    ...(net && isResultApart ? [at(net, `{{net "${row}" unit=false}}`)] : []),
    ...(gross ? [at(gross, `{{gross "${row}" unit=false}}`)] : []),
  ];
}

/** The clause above an entry says what it means, or else any that has the name. */
function termOf({ name, lines: [line], termLength }: Entry, tied: readonly Tied[], { symbols }: Survey): Replacement[] {
  const users = tied.filter(
    ({ clause, variables }) => [clause.symbol, clause.base].includes(name) || variables.has(name),
  );
  const user = users.findLast(({ home }) => home.line.index < line.index) ?? users[0];
  if (!user || termLength === 0 || termLength === line.text.length) return [];
  const id =
    name === user.clause.symbol && symbols.prices.has(name) ? user.price : (user.variables.get(name)?.name ?? name);
  const isListed = line.block.kind === "paragraph" && !line.block.number && line.pieces[0]?.start === 0;
  const mark = /20\d\d$/.test(line.text.slice(0, termLength)) ? " sub=year" : "";
  return [at(wordsAt(line, 0, termLength), `{{${isListed ? "term" : "symbol"} "${id}"${mark}}}`)];
}
