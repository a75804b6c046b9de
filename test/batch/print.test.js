import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { printLetters } from "../../src/index.ts";
import { refusalOf } from "../publish/support.js";
import { folderWith } from "../support/cli.js";
import { COLUMNS, HEAT, lineOf } from "./letters-support.js";

function printer(tariff) {
  const folder = folderWith({ "t.yaml": tariff, "c.csv": [COLUMNS, lineOf("A"), lineOf("B", "01067")].join("\n") });
  const [contracts, out] = [join(folder, "c.csv"), join(folder, "all.pdf")];
  return { out, print: (options) => printLetters([folder], "2026-01-01", { contracts, out, ...options }) };
}

test("the library writes a print file, and only under the name of a PDF", async () => {
  const { out, print } = printer(HEAT);
  expect(await print({ sort: "PLZ" })).toMatchObject({ letters: 2, pages: 4 });
  expect(readFileSync(out, "latin1")).toMatch(/^%PDF[^]*%%EOF\s*$/);
  await expect(print({ out: out.replace("all.pdf", "c.csv") })).rejects.toThrow(TypeError);
  await expect(print({ contracts: undefined })).rejects.toThrow(TypeError);
});

test("a what-if is printed only as a draft", async () => {
  const { out, print } = printer(
    `${HEAT}  MP: { label: Messpreis, unit: €/Jahr, billed: year, formula: M * 2 }\nvariables:\n  M: 20\n`,
  );
  expect(await refusalOf(print({ set: { M: "30" } }))).toHaveLength(1);
  expect(existsSync(out)).toBe(false);
  expect(await print({ set: { M: "30" }, draft: true })).toMatchObject({ letters: 2 });
});
