import { expect, test } from "vitest";
import { Builder } from "../../src/app/batch/builder.ts";
import { planBatch } from "../../src/app/batch/plan.ts";
import { Report } from "../../src/values/diagnostic.ts";
import { memoryWorld, refusal } from "../support/memory.js";
import { DAY, planned, TARIFF } from "./support.js";

const sheetsOf = (c) =>
  planned(
    { "t.yaml": TARIFF, c, "own.md.hbs": "{{#if contract.name}}{{contract.name}}{{/if}}" },
    { contracts: "c" },
    { template: "own.md.hbs" },
  );
const stopped = async (file) => {
  const [headings, ...lines] = file.split("\n");
  const named = /name/.test(headings) ? file : [`${headings};name`, ...lines.map((line) => `${line};A`)].join("\n");
  return (await sheetsOf(named)).flatMap(({ contractId, faults }) =>
    faults.map((fault) => `${contractId} ${fault.split(" ")[0]}`),
  );
};

test.each([
  ["a lost comma", "id;AP0\na;7,20\nb;710\nc;6,90", ["b far-value"]],
  ["the same slip twice", "id;AP0\na;7,20\nb;710\nc;6,90\nd;720\ne;7\nf;7", ["b far-value", "d far-value"]],
  ["the only line", "id;AP0\na;71,0", ["a far-value"]],
  ["zero and a minus", "id;AP0\na;0\nb;-7,10\nc;7\nd;7\ne;7", ["a far-value", "b far-value"]],
  ["swapped cells", "id;AP0;F\na;2;7,10\nb;7,10;2", ["a far-value", "a far-value"]],
  ["a value that the line repeats", "id;AP0;bestätigt\na;71,0;71\nb;7;\nc;7;\nd;7;\ne;0;71", ["e far-value"]],
  ["a quantity that spreads widely", "id;F\na;2\nb;3\nc;12\nd;40\ne;2", []],
  ["a sum by its name", "id;AP0\na;7\nGesamt:;\nb;7,10", ["Gesamt: sum-row"]],
  ["a sum with a number in its name", "id;AP0\na;7\nb;7,10\nSumme (2 Verträge);14,10", ["Summe (2 Verträge) sum-row"]],
  ["nothing but zeros", "id;AP0\na;0\nb;0", ["a far-value", "b far-value"]],
  ["a sum by its value", "id;AP0\na;7\nb;7,10\nalle;14,10", ["alle sum-row"]],
  ["a contract that happens to be the sum", "id;F\nK-1;1\nK-2;2\nK-3;3", []],
  [
    "a garbled name",
    "id;name\na;JÃ¼rgen\nb;Jürgen São Ärger\nc;StraÃŸe\nd;J\ufffdrgen",
    ["a garbled-text", "c garbled-text", "d garbled-text"],
  ],
  ["columns that nothing prints", "id;AP0;PLZ;Tel;Bemerkung\na;7;34567;1;fÃ¼r", []],
])("%s", async (_, file, expected) => expect(await stopped(file)).toEqual(expected));

test.each(["APO", "PA0", "AP", "AP 0", "AP0 neu", "AP0 (ct/kWh)", "Basispreis", "Arbeitspreis netto"])(
  "the column %s is not passed over",
  async (heading) => {
    expect(await refusal(() => stopped(`id;${heading}\na;7`))).toMatchObject([{ code: "unused-column" }]);
  },
);

test("a character that the font lacks is reported at the contract's line", async () => {
  const world = memoryWorld({
    "t.yaml": TARIFF,
    c: "id;name\na;王\n",
    "own.md.hbs": "{{contract.name}}\n\n{{priceTable}}",
  });
  const builder = new Builder(world, { template: "own.md.hbs", formats: ["pdf"] });
  const [{ job }] = (
    await planBatch(builder, { paths: ["t.yaml"], days: [DAY], contracts: "c" }, new Report())
  ).steps();
  expect((await builder.build(job)).diagnostics).toMatchObject([
    { code: "missing-glyph", span: { file: "c", line: 2 } },
  ]);
});
