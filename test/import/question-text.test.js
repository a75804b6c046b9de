import { expect, test } from "vitest";
import { readQuestion, spellQuestion } from "../../src/import/question-text.ts";

const problem = { message: { de: "Der Preis „AP.klein“ weicht ab." }, hint: { de: "Prüfen Sie den Steuersatz." } };
const ASKED = "Der Preis „AP.klein“ weicht ab. Prüfen Sie den Steuersatz.";
const QUOTE = "Arbeitspreis „klein“ | 8,00";

test.each([
  [{ place: { page: 2 }, words: QUOTE }, `Seite 2, „${QUOTE}“ – ${ASKED}`, 2, QUOTE],
  [{ place: { line: 7 }, words: QUOTE }, `Zeile 7, „${QUOTE}“ – ${ASKED}`, 1, QUOTE],
  [{}, ASKED, 1, undefined],
])("a question at %j is stored in one form, and read back", (where, stored, page, quote) => {
  expect(spellQuestion({ ...problem, ...where })).toBe(stored);
  const words = expect.arrayContaining(["AP.klein", "vat"]);
  expect(readQuestion(stored)).toEqual({ page, quote, asked: ASKED, words });
});
