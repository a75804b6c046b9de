import { expect, test } from "vitest";
import { mismatchesOf, pdfOf } from "../record/support.js";
import { refusal } from "../support/memory.js";
import { composed, wordsOf } from "../support/tariff.js";

const TARIFF = `
decimal: comma
variables:
  F: 1,1
prices:
  M:
    label: Messpreis
    unit: €
    adjust: yearly
    formula: M0 * F
    rows:
      a: {label: neu, since: 2026-01-01, start: "50,00", with: {M0: "40,00"}}
      b: {label: alt, with: {M0: "41,00"}}
`;
const sheet = (text) => composed(TARIFF, "2026-01-01", { text });

test.each([
  { text: '{{basePrice "M.a"}}, {{value "M0" "M.a"}}', words: "40,00 €, 40,00" },
  { text: "{{basePriceTable}}", words: "neu\n€\n40,00\nalt\n€\n41,00" },
  { text: '{{variableTable "M"}}', words: "neu\n40,00\n€\nalt\n41,00" },
  { text: '{{example "M.a"}}', words: "ab der ersten Anpassung, mit M0 = 40,00 €." },
])("while a starting price holds, $text has the row's own base price, and verifies", async ({ text, words }) => {
  const made = await sheet(text);
  expect(wordsOf(made.document)).toContain(words);
  expect(await mismatchesOf(pdfOf(made))).toEqual([]);
});

test("another row's base price does not stand for it", async () => {
  expect((await refusal(() => sheet('{{value "M0"}}')))[0].code).toBe("ambiguous-value");
});
