/** What the editor offers while someone types. It is read off the helpers, the keys and the template's data. */
import { Engine } from "../engine/engine.ts";
import { HELPERS } from "../sheet/helpers/all.ts";
import { templateData } from "../sheet/template-data.ts";
import type { Fields } from "../sheet/template/value.ts";
import { defaultsOf, type Shape } from "../tariff/key.ts";
import { giveUp } from "../tariff/node.ts";
import { allVariables } from "../tariff/scope.ts";
import { type Tariff, TARIFF_KEYS, tariffFile } from "../tariff/tariff.ts";
import type { Day } from "../values/day.ts";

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
  keys: Object.entries(keys).map(([name, { type, de, words = {} }]) => ({
    name,
    help: [de, ...Object.entries(words).map((pair) => pair.join(": "))].join(" · "),
    ...outlineOf(type),
  })),
});

/** A tariff that says nothing, for while the real one cannot be read. */
const BLANK: Tariff = { ...defaultsOf(TARIFF_KEYS), file: "", files: [], id: "", rows: new Map() };

/** The fields that print a text, such as `supplier.name`. */
function pathsIn(fields: Fields): string[] {
  return fields.names.flatMap((name) => {
    const value = fields.get(name);
    if (typeof value === "boolean") return [];
    if (typeof value === "string" || !value || value.kind === "text") return name;
    return value.kind === "fields" ? pathsIn(value).map((path) => `${name}.${path}`) : [];
  });
}

export function vocabularyOf(tariff = BLANK): Vocabulary {
  // Only the names of the fields are needed, so any day will do and nothing is computed.
  const engine = new Engine(tariff, { find: giveUp });
  const data = templateData(
    { engine, tariff, day: "2000-01-01" as Day, lines: [], nextAdjustment: undefined },
    undefined,
  );
  return {
    helpers: [...HELPERS].map(([name, { parameters, options = {} }]) => ({
      name,
      parameters,
      options: Object.keys(options),
    })),
    fields: pathsIn(data),
    prices: tariff.prices
      .flatMap((price) => [price, ...(price.hasRows ? price.rows : [])])
      .map(({ id, label }) => ({ name: id, label })),
    variables: [...new Map(allVariables(tariff).map(({ name, label }) => [name, { name, label }])).values()],
    tariff: outlineOf(tariffFile),
  };
}
