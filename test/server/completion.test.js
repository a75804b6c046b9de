import { CompletionContext } from "@codemirror/autocomplete";
import { EditorState } from "@codemirror/state";
import { expect, test } from "vitest";
import { vocabularyOf } from "../../src/server/vocabulary.ts";
import { tariffCompletion } from "../../src/web/editor/completion.ts";

const vocabulary = JSON.parse(JSON.stringify({ ...vocabularyOf(undefined), variables: [{ name: "G0" }] }));
const offeredAfter = (doc) =>
  tariffCompletion(new CompletionContext(EditorState.create({ doc }), doc.length, true), vocabulary)?.options ?? [];

test.each([
  { typed: "ti", has: "title", lacks: "label" },
  { typed: "prices:\n  AP:\n    r", has: "rows", lacks: "series" },
  { typed: "prices:\n  AP:\n    rows:\n      a:\n        u", has: "up_to", lacks: "rows" },
  { typed: "prices:\n  AP:\n    with:\n      X:\n        s", has: "series", lacks: "net" },
  { typed: "variables:\n  G:\n    genesis:\n      t", has: "table", lacks: "series" },
  { typed: "prices:\n  AP:\n    formula: 2 * G", has: "G0", lacks: "net" },
  { typed: "prices:\n  AP:\n    charged:\n      2026: min(G", has: "G0", lacks: "net" },
])("after $typed the editor offers $has", ({ typed, has, lacks }) => {
  const labels = offeredAfter(typed).map(({ label }) => label);
  expect([labels.includes(has), labels.includes(lacks)]).toEqual([true, false]);
});

test("a key comes with its German help, and a label with no offer", () => {
  expect(offeredAfter("prices:\n  AP:\n    n")).toContainEqual({
    label: "net",
    apply: "net: ",
    info: "Ein fester Nettopreis.",
  });
  expect(offeredAfter("prices:\n  AP:\n    label: G")).toEqual([]);
});

test("the editor offers the fields that print a text, and no lists or conditions", () => {
  expect(vocabulary.fields).toEqual(expect.arrayContaining(["title", "shortDate", "validUntil", "supplier.phone"]));
  expect(vocabulary.fields.filter((name) => /^(prices|draft|contract)/.test(name))).toEqual([]);
});
