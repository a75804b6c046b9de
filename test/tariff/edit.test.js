import fc from "fast-check";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { editTariff, pathAt } from "../../src/tariff/edit.ts";
import { readTariff } from "../../src/tariff/read.ts";
import { Amount } from "../../src/values/amount.ts";
import { Report } from "../../src/values/diagnostic.ts";
import { memoryFiles, refusal } from "../support/memory.js";
import { TARIFF } from "../support/served.js";

const editBytes = (content, path, value) =>
  Buffer.from(editTariff(memoryFiles({ "t.yaml": content }), "t.yaml", [{ path, value }]));
const stepsOf = (path) => path.split("/").map((step) => (/^#\d/.test(step) ? Number(step.slice(1)) : step));
const edit = (text, path, value) => editBytes(text, stepsOf(path), value).toString();
const GONE = undefined;

test.each([
  ["a:   1 # b\nc: 2\n", "a", "x", "a:   x # b\nc: 2\n"],
  ["a: 'x' # b\n", "a", "it's", "a: 'it''s' # b\n"],
  ["a: # b\nc: 2\n", "a", "x", "a: x # b\nc: 2\n"],
  ["a: >\n  long\n  text\n\n# b\nc: 2\n", "a", "x: y", 'a: "x: y"\n\n# b\nc: 2\n'],
  ["a: 1 # b\nc: 2", "a", new Map([["d", "e"]]), "a: # b\n  d: e\nc: 2"],
  ["a: # b\n    d: e\nc: 2", "a", "x", "a: x # b\nc: 2"],
  ["a:\n\tb: 1\n", "a/c/d", "x", "a:\n\tb: 1\n\tc:\n\t\td: x\n"],
  ["a:\n  b: 1 # c\n\n  # d\ne: 2\n", "a/f", "x", "a:\n  b: 1 # c\n  f: x\n\n  # d\ne: 2\n"],
  ["a: {b: 1,5, c: 2,5}", "a/b", "3", "a: {b: 3, c: 2,5}"],
  ["a: {b: 1,5, c: 2,5}", "a/c", GONE, "a: {b: 1,5}"],
  ["a: {b: 1,5, c: 2,5}", "a/b", GONE, "a: {c: 2,5}"],
  ["a: {\n  b: 1, # x\n  c: 2 # y\n  }", "a/c", GONE, "a: {\n  b: 1, # x\n  }"],
  ["a: {}", "a/b", "x, y", 'a: {b: "x, y"}'],
  ["a:\n  b:\n    c: 1\n# d\ne: 2\n", "a/b/c", GONE, "# d\ne: 2\n"],
  ["a: 1\n", "b/c", GONE, "a: 1\n"],
  ["a: { 2026-01-01: 1 }", "a/01.01.2026", "2", "a: { 2026-01-01: 2 }"],
  ["variables:\n  G_0: 5 # a\n", "variables/G0/value", "6", "variables:\n  G_0: 6 # a\n"],
  ["variables:\n  G0: 5,5 # a\n", "variables/G0/unit", "€", "variables:\n  G0: { value: 5,5, unit: € } # a\n"],
  ["variables:\n  G0: 5\n", "variables/G0/value", new Map([["2026", "6"]]), "variables:\n  G0:\n    2026: 6\n"],
  [
    "variables:\n  C: # a\n    2026: 0 # b\n",
    "variables/C/confirmed/2026",
    "0",
    "variables:\n  C: # a\n    value:\n      2026: 0 # b\n    confirmed:\n      2026: 0\n",
  ],
  ["indices: a.csv # b\n", "indices/#1", "neu.csv", "indices: [a.csv, neu.csv] # b\n"],
  ["indices:\n  - a.csv # b\ntitle: T\n", "indices/#1", "neu.csv", "indices:\n  - a.csv # b\n  - neu.csv\ntitle: T\n"],
  ["indices:\n- a-1.csv\n- b.csv\n", "indices/#0", GONE, "indices:\n- b.csv\n"],
  ["indices: []\n", "indices/#0", "neu.csv", "indices: [neu.csv]\n"],
  ["format: 1 # b\ntitle: T\n", "indices/#0", "neu.csv", "format: 1 # b\nindices: [neu.csv]\ntitle: T\n"],
  ["decimal: point\n", "a", Amount.of("1.435"), "decimal: point\na: 1.435\n"],
  ["format: 1\n", "a", Amount.of("1.435"), "format: 1\na: 1,435\n"],
])("%j: %s", (before, path, value, after) => {
  expect(edit(before, path, value)).toBe(after);
});

test.each([
  ["a: &x { b: 1 }\nc: *x\n", "a/b"],
  ["a: &x { b: 1 }\nc: *x\n", "c/b"],
  ["a: 1\n", "a/b"],
])("%j: %s is refused, since more than that key would change", async (text, path) => {
  expect(await refusal(() => edit(text, path, "2"))).toMatchObject([{ code: "cannot-edit" }]);
});

test("a place that the reader gives leads to its path", () => {
  const files = memoryFiles({ "t.yaml": TARIFF });
  const { span, value } = readTariff(files, "t.yaml", new Report()).variables.get("CO2");
  expect(pathAt(files, span)).toEqual(["variables", "CO2"]);
  expect(pathAt(files, value.entries[1].span)).toEqual(["variables", "CO2", "value", "2026"]);
});

const key = fc.constantFrom("a", "b", "größe", "d e");
const text = fc.constantFrom(
  "x",
  "1.10",
  "Wärme",
  "y: z",
  "# c",
  "[d]",
  "e, f",
  'g"h',
  "i'j",
  "- k",
  "*l",
  "m\nn",
  "ü #1",
);
const { entries } = fc.letrec((tie) => ({
  entries: fc.uniqueArray(tie("entry"), { minLength: 1, maxLength: 3, selector: (each) => each.key }),
  entry: fc.record({
    key,
    value: fc.oneof({ maxDepth: 2 }, text, tie("entries")),
    isFlow: fc.boolean(),
    gap: fc.constantFrom(" ", "   "),
    comment: fc.constantFrom("", " # note: {x}", "\n\n# above"),
  }),
}));

function flow({ key: name, value, gap }) {
  if (Array.isArray(value)) return `${name}:${gap}{ ${value.map(flow).join(", ")} }`;
  return `${name}:${gap}${/^[\wä.]+$/.test(value) ? value : JSON.stringify(value)}`;
}

function block(list, indent = "") {
  const lines = list.map((each) =>
    Array.isArray(each.value) && !each.isFlow
      ? `${each.key}:${each.comment}\n${block(each.value, `${indent}  `)}`
      : `${flow(each)}${each.comment}\n`,
  );
  return lines.map((line) => indent + line).join("");
}

const leavesOf = (tree, path = []) =>
  typeof tree === "string"
    ? [[path.join("/"), tree]]
    : Object.entries(tree).flatMap(([name, each]) => leavesOf(each, [...path, name]));

const SAVED = [
  { encoding: "utf8", mark: "", end: "\n" },
  { encoding: "utf8", mark: "\uFEFF", end: "\r\n" },
  { encoding: "latin1", mark: "", end: "\r\n" },
  { encoding: "utf16le", mark: "\uFEFF", end: "\r\n" },
];

test("an edit changes only its own key", () => {
  const edits = fc.record({
    path: fc.array(key, { minLength: 1, maxLength: 3 }),
    value: fc.option(text, { nil: GONE, freq: 3 }),
  });
  const property = fc.property(entries, edits, fc.constantFrom(...SAVED), (list, { path, value }, saved) => {
    const before = `${saved.mark}# Wärme\nformat: 1\n${block(list)}`.replaceAll("\n", saved.end);
    const read = (yaml) => leavesOf(parse(yaml, { schema: "failsafe" }));
    const own = path.join("/");
    const isOwn = ([at]) => `${at}/`.startsWith(`${own}/`);
    fc.pre(!read(before).some(([at]) => own.startsWith(`${at}/`)));
    const bytes = editBytes(Buffer.from(before, saved.encoding), path, value);
    const after = bytes.toString(saved.encoding);

    expect(read(after).filter((leaf) => !isOwn(leaf))).toEqual(read(before).filter((leaf) => !isOwn(leaf)));
    expect(read(after).filter(isOwn)).toEqual(value === GONE ? [] : [[own, value]]);
    expect(after.startsWith(`${saved.mark}# Wärme${saved.end}`)).toBe(true);
    expect(after.split(saved.end).join("")).not.toMatch(/[\r\n]/);
    // Taking a new key out again gives the old bytes. Any other edit changes one stretch, which holds no other key.
    if (!read(before).some(isOwn)) {
      expect(editBytes(bytes, path, GONE).toString(saved.encoding)).toBe(before);
    } else {
      let [head, tail] = [0, 0];
      while (head < after.length && before[head] === after[head]) head++;
      while (head + tail < Math.min(before.length, after.length) && before.at(-1 - tail) === after.at(-1 - tail))
        tail++;
      const keysTouched = before.slice(head, before.length - tail).match(/(a|b|größe|d e):/g) ?? [];
      const keysOwned = new Set(
        read(before)
          .filter(isOwn)
          .flatMap(([at]) => at.split("/").map((_, depth, all) => all.slice(0, depth + 1).join())),
      );
      expect(keysTouched.length).toBeLessThanOrEqual(keysOwned.size - (value === GONE ? 0 : path.length));
    }
  });
  fc.assert(property, { seed: 14, numRuns: 500 });
});
