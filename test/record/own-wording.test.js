/** Legends, indents and examples with stated values, in a PDF's record, in `verify` and in `diff`. */
import { expect, test } from "vitest";
import { redline } from "../../src/diff/wording/redline.ts";
import { parseRecord } from "../../src/record/schema.ts";
import { withoutOrigins } from "../support/documents.js";
import { composed } from "../support/tariff.js";
import { DAY, FILES, mismatchesOf, pdfOf, recordText, TARIFF } from "./support.js";

const files = { "gas.csv": `${FILES["gas.csv"]}2024-10;88,1\n2024-11;88,2\n2024-12;88,6\n` };
const sheet = (text, body = TARIFF, day = DAY) => composed(body, day, { files, text });
const example = (options) => `{{#assuming "AP" ${options}}}\n{{example "AP"}}\n{{/assuming}}\n`;
const WHOLE = `{{numbering "§ 1" "(1)"}}
# Preise
{{clause}} Es gilt:
{{#indent}}
{{priceTable title="Stand: {{shortDate}}"}}
{{formula "AP" sub=year}}
{{term "G" sub=year value=true}} = Gasindex
{{term "G0" value=true}} = Basis
{{indexTable "G" across=true}}
${example('values="G = 45; G0 = 90"')}${example('values="G0 = 50"')}
{{/indent}}`;

test("a sheet in a contract's own words is recorded whole, and each figure is computed again", async () => {
  const whole = await sheet(WHOLE);
  const record = parseRecord(Buffer.from(recordText(whole)), "sheet.pdf");
  expect(record.document).toEqual(withoutOrigins(whole.document));
  expect(record.stated).toBeUndefined();
  expect(await mismatchesOf(pdfOf(whole))).toEqual([]);
  const forged = recordText(whole).replaceAll("assumed:G=45;", "assumed:G=46;");
  expect((await mismatchesOf(pdfOf(whole, forged))).map(({ message }) => message).join()).toContain("7,07");
});

test.each([
  ["stated values", example('values="G = 45; G0 = 80"'), TARIFF, /10[013]\.0|90\.0/],
  ["another day", example('on="01.01.2025"'), TARIFF, /10[013]\.0|88\.1/],
  [
    "a starting price",
    example('values="G = 45"'),
    TARIFF.replace("adjust:", 'since: 01.01.2026, start: "9,99", adjust:'),
    /10[013]\.0/,
  ],
])("an example with %s verifies, and gives no other value away", async (_, text, body, secret) => {
  const whole = await sheet(`{{priceTable}}\n{{formula "AP"}}\n${text}`, body);
  expect(recordText(whole)).not.toMatch(secret);
  expect(JSON.parse(recordText(whole)).stated?.figures ?? []).toEqual([]);
  expect(await mismatchesOf(pdfOf(whole))).toEqual([]);
});

test("an example's result does not give away a formula that is not printed", async () => {
  const whole = await sheet('{{#assuming "AP" values="G = 45; G0 = 80"}}{{net "AP"}}{{/assuming}}');
  expect(recordText(whole)).not.toMatch(/0[.,]6/);
  expect(await mismatchesOf(pdfOf(whole))).toEqual([]);
});

test("another year is no new wording, but another stated value is", async () => {
  const [old, now, changed] = await Promise.all([
    sheet(WHOLE, TARIFF, "2025-01-01"),
    sheet(WHOLE),
    sheet(WHOLE.replace("G = 45", "G = 46")),
  ]);
  expect(redline(old.document, now.document, "exact")).toEqual([]);
  const [{ edits }] = redline(now.document, changed.document, "exact");
  expect(edits[0]).toMatchObject({ old: expect.stringContaining("45 / 90"), new: expect.stringContaining("46 / 90") });
});
