import { expect, test } from "vitest";
import { MAX_BRACKET_DEPTH, MAX_FORMULA_LENGTH } from "../../src/formula/parse.ts";
import { MAX_INCLUDED_FILES } from "../../src/tariff/include.ts";
import { MAX_YAML_BYTES, MAX_YAML_DEPTH } from "../../src/tariff/yaml.ts";
import { MAX_DIGITS } from "../../src/values/numerals.ts";
import { refusal } from "../support/memory.js";
import { calculated, priced } from "../support/tariff.js";

const DAY = "2026-01-01";
const price = (keys) => `prices:\n  P: {label: Preis, unit: €, ${keys}}\n`;
const bracketed = (depth) => `${"(".repeat(depth)}1${")".repeat(depth)}`;
const names = (count) => Array.from({ length: count }, (_, index) => `u${index}.yaml`);
const files = Object.fromEntries(names(MAX_INCLUDED_FILES).map((name) => [name, "title: Preisblatt\n"]));

test.each([
  { what: "digits", limit: MAX_DIGITS, body: (count) => price(`net: ${"1".padStart(count, "0")}`) },
  { what: "brackets", limit: MAX_BRACKET_DEPTH, body: (count) => price(`formula: ${bracketed(count)}`) },
  { what: "characters", limit: MAX_FORMULA_LENGTH, body: (count) => price(`formula: 1${"* 1".padStart(count - 1)}`) },
  {
    what: "files",
    limit: MAX_INCLUDED_FILES,
    body: (count) => `include: [${names(count - 1).join(", ")}]\n${price("net: 1")}`,
  },
])("$limit $what are read, and one more is refused", async ({ limit, body }) => {
  expect((await priced(body(limit), DAY, { files })).P.net).toBe("1.00");
  const [{ message, hint }] = await refusal(() => calculated(body(limit + 1), DAY, { files }));
  expect(message.en + hint.en).toContain(String(limit));
});

test.each([
  { what: "a file that is too large", body: `# ${"x".repeat(MAX_YAML_BYTES)}`, says: /large/ },
  {
    what: "deep nesting",
    body: `a: ${"[".repeat(MAX_YAML_DEPTH + 2)}${"]".repeat(MAX_YAML_DEPTH + 2)}`,
    says: /levels/,
  },
  { what: "an alias within itself", body: "a: &a [*a]", says: /levels/ },
])("$what is refused", async ({ body, says }) => {
  const [{ message }] = await refusal(() => calculated(body, DAY));
  expect(message.en).toMatch(says);
});
