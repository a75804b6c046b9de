/** Cuts a tariff down to what an engine has read of it, so that the same questions get the same answers and no others. */
import type { Ledger } from "../engine/ledger.ts";
import type { Expression } from "../formula/expression.ts";
import { type Dated, entryOn } from "../tariff/dated.ts";
import { type Definition, isInForce, type Row, type Tariff, type Variable } from "../tariff/tariff.ts";
import type { Day } from "../values/day.ts";

type Read = Ledger["definitions"];

export function pruned(tariff: Tariff, read: Read, day: Day): Pick<Tariff, "variables" | "prices"> {
  // With some of its rows left out, a bill would come out wrong.
  const isBillWhole = [...tariff.rows.values()].every((row) => !row.billing || read.has(row) || !isInForce(row, day));
  const prices = tariff.prices.map((price) => ({
    ...price,
    rows: price.rows.flatMap(
      (row) => (read.has(row) && prunedRow(isBillWhole ? row : { ...row, billing: undefined }, read, day)) || [],
    ),
  }));
  return { variables: prunedVariables(tariff.variables, read), prices: prices.filter(({ rows }) => rows.length > 0) };
}

function entriesRead<T>(dated: Dated<T> | undefined, read: Read): Dated<T> | undefined {
  const entries = dated?.entries.filter((entry) => read.has(entry)) ?? [];
  return dated && entries.length > 0 ? { ...dated, entries } : undefined;
}

function prunedRow(row: Row, read: Read, day: Day): Row | undefined {
  const published = new Map([...row.published].filter(([, each]) => read.has(each)));
  const definition = prunedDefinition({ ...row, published }, read, day);
  return (
    definition && {
      ...row,
      definition,
      published,
      own: prunedVariables(row.own, read),
      charged: entriesRead(row.charged, read),
      vat: entriesRead(row.vat, read),
    }
  );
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
  const kept = <T>(dated: Dated<T>): Dated<T> | undefined => {
    const stated = days.map((each) => entryOn(dated, each));
    const entries = dated.entries.filter((entry) => read.has(entry) || stated.includes(entry));
    return entries.length > 0 ? { ...dated, entries } : undefined;
  };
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
    [series, indexBase].some((dated) => entriesRead<unknown>(dated, read)?.entries[0]?.from !== undefined);
  const kept = [...variables].filter(([, variable]) => read.has(variable) || isRebased(variable));
  return new Map(kept.map(([name, variable]) => [name, prunedVariable(variable, read)]));
}

function prunedVariable(variable: Variable, read: Read): Variable {
  const { name, span, label, unit, symbol, role, base, measure, inForce, weights, minDays, rounding } = variable;
  const [value, formula] = [entriesRead(variable.value, read), entriesRead(variable.formula, read)];
  // A value that is missing on a day must stay missing, and not be taken from the series instead.
  const series = variable.value && !value && read.has(variable) ? undefined : entriesRead(variable.series, read);
  const window = entriesRead(variable.window, read);
  return {
    name,
    span,
    label,
    unit,
    symbol,
    role,
    base,
    source: entriesRead(variable.source, read),
    indexBase: entriesRead(variable.indexBase, read),
    ...(value && { value, window, inForce }),
    ...(formula && { formula, rounding }),
    ...(series && { series, measure, window: window ?? firstOf(variable.window), inForce, weights, minDays, rounding }),
  };
}

function firstOf<T>(dated: Dated<T> | undefined): Dated<T> | undefined {
  return dated && { ...dated, entries: dated.entries.slice(0, 1) };
}
