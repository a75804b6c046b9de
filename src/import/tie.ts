/** Says which rows each clause gives. Arithmetic decides where the sheet prints all values, and names where not. */
import { evaluate, roundBy } from "../engine/evaluate.ts";
import type { Amount } from "../values/amount.ts";
import { fail, Report } from "../values/diagnostic.ts";
import type { Exact } from "../values/exact.ts";
import { notANumber } from "../values/numerals.ts";
import type { Rounding } from "../values/rounding.ts";
import type { BasePrice, Clause, Stated, Variable } from "./clauses/clause.ts";
import { parsed } from "./clauses/formulas.ts";
import type { Facts } from "./facts.ts";
import { gives, withVat } from "./prices/derived.ts";
import { type Entry, entryAt } from "./prices/entries.ts";
import { kindOf, nounIn, stemsOf } from "./prices/words.ts";

export interface TiedRow {
  readonly entry: Entry;
  readonly base: BasePrice | undefined;
  /** What the formula gives, if the sheet prints all its values. */
  readonly result: Amount | undefined;
  readonly rounding: Rounding;
}

export type Ties = ReadonlyMap<Clause, readonly TiedRow[]>;

const [SAME_KIND, SAME_NOUN, SAME_SYMBOL] = [1, 2, 3];

/** Marks the rows that it ties, and adds those that only an example or a base price stands for. */
export function tieClauses(all: readonly Clause[], entries: Entry[], { rates }: Facts): Ties {
  const clauses = all.filter(({ formula }) => formula !== undefined);
  const ties = new Map(clauses.map((clause) => [clause, [] as TiedRow[]]));
  const free = (): Entry[] => entries.filter(({ given }) => given === "net" || given === "gross");
  const hasPriceList = entries.some(({ noun = "" }) => kindOf(noun) >= 0);
  const tie = (clause: Clause, entry: Entry, base: BasePrice | undefined): void => {
    const exact = resultOf(clause, base);
    const rounding = roundingFor(clause, entry.net[0]?.amount);
    const [result, gross] = [exact && roundBy(exact, rounding), entry.gross[0]];
    const givesGross = (net: Exact | undefined): boolean => !!net && !!gross && gives(withVat(net, entry), gross);
    entry.isGrossFromExact = givesGross(exact) && !givesGross(result?.value);
    entry.given = "clause";
    if (result && entry.net[0]?.amount.value.equals(result.value)) entry.isUnsure = false;
    ties.get(clause)?.push({ entry, base, result, rounding });
  };

  for (const clause of clauses) {
    for (const base of basesOf(clause)) {
      const exact = resultOf(clause, base);
      const fitting = free().filter(
        ({ net: [net] }) =>
          net && exact && roundBy(exact, roundingFor(clause, net.amount)).value.equals(net.amount.value),
      );
      const [best] = fitting.sort((a, b) => likeness(clause, b) - likeness(clause, a));
      // An index that stands at its base value would fit any price of the same amount.
      if (best && (likeness(clause, best) > 0 || !base?.amount.value.equals(exact ?? base.amount.value)))
        tie(clause, best, base);
    }
  }
  for (const [clause, rows] of ties) {
    const claims = (entry: Entry, least: number): boolean =>
      entry.net.length > 0 &&
      likeness(clause, entry) >= Math.max(least, ...clauses.map((other) => likeness(other, entry)));
    const closely = free().filter((entry) => claims(entry, SAME_NOUN));
    const named = closely.length > 0 || rows.length > 0 ? closely : free().filter((entry) => claims(entry, SAME_KIND));
    const bases = clause.basePrices.filter((base) => !rows.some((row) => row.base === base));
    // A formula without a base price has one result, so it cannot give rows that differ.
    const first = (rows[0]?.entry ?? named[0])?.net[0];
    const alike = named.filter(
      ({ net: [net] }) => clause.base ?? (first && net?.amount.value.equals(first.amount.value)),
    );
    if (clause.basePrices.length === 0) for (const entry of alike) tie(clause, entry, undefined);
    for (const [index, base] of bases.entries()) {
      const entry = rowFor(base, index, bases.length, named);
      if (entry && entry.given !== "clause") tie(clause, entry, base);
    }
    if (rows.length > 0) continue;
    const { net, gross, isCurrent } = clause.example ?? {};
    const added: [Entry, BasePrice | undefined][] =
      isCurrent && net
        ? [[{ ...entryFor(clause, net, rates[0]), net: [net], gross: gross ? [gross] : [] }, clause.basePrices[0]]]
        : (hasPriceList ? [] : clause.basePrices).map((base) => [entryFor(clause, base, rates[0]), base]);
    for (const [entry, base] of added) {
      entries.push(entry);
      tie(clause, entry, base);
    }
  }
  return new Map([...ties].filter(([, rows]) => rows.length > 0));
}

const basesOf = ({ basePrices }: Clause): readonly (BasePrice | undefined)[] =>
  basePrices.length > 0 ? basePrices : [undefined];

/** The order counts only if there is a base price for each row. */
function rowFor(base: BasePrice, index: number, count: number, rows: readonly Entry[]): Entry | undefined {
  const inUnit = rows.filter(({ unit }) => unit.slice(0, 5) === base.unit?.slice(0, 5));
  const complete = [rows, inUnit].find((each) => each.length === count);
  if (complete) return complete[index];
  const stems = stemsOf(base.label ?? "");
  const [only, other] = rows.filter(({ spot }) => stems.length > 0 && stemsOf(spot.label).join() === stems.join());
  return other ? undefined : only;
}

function likeness({ symbol, label = "" }: Clause, { spot, noun = "" }: Entry): number {
  if (`${spot.label} ${spot.head}`.split(/[^\p{L}\d_]+/u).includes(symbol)) return SAME_SYMBOL;
  const kind = kindOf(label) >= 0 ? kindOf(label) : kindOf(symbol);
  if (!noun || kind !== kindOf(noun)) return 0;
  const [own, other] = [(nounIn(label) ?? label).toLowerCase(), noun.toLowerCase()];
  return own && (own.endsWith(other) || other.endsWith(own)) ? SAME_NOUN : kind >= 0 ? SAME_KIND : 0;
}

/** A row that no table or sentence of prices has. */
function entryFor(clause: Clause, at: BasePrice, rate: Amount | undefined): Entry {
  const unit = at.unit ?? clause.unit ?? clause.basePrices[0]?.unit ?? "";
  const label = at.label ?? clause.label ?? clause.symbol;
  const around = { line: Infinity, text: at.passage.text, head: "", group: "", above: [], side: undefined };
  return { ...entryAt({ ...at, ...around, label, unit }, unit), rate };
}

/** The stated rule, unless the printed price has other places than it gives. */
export function roundingFor({ round = [] }: Clause, printed: Amount | undefined): Rounding {
  const steps = round.map((step): Rounding[number] => ({
    mode: (["down", "up", "even"] as const).find((mode) => step.startsWith(mode)) ?? "half",
    places: Number(step.replace(/\D/g, "")),
  }));
  const places = printed?.places ?? steps.at(-1)?.places ?? 2;
  return steps.at(-1)?.places === places ? steps : [{ mode: "half", places }];
}

/** Before rounding; `undefined` if a value is not printed. `samples` replace the sheet's own values. */
export function resultOf(
  clause: Clause,
  base: Stated | undefined,
  samples?: ReadonlyMap<string, Stated>,
): Exact | undefined {
  const compute = (formula: string, within: readonly string[]): Exact =>
    evaluate(parsed(formula), ({ name, previous }) => {
      const variable = clause.variables.find((each) => each.name === name);
      const stated = samples?.get(name) ?? (name === clause.base ? base : variable?.value);
      if (stated && !previous) return stated.amount.value;
      const isDefined = variable?.formula && !previous && !within.includes(name);
      return isDefined ? compute(variable.formula, [...within, name]) : fail(notANumber(name));
    }).value;
  return new Report().attempt(() => compute(clause.formula ?? "", []));
}

/** Of all tied clauses, each once. Another clause's price or base price is no variable. */
export function variablesOf(ties: Ties): Variable[] {
  const clauses = [...ties.keys()];
  return [...new Set(clauses.flatMap(({ variables }) => variables))].filter(
    ({ name }) => !clauses.some(({ symbol, base }) => symbol === name || base === name),
  );
}

/** The values of clauses whose formula is still to be typed, so that only the formula is left to do. */
export const awaitingFormula = (clauses: readonly Clause[]): Variable[] =>
  clauses.flatMap(({ formula, variables, base, basePrices: [value, tier], at }) => {
    const basePrice = base && value && !tier ? [{ name: base, isFixed: true, value, at }] : [];
    return formula ? [] : [...basePrice, ...variables.filter((variable) => variable.value)];
  });

export const openVariables = (ties: Ties): Variable[] =>
  variablesOf(ties).filter(({ value, formula }) => !value && !formula);
