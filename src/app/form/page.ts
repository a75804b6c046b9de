/** One page of a form, read off the keys' declarations: the tariff, one price, one variable, or the house style. */
import { BILLING_KEYS } from "../../tariff/billing.ts";
import { ownTree } from "../../tariff/edit.ts";
import type { Key, Shape } from "../../tariff/key.ts";
import { DESCRIPTION_KEYS } from "../../tariff/variable.ts";
import { shortDay } from "../../values/calendar-words.ts";
import { parseDay } from "../../values/day.ts";
import type { Span } from "../../values/diagnostic.ts";
import { type Draft, entriesIn, everyEntry, type Path } from "./draft.ts";
import { germanOf } from "./german.ts";
import { kindsOf, shown } from "./spelling.ts";

interface Described {
  readonly path: Path;
  readonly label: string;
  readonly help: string;
  /** The heading under which it is folded away. */
  readonly fold: string | undefined;
}

export interface Field extends Described {
  readonly kind: "field";
  readonly control: Shape["control"] | Shape["holds"];
  readonly choices: readonly string[];
  /** Nothing but one of the choices will do. */
  readonly isClosed: boolean;
  readonly isList: boolean;
  readonly fallback: string | undefined;
  /** What its entries can stand under. */
  readonly keyed: "dates" | "names" | undefined;
  /** Either one without a key, or any number with keys. */
  readonly entries: readonly { readonly key?: string; readonly label?: string | undefined; readonly text: string }[];
  readonly isFromPrice: boolean;
  /** The included files that state it. */
  readonly origins: readonly Origin[];
}

export interface Origin {
  readonly file: string;
  readonly sharing: readonly string[];
}

export interface List extends Described {
  readonly kind: "list";
  readonly entries: readonly { readonly name: string; readonly label: string; readonly summary: string }[];
}

export type Item = Field | List | (Described & { readonly kind: "group"; readonly items: readonly Item[] });

export interface Page extends Origin {
  /** The named entries that lead here, the last one being this page. */
  readonly trail: readonly { readonly path: Path; readonly label: string }[];
  readonly items: readonly Item[];
  /** Where each key of the whole draft stands, so that a finding can be shown at its field. A misspelt key has none. */
  readonly places: readonly (Span & { readonly path: Path | undefined })[];
  /** German for the keys and values that findings quote. */
  readonly german: Readonly<Record<string, string>>;
}

const FURTHER = "Weitere Angaben";

export function pageOf(draft: Draft): Page {
  // A file that is no YAML can only be mended as text.
  for (const file of new Set([...draft.paths, draft.file])) if (draft.files.read(file)) ownTree(draft.files, file);
  // The path may lead on to a field of the page.
  const steps = draft.request.path
    .map((_, index, path) => path.slice(0, index + 1))
    .filter((each) => !draft.keyAt(each) && draft.shapeAt(each)?.keys);
  return {
    file: draft.file,
    sharing: draft.sharing(draft.file),
    trail: steps.map((each) => ({ path: each, label: textAt(draft, each, "label") || (each.at(-1) ?? "") })),
    items: itemsAt(draft, steps.at(-1) ?? []),
    places: everyEntry(draft.root, draft.shape).map(({ keySpan: { file, line, column }, path, shape }) => {
      const isUnknown = !shape && draft.shapeAt(path.slice(0, -1))?.keys;
      return { file, line, column, path: isUnknown ? undefined : path };
    }),
    german: germanOf(draft.shape),
  };
}

function textAt(draft: Draft, owner: Path, name: string): string {
  const path = [...owner, name];
  return (draft.nodeAt(path) && fieldAt(draft, path)?.entries.at(-1)?.text) ?? "";
}

function itemsAt(draft: Draft, owner: Path): Item[] {
  // A variable's value comes before what describes it.
  const rank = ([name, key]: [string, Key]): number =>
    Number(name !== "label" && Object.values<Key>(DESCRIPTION_KEYS).includes(key));
  const keys = Object.entries(draft.shapeAt(owner)?.keys ?? {}).sort((one, other) => rank(one) - rank(other));
  const has = (name: string): boolean => draft.nodeAt([...owner, name]) !== undefined;
  const isRuledOut = (name: string, key: Key): boolean =>
    keys.some(([other, { excludes, displaces }]) => {
      const isMutual = displaces?.includes(name) && key.displaces?.includes(other);
      return has(other) ? isMutual || excludes?.includes(name) || key.excludes?.includes(other) : key.needs === other;
    });
  return keys.flatMap(([name, key]): Item | [] => {
    if (key.form === "never" || (!has(name) && isRuledOut(name, key))) return [];
    const [path, { keys: inner, each }] = [[...owner, name], key.type];
    if (inner) return { kind: "group", ...described(path, key), items: itemsAt(draft, path) };
    // Such as a typed value beside a series: possible, but seldom meant.
    const isDisplaced = !has(name) && keys.some(([other, { displaces }]) => has(other) && displaces?.includes(name));
    const field = each?.keys ? undefined : fieldAt(draft, path);
    if (field) return isDisplaced ? { ...field, fold: field.fold ?? FURTHER } : field;
    const entries = entriesIn(draft.nodeAt(path)).map(({ key: id }) => ({
      name: id,
      label: textAt(draft, [...path, id], "label"),
      summary: ["net", "gross", "value", "unit"]
        .map((part) => textAt(draft, [...path, id], part))
        .join(" ")
        .trim(),
    }));
    return { kind: "list", ...described(path, key), entries };
  });
}

function described(path: Path, key: Key): Described {
  const isBilling = Object.values<Key>(BILLING_KEYS).includes(key);
  return {
    path,
    label: key.label,
    help: key.de.replace(/^(Der|Die|Das) |\.$/g, "") === key.label ? "" : key.de,
    fold: key.form ? undefined : isBilling ? "Abrechnung" : FURTHER,
  };
}

export function fieldAt(draft: Draft, path: Path): Field | undefined {
  const key = draft.keyAt(path);
  if (!key) return undefined;
  const { schema, control, holds, isDated } = key.type;
  const [node, kinds] = [draft.nodeAt(path) ?? draft.inheritedAt(path), kindsOf(schema)];
  const isKeyed = isDated || (control !== "lines" && kinds.includes("record"));
  const keyed = isKeyed ? entriesIn(node) : [];
  const files = new Set(
    (keyed.length > 0 ? keyed.map((each) => each.node) : node ? [node] : []).map(({ span }) => span.file),
  );
  const plain = kinds.every((kind) => kind === "record") ? [] : [{ text: node ? shown(draft, key, node) : "" }];
  const fallback = ["string", "number", "boolean"].includes(typeof key.default) ? String(key.default) : undefined;
  const usual = new Map(Object.entries(key.usualNames ?? {}));
  const texts = new Map(keyed.map((each) => [each.key, shown(draft, key, each.node)]));
  const names = [...new Set([...usual.keys(), ...texts.keys()])];
  return {
    kind: "field",
    ...described(path, key),
    control: control ?? holds,
    choices: Object.values(key.words ?? {}),
    isClosed: kinds.includes("enum"),
    isList: kinds.includes("array"),
    fallback: fallback && (key.words?.[fallback] ?? fallback),
    keyed: isDated ? "dates" : isKeyed ? "names" : undefined,
    entries:
      names.length > 0
        ? names.map((name) => ({ key: germanKey(name), label: usual.get(name), text: texts.get(name) ?? "" }))
        : plain,
    isFromPrice: node !== draft.nodeAt(path),
    origins: [...files].filter((file) => file !== draft.file).map((file) => ({ file, sharing: draft.sharing(file) })),
  };
}

export function germanKey(key: string): string {
  const day = parseDay(key);
  return day ? shortDay(day) : key;
}
