/** Cuts a tariff down to what an engine has read of it, so that the same questions get the same answers and no others. */
import type { Ledger } from "../engine/ledger.ts";
import type { Expression } from "../formula/expression.ts";
import { BILLING_KEYS } from "../tariff/billing.ts";
import { type Dated, entriesWhere, entryOn } from "../tariff/dated.ts";
import { defaultsOf, type Keys, valueIn, valuesFrom } from "../tariff/key.ts";
import { ROW_KEYS } from "../tariff/row.ts";
import { type Definition, isInForce, type Row, type Tariff, TARIFF_KEYS } from "../tariff/tariff.ts";
import { SERIES_KEYS, type Variable, VARIABLE_KEYS } from "../tariff/variable.ts";
import type { Day } from "../values/day.ts";

type Read = Ledger["definitions"];

export function pruned(tariff: Tariff, read: Read, day: Day): Tariff {
  // With some of its rows left out, a bill would come out wrong.
  const isBillWhole = [...tariff.rows.values()].every((row) => !row.billing || read.has(row) || !isInForce(row, day));
  const prices = tariff.prices.map((price) => ({
    ...price,
    rows: price.rows.flatMap(
      (row) => (read.has(row) && prunedRow(isBillWhole ? row : { ...row, billing: undefined }, read, day)) || [],
    ),
  }));
  return {
    ...onlyRead(TARIFF_KEYS, tariff, read),
    variables: prunedVariables(tariff.variables, read),
    prices: prices.filter(({ rows }) => rows.length > 0),
  };
}

/** Of each key that takes dates, only the entries that were read are left. */
function onlyRead<Owner extends object>(keys: Keys, owner: Owner, read: Read): Owner {
  const kept = valuesFrom(keys, (key, name) => {
    const value = valueIn(owner, key, name);
    if (key.type.keys && value) return onlyRead(key.type.keys, value, read);
    return key.type.isDated ? entriesWhere(value as Dated<unknown> | undefined, (entry) => read.has(entry)) : value;
  });
  return { ...owner, ...kept };
}

function prunedRow(row: Row, read: Read, day: Day): Row | undefined {
  const published = new Map([...row.published].filter(([, each]) => read.has(each)));
  const definition = prunedDefinition({ ...row, published }, read, day);
  const [own, billing] = [prunedVariables(row.own, read), row.billing && onlyRead(BILLING_KEYS, row.billing, read)];
  return definition && { ...onlyRead(ROW_KEYS, row, read), definition, published, own, billing };
}

/** `undefined` for a row that was asked for and could not be computed. */
function prunedDefinition(row: Row, read: Read, day: Day): Definition | undefined {
  const { definition, start, since, span } = row;
  if (definition.kind === "text") return definition;
  // A starting or published price holds without its definition being read. Yet a row needs one, the sheet states the
  // formula, and the formula's date can be what makes the day of a published price an adjustment day.
  const given = [...row.published].map(([from, { net }]) => ({ from, value: net, span }));
  const days = given.map(({ from }) => from);
  if (start && since) {
    given.unshift({ from: since, value: start, span });
    days.push(day);
  }
  const kept = <T>(dated: Dated<T>): Dated<T> | undefined =>
    entriesWhere(dated, (entry) => read.has(entry) || days.some((each) => entryOn(dated, each) === entry));
  // Where all entries lie in the future, the given price stands in for them.
  const [standIn] = given;
  if (definition.kind !== "formula") {
    const amount = kept(definition.amount) ?? (standIn && { entries: [standIn], span });
    return amount && { ...definition, amount };
  }
  const constant: Expression | undefined = standIn && { kind: "number", amount: standIn.value, percent: false };
  const formula = kept(definition.formula) ?? (constant && { entries: [{ ...standIn, value: constant, span }], span });
  return formula && { ...definition, formula };
}

function prunedVariables(variables: ReadonlyMap<string, Variable>, read: Read): Map<string, Variable> {
  // An index that moves to a new base decides which of its base values a chain reads, even if nothing else uses it.
  const isRebased = ({ series, indexBase }: Variable): boolean =>
    [series, indexBase].some((dated) => dated?.entries.some((entry) => read.has(entry) && entry.from !== undefined));
  const kept = [...variables].filter(([, variable]) => read.has(variable) || isRebased(variable));
  return new Map(kept.map(([name, variable]) => [name, prunedVariable(variable, read)]));
}

function prunedVariable(variable: Variable, read: Read): Variable {
  const kept = onlyRead(VARIABLE_KEYS, variable, read);
  const { value, formula, series, indexBase, window, inForce, rounding } = kept;
  // A value that is missing on a day must stay missing, and not be taken from the series instead.
  const isMissing = variable.value && !value && read.has(variable);
  if (series && !isMissing) return { ...kept, window: window ?? entriesWhere(variable.window, (_, at) => at === 0) };
  // Beside a typed value, the period says what the value stands for.
  const period = value && { window, inForce };
  return { ...kept, ...defaultsOf(SERIES_KEYS), indexBase, ...period, rounding: formula && rounding };
}
