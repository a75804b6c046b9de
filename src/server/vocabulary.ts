/** What the editor offers while someone types. It is read off the helpers and the keys, so it cannot fall behind. */
import { HELPERS } from "../sheet/helpers/all.ts";
import type { Shape } from "../tariff/key.ts";
import { allVariables } from "../tariff/scope.ts";
import { SUPPLIER_KEYS, type Tariff, tariffFile } from "../tariff/tariff.ts";

export interface Named {
  readonly name: string;
  readonly label: string | undefined;
}

export interface Vocabulary {
  readonly helpers: readonly { name: string; parameters: readonly string[]; options: readonly string[] }[];
  readonly fields: readonly string[];
  readonly prices: readonly Named[];
  readonly variables: readonly Named[];
  readonly tariff: Outline;
}

/** What may stand at a place in a tariff, as plain data for the browser. */
export interface Outline {
  readonly holds: Shape["holds"];
  readonly each: Outline | undefined;
  readonly keys: readonly (Outline & { readonly name: string; readonly help: string })[];
}

const outlineOf = ({ holds, each, keys = {} }: Shape): Outline => ({
  holds,
  each: each && outlineOf(each),
  keys: Object.entries(keys).map(([name, { type, de }]) => ({ name, help: de, ...outlineOf(type) })),
});

const FIELDS = [
  "title",
  "subtitle",
  "date",
  "shortDate",
  "month",
  "shortMonth",
  "year",
  "nextAdjustment",
  "validUntil",
];

export function vocabularyOf(tariff: Tariff | undefined): Vocabulary {
  const prices = tariff?.prices ?? [];
  const variables = tariff ? allVariables(tariff) : [];
  return {
    helpers: [...HELPERS].map(([name, { parameters, options = {} }]) => ({
      name,
      parameters,
      options: Object.keys(options),
    })),
    fields: [
      ...FIELDS,
      ...SUPPLIER_KEYS.map((key) => `supplier.${key}`),
      ...[...(tariff?.fields.keys() ?? [])].map((key) => `fields.${key}`),
    ],
    prices: prices
      .flatMap((price) => [price, ...(price.hasRows ? price.rows : [])])
      .map(({ id, label }) => ({ name: id, label })),
    variables: [...new Map(variables.map(({ name, label }) => [name, { name, label }])).values()],
    tariff: outlineOf(tariffFile),
  };
}
