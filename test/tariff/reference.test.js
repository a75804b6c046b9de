import { join } from "node:path";
import { expect, test } from "vitest";
import { WORDS } from "../../src/app/steps/vocabulary.ts";
import { ROOT } from "../support/cli.js";
import { reference } from "../support/reference.js";

// `npm test -- -u` writes the files anew.
test.each([
  { language: "en", page: "docs/reference.md" },
  { language: "de", page: "docs/handbuch/nachschlagen.md" },
])("$page is made from the declarations", async ({ language, page }) => {
  await expect(reference(language)).toMatchFileSnapshot(join(ROOT, page));
});

test("each helper and field has a name of its own in German, and a sentence of help in each language", () => {
  const isRepeated = ({ label }, at) => WORDS.findIndex((word) => word.label === label) !== at;
  expect(WORDS.filter(isRepeated)).toEqual([]);
  expect(WORDS.filter(({ de, en }) => de === en || ![de, en].every((help) => /^.{5,}\.$/.test(help)))).toEqual([]);
});
