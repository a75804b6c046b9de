/** Gives each variable one spelling and its long form, so that `AP_0: 12` in one file meets `AP0: {label: …}` in another. */
import { canonicalName } from "../formula/names.ts";
import { error, type Report } from "../values/diagnostic.ts";
import { looksDated } from "./dated.ts";
import { type Entry, entriesOf, type Mapping, mappingOf, type Node } from "./node.ts";
import { repeatedKey } from "./yaml-problems.ts";

type Rewrite = (node: Node) => Node;

export function normalizeVariables(root: Mapping, report: Report): Mapping {
  const variables: Rewrite = (node) => {
    if (node.kind !== "mapping") return node;
    const byName = new Map<string, Entry>();
    for (const entry of entriesOf(node)) {
      const key = canonicalName(entry.key);
      const earlier = byName.get(key);
      if (earlier) report.add(error(repeatedKey(key), entry.keySpan, earlier.keySpan));
      byName.set(key, { ...entry, key, node: longForm(entry) });
    }
    return mappingOf([...byName.values()], node.span);
  };
  const row: Rewrite = (node) =>
    rewriteEntries(node, (key) => (key === "with" ? variables : key === "rows" ? rows : undefined));
  const rows: Rewrite = (node) => rewriteEntries(node, () => row);
  return mappingOf(
    entriesOf(rewriteEntries(root, (key) => (key === "variables" ? variables : key === "prices" ? rows : undefined))),
    root.span,
  );
}

function longForm({ node, keySpan }: Entry): Node {
  const isValue =
    node.kind === "mapping" ? [...node.entries.keys()].some(looksDated) : node.kind === "scalar" && node.text !== "";
  return isValue ? mappingOf([{ key: "value", keySpan, node }], keySpan) : node;
}

function rewriteEntries(node: Node, rewriteFor: (key: string) => Rewrite | undefined): Node {
  if (node.kind !== "mapping") return node;
  return mappingOf(
    entriesOf(node).map((entry) => ({ ...entry, node: rewriteFor(entry.key)?.(entry.node) ?? entry.node })),
    node.span,
  );
}
