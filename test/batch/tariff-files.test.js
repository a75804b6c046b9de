import { expect, test } from "vitest";
import { findTariffs } from "../../src/app/tariff-files.ts";
import { memoryFiles } from "../support/memory.js";

const TARIFF = "format: 1\ntitle: Netz\nprices:\n  AP: {net: 1}\n";
const PART = "format: 1\nprices:\n  fee: {net: 1}\n";

test.each([
  { why: "at any depth", files: { "a/b/c.yml": TARIFF, "a/d.YAML": TARIFF }, found: ["a/b/c.yml", "a/d.YAML"] },
  {
    why: "no house style, workflow, hidden or installed file",
    files: {
      "a/style.yaml": "format: 1\nlogo: logo.svg\n",
      "a/ci.yml": "name: CI\non: push\ninclude:\n  - other.yml\njobs:\n  title: x\n",
      "a/.git/t.yaml": TARIFF,
      "a/node_modules/p/t.yaml": TARIFF,
    },
    found: [],
  },
  {
    why: "no included part, however it is named",
    files: {
      "a/n/t.yaml": `include: ["../fees 1.yaml", ../two.yaml] # shared\n${TARIFF}`,
      "a/fees 1.yaml": `include:\n  # more\n  - three.yaml\n${PART}`,
      "a/two.yaml": PART,
      "a/three.yaml": PART,
    },
    found: ["a/n/t.yaml"],
  },
  {
    why: "a tariff with an id, though another builds on it",
    files: { "a/n.yaml": `id: n\n${TARIFF}`, "a/s.yaml": "format: 1\ninclude: n.yaml\n" },
    found: ["a/n.yaml", "a/s.yaml"],
  },
  {
    why: "broken tariffs",
    files: { "a/b.yaml": 'format: 1\ntitle: "open\n\tprices [', "a/c.yaml": "title: x\nprices:", "a/tariff.yaml": "" },
    found: ["a/b.yaml", "a/c.yaml", "a/tariff.yaml"],
  },
  {
    why: "tariffs with a slip in their first line, or in braces",
    files: {
      "a/b.yaml": "format = 1\ntitle = Netz\n",
      "a/c.yaml": " format: 1\nTitle: Netz\n",
      "a/d.yaml": "{ format: 1, title: Netz, include: e.yaml }",
      "a/e.yaml": PART,
    },
    found: ["a/b.yaml", "a/c.yaml", "a/d.yaml"],
  },
  {
    why: "tariffs that include each other",
    files: { "a/b.yaml": `include: c.yaml\n${TARIFF}`, "a/c.yaml": `include: b.yaml\n${TARIFF}` },
    found: ["a/b.yaml", "a/c.yaml"],
  },
])("a folder gives: $why", ({ files, found }) => {
  expect(findTariffs(memoryFiles(files), ["a"])).toEqual(found);
});

test("files come as given, even missing ones, and each once", () => {
  const files = memoryFiles({ "a/t.yaml": TARIFF, "part.yaml": PART });
  expect(findTariffs(files, ["part.yaml", "gone.yaml", "a/t.yaml", "a"])).toEqual([
    "part.yaml",
    "gone.yaml",
    "a/t.yaml",
  ]);
});
