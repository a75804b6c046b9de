/** Gives each variable one spelling and its long form, so that `AP_0: 12` in one file meets `AP0: {label: …}` in another. */
import { canonicalName } from "../formula/names.ts";
import { error, type Report } from "../values/diagnostic.ts";
import { looksDated } from "./dated.ts";
import { type Shape, shapeUnder } from "./key.ts";
import { type Entry, entriesOf, type Mapping, mappingOf, type Node } from "./node.ts";
import { tariffFile } from "./tariff.ts";
import { variables } from "./variable.ts";
import { repeatedKey } from "./yaml-problems.ts";

export function normalizeVariables(mapping: Mapping, report: Report, shape: Shape = tariffFile): Mapping {
  const isVariables = shape.each === variables.each;
  const byName = new Map<string, Entry>();
  for (const entry of entriesOf(mapping)) {
    const [key, inner] = [isVariables ? canonicalName(entry.key) : entry.key, shapeUnder(shape, entry.key)];
    const earlier = byName.get(key);
    if (earlier) report.add(error(repeatedKey(key), entry.keySpan, earlier.keySpan));
    const node = isVariables ? longForm(entry) : entry.node;
    byName.set(key, {
      ...entry,
      key,
      node: inner && node.kind === "mapping" ? normalizeVariables(node, report, inner) : node,
    });
  }
  return mappingOf([...byName.values()], mapping.span);
}

function longForm({ node, keySpan }: Entry): Node {
  const isValue =
    node.kind === "mapping" ? [...node.entries.keys()].some(looksDated) : node.kind === "scalar" && node.text !== "";
  return isValue ? mappingOf([{ key: "value", keySpan, node }], keySpan) : node;
}
