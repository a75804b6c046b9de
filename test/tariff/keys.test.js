import { parse } from "yaml";
import { expect, test } from "vitest";
import { styleFile } from "../../src/sheet/house-style.ts";
import { tariffFile } from "../../src/tariff/tariff.ts";
import { writeTariff } from "../../src/tariff/write.ts";
import { calculated } from "../support/tariff.js";

/** Every key below a shape, with the keys beside it. */
const keysUnder = ({ each, keys = {} }) => [
  ...(each ? keysUnder(each) : []),
  ...Object.entries(keys).flatMap(([name, key]) => [
    { name, key, siblings: Object.keys(keys) },
    ...keysUnder(key.type),
  ]),
];

const ALL = [tariffFile, styleFile].flatMap(keysUnder);

test("a key refers only to keys beside it", () => {
  const references = ALL.flatMap(({ name, key: { needs = [], excludes = [], displaces = [] }, siblings }) =>
    [needs, excludes, displaces].flat().map((other) => ({ name, other, exists: siblings.includes(other) })),
  );
  expect(references).toContainEqual({ name: "weights", other: "window", exists: true });
  expect(references.filter(({ exists }) => !exists)).toEqual([]);
});

test("each key has a sentence of help in each language", () => {
  const lacking = ALL.filter(({ key: { de, en } }) => de === en || ![de, en].every((help) => /^.{5,}\.$/.test(help)));
  expect(lacking.map(({ name }) => name)).toEqual([]);
});

test("the form has German for each word that a key can hold", () => {
  const wordsIn = ({ def }) =>
    def.type === "enum" ? Object.keys(def.entries) : (def.options ?? [def.element ?? []].flat()).flatMap(wordsIn);
  const held = ALL.filter(({ key }) => key.form !== "never").flatMap(({ name, key }) =>
    wordsIn(key.type.schema).map((word) => ({ name, word, german: key.words?.[word] })),
  );
  expect(held).toContainEqual({ name: "role", word: "market", german: "Markt" });
  expect(held.filter(({ german }) => !german)).toEqual([]);
});

test("a written tariff has no internal key and no default", async () => {
  const body = `
subtitle: Netz Nord
fields: { kasse: geheim }
variables:
  I: { series: Leer, window: "2000", genesis: 61111-0006, confirmed: { 2000: 1 }, base: I0 }
prices:
  P: { label: Preis, unit: €, net: "1,50", note: Fußnote, basis: net, gross_from: exact }
`;
  const written = parse(writeTariff((await calculated(body, "2026-01-01")).tariff), { schema: "failsafe" });
  expect(Object.keys(written)).toEqual(["format", "decimal", "id", "title", "supplier", "variables", "prices"]);
  expect(written.variables).toEqual({ I: { series: "Leer", window: "2000" } });
  expect(written.prices).toEqual({ P: { label: "Preis", unit: "€", net: "1.50", gross_from: "exact" } });
});
