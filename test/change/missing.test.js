import { expect, test } from "vitest";
import { findMissing } from "../../src/app/missing.ts";
import { Report } from "../../src/values/diagnostic.ts";
import { folderWith, preisblatt } from "../support/cli.js";
import { memoryWorld, refusal } from "../support/memory.js";
import { HEAD, monthly } from "../support/tariff.js";
import { yearly } from "./support.js";

const FILES = {
  "t.yaml": `${HEAD}variables:
  M: { label: Markt, source: Amt, series: Markt, window: 07/x-1 .. 10/x-1 }
  G: { series: "Cal-{x}", window: 10/x-1 }
  C:
    value: { 2025: 55 }
  D:
    value: { 2025: 900 }
prices:\n${yearly("P", "M + G + C", "charged: min(P; D)")}`,
  "m.csv": monthly("Markt", "2024-07", Array(14).fill("100,0")),
  "g.csv": monthly("Cal-2025", "2024-09", ["3,5", "3,6"]),
};

test("lists periods, a rolling product and the tariff's own values, for the next adjustment", async () => {
  const { date, missing } = await findMissing(memoryWorld(FILES), "t.yaml", { after: "2025-09-20" }, {}, new Report());
  expect(date).toBe("2026-01-01");
  expect(missing).toMatchObject([
    { kind: "periods", name: "M", series: "Markt", periods: ["2025-09", "2025-10"], source: "Amt", file: "m.csv" },
    { kind: "series", name: "G", series: "Cal-2026", periods: ["2025-10"], file: null },
    { kind: "tariff", name: "C", periods: ["2026"], file: "t.yaml", line: 9 },
    { kind: "tariff", name: "D", periods: ["2026"], line: 11 },
  ]);
});

test("another fault is an error, not an empty list", async () => {
  const world = memoryWorld({ ...FILES, "t.yaml": `${HEAD}variables: { N: 0 }\nprices:\n${yearly("P", "1 / N")}` });
  const [{ code }] = await refusal(() => findMissing(world, "t.yaml", "2026-01-01", {}, new Report()));
  expect(code).toBe("division-by-zero");
});

test("the command's exit code says whether something is missing", async () => {
  const folder = folderWith(FILES);
  const run = (...words) => preisblatt(folder, ["missing", "t.yaml", ...words]);
  const [lacking, complete, broken] = await Promise.all([
    run("--date", "2026-01-01"),
    run("--date", "2025-01-01", "--json"),
    run("gone.yaml", "--date", "2026-01-01"),
  ]);
  expect(lacking.stdout).toContain("M (Markt): September 2025 to October 2025\n    Source: Amt\n    Enter in: m.csv");
  expect(JSON.parse(complete.stdout).tariffs[0].missing).toEqual([]);
  expect([lacking.exit, complete.exit, broken.exit]).toEqual([1, 0, 2]);
});
