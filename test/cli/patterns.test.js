import { expect, test } from "vitest";
import { expandPatterns } from "../../src/cli/patterns.ts";
import { folderWith, preisblatt } from "../support/cli.js";

const FILES = ["b.pdf", "a.PDF", "a (2).pdf", "c.html", "nord/tariff.yaml", "süd [1]/tariff.yaml"];

test.each([
  ["*.pdf", ["a (2).pdf", "a.PDF", "b.pdf"]],
  ["* (2).pdf", ["a (2).pdf"]],
  ["*/tariff.yaml", ["nord/tariff.yaml", "süd [1]/tariff.yaml"]],
  ["süd [1]/*", ["süd [1]/tariff.yaml"]],
  ["n*", ["nord"]],
  ["*.docx", ["*.docx"]],
  ["b.pdf", ["b.pdf"]],
])("%s", async (pattern, expected) => {
  const folder = `${folderWith(Object.fromEntries(FILES.map((name) => [`Netz (alt)/${name}`, ""])))}/Netz (alt)/`;
  expect(await expandPatterns([folder + pattern])).toEqual(expected.map((name) => folder + name));
});

test("a command takes a pattern that no shell has expanded", async () => {
  const folder = folderWith({ "a.csv": "Jahr;Gas\n2024;100,0\n", "b.csv": "Jahr;Lohn\n2024;100,0\n" });
  expect((await preisblatt(folder, ["series", "*.csv"])).stdout).toMatch(/Gas[^]*Lohn/);
});
