import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { composeTariff } from "../../src/app/build.ts";
import { checkSheet } from "../../src/app/check.ts";
import { RULES } from "../../src/check/rules.ts";
import { SECTOR_DATA } from "../../src/tariff/sector.ts";
import { Report } from "../../src/values/diagnostic.ts";
import { folderWith, preisblatt, ROOT } from "../support/cli.js";
import { memoryWorld } from "../support/memory.js";
import { HEAD } from "../support/tariff.js";
import { findings, SOUND } from "./support.js";

const FILES = {
  "sound.yaml": HEAD + SOUND,
  "warning.yaml": HEAD + SOUND.replace("source: Destatis CC13-77,", ""),
  "error.yaml": HEAD + SOUND.replace("0,7 *", "0,6 *"),
  "bad.yaml": HEAD + SOUND.replace("G/G0", "G/G1"),
  "none.csv": "Zeitraum;Leer\n2000;1,0\n",
};
const check = (...words) => preisblatt(folderWith(FILES), ["check", ...words, "--date", "2026-01-01"]);

test.each([
  ["sound.yaml --strict", 0],
  ["warning.yaml", 0],
  ["warning.yaml --strict", 1],
  ["error.yaml sound.yaml", 1],
])("check %s exits with %i", async (words, exit) => expect((await check(...words.split(" "))).exit).toBe(exit));

test("bad input exits with 2, and does not hide the findings on other tariffs", async () => {
  const { exit, stdout, stderr } = await check("bad.yaml", "warning.yaml", "--lang", "de");
  expect(exit).toBe(2);
  expect(stdout).toBe("warning.yaml: 0 Fehler, 1 Warnung\n");
  expect(stderr).toContain(
    "warning.yaml:7: Warnung: Für M ist keine Quelle genannt (§ 1a Abs. 1 AVBFernwärmeV). [source]",
  );
  expect(stderr).toContain("bad.yaml:16");
});

test("--json prints the findings as data", async () => {
  expect(JSON.parse((await check("warning.yaml", "--json")).stdout).findings).toEqual([
    {
      rule: "source",
      severity: "warning",
      file: "warning.yaml",
      line: 7,
      column: 3,
      message: "M has no source.",
      hint: expect.stringContaining('"source"'),
      provision: "§ 1a Abs. 1 AVBFernwärmeV",
      tariff: "warning.yaml",
    },
  ]);
});

test("the engine's warnings are findings too", async () => {
  const body = "prices:\n  fee: { label: Mahnung, unit: €, net: 2 }";
  expect((await findings(body, { day: "2023-01-01" })).map(({ code }) => code)).toEqual(["fee-vat"]);
});

test("checking adds nothing to what a PDF's record would keep", async () => {
  const body = SOUND.replace("M0: 101,12", 'M0: { value: "101,1", series: M, window: 2020 }');
  const world = memoryWorld({ "t.yaml": HEAD + body, "i.csv": "Zeitraum;M\n2020;99,0\n" });
  const sheet = await composeTariff(world, "t.yaml", "2026-01-01", {}, new Report());
  const { ledger } = sheet.calculation.engine;
  const before = [ledger.definitions.size, ledger.series.size];
  expect(checkSheet(world, sheet).map(({ code }) => code)).toEqual(["base-value"]);
  expect([ledger.definitions.size, ledger.series.size]).toEqual(before);
});

test("the manual lists each error with whether it can be allowed, and each warning with its provision", () => {
  const manual = readFileSync(join(ROOT, "docs/checks.md"), "utf8");
  const rowsUnder = (heading) => {
    const section = manual.split(/^#+ /m).find((each) => each.startsWith(heading));
    return Array.from(section.matchAll(/^\| `([\w-]+)` +\|.*\|(.*)\|\r?$/gm), ([, name, last]) => [name, last.trim()]);
  };
  const rules = (wanted) => Object.entries(RULES).filter(([, { severity }]) => severity === wanted);
  expect(rowsUnder("Errors")).toEqual(rules("error").map(([name, { isBinding }]) => [name, isBinding ? "no" : "yes"]));
  // Where sectors differ, the manual cites the first.
  const profiles = Object.values(SECTOR_DATA).flatMap((sector) => [sector, ...Object.values(sector.offers ?? {})]);
  const cited = (name) => profiles.map((profile) => profile.rules?.[name]).find(Boolean) ?? "";
  expect(rowsUnder("Warnings")).toEqual(rules("warning").map(([name, rule]) => [name, rule.provision ?? cited(name)]));
});
