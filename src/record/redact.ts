/** Takes out of a pruned tariff what an engine reads in passing and no page prints. */
import type { Expression } from "../formula/expression.ts";
import { canonicalName } from "../formula/names.ts";
import { BILLING_KEYS, CUSTOMER_KEYS } from "../tariff/billing.ts";
import { type Dated, entriesWhere } from "../tariff/dated.ts";
import { type Keys, keysWhere, valueIn, valuesFrom } from "../tariff/key.ts";
import { blankCap, NOT_PRINTED } from "../tariff/not-printed.ts";
import { ROW_KEYS } from "../tariff/row.ts";
import type { Scope } from "../tariff/scope.ts";
import { type Definition, type Row, type Tariff, TARIFF_KEYS, type Variable } from "../tariff/tariff.ts";
import { DESCRIPTION_KEYS, VARIABLE_KEYS } from "../tariff/variable.ts";
import { Amount } from "../values/amount.ts";
import type { Disclosure } from "./public-engine.ts";

/** The other two are judged by rules of their own, in `rowOf`. */
const PLAIN_ROW_KEYS = keysWhere(ROW_KEYS, (_, name) => name !== "charged" && name !== "published");

/** `scope` is the whole tariff, which has the symbols that the pages use. */
export function redacted(tariff: Tariff, scope: Scope, disclosure: Disclosure): Tariff {
  const { printed } = disclosure;
  const keeps = (isPrinted: boolean): boolean => {
    disclosure.isReduced ||= !isPrinted;
    return isPrinted;
  };

  const says = (text: string): boolean => text === NOT_PRINTED || printed.says(text);
  // A kind of value that is not named here counts as not printed, so that a new key gives nothing away.
  const isPrinted = (value: unknown, row?: Row): boolean =>
    typeof value === "string" ? says(value) : !!row && value instanceof Amount && printed.hasAmount(row, value);
  const shown = <T extends object>(keys: Keys, owner: T, row?: Row): T =>
    withPublicValues(keys, owner, (value) => keeps(isPrinted(value, row)));

  const variableOf = (variable: Variable): Variable => {
    const source = variable.source && blanked(variable.source, says, NOT_PRINTED);
    // A description enters no figure, so the record is still complete without it.
    return shown(VARIABLE_KEYS, withPublicValues(DESCRIPTION_KEYS, { ...variable, source }, isPrinted));
  };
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
      ...shown(PLAIN_ROW_KEYS, row, row),
      billing: row.billing && shown(BILLING_KEYS, row.billing, row),
      definition: definitionOf(row, hasFormula),
      ...(row.definition.kind !== "formula" && { schedule: undefined }),
      own: variables(row.own),
      published: new Map([...row.published].filter(([, { net }]) => keeps(printed.hasAmount(row, net)))),
      charged: row.charged && blanked(row.charged, hasFormula, blankCap(row)),
    };
  };

  return {
    ...shown(TARIFF_KEYS, tariff),
    variables: variables(tariff.variables),
    prices: tariff.prices.map((price) => ({ ...price, rows: price.rows.map(rowOf) })),
    customers: tariff.customers.filter(({ id }) => printed.hasCustomer(id)).map((each) => shown(CUSTOMER_KEYS, each)),
  };
}

/** `owner`, in which each key that is not declared public keeps only the values that pass `isKept`. */
function withPublicValues<T extends object>(keys: Keys, owner: T, isKept: (value: unknown) => boolean): T {
  const values = valuesFrom(keys, (key, name) => {
    const value = valueIn(owner, key, name);
    if (key.kind === "internal" || value === undefined || value === key.default) return value;
    if (key.publicity === "public")
      return key.type.keys ? withPublicValues(key.type.keys, value as object, isKept) : value;
    if (key.type.isDated) return entriesWhere(value as Dated<unknown>, (entry) => isKept(entry.value));
    return isKept(value) ? value : key.default;
  });
  return { ...owner, ...values };
}

function blanked<T>(dated: Dated<T>, isKept: (value: T) => boolean, blank: T): Dated<T> {
  return { ...dated, entries: dated.entries.map((each) => (isKept(each.value) ? each : { ...each, value: blank })) };
}
