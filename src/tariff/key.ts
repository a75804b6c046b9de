/**
 * Each key of a tariff or a house style is declared once, with `internal`, `recorded` or `term`. Its TypeScript type,
 * the JSON Schema, reading, merging, the record, `diff`, the archive's rule, the form and the editor's completion follow.
 */
import type * as z from "zod/mini";
import type { Expression } from "../formula/expression.ts";
import type { Amount } from "../values/amount.ts";
import { oncePer } from "../values/cache.ts";
import type { Localized, Report, Span } from "../values/diagnostic.ts";
import type { Files } from "../values/files.ts";
import { childrenOf, entriesOf, type Node, type Scalar } from "./node.ts";

export interface Reading {
  readonly files: Files;
  /** These follow the decimal sign of the file that the number stands in. */
  readonly numbers: {
    amount(node: Node): Amount;
    amountIn(text: string, span: Span): Amount;
    formula(node: Node): Expression;
  };
  readonly report: Report;
}

/** What may stand at one place in a file. */
export interface Shape {
  readonly schema: z.ZodMiniType;
  /** The keys below it, where they are ours. */
  readonly keys?: Keys;
  /** What stands below each name, where the user chooses the names. */
  readonly each?: Shape;
  readonly holds?: "amounts" | "formulas" | "wording" | "paths" | undefined;
  readonly isDated?: true;
  /** The key whose value may stand in place of the whole mapping. */
  readonly short?: string | undefined;
  /** How a form asks for it, where the schema does not tell. "names" are those of prices and variables. */
  readonly control?: "window" | "series" | "names" | "color" | "file" | "lines" | "columns" | undefined;
}

export interface Readable<T> extends Shape {
  read(node: Node, reading: Reading): T;
}

export interface Type<T> extends Readable<T> {
  /** The one spelling from which `read` gives the same value again, in a file with `decimal: point`. */
  write(value: T): unknown;
  /** How a message quotes the value, if not as it is written. */
  quote?(value: T): Quote;
}

/** Two texts with one `meaning`, such as 1,5 and 1,50, are the same term. */
export interface Quote {
  readonly text: string;
  readonly meaning?: string;
}

/** `de` and `en` are the key's help. Clerks read `de` in the form, so it names no key and no English value. */
interface Options<T> extends Localized {
  /** What the browser's form calls the key: a word or two of German. */
  readonly label: string;
  /** A form folds a key away, unless it is a common one that comes "first". */
  readonly form?: "first" | "never";
  /** German for each English word that the key can hold. The form offers these. */
  readonly words?: Readonly<Record<string, string>>;
  /** Where the user chooses the names: those that the program itself reads, with their German. A form always lists them. */
  readonly usualNames?: Readonly<Record<string, string>>;
  /** The name of the property that gets the value, if it is not the key's own. */
  readonly as?: string;
  /** It also stands in for a faulty value, while the search for more faults goes on. */
  readonly default?: T;
  /** With `true`, the key may also come from an included file. */
  readonly required?: true | "in each file";
  readonly needs?: string;
  readonly excludes?: readonly string[];
  /** The keys of an included file that no longer count where this one is given. */
  readonly displaces?: readonly string[];
  /** The lists of an included and the including file are joined. */
  readonly addsUp?: true;
  /** With `false`, a row does not take the key from its price, nor a file from one that it includes. */
  readonly inherited?: false;
  /** It holds for one network alone, so a tariff that is copied for another network goes without it. */
  readonly perNetwork?: true;
  /** Earlier records may lack this term although it held, so it is compared only where both sides state it. */
  readonly mayBeUnstated?: true;
  /** What `diff` calls this term, if not by its key. */
  readonly title?: Localized;
}

/**
 * Anyone can read the record in a PDF. It holds a "public" key as the tariff has it, and one that is "if printed" only
 * where a page prints its value. Choose "public" only for what no supplier would call a secret.
 */
type Publicity = "public" | "if printed";

export type Key = Options<unknown> &
  (
    | { readonly kind: "internal"; readonly type: Readable<unknown> }
    | { readonly kind: "recorded" | "term"; readonly publicity: Publicity; readonly type: Type<unknown> }
  );

/** By their names in the file, in the order in which a record writes them. */
export type Keys = Readonly<Record<string, Key>>;

/** `diff` and the archive compare rows and variables, so only those can have terms. */
export type KeysWithoutTerms = Readonly<Record<string, Key & { readonly kind: "internal" | "recorded" }>>;

/** Makes the compiler refuse a misspelt option. */
type Known<Given> = Given & Record<Exclude<keyof Given, keyof Options<unknown>>, never>;

/** A key that stays in the supplier's files. No record holds it, so no printed figure may depend on it. */
export const internal = <T, const Given extends Options<NoInfer<T>>>(
  type: Readable<T>,
  options: Known<Given>,
): Given & { kind: "internal"; type: Readable<T> } => ({ ...options, kind: "internal", type });

/** A key that goes into the record of a sheet. */
export const recorded = <T, const Given extends Options<NoInfer<T>>>(
  publicity: Publicity,
  type: Type<T>,
  options: Known<Given>,
): Given & { kind: "recorded"; publicity: Publicity; type: Type<T> } => ({
  ...options,
  kind: "recorded",
  publicity,
  type,
});

/** A recorded key that is a term of the contract: `diff` reports its change, and the archive wants a date for it. */
export const term = <T, const Given extends Options<NoInfer<T>>>(
  publicity: Publicity,
  type: Type<T>,
  options: Known<Given>,
): Given & { kind: "term"; publicity: Publicity; type: Type<T> } => ({ ...options, kind: "term", publicity, type });

type ValueOf<K extends Key> = ReturnType<K["type"]["read"]>;
type Property<K, Name> = K extends { as: infer Other extends string } ? Other : Name;
type Present = { default: unknown } | { required: unknown };

/** What these keys are read into. A property is optional unless its key is required or has a default. */
export type Values<K extends Keys> = {
  readonly [Name in keyof K as K[Name] extends Present ? Property<K[Name], Name> : never]: ValueOf<K[Name]>;
} & {
  readonly [Name in keyof K as K[Name] extends Present ? never : Property<K[Name], Name>]?: ValueOf<K[Name]>;
};

export type NameOf<K extends Keys> = keyof K & string;
export const namesOf = <K extends Keys>(keys: K): NameOf<K>[] => Object.keys(keys);

export const keysWhere = (keys: Keys, isKept: (key: Key, name: string) => boolean): Keys =>
  Object.fromEntries(Object.entries(keys).filter(([name, key]) => isKept(key, name)));

export const valueIn = (owner: object, key: Key, name: string): unknown => Reflect.get(owner, key.as ?? name);

const declarationsIn = oncePer((keys: Keys) => Object.entries(keys));

export function valuesFrom<K extends Keys>(keys: K, value: (key: Key, name: NameOf<K>) => unknown): Values<K> {
  const values: Record<string, unknown> = {};
  for (const [name, key] of declarationsIn(keys)) values[key.as ?? name] = value(key, name);
  return values as Values<K>;
}

export const defaultsOf = <K extends Keys>(keys: K): Values<K> => valuesFrom(keys, (key) => key.default);

/** The keys that a record holds, as plain data for a YAML writer. A default and an empty list or map are left out. */
export function writeKeys(keys: Keys, owner: object): Record<string, unknown> {
  const written: Record<string, unknown> = {};
  for (const [name, key] of declarationsIn(keys)) {
    const value = valueIn(owner, key, name);
    const isEmpty = value instanceof Map ? value.size === 0 : Array.isArray(value) && value.length === 0;
    const isLeftOut = key.kind === "internal" || value === undefined || value === key.default || isEmpty;
    if (!isLeftOut) written[name] = key.type.write(value);
  }
  return written;
}

/** `name` is what a user typed, which may be `constructor`. */
export const keyIn = (shape: Shape | undefined, name: string): Key | undefined =>
  shape?.keys && Object.hasOwn(shape.keys, name) ? shape.keys[name] : undefined;

export const shapeUnder = (shape: Shape | undefined, name: string): Shape | undefined =>
  shape?.each ?? keyIn(shape, name)?.type;

/** The texts of a file that stand at places of these kinds. */
export function textsHolding(kinds: readonly Shape["holds"][], node: Node, shape: Shape | undefined): Scalar[] {
  if (shape?.holds && kinds.includes(shape.holds))
    return node.kind === "scalar" ? [node] : childrenOf(node).flatMap((each) => textsHolding(kinds, each, shape));
  const entries = shape && node.kind === "mapping" ? entriesOf(node) : [];
  return entries.flatMap((entry) => textsHolding(kinds, entry.node, shapeUnder(shape, entry.key)));
}

export const keysAt = (root: Shape, path: readonly string[]): string[] =>
  Object.keys(path.reduce(shapeUnder, root)?.keys ?? {});
