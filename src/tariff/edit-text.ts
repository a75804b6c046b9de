/** Makes an edit in YAML text. The parser says where each key stands, and only the characters of that key are touched. */
import * as yaml from "yaml";
import { looksDated } from "./dated.ts";
import { changed, holdsVariables, identity, type Path, type Tree } from "./edit-tree.ts";
import { followsDecimalComma, parseYaml } from "./yaml.ts";

/** An entry of a mapping or list, with its offsets in the text. */
interface Item {
  readonly key: string | number;
  readonly node: yaml.ParsedNode | null;
  readonly start: number;
  /** Just behind the colon or dash. */
  readonly opened: number;
  end: number;
}

type Collection = yaml.YAMLMap.Parsed | yaml.YAMLSeq.Parsed;

function itemsOf(text: string, collection: Collection): Item[] {
  const items: Item[] = [];
  const add = (key: Item["key"], node: Item["node"], start: number, opened: number): void => {
    const last = yaml.isCollection(node) && !node.flow ? itemsOf(text, node).at(-1) : undefined;
    const end = last?.end ?? (node && !isEmpty(node) ? text.slice(0, node.range[1]).trimEnd().length : opened);
    items.push({ key, node, start, opened, end });
  };
  if (yaml.isSeq(collection)) {
    for (const [index, node] of collection.items.entries()) {
      const start = collection.flow ? node.range[0] : text.lastIndexOf("-", node.range[0] - 1);
      add(index, node, start, collection.flow ? start : start + 1);
    }
    return items;
  }
  for (const { key, value } of collection.items) {
    const last = items.at(-1);
    if (last && value === null && followsDecimalComma(text, key)) last.end = key.range[1];
    else add(String(key).trim(), value, key.range[0], text.indexOf(":", key.range[1]) + 1);
  }
  return items;
}

const isEmpty = (node: Item["node"]): boolean => !node || node.range[0] === node.range[1];
const lineStart = (text: string, offset: number): number => text.lastIndexOf("\n", offset - 1) + 1;
const lineEnd = (text: string, offset: number): number => `${text}\n`.indexOf("\n", offset);
const indentAt = (text: string, offset: number): string =>
  text.slice(lineStart(text, offset), offset).replace(/\S/g, " ");
const spliced = (text: string, start: number, end: number, insert: string): string =>
  text.slice(0, start) + insert + text.slice(end);

/** `undefined` if nothing would be left. */
export function rewritten(text: string, path: Path, value: Tree | undefined, name?: string): string | undefined {
  // A level is as deep as the file's first one, since tabs and spaces cannot be mixed.
  const level = /^[ \t\u00a0]+(?=[^\s#])/m.exec(text)?.[0] ?? "  ";

  /** `undefined` if the collection's only item goes, so that the collection must go too. */
  const within = (collection: Collection, [step = "", ...below]: Path, parent?: Path[number]): string | undefined => {
    const items = itemsOf(text, collection);
    const item = items.find(({ key }) => identity(key, parent) === identity(step, parent));
    const layout = collection.flow ? undefined : { indent: indentAt(text, items[0]?.start ?? 0), level };
    const isShort = holdsVariables(parent) && isShortForm(text, item?.node);
    const rest = isShort && below[0] === "value" ? below.slice(1) : below;
    const fresh = changed(undefined, rest, value);
    if (!item) return fresh === undefined ? text : withItem(text, collection, step, fresh, layout);

    const { node } = item;
    if (name && below.length === 0) return spliced(text, item.start, item.opened - 1, scalar(name, !layout));
    if (rest.length > 0 && node && !isEmpty(node)) {
      const needsLongForm = isShort && rest === below;
      if (needsLongForm) return fresh === undefined ? text : rewritten(inLongForm(text, item, level), path, value);
      if (typeof rest[0] === "number" && yaml.isScalar(node))
        return rewritten(withValue(text, item, [node.source], layout), path, value);
      if (!yaml.isCollection(node)) return text;
      return within(node, rest, step) ?? withoutItem(text, items, item, layout);
    }
    if (fresh !== undefined) return withValue(text, item, fresh, layout);
    return rest.length > 0 ? text : withoutItem(text, items, item, layout);
  };
  const root = parseYaml(text).contents;
  return yaml.isMap(root) ? within(root, path) : undefined;
}

/** How the lines of a block are indented. Between braces or brackets there is none. */
type Layout = { readonly indent: string; readonly level: string } | undefined;

function withItem(text: string, collection: Collection, key: Path[number], value: Tree, layout: Layout): string {
  const items = itemsOf(text, collection);
  const head = typeof key === "string" ? `${scalar(key, !layout)}:` : layout ? "-" : "";
  const entry = (head + spelt(value, layout, head === "")).trimStart();
  // A new general key belongs at the head of the file, not behind the prices.
  const last = (!layout?.indent && items.find((each) => each.key === "format")) || items.at(-1);
  const end = !last ? collection.range[0] + 1 : layout ? lineEnd(text, last.end) : last.end;
  return spliced(text, end, end, (layout ? `\n${layout.indent}` : last ? ", " : "") + entry);
}

function withValue(text: string, { key, node, opened, end }: Item, value: Tree, layout: Layout): string {
  const isOnLine = node !== null && !isEmpty(node) && node.range[0] < lineEnd(text, opened);
  const isQuoted = yaml.isScalar(node) && (node.type === "QUOTE_DOUBLE" || node.type === "QUOTE_SINGLE");
  const fresh =
    isQuoted && typeof value === "string"
      ? ` ${scalar(value, !layout, node.type)}`
      : spelt(value, layout, typeof key === "number");
  if (isOnLine && fresh.startsWith(" ")) return spliced(text, node.range[0], end, fresh.slice(1));
  // The comment on the key's line stays there.
  const from = isOnLine ? end : opened;
  const comment = layout && /^[ \t]+#.*/.exec(text.slice(from))?.[0];
  if (!comment) return spliced(text, opened, end, fresh);
  const withComment = fresh.startsWith(" ") ? fresh + comment : comment + fresh;
  return spliced(text, opened, Math.max(end, from + comment.length), withComment);
}

function withoutItem(text: string, items: readonly Item[], item: Item, layout: Layout): string | undefined {
  const [before, after] = [items[items.indexOf(item) - 1], items[items.indexOf(item) + 1]];
  if (!before && !after) return undefined;
  const [start, end] = [lineStart(text, item.start), lineEnd(text, item.end)];
  const hasOwnLines =
    !text.slice(start, item.start).trim() && (layout || /^\s*,?\s*(#.*)?$/.test(text.slice(item.end, end)));
  if (hasOwnLines) return start > 0 ? spliced(text, start - 1, end, "") : text.slice(end + 1);
  return before ? spliced(text, before.end, item.end, "") : spliced(text, item.start, after?.start ?? item.end, "");
}

/** A variable that is just its value, as in `G0: 5` or `CO2: { 2026: 55 }`. */
function isShortForm(text: string, node: Item["node"] | undefined): boolean {
  return yaml.isMap(node)
    ? itemsOf(text, node).some(({ key }) => looksDated(String(key)))
    : yaml.isScalar(node) && !isEmpty(node);
}

function inLongForm(text: string, { node, start, opened, end }: Item, level: string): string {
  const from = node?.range[0] ?? end;
  if (!yaml.isMap(node) || node.flow) return spliced(text, from, end, `{ value: ${text.slice(from, end)} }`);
  const below = lineEnd(text, opened);
  const lines = text.slice(below, end).replace(/\n(?=.)/g, `\n${level}`);
  return spliced(text, below, end, `\n${indentAt(text, start)}${level}value:${lines}`);
}

/** What follows a colon or dash. A mapping in a block gets lines of its own. */
function spelt(value: Tree, layout: Layout, isInList = false): string {
  if (typeof value === "string") {
    // In braces the reader mends a number that YAML splits at its decimal comma. In a list it cannot always.
    return ` ${!isInList && /^-?\d+,\d+$/.test(value) ? value : scalar(value, !layout)}`;
  }
  if (Array.isArray(value)) return ` [${value.map((each) => spelt(each, undefined, true).slice(1)).join(", ")}]`;
  const inner = layout && { ...layout, indent: layout.indent + layout.level };
  const entries = [...value].map(([key, each]) => `${scalar(key, !layout)}:${spelt(each, inner)}`);
  return inner ? entries.map((entry) => `\n${inner.indent}${entry}`).join("") : ` { ${entries.join(", ")} }`;
}

/** On one line, and in quotes where YAML needs them. */
function scalar(text: string, inFlow: boolean, type: yaml.Scalar.Type = "PLAIN"): string {
  if (text === "" || text.includes("\n")) return JSON.stringify(text);
  return yaml.CST.createScalarToken(text, { type, inFlow, implicitKey: true, indent: 0, end: [] }).source;
}
