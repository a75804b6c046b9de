/** A sheet of release 1.0 with all that format 1 left unsaid, against what the same files give today. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { compare, sideOfPdf, sideOfTariff } from "../../src/app/diff.ts";
import { verifyPdf } from "../../src/app/verify.ts";
import { yearlyCost } from "../../src/engine/yearly-cost.ts";
import { diskWorld } from "../../src/host/disk.ts";
import { passing, plainText } from "../../src/sheet/text.ts";
import { blocksIn, textsOf } from "../../src/sheet/walk.ts";
import { Report } from "../../src/values/diagnostic.ts";
import { editsOf } from "../diff/support.js";
import { ROOT } from "../support/cli.js";

const FOLDER = join(ROOT, "test/record/format-1");
const bytes = readFileSync(join(FOLDER, "release-1.0.pdf"));
const old = await sideOfPdf(bytes, "old.pdf");

function today(day, id) {
  const contract = id && { names: ["id"], get: () => id };
  return sideOfTariff(diskWorld, join(FOLDER, "tariff.yaml"), day, { draft: true, contract }, new Report());
}
const same = await today("2024-02-01", "K-1002");

test("it verifies", async () => {
  expect((await verifyPdf(bytes, "old.pdf")).mismatches).toEqual([]);
});

test("the words that come and go are those of today's sheet, and a user's like sentence is not among them", () => {
  const passingIn = ({ document }) =>
    textsOf(document)
      .map((text) => plainText(text.filter(({ passing }) => passing)))
      .filter(Boolean);
  expect(passingIn(old)).toEqual(passingIn(same));
  const words = passingIn(old).join("\n").replaceAll("\u00a0", " ");
  for (const each of [
    "Vorläufige Preise",
    "(vorläufig)",
    "Umsatzsteuersatz",
    "Preise vom",
    "zwölf Monate",
    "der 1. Januar",
    "M geht",
    "…",
    "Herausgeber",
  ])
    expect(words).toContain(each);
  expect(words).not.toMatch(/der 1\. Februar|Es gilt|Musterkunde/);
});

test("its tables are today's, and a user's table with a repeated head is not folded", () => {
  const tablesIn = ({ document }) =>
    blocksIn(document.blocks)
      .filter(({ kind }) => kind === "table")
      .map(({ columns, head, rows, folds }) => ({
        columns,
        folds,
        cells: [head, ...rows.map(({ cells }) => cells)].map((cells) =>
          cells.map(({ text, span }) => [plainText(text), span]),
        ),
      }));
  expect(tablesIn(old)).toEqual(tablesIn(same));
  expect(
    tablesIn(old)
      .slice(-3)
      .map(({ folds }) => folds),
  ).toEqual([{ count: 3, rows: 7 }, { count: 2, rows: 5 }, undefined]);
});

test("it does not differ from today's sheet", () => {
  expect(compare(old, same).differs).toBe(false);
});

test("the sentences of the fuel share, which were others in 1.0, are no change of wording", async () => {
  const published = await sideOfPdf(readFileSync(join(FOLDER, "../published/release-1.0-all-keys.pdf")), "old.pdf");
  const isAboutFuel = (block) => block.kind === "paragraph" && /Anteil von|Shapley/.test(plainText(block.text));
  const [first, ...others] = published.document.blocks.filter(isAboutFuel);
  expect(others.map(({ text }) => plainText(text)).join()).toContain("Shapley");
  const reworded = (block) => ({ ...block, text: [...block.text, ...passing(" Ein anderer Satz.")] });
  const blocks = published.document.blocks.map((block) =>
    [first, ...others].includes(block) ? reworded(block) : block,
  );
  expect(compare(published, { ...published, document: { ...published.document, blocks } }).differs).toBe(false);

  const tariff = join(FOLDER, "../all-keys/tariff.yaml");
  const now = await sideOfTariff(diskWorld, tariff, "2024-01-01", { draft: true }, new Report());
  expect(editsOf(compare(published, now)).join()).not.toMatch(/Brennstoff|Beitrag|Anteil/);
});

test("a yearly cost below zero verifies, and stays what it was", async () => {
  const negative = readFileSync(join(FOLDER, "negative-cost.pdf"));
  expect((await verifyPdf(negative, "old.pdf")).mismatches).toEqual([]);
  const { calculation } = await sideOfPdf(negative, "old.pdf");
  // 1.000 kWh at 10 ct, less a bonus of 150 €.
  expect(yearlyCost(calculation, calculation.tariff.customers[0]).result.net.toString()).toBe("-50.00");
});

test("its contract counts only against another contract", async () => {
  expect(editsOf(compare(old, await today("2024-02-01", "K-7")))).toEqual(["Vertrag K-[-1002-] {+7+}"]);
  expect(editsOf(compare(old, await today("2024-02-01"))).join()).not.toContain("Vertrag");
});
