import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import * as preisblatt from "../../src/index.ts";
import { folderWith } from "../support/cli.js";
import { EXAMPLES } from "../support/examples.js";

const { tariff, folder, before, date } = EXAMPLES.find(({ id }) => id === "talblick");

test("the exports are these and no others, since each is a promise", () => {
  expect(Object.keys(preisblatt).sort()).toEqual([
    "InputError",
    "billing",
    "build",
    "buildAll",
    "calc",
    "check",
    "cost",
    "diff",
    "explain",
    "forecast",
    "importSheet",
    "printLetters",
    "publish",
    "series",
    "site",
    "verify",
    "withdraw",
  ]);
});

test("calc, explain, cost, check and series give plain data", async () => {
  expect(await preisblatt.calc(tariff, "01.01.2026")).toMatchObject({
    prices: [{ id: "AP", net: "11.92" }, { gross: "142.29" }],
    warnings: [],
  });
  expect((await preisblatt.explain(tariff, date, "AP", { language: "de" })).prices[0].text).toContain("11,92");
  expect(await preisblatt.cost(tariff, date, { kWh: "10000" })).toMatchObject({ net: "2626.84", gross: "3125.94" });
  expect(await preisblatt.check(tariff, date)).toEqual({ findings: [] });
  const { series } = await preisblatt.series([join(folder, "indices.csv")], { select: ["CC13-77"] });
  expect(series[0].values["2025-09"]).toBe("165.3");
});

test("a sheet that is built in memory verifies", async () => {
  const { files } = await preisblatt.build(tariff, date, { formats: ["pdf", "html"] });
  expect(files.map(({ name }) => name)).toEqual(["talblick-2026-01-01.pdf", "talblick-2026-01-01.html"]);
  expect(await preisblatt.verify(files[0].bytes)).toEqual({ ok: true, draft: false, mismatches: [] });
});

test("diff gives data, Markdown and a PDF", async () => {
  const changes = await preisblatt.diff(`${tariff}@${before}`, `${tariff}@${date}`);
  expect(changes.prices[0]).toMatchObject({ id: "AP", status: "changed", change: "-0.66" });
  expect(changes.toMarkdown()).toContain("11,92");
  expect(Buffer.from(await changes.toPdf()).toString("latin1", 0, 5)).toBe("%PDF-");
});

test("buildAll goes on past a sheet that fails", async () => {
  const out = folderWith();
  const batch = await preisblatt.buildAll([tariff], [date, "2030-01-01"], { out, jobs: 2 });
  expect(batch.sheets[0]).toMatchObject({ source: tariff, tariff: "talblick", contract: null, date });
  expect([batch.ok, batch.sheets[1].diagnostics[0].code, readdirSync(out)]).toEqual([
    false,
    "missing-period",
    ["talblick-2026-01-01.pdf"],
  ]);
});

test("bad input is an InputError with diagnostics in both languages", async () => {
  const thrown = await preisblatt.calc(tariff, "31.02.2026").catch((each) => each);
  expect(thrown).toBeInstanceOf(preisblatt.InputError);
  expect(thrown.diagnostics[0].message.de).toBe("„31.02.2026“ ist kein gültiges Datum.");
});

test.each([
  { call: () => preisblatt.calc(tariff, date, { indexes: ["new.csv"] }), says: 'options has no key "indexes"' },
  { call: () => preisblatt.calc(tariff, new Date(0)), says: "date must be of type string" },
  { call: () => preisblatt.cost(tariff, date, { kWh: 1000 }), says: "customer.kWh must be of type string" },
  {
    call: () => preisblatt.build(tariff, date, { formats: ["odt"] }),
    says: "options.formats.0 cannot have this value",
  },
  { call: () => preisblatt.build(tariff, date, { contracts: "c.csv" }), says: 'options has no key "contracts"' },
  { call: () => preisblatt.buildAll([tariff], [date]), says: "batchOptions must be of type object" },
  { call: () => preisblatt.buildAll([tariff], [date], {}), says: "out must be of type string" },
])("a caller's slip is a TypeError: $says", async ({ call, says }) => {
  await expect(call()).rejects.toEqual(new TypeError(says));
});

test("an option may be undefined, or belong to another function", async () => {
  expect((await preisblatt.calc(tariff, date, { indices: undefined, formats: ["html"] })).id).toBe("talblick");
});

test("buildAll says why it stopped where nothing can be written", async () => {
  const dates = Array.from({ length: 10 }, (_, day) => `2026-01-${10 + day}`);
  const out = join(folderWith({ taken: "" }), "taken");
  const thrown = await preisblatt.buildAll([tariff], dates, { out, formats: ["html"] }).catch((each) => each);
  expect(thrown.diagnostics.map(({ code }) => code)).toContain("cannot-write");
});
