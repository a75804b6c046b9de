import { CompletionContext } from "@codemirror/autocomplete";
import { EditorState } from "@codemirror/state";
import { expect, test } from "vitest";
import { vocabularyOf } from "../../src/app/steps/vocabulary.ts";
import { templateData } from "../../src/sheet/template-data.ts";
import { tariffCompletion, templateCompletion } from "../../src/web/editor/completion.ts";
import { calculated } from "../support/tariff.js";

const vocabulary = JSON.parse(JSON.stringify({ ...vocabularyOf(undefined), variables: [{ name: "G0" }] }));
const offeredAfter = (doc, complete = tariffCompletion) =>
  complete(new CompletionContext(EditorState.create({ doc }), doc.length, true), vocabulary)?.options ?? [];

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

test("in a template the editor offers helpers and fields with their help, and conditions only after #if", () => {
  const offered = (doc) => offeredAfter(doc, templateCompletion);
  expect(offered("{{")).toContainEqual({
    label: "net",
    apply: "net ",
    detail: "Nettopreis",
    info: "Der Preis ohne Umsatzsteuer.",
  });
  const has = (doc) => ["supplier.phone", "draft"].map((name) => offered(doc).some(({ label }) => label === name));
  expect([has("{{"), has("{{#if ")]).toEqual([
    [true, false],
    [true, true],
  ]);
});

test("each field of a template is declared with its help, and no other", async () => {
  const pathsIn = (fields) =>
    fields.names.flatMap((name) => {
      const inner = fields.get(name)?.names?.length ? pathsIn(fields.get(name)) : [];
      return inner.length > 0 ? inner.map((path) => `${name}.${path}`) : name;
    });
  const data = templateData(await calculated('prices:\n  P: { label: Preis, unit: €, net: "1,50" }', "2026-01-01"));
  const declared = vocabulary.words.filter(({ isHelper, stands }) => !isHelper && stands !== "around");
  expect(new Set(declared.map(({ name }) => name))).toEqual(new Set([...pathsIn(data), "rows"]));
});
