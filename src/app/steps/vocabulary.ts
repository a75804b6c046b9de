/** What the editor offers while someone types. It is read off the declarations of helpers, fields and keys. */
import { HELPERS } from "../../sheet/helpers/all.ts";
import { CONDITION_HELP, FIELD_HELP } from "../../sheet/template-data.ts";
import { ASSUMING } from "../../sheet/template/assuming.ts";
import { BLOCK_HELP, type Help, OPTION_HELP, type Told } from "../../sheet/template/help.ts";
import type { Signature } from "../../sheet/template/helper.ts";
import type { Shape } from "../../tariff/key.ts";
import { allVariables } from "../../tariff/scope.ts";
import { type Tariff, TARIFF_KEYS, tariffFile } from "../../tariff/tariff.ts";

export interface Named {
  readonly name: string;
  readonly label: string | undefined;
}

/** A helper, a field or a block of a template. */
export interface Word extends Help {
  readonly name: string;
  readonly isHelper: boolean;
  readonly parameters: readonly string[];
  readonly options: readonly { name: string; label: string; kind: string | readonly string[] }[];
}

export interface Vocabulary {
  readonly words: readonly Word[];
  readonly prices: readonly Named[];
  readonly variables: readonly Named[];
  /** The text blocks that the template can bring in. */
  readonly blocks: readonly string[];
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

function wordOf(name: string, { label, de, en, stands }: Help, { parameters = [], options }: Partial<Signature>): Word {
  const given = Object.entries(options ?? {}) as [keyof typeof OPTION_HELP, string][];
  const labelled = given.map(([option, kind]) => ({ name: option, label: OPTION_HELP[option][0], kind }));
  return { name, label, de, en, stands, isHelper: HELPERS.has(name), parameters, options: labelled };
}

const told = (stands: Help["stands"], all: Readonly<Record<string, Told>>): Word[] =>
  Object.entries(all).map(([name, [label, de, en]]) =>
    wordOf(name, { label, de, en, stands }, name === "assuming" ? ASSUMING : {}),
  );

export const WORDS: readonly Word[] = [
  ...[...HELPERS].map(([name, helper]) => wordOf(name, helper, helper)),
  ...told("inline", FIELD_HELP),
  ...Object.entries(TARIFF_KEYS.supplier.type.keys ?? {}).map(([name, key]) =>
    wordOf(`supplier.${name}`, { ...key, stands: "inline" }, {}),
  ),
  ...told("around", BLOCK_HELP),
  ...told("condition", CONDITION_HELP),
];

/** Without a tariff, for while it cannot be read. */
export function vocabularyOf(tariff?: Tariff, blocks: readonly string[] = []): Vocabulary {
  const own = [...(tariff?.fields.keys() ?? [])]
    .map((key) => [`fields.${key}`, key] as const)
    .filter(([name]) => !FIELD_HELP[name]);
  const help = { de: "Ein eigenes Feld des Tarifs.", en: "A field of the tariff.", stands: "inline" } as const;
  const variables = tariff ? allVariables(tariff) : [];
  return {
    words: [...WORDS, ...own.map(([name, label]) => wordOf(name, { ...help, label }, {}))],
    prices: (tariff?.prices ?? []).flatMap(({ id, label, hasRows, rows }) => [
      { name: id, label },
      ...(hasRows ? rows : []).map((row) => ({ name: row.id, label: `${label}, ${row.label}` })),
    ]),
    variables: [...new Map(variables.map(({ name, label }) => [name, { name, label }])).values()],
    blocks,
    tariff: outlineOf(tariffFile),
  };
}
