import { expect, test } from "vitest";
import { buildSheet } from "../../src/app/build.ts";
import { starterFiles } from "../../src/app/starter.ts";
import { packageAssets } from "../../src/host/disk.ts";
import { readPublished } from "../../src/record/read.ts";
import { Report } from "../../src/values/diagnostic.ts";
import { memoryWorld } from "../support/memory.js";
import { wordsOf } from "../support/tariff.js";

const STARTER = starterFiles(packageAssets, "2026-10-15", "netz");
const [TARIFF, VALUES] = ["tariff.yaml", "indices/beispielwerte.csv"].map((path) => STARTER.get(path));

function built(values, tariff = TARIFF) {
  const world = memoryWorld({ "tariff.yaml": tariff, "indices/amtlich.csv": values });
  return buildSheet(world, "tariff.yaml", "2027-01-01", {}, new Report());
}

/** Other values in the lines that `isReplaced` picks, near enough to pass for the series' own. */
const replaced = (isReplaced) =>
  VALUES.replace(/^(\d{4}-\d\d);.*$/gm, (line, month) => (isReplaced(month) ? line.replace(/,\d/g, "$&3") : line));

test("the starter's sheet says that it is a sample, also in its record, and credits no office", async () => {
  const { composed, files } = await built(VALUES);
  expect(wordsOf(composed.document)).toMatch(/Muster\. .*Quelle: erfundene Beispielwerte/s);
  expect(wordsOf(composed.document)).not.toContain("Bundesamt");
  expect((await readPublished(files[0].bytes, "t.pdf")).document.sample).toBe(true);
});

test.each([
  ["the file's first line is deleted", VALUES.replace(/^.*\n/, ""), TARIFF],
  ["Excel has dropped the zeros", VALUES.replace(/,0\b/g, ""), TARIFF],
  ["the series have other names", VALUES.replace("Erdgas", "EG"), TARIFF.replace("series: Erdgas", "series: EG")],
  ["one month was overlooked", replaced((month) => month >= "2024-10" && month !== "2026-03"), TARIFF],
])("it stays a sample when %s", async (_, values, tariff) => {
  expect((await built(values, tariff)).composed.document.sample).toBe(true);
});

test.each([
  ["all values are replaced", replaced(() => true)],
  ["the values that it reads are replaced", replaced((month) => month >= "2024-10")],
  ["real values happen to equal a few made-up ones", replaced((month) => month < "2026-04")],
])("it is no sample once %s, though the file's first line still says so", async (_, values) => {
  const { document } = (await built(values)).composed;
  expect(document.sample).toBeUndefined();
  expect(wordsOf(document)).toContain("Quelle: Statistisches Bundesamt");
});
