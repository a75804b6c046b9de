/**
 * Tells a changed clause from new index values. The supplier may pass new values on by itself, but may not change
 * the clause by public notice (§ 24 Abs. 4 Satz 4 AVBFernwärmeV).
 */
import { periodOfInput } from "../../sheet/wording/periods.ts";
import { NOT_PRINTED } from "../../tariff/not-printed.ts";
import type { Amount } from "../../values/amount.ts";
import { groupBy } from "../../values/group.ts";
import type { Computed } from "../side.ts";
import { type Aspect, ASPECTS, OTHER_TERMS } from "./aspects.ts";
import { normalForm } from "../../formula/normal-form.ts";
import { rowTerms, type Term, type Terms, variableTerms, type VariableTerms } from "./terms.ts";

export interface ClauseChange {
  readonly aspect: Aspect;
  /** Absent where the change is in the price itself. */
  readonly variable: Named | undefined;
  /** The ids of the rows that it touches. */
  readonly prices: readonly string[];
  readonly old: Term | undefined;
  readonly new: Term | undefined;
}

export interface Named {
  readonly name: string;
  readonly label: string | undefined;
}

export interface ValueChange {
  readonly variable: Named;
  readonly unit: string | undefined;
  readonly old: Value;
  readonly new: Value;
}

interface Value {
  readonly amount: Amount;
  readonly period: string | undefined;
  readonly provisional: boolean;
}

export interface RowPair {
  readonly old: Computed;
  readonly new: Computed;
}

type Change = Omit<ClauseChange, "prices">;

export function compareClauses(pairs: readonly RowPair[]): { clauses: ClauseChange[]; values: ValueChange[] } {
  const results = pairs.map((pair) => ({ id: pair.new.line.row.id, ...compareRow(pair) }));
  const clauses = groupBy(
    results.flatMap(({ id, changes }) => changes.map((change) => ({ id, change }))),
    ({ change }) => JSON.stringify([change.aspect, change.variable?.name, change.old?.words, change.new?.words]),
  ).map((group) => ({ ...group[0].change, prices: group.map(({ id }) => id) }));
  const values = groupBy(
    results.flatMap((each) => each.values),
    (each) => JSON.stringify([each.variable.name, each.old.period, each.new.period, each.old.amount, each.new.amount]),
  ).map(([first]) => first);
  return { clauses, values };
}

function compareRow(pair: RowPair): { changes: Change[]; values: ValueChange[] } {
  const [olds, news] = [pair.old, pair.new].map(({ calculation, line }) => variableTerms(calculation, line));
  const shared = [...(news ?? [])].flatMap(([name, after]) => {
    const before = olds?.get(name);
    if (!before) return [];
    // Of a value that one side only states or assumes, no term can be compared.
    const isStated = before.input.isStated ?? after.input.isStated ?? after.input.isAssumed;
    return isStated ? [{ before: { ...before, terms: {} }, after: { ...after, terms: {} } }] : [{ before, after }];
  });
  const rebasings = shared.flatMap((index) => {
    const base = shared.find(({ after }) => after.input.name === index.after.input.variable?.base);
    return isRebased(index, base) ? [{ index, base }] : [];
  });
  const rebased = new Set(rebasings.flatMap(({ index, base }) => [index, base]));

  const changes = [
    ...ownChanges(pair),
    ...rebasings.map(({ index, base }): Change => ({
      aspect: "rebasing",
      variable: named(index.after),
      old: basisOf(index.before, base?.before),
      new: basisOf(index.after, base?.after),
    })),
    ...shared.flatMap((each) =>
      differences(each.before.terms, each.after.terms, named(each.after))
        .filter(({ aspect }) => !rebased.has(each) || !["series", "index-base", "base-value"].includes(aspect))
        .filter(({ aspect }) => !(each.before.isAhead || each.after.isAhead) || VALUE_ASPECTS.includes(aspect)),
    ),
  ];
  const values = shared
    .filter(({ before, after }) => isReading(after) && !before.input.value.equals(after.input.value))
    .map(({ before, after }) => ({
      variable: named(after),
      unit: after.input.variable?.unit,
      old: valueOf(before),
      new: valueOf(after),
    }));
  return { changes, values };
}

function ownChanges(pair: RowPair): Change[] {
  const [before, after] = [
    rowTerms(pair.old.calculation, pair.old.line),
    rowTerms(pair.new.calculation, pair.new.line),
  ];
  // Where a formula comes or goes, its schedule and rounding come and go with it.
  const comesOrGoes = !before.formula !== !after.formula;
  return differences(before, after, undefined).filter(({ aspect }) => !comesOrGoes || aspect === "formula");
}

const VALUE_ASPECTS: readonly Aspect[] = ["base-price", "base-value", "constant"];
const fixedValueOf = (terms: Terms): Term | undefined => VALUE_ASPECTS.map((each) => terms[each]).find(Boolean);
const isBilling = (aspect: Aspect): boolean => aspect === "billing" || aspect in OTHER_TERMS.billing;
const keyOf = (term: Term | undefined): string | undefined => term?.key ?? term?.words;

function differences(before: Terms, after: Terms, variable: Named | undefined): Change[] {
  return (Object.keys(ASPECTS) as Aspect[]).flatMap((aspect) => {
    const isValue = VALUE_ASPECTS.includes(aspect);
    const [old, now] = [isValue ? fixedValueOf(before) : before[aspect], after[aspect]];
    // A base year or a billing rule that only one side spells out may have held on the other too.
    const needsBoth = isValue || aspect === "index-base" || (isBilling(aspect) && !(before.billing && after.billing));
    if (old?.words === NOT_PRINTED || now?.words === NOT_PRINTED) return [];
    if (keyOf(old) === keyOf(now) || (needsBoth && !(old && now))) return [];
    return [{ aspect: aspect === "formula" && haveOneShape(old, now) ? "weight" : aspect, variable, old, new: now }];
  });
}

function haveOneShape(old: Term | undefined, now: Term | undefined): boolean {
  const [one, other] = [old, now].map((term) => term?.formula && normalForm(term.formula.expression, "hidden"));
  return one === other;
}

interface Shared {
  readonly before: VariableTerms;
  readonly after: VariableTerms;
}

/** The base value moved together with the base year or, where the data names none, with the series. */
function isRebased(index: Shared, base: Shared | undefined): boolean {
  // A chain has no base value: it reads last time's value from the new series.
  if (base ? base.before.input.value.equals(base.after.input.value) : !index.after.isChained) return false;
  const [oldYear, newYear] = [index.before, index.after].map(({ terms }) => terms["index-base"]?.words);
  if (oldYear && newYear) return oldYear !== newYear;
  const [oldSeries, newSeries] = [index.before, index.after].map(({ terms }) => terms.series?.words);
  return oldSeries !== newSeries && index.before.input.source === index.after.input.source;
}

function basisOf({ terms }: VariableTerms, base: VariableTerms | undefined): Term {
  const parts = [
    terms.series && `Reihe ${terms.series.words}`,
    terms["index-base"]?.words,
    base && `Basiswert ${base.amount.toGerman()}`,
  ];
  return { words: parts.filter(Boolean).join(", ") };
}

const isReading = ({ terms }: VariableTerms): boolean => !fixedValueOf(terms) && !terms.formula;
const named = ({ input }: VariableTerms): Named => ({ name: input.name, label: input.variable?.label });
const valueOf = ({ amount, input }: VariableTerms): Value => ({
  amount,
  period: periodOfInput(input),
  provisional: input.provisional,
});
