/**
 * Writes a tariff as one file in format 1, with one spelling for each value and no comments.
 * It holds what prices are computed from and described by. Files, templates, notes and free texts are left out.
 */
import { stringify } from "yaml";
import { canonicalName } from "../formula/names.ts";
import { printFormula } from "../formula/print.ts";
import { type Rounding, spellRoundingStep } from "../values/rounding.ts";
import { spellBilling, spellCustomer } from "./billing.ts";
import type { Dated } from "./dated.ts";
import { spellSchedule } from "./schedule.ts";
import { type Definition, FORMAT_VERSION, type Price, type Row, type Tariff, type Variable } from "./tariff.ts";
import { spellRelativePeriod, spellWindow } from "./window.ts";

export type Writable = Pick<Tariff, "id" | "title" | "supplier" | "audience" | "variables" | "prices" | "customers">;

type Keys = Record<string, unknown>;

export function writeTariff({ id, title, supplier, audience, variables, prices, customers }: Writable): string {
  const keys = {
    format: String(FORMAT_VERSION),
    decimal: "point",
    id,
    title,
    supplier: { name: supplier.name },
    audience: unless("consumer", audience),
    variables: spellVariables(variables),
    prices: mapOf(prices.map((price) => [price.id, spellPrice(price)])),
    customers: mapOf(customers.map((customer) => [customer.id, spellCustomer(customer)])),
  };
  return stringify(keys, { schema: "failsafe", lineWidth: 0, blockQuote: false, aliasDuplicateObjects: false });
}

/** A map, because an object would sort ids that are numbers. */
const mapOf = (entries: readonly (readonly [string, unknown])[]): Map<string, unknown> | undefined =>
  entries.length > 0 ? new Map(entries) : undefined;

const unless = (usual: string, value: string): string | undefined => (value === usual ? undefined : value);

function spellDated<T>(dated: Dated<T> | undefined, spell: (value: T) => unknown = String): unknown {
  const [first] = dated?.entries ?? [];
  if (!dated || !first) return undefined;
  if (first.from === undefined) return spell(first.value);
  return mapOf(dated.entries.map(({ period, from, value }) => [period ?? from ?? "", spell(value)]));
}

const oneOrMore = (items: readonly string[]): unknown => (items.length === 1 ? items[0] : items);

const spellRounding = (rounding: Rounding | undefined): unknown =>
  rounding && oneOrMore(rounding.map(spellRoundingStep));

function spellVariables(variables: ReadonlyMap<string, Variable>): unknown {
  return mapOf(Array.from(variables, ([name, variable]) => [name, spellVariable(variable)]));
}

function spellVariable(variable: Variable): Keys {
  const { name, label, unit, role, measure, inForce, weights } = variable;
  return {
    label,
    unit,
    symbol: variable.symbol?.tex,
    role,
    source: spellDated(variable.source),
    base: unless(`${name}0`, variable.base),
    value: spellDated(variable.value),
    formula: spellDated(variable.formula, printFormula),
    series: spellDated(variable.series, oneOrMore),
    measure,
    index_base: spellDated(variable.indexBase),
    window: spellDated(variable.window, spellWindow),
    in_force: inForce && spellRelativePeriod(inForce.day),
    weights:
      weights?.kind === "months"
        ? mapOf(Array.from(weights.byMonth, ([month, weight]) => [String(month), String(weight)]))
        : weights?.inOrder.map(String),
    min_days: variable.minDays?.toString(),
    round: spellRounding(variable.rounding),
  };
}

/** What all rows of a price say alike stands once, on the price. */
function spellPrice({ id, label, hasRows, rows }: Price): Keys | undefined {
  const spelt = rows.map(spellRow);
  const [first] = spelt;
  if (!hasRows || !first) return first;
  const asText = (value: unknown): string =>
    JSON.stringify(value, (_, each: unknown) => (each instanceof Map ? [...each] : each));
  const shared = Object.entries(first).filter(([key, value]) => {
    const text = asText(value);
    return key !== "label" && key !== "with" && spelt.every((row) => asText(row[key]) === text);
  });
  const without = Object.fromEntries(shared.map(([key]) => [key, undefined]));
  return {
    label,
    ...Object.fromEntries(shared),
    rows: mapOf(rows.map((row, at) => [row.id.slice(id.length + 1), { ...spelt[at], ...without }])),
  };
}

function spellRow(row: Row): Keys {
  const { label, prefix, heading, kind, since, until } = row;
  return {
    label,
    unit: unless("", row.unit),
    prefix,
    heading,
    symbol: row.symbol?.tex,
    kind,
    ...spellDefinition(row.definition),
    with: spellVariables(row.own),
    base: unless(`${canonicalName(row.priceId)}0`, row.base),
    adjust: row.schedule && spellSchedule(row.schedule),
    since,
    until,
    start: row.start?.toString(),
    published: mapOf(Array.from(row.published, ([day, { net }]) => [day, String(net)])),
    charged: spellDated(row.charged, (formula) => (formula ? printFormula(formula) : "none")),
    continues_from: row.continuesFrom,
    basis: unless("net", row.basis),
    round: spellRounding(row.rounding),
    gross_round: spellRounding(row.grossRounding),
    gross_from: unless("rounded", row.grossFrom),
    vat: spellDated(row.vat),
    ...(row.billing && spellBilling(row.billing)),
  };
}

function spellDefinition(definition: Definition): Keys {
  if (definition.kind === "text") return { text: definition.text };
  if (definition.kind === "formula") return { formula: spellDated(definition.formula, printFormula) };
  return { [definition.kind]: spellDated(definition.amount) };
}
