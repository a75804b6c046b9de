/** Merges the trees of two files key by key, down to single dates. */
import { latestOf, parseDay } from "../values/day.ts";
import { error, type Problem, type Report, warning } from "../values/diagnostic.ts";
import { keyIn, type Shape, shapeUnder } from "./key.ts";
import { childrenOf, type Entry, entriesOf, itemsOf, type Mapping, mappingOf, type Node } from "./node.ts";
import type { Numbers } from "./numbers.ts";
import { tariffFile } from "./tariff.ts";
import { parseAbsolutePeriod } from "./window.ts";

type Policy = "later wins" | "must agree";

export function merge(earlier: Mapping, later: Mapping, policy: Policy, numbers: Numbers, report: Report): Mapping {
  const mergeMappings = (first: Mapping, second: Mapping, shape: Shape | undefined): Mapping => {
    const merged = new Map(first.entries);
    const spellings = new Map([...first.entries.keys()].map((key) => [parseAbsolutePeriod(key) ?? key, key]));
    for (const entry of entriesOf(second)) {
      const displaced = policy === "later wins" ? keyIn(shape, entry.key)?.displaces : undefined;
      for (const key of displaced ?? []) if (!second.entries.has(key)) merged.delete(key);
      // 01.01.2026 in one file is 2026-01-01 in another.
      const twin = shape?.each ? undefined : spellings.get(parseAbsolutePeriod(entry.key) ?? entry.key);
      const key = twin === undefined || second.entries.has(twin) ? entry.key : twin;
      const other = merged.get(key);
      merged.set(key, other ? { ...entry, key, node: mergeNodes(other, entry, shape) } : entry);
    }
    return mappingOf([...merged.values()], second.span);
  };

  const mergeNodes = (
    { node: first, keySpan: firstSpan }: Entry,
    { key, node: second, keySpan }: Entry,
    parent: Shape | undefined,
  ): Node => {
    if (keyIn(parent, key)?.addsUp)
      return { kind: "sequence", items: [...itemsOf(first), ...itemsOf(second)], span: second.span };
    if (first.kind === "mapping" && second.kind === "mapping") {
      if (policy === "later wins" && key !== "published") warnOfLaterDates(first, second, report);
      return mergeMappings(first, second, shapeUnder(parent, key));
    }
    if (policy === "must agree" && !isSame(first, second, numbers))
      report.add(error(disagreement(key), keySpan, firstSpan));
    return second;
  };

  return mergeMappings(earlier, later, tariffFile);
}

function isSame(first: Node, second: Node, numbers: Numbers): boolean {
  if (first.kind === "scalar" || second.kind === "scalar")
    return first.kind === "scalar" && second.kind === "scalar" && numbers.plainly(first) === numbers.plainly(second);
  const [these, those] = [childrenOf(first), childrenOf(second)];
  return (
    first.kind === second.kind &&
    these.length === those.length &&
    these.every((each, index) => isSame(each, those[index] ?? each, numbers))
  );
}

/** Dates merge like other keys, so a later date in an included file ends the tariff's own value, which may surprise. */
function warnOfLaterDates(shared: Mapping, own: Mapping, report: Report): void {
  const lastOwn = latestOf([...own.entries.keys()].map(parseDay));
  const later = lastOwn && entriesOf(shared).find(({ key }) => (parseDay(key) ?? lastOwn) > lastOwn);
  if (later) report.add(warning(superseded(later.key), own.span, later.keySpan));
}

const disagreement = (key: string): Problem => ({
  code: "includes-disagree",
  message: {
    de: `Zwei eingebundene Dateien geben „${key}“ verschieden an.`,
    en: `Two included files disagree on "${key}".`,
  },
  hint: { de: "Lassen Sie die Angabe nur in einer der beiden stehen.", en: "Keep it in only one of the two." },
});

const superseded = (date: string): Problem => ({
  code: "superseded",
  message: {
    de: `Ab ${date} gilt wieder der Wert aus der eingebundenen Datei.`,
    en: `From ${date} on, the included file's value holds again.`,
  },
  hint: { de: `Geben Sie hier selbst einen Wert für ${date} an.`, en: `State a value for ${date} here too.` },
});
