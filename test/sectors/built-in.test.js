import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { composeTariff } from "../../src/app/build.ts";
import { checkTariff } from "../../src/app/check.ts";
import { calculateTariff } from "../../src/app/open.ts";
import { starterFiles } from "../../src/app/starter.ts";
import { packageAssets } from "../../src/host/disk.ts";
import { plainText } from "../../src/sheet/text.ts";
import { textsOf } from "../../src/sheet/walk.ts";
import { SECTORS } from "../../src/tariff/sector.ts";
import { Report } from "../../src/values/diagnostic.ts";
import { folderWith, preisblatt, ROOT } from "../support/cli.js";
import { memoryWorld, refusal } from "../support/memory.js";

const read = (...parts) => readFileSync(join(...parts), "utf8");
const RATES = read(ROOT, "templates/rates.yaml");

test.each([
  ...SECTORS.filter((sector) => sector !== "heat").map((sector) => ({ sector })),
  ...["electricity", "gas"].map((sector) => ({ sector, offer: "network" })),
])("the starter for %j is sound, and not heat", async (choice) => {
  const world = memoryWorld(Object.fromEntries(starterFiles(packageAssets, "2026-10-15", "neu", choice)));
  expect(await checkTariff(world, "tariff.yaml", "2026-01-01")).toEqual([]);
  for (const template of ["sheet", "notice", "letter"]) {
    const { document } = await composeTariff(world, "tariff.yaml", "2026-01-01", { template }, new Report());
    expect(textsOf(document).map(plainText).join(" ")).not.toMatch(/Wärme(?!pumpe)|27\.000|Brennstoff/);
  }
});

test.each([
  ["electricity", "contract", "§ 41 Abs. 5 EnWG", /Grundversorgung/],
  ["gas", "contract", "§ 41 Abs. 5 EnWG", /Grundversorgung/],
  ["water", "fees", "die Gebühren", /AVBWasserV/],
  ["wastewater", "contract", "19 % Umsatzsteuer", /die Gebühren/],
])("the starter for %s follows the offer %s", async (sector, offer, said, unsaid) => {
  const world = memoryWorld(Object.fromEntries(starterFiles(packageAssets, "2026-10-15", "neu", { sector, offer })));
  const { document } = await composeTariff(world, "tariff.yaml", "2026-01-01", { template: "letter" }, new Report());
  const words = textsOf(document).map(plainText).join(" ").replace(/\s+/g, " ");
  expect(words).toContain(said);
  expect(words).not.toMatch(unsaid);
  expect(await checkTariff(world, "tariff.yaml", "2026-01-01")).toEqual([]);
});

test("a starter gets its id and its offer, and keeps every other byte", () => {
  const written = (choice) => starterFiles(packageAssets, "2026-10-15", "Süd 2", choice).get("tariff.yaml");
  const starter = (name) => read(ROOT, `templates/starter/${name}.yaml`).replace(/^id: \S+/m, "id: Süd 2");
  expect(written({ offer: "contract" })).toBe(starter("heat"));
  expect(written({ sector: "wastewater", offer: "contract" })).toBe(
    starter("wastewater")
      .replace("offer: fees", "offer: contract")
      .replace("vat: none", "vat: standard")
      .replace("title: Abwassergebühren", "title: Preisblatt Abwasser"),
  );
});

test("the command that init suggests works, although next year's levies are unknown", async () => {
  const folder = folderWith();
  const { stdout } = await preisblatt(folder, ["init", "--sector", "electricity"]);
  const next = /preisblatt (build .*)/.exec(stdout)[1].split(" ");
  expect(await preisblatt(folder, next)).toMatchObject({ exit: 0 });
});

test("template copies the rates, and a sector's own wording", async () => {
  const folder = folderWith();
  await preisblatt(folder, ["template", "rates"]);
  await preisblatt(folder, ["template", "letter", "--sector", "gas", "--offer", "basic-supply"]);
  expect(read(folder, "rates.yaml")).toBe(RATES);
  expect(read(folder, "letter.md.hbs")).toBe(read(ROOT, "templates/basic-supply/letter.md.hbs"));
  expect(await preisblatt(folder, ["template", "--sector", "water", "--offer", "basic-supply"])).toMatchObject({
    exit: 2,
  });
});

test("a tariff cannot have another sector's offer", async () => {
  const tariff =
    "format: 1\ntitle: T\nsector: water\noffer: basic-supply\nsupplier: { name: W }\nprices:\n  P: { label: P, unit: €/m³, net: 2 }";
  const faults = await refusal(() =>
    calculateTariff(memoryWorld({ "t.yaml": tariff }), "t.yaml", "2026-01-01", {}, new Report()),
  );
  expect(faults).toMatchObject([{ code: "foreign-offer", span: { line: 4 } }]);
});

async function rateOn(formula, day) {
  const tariff = `format: 1\ntitle: T\nsupplier: { name: W }\ninclude: [rates.yaml]
prices:\n  P: { label: P, unit: ct/kWh, round: 3, formula: ${formula} }`;
  const world = memoryWorld({ "t.yaml": tariff, "rates.yaml": RATES });
  return String((await calculateTariff(world, "t.yaml", day, {}, new Report())).lines[0].net);
}

test.each([
  [
    "KWKG + Offshore + StromNEV",
    { "2023-06-01": "1.365", "2024-06-01": "1.574", "2025-06-01": "2.651", "2026-12-31": "2.946" },
  ],
  ["Stromsteuer + Energiesteuer", { "2023-01-01": "2.600", "2026-12-31": "2.600" }],
  [
    "Gasspeicherumlage",
    {
      "2022-10-01": "0.059",
      "2023-06-30": "0.059",
      "2023-07-01": "0.145",
      "2023-12-31": "0.145",
      "2024-01-01": "0.186",
      "2024-06-30": "0.186",
      "2024-07-01": "0.250",
      "2025-01-01": "0.299",
      "2025-12-31": "0.289",
    },
  ],
  ["CO2Preis", { "2021-01-01": "25.000", "2023-01-01": "30.000", "2024-01-01": "45.000", "2025-01-01": "55.000" }],
])("the statutory rates give %s", async (formula, byDay) => {
  for (const [day, rate] of Object.entries(byDay)) expect(await rateOn(formula, day), day).toBe(rate);
});

test.each([
  ...["Stromsteuer", "KWKG", "Offshore", "StromNEV", "Energiesteuer"].map((name) => [name, "2027-01-01"]),
  ...["Gasspeicherumlage", "CO2Preis"].map((name) => [name, "2026-01-01"]),
])("%s does not live on until %s", async (name, day) => {
  expect(await refusal(() => rateOn(name, day))).toMatchObject([
    { code: "missing-value", span: { file: "rates.yaml" } },
  ]);
});

test("the example has the rates as they ship", () => expect(read(ROOT, "examples/stadtwerk/rates.yaml")).toBe(RATES));
