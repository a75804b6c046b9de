/** Takes out of a pruned tariff what an engine reads in passing and no page prints. */
import type { Expression } from "../formula/expression.ts";
import { canonicalName } from "../formula/names.ts";
import { type Dated, entriesWhere } from "../tariff/dated.ts";
import { blankCap, NOT_PRINTED } from "../tariff/not-printed.ts";
import type { Scope } from "../tariff/scope.ts";
import type { Definition, Row, Tariff, Variable } from "../tariff/tariff.ts";
import type { Disclosure } from "./public-engine.ts";

/** `scope` is the whole tariff, which has the symbols that the pages use. */
export function redacted(tariff: Tariff, scope: Scope, disclosure: Disclosure): Tariff {
  const { printed } = disclosure;
  const keeps = (isPrinted: boolean): boolean => {
    disclosure.isReduced ||= !isPrinted;
    return isPrinted;
  };

  const says = (text: string): boolean => text === NOT_PRINTED || printed.says(text);
  const variableOf = ({ label, source, ...rest }: Variable): Variable => ({
    ...rest,
    label: label && says(label) ? label : undefined,
    source: source && blanked(source, says, NOT_PRINTED),
  });
  const variables = (all: Tariff["variables"]) => new Map(Array.from(all, ([name, each]) => [name, variableOf(each)]));

  const definitionOf = (row: Row, hasFormula: (formula: Expression) => boolean): Definition => {
    const { definition, span } = row;
    const blank: Expression = { kind: "reference", name: NOT_PRINTED, previous: false, span };
    if (definition.kind === "text") return definition;
    if (definition.kind === "formula")
      return { kind: "formula", formula: blanked(definition.formula, hasFormula, blank) };
    const amount = entriesWhere(definition.amount, ({ value }) => keeps(printed.hasAmount(row, value)));
    return amount
      ? { ...definition, amount }
      : { kind: "formula", formula: { entries: [{ value: blank, span }], span } };
  };

  const rowOf = (row: Row): Row => {
    const whole = scope.rows.get(canonicalName(row.id));
    const hasFormula = (formula: Expression | null): boolean =>
      !formula || keeps(printed.hasFormula(scope, whole, formula));
    return {
      ...row,
      definition: definitionOf(row, hasFormula),
      ...(row.definition.kind !== "formula" && { schedule: undefined }),
      own: variables(row.own),
      start: row.start && keeps(printed.hasAmount(row, row.start)) ? row.start : undefined,
      published: new Map([...row.published].filter(([, { net }]) => keeps(printed.hasAmount(row, net)))),
      charged: row.charged && blanked(row.charged, hasFormula, blankCap(row)),
    };
  };

  return {
    ...tariff,
    variables: variables(tariff.variables),
    prices: tariff.prices.map((price) => ({ ...price, rows: price.rows.map(rowOf) })),
    customers: tariff.customers.filter(({ id }) => printed.hasCustomer(id)),
  };
}

function blanked<T>(dated: Dated<T>, isKept: (value: T) => boolean, blank: T): Dated<T> {
  return { ...dated, entries: dated.entries.map((each) => (isKept(each.value) ? each : { ...each, value: blank })) };
}
