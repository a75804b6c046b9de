/** Small changes to a tariff's text. Each touches one line and leaves every comment and blank as it was. */
import { isMap, isScalar, isSeq, parseDocument } from "yaml";
import type { Dated } from "../../tariff/dated.ts";
import type { Span } from "../../values/diagnostic.ts";

/** As the tariff's reader does, it takes the no-break spaces of pasted text for plain ones. */
function topLevelOf(text: string) {
  const { contents } = parseDocument(text.replaceAll("\u00a0", " "), { schema: "failsafe", uniqueKeys: false });
  const pairs = isMap(contents) ? contents.items : [];
  return (key: string) => pairs.find((pair) => isScalar(pair.key) && pair.key.value === key);
}

const quoted = (path: string): string => (/^[\p{L}\d_][\p{L}\d_./-]*$/u.test(path) ? path : JSON.stringify(path));

const spliced = (text: string, start: number, end: number, insert: string): string =>
  text.slice(0, start) + insert + text.slice(end);

/** A new line after the one that holds `offset`, and indented like it. */
function withLineAfter(text: string, offset: number, line: string): string {
  const indent = /^[ \u00a0]*/.exec(text.slice(text.lastIndexOf("\n", offset - 1) + 1))?.[0] ?? "";
  const end = `${text}\n`.indexOf("\n", offset);
  return spliced(text, end, end, `\n${indent}${line}`);
}

/** For a key that the file does not have yet. */
export function withKey(text: string, key: string, value: string): string {
  return withLineAfter(text, topLevelOf(text)("format")?.key.range[1] ?? text.length, `${key}: ${value}`);
}

export const withTemplate = (text: string, path: string): string => withKey(text, "template", quoted(path));

export function withIndexPath(text: string, path: string): string {
  const indices = topLevelOf(text)("indices")?.value;
  if (!indices) return withKey(text, "indices", `[${quoted(path)}]`);
  const [start, end] = indices.range;
  if (!isSeq(indices))
    return spliced(text, start, end, `[${quoted(isScalar(indices) ? indices.source : "")}, ${quoted(path)}]`);
  const last = indices.items.at(-1)?.range[1];
  if (last === undefined) return spliced(text, start, end, `[${quoted(path)}]`);
  return indices.flow ? spliced(text, last, last, `, ${quoted(path)}`) : withLineAfter(text, last, `- ${quoted(path)}`);
}

function rangeOf(text: string, { line = 1, column = 1, length = 0 }: Span): [number, number] {
  const start = text.split("\n", line - 1).reduce((sum, each) => sum + each.length + 1, column - 1);
  return [start, start + length];
}

export function withValueAt(text: string, span: Span, value: string): string {
  return spliced(text, ...rangeOf(text, span), value);
}

/** Adds `key: value` after the entry that stands last in the file, in a block or between braces. */
export function withEntry(text: string, { entries }: Dated<unknown>, key: string, value: string): string {
  const ranges = entries.map(({ span }) => rangeOf(text, span));
  const end = Math.max(...ranges.map(([, each]) => each));
  const isInBraces = /^(\s|#.*\n)*[,}]/.test(text.slice(end));
  return isInBraces ? spliced(text, end, end, `, ${key}: ${value}`) : withLineAfter(text, end, `${key}: ${value}`);
}
