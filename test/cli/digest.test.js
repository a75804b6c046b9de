import { expect, test } from "vitest";
import { folderWith, preisblatt } from "../support/cli.js";
import { HEAD } from "../support/tariff.js";

const lines = (line) => Array.from({ length: 200 }, (_, at) => `${line(at)}\n`).join("");
const PRICE = "prices:\n  P: { label: Preis, unit: €/Jahr, billed: year, adjust: yearly, formula: X }\n";
const DAY = ["t.yaml", "--date", "2026-01-01"];

test.each([
  ["the series of a download", { "i.csv": `Reihe;2023;2024\n${lines((at) => `R${at};1,,5;2`)}` }, ["series", "i.csv"]],
  [
    "the variables of a tariff",
    { "t.yaml": `${HEAD}variables:\n  X: 1\n${lines((at) => `  V${at}: { value: 1, lable: A }`)}${PRICE}` },
    ["calc", ...DAY],
  ],
  [
    "the lines of a contracts file",
    { "t.yaml": `${HEAD}variables:\n  X: 1\n${PRICE}`, "c.csv": `id;X\n${lines((at) => `K${at};1,,5`)}` },
    ["build", ...DAY, "--contracts", "c.csv"],
  ],
])("one cause in all %s is shown five times, and then by place", async (_, files, words) => {
  const { exit, stderr } = await preisblatt(folderWith({ "i.csv": "Jahr;I\n2025;1", ...files }), words);
  expect(exit).toBe(2);
  expect(stderr.match(/:\d+: error: /g)).toHaveLength(5);
  expect(stderr).toMatch(/More places of this kind: (\S+:\d+, ){20}…/);
  expect(stderr.split("\n").length).toBeLessThan(60);
});
