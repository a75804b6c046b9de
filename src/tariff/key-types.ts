/** The types that a key can have, and the ways to build one type from another. */
import * as z from "zod/mini";
import type { Expression } from "../formula/expression.ts";
import { canonicalName } from "../formula/names.ts";
import { normalForm } from "../formula/normal-form.ts";
import { printFormula } from "../formula/print.ts";
import type { Amount } from "../values/amount.ts";
import { notADay, parseDay } from "../values/day.ts";
import { fail, mapAll, type Problem, type Span } from "../values/diagnostic.ts";
import { besideFile } from "../values/files.ts";
import { MAX_PLACES, type RoundingMode, type RoundingStep, spellRoundingStep } from "../values/rounding.ts";
import { type Dated, NO_START, readDated } from "./dated.ts";
import { Fields } from "./fields.ts";
import {
  type Keys,
  type NameOf,
  type Quote,
  type Readable,
  type Reading,
  type Shape,
  type Type,
  type Values,
  writeKeys,
} from "./key.ts";
import {
  type Entry,
  entriesOf,
  giveUp,
  isNone,
  itemsOf,
  mappingOf,
  type Node,
  type Scalar,
  scalarOf,
  textOf,
} from "./node.ts";
import { notARounding, notAWholeNumber } from "./problems.ts";

/** We read every scalar as text, but an editor's YAML parser sees numbers and booleans. */
export const SCALAR = z.union([z.string(), z.number(), z.boolean()]);

export const mapSchema = (value: z.ZodMiniType): z.ZodMiniType => z.record(z.string(), value);

export function scalar<T>(read: (node: Scalar, reading: Reading) => T, write: (value: T) => string = String): Type<T> {
  return { schema: SCALAR, read: (node, reading) => read(scalarOf(node), reading), write };
}

export const text = scalar(textOf);
/** A text that the sheet prints as it stands, so `check` looks for typed figures in it. */
export const wording: Type<string> = { ...text, holds: "wording" };
export const name: Type<string> = { ...scalar((node) => canonicalName(node.text)), control: "names" };
export const day = scalar((node) => parseDay(node.text) ?? fail(notADay(node.text), node.span));

export const amount: Type<Amount> = {
  ...scalar((node, { numbers }) => numbers.amount(node)),
  holds: "amounts",
  quote: (value) => ({ text: value.toGerman(), meaning: value.value.toString() }),
};

export const formula: Type<Expression> = {
  ...scalar((node, { numbers }) => numbers.formula(node), printFormula),
  holds: "formulas",
  quote: (value) => ({ text: printFormula(value, (each) => each.toGerman()), meaning: normalForm(value) }),
};

export interface TexSymbol {
  readonly tex: string;
  readonly span: Span;
}

export const symbol = scalar<TexSymbol>(
  (node) => ({ tex: node.text, span: node.span }),
  ({ tex }) => tex,
);

/** A path, already resolved against the file that names it. */
export interface NamedPath {
  readonly path: string;
  readonly namedAt?: Span;
}

export const readPath = (node: Node): NamedPath => ({
  path: besideFile(node.span.file, textOf(node)),
  namedAt: node.span,
});

export const path: Readable<NamedPath> = { ...scalar(readPath), holds: "paths" };

export const wholeNumber = (least: number, most: number): Type<number> =>
  scalar(({ text: typed, span }) => {
    const fits = /^\d+$/.test(typed) && Number(typed) >= least && Number(typed) <= most;
    return fits ? Number(typed) : fail(notAWholeNumber(typed, least, most), span);
  });

/** The schema has already reported any other word. */
export const choice = <const Choice extends string>(...choices: readonly Choice[]): Type<Choice> => ({
  ...scalar((node) => choices.find((each) => each === node.text) ?? giveUp()),
  schema: z.enum(choices),
});

export const flag: Type<boolean> = {
  ...scalar((node) => node.text === "true"),
  schema: z.union([z.enum(["true", "false"]), z.boolean()]),
};

/** The word `none` is read as `null`. */
export const orNone = <T>(type: Type<T>): Type<T | null> => ({
  ...type,
  read: (node, reading) => (isNone(node) ? null : type.read(node, reading)),
  write: (value) => (value === null ? "none" : type.write(value)),
  quote: (value) => (value === null ? { text: "none" } : quoteOf(type, value)),
});

/** One item may stand without brackets. A list without items is refused if `ifEmpty` is given. */
export function list<T>(item: Type<T>, ifEmpty?: Problem): Type<readonly T[]>;
export function list<T>(item: Readable<T>): Readable<readonly T[]>;
export function list<T>(item: Readable<T> & Partial<Type<T>>, ifEmpty?: Problem): Type<readonly T[]> {
  return {
    schema: z.union([item.schema, z.array(item.schema)]),
    holds: item.holds,
    read(node, reading) {
      const items = mapAll(itemsOf(node), (each) => item.read(each, reading));
      return items.length === 0 && ifEmpty ? fail(ifEmpty, node.span) : items;
    },
    write: (items) => items.map((each) => item.write?.(each)),
  };
}

/** A list that is also written without brackets if it has one item. */
export const mostlyOne = <T>(type: Type<readonly T[]>): Type<readonly T[]> => ({
  ...type,
  write: (items) => (items.length === 1 ? [type.write(items)].flat()[0] : type.write(items)),
});

/** Names whose order means nothing. */
export const names: Type<readonly string[]> = {
  ...list(text),
  control: "names",
  quote: (all) => ({ text: all.join(", ") || "none", meaning: all.map(canonicalName).sort().join() }),
};

const roundingStep = scalar(({ text: typed, span }): RoundingStep => {
  const [, mode = "half", places] = /^(?:(down|up|even)\s*)?(\d+)$/.exec(typed) ?? [];
  return places && Number(places) <= MAX_PLACES
    ? { mode: mode as RoundingMode, places: Number(places) }
    : fail(notARounding(typed), span);
}, spellRoundingStep);

export const roundingSteps = list(roundingStep, notARounding("[]"));
export const rounding = mostlyOne(roundingSteps);
export const ROUNDING_HELP = 'Places (half away from zero), "down N", "up N", "even N", or a list of such steps.';
export const ROUNDING_WORDS: Readonly<Record<string, string>> = Object.fromEntries(
  Object.entries({
    "": "Kaufmännisch",
    "down ": "Abgeschnitten",
    "up ": "Aufgerundet",
    "even ": "Mathematisch",
  }).flatMap(([mode, how]) =>
    ["ganze Zahlen", "1 Stelle", ...[2, 3, 4, 5, 6].map((count) => `${count} Stellen`)].map((to, places) => [
      mode + places,
      `${how} auf ${to}`,
    ]),
  ),
);

/** One value, or a map from dates or periods to values. */
export const dated = <T>(type: Type<T>): Type<Dated<T>> => ({
  schema: z.union([type.schema, mapSchema(type.schema)]),
  holds: type.holds,
  control: type.control,
  isDated: true,
  read: (node, reading) => readDated(node, (each) => type.read(each, reading)),
  write(all) {
    const written = new Map(
      all.entries.map(({ period, from, value }) => [period ?? from ?? NO_START, type.write(value)]),
    );
    return (written.size === 1 ? written.get(NO_START) : undefined) ?? written;
  },
  // A term is quoted for one day, so the caller passes that day's entry alone.
  quote: ({ entries: [entry] }) => (entry ? quoteOf(type, entry.value) : { text: "none" }),
});

/** Keys of our own. If `short` names one of them, its value may stand in place of the whole mapping. */
export function mapping<K extends Keys>(keys: K, short?: NameOf<K>): Type<Values<K>> {
  const described = Object.entries(keys).map(([key, { type, required, en }]) => {
    // The description needs a schema of its own, since many keys share one type.
    const own =
      required === "in each file" ? z.clone(type.schema, undefined, { parent: true }) : z.optional(type.schema);
    z.globalRegistry.add(own, { description: type.isDated ? `${en} Can be dated.` : en });
    return [key, own] as const;
  });
  const schema = z.strictObject(Object.fromEntries(described));
  return {
    keys,
    short,
    schema: short ? z.union([SCALAR, schema]) : schema,
    read(node, reading) {
      const entry = short && node.kind === "scalar" && { key: short, keySpan: node.span, node };
      const fields = new Fields(keys, entry ? mappingOf([entry], node.span) : node, reading);
      return fields.finish(fields.values());
    },
    write: (values) => writeKeys(keys, values),
  };
}

/** Entries under names that the user chooses. They are kept in a map, because an object would sort names such as `1`. */
export const named = <T>(
  each: Shape,
  read: (entry: Entry, reading: Reading) => T,
  write: (value: T) => unknown,
): Type<ReadonlyMap<string, T>> => ({
  schema: mapSchema(each.schema),
  each,
  read: (node, reading) => new Map(mapAll(entriesOf(node), (entry) => [entry.key, read(entry, reading)])),
  write: (all) => new Map(Array.from(all, ([key, value]) => [key, write(value)])),
});

/** A faulty entry is reported and left out, so that the others can be searched for more faults. */
export const tolerant = <T>(type: Type<ReadonlyMap<string, T>>): Type<ReadonlyMap<string, T>> => ({
  ...type,
  read(node, reading) {
    const readOne = (entry: Entry) =>
      reading.report.attempt(() => [...type.read(mappingOf([entry], node.span), reading)]);
    return new Map(entriesOf(node).flatMap((entry) => readOne(entry) ?? []));
  },
});

/** The same entries as a list, in the order of the file. */
export const inOrder = <T extends { id: string }>(type: Type<ReadonlyMap<string, T>>): Type<readonly T[]> => ({
  ...converted(type, (all) => [...all.values()]),
  write: (all) => type.write(new Map(all.map((each) => [each.id, each]))),
});

/** The result cannot be written again, so only an internal key can have this type. */
export const converted = <From, To>(
  type: Readable<From>,
  convert: (value: From, node: Node, reading: Reading) => To,
): Readable<To> => ({ ...type, read: (node, reading) => convert(type.read(node, reading), node, reading) });

export function quoteOf<T>(type: Type<T>, value: T): Quote {
  const inLine = (written: unknown): string => {
    if (Array.isArray(written)) return written.map(inLine).join(", ");
    if (!(written instanceof Object)) return String(written);
    const pairs: [unknown, unknown][] = written instanceof Map ? [...written] : Object.entries(written);
    return inLine(pairs.map((pair) => pair.map(inLine).join(": ")));
  };
  return type.quote?.(value) ?? { text: inLine(type.write(value)) || "none" };
}
