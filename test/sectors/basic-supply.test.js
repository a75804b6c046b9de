import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { composeTariff } from "../../src/app/build.ts";
import { checkTariff } from "../../src/app/check.ts";
import { obstaclesOf } from "../../src/app/gate.ts";
import { plainText } from "../../src/sheet/text.ts";
import { textsOf } from "../../src/sheet/walk.ts";
import { profileOf } from "../../src/tariff/sector.ts";
import { Report } from "../../src/values/diagnostic.ts";
import { ROOT } from "../support/cli.js";
import { memoryWorld } from "../support/memory.js";

const DAY = "2026-01-01";
const example = (path) => readFileSync(join(ROOT, "examples/stadtwerk", path), "utf8");

/** One of the example's tariffs, with each `[from, to]` replaced throughout. */
function worldOf(folder, edits) {
  const tariff = edits.reduce(
    (text, [from, to]) => {
      expect(text).toMatch(from);
      return text.replaceAll(from, to);
    },
    example(`${folder}/tariff.yaml`),
  );
  const shared = ["supplier.yaml", "style.yaml", "logo.svg", "rates.yaml"].map((name) => [name, example(name)]);
  return memoryWorld({ ...Object.fromEntries(shared), "t/tariff.yaml": tariff, "t/own.md.hbs": "{{priceTable}}" });
}

async function composed(folder, template, edits = [], day = DAY) {
  const report = new Report();
  const { document } = await composeTariff(worldOf(folder, edits), "t/tariff.yaml", day, { template }, report);
  const text = textsOf(document).map(plainText).join(" | ").replace(/\s+/g, " ");
  return { text, warnings: report.diagnostics.map(({ code }) => code) };
}

const findingsOf = (folder, edits, day = DAY) => checkTariff(worldOf(folder, edits), "t/tariff.yaml", day);
const summaryOf = (findings) => [...new Set(findings.map(({ severity, code }) => `${severity} ${code}`))];

const CONTRACT = ["offer: basic-supply", "offer: contract"];
const BY_TITLE = ["offer: basic-supply\n", ""];
const NO_DATE = ["  letter_date: 14.11.2025\n", ""];

test.each([
  [{ title: "Grundversorgung Strom" }, true],
  [{ title: "Preisblatt zur Grund- und Ersatzversorgung" }, true],
  [{ title: "Strom Basis", subtitle: "Allgemeine Preise der Stromgrundversorgung" }, true],
  [{ title: "Strom Basis", offer: "basic-supply" }, true],
  [{ title: "Grundversorgung Strom", offer: "contract" }, false],
  [{ title: "Ökostrom", subtitle: "außerhalb der Grundversorgung" }, false],
  [{ title: "Ersatzversorgung Strom" }, false],
  [{ title: "Grundversorgung Wärme", sector: "heat" }, false],
])("%j is basic supply: %s", (tariff, isBasic) => {
  expect(profileOf({ sector: "electricity", ...tariff }).ordinance).toBe(isBasic ? "StromGVV" : undefined);
});

describe("the documents", () => {
  test("electricity shows the supplier's share, and gas ends with the sum", async () => {
    const [power, gas] = [await composed("strom"), await composed("gas")];
    // 2,050 + 1,590 + 0,446 + 0,941 + 1,559 + 7,840, and what that leaves of 30,900.
    expect(power.text).toContain("Summe der Bestandteile | 14,426 | 90,60");
    expect(power.text).toContain("Anteil des Versorgers | 16,474 | 47,40");
    expect(power.text).toContain("www.netztransparenz.de");
    expect(gas.text).toContain("Summe der Bestandteile | 2,339 | 1,999 | 1,999 | Angaben nach § 2 Abs. 3 GasGVV");
  });

  test.each(["notice", "letter"])("the %s gives extent, occasion and the right to terminate", async (template) => {
    const { text, warnings } = await composed("strom", template);
    expect(text).toContain("38,97 | 36,77 | −2,20");
    expect(text).toContain("Die Netzentgelte je Kilowattstunde sinken");
    expect(text).toContain(
      "KWKG-Umlage, Offshore-Netzumlage, Aufschlag für besondere Netznutzung | Netzentgelt, Anteil des Versorgers | Grundpreis | Netzentgelt | –",
    );
    expect(text).toMatch(/ohne Einhaltung einer Frist.*§ 5 Abs\. 3 StromGVV/);
    expect(text).not.toMatch(/Wärme|27\.000/);
    expect(warnings).toEqual([]);
    expect((await composed("gas", template)).text).not.toMatch(/Verbleibender Anteil|Strom/);
  });

  test.each(["notice", "letter"])("a %s whose old prices were typed over warns", async (template) => {
    const { warnings } = await composed("strom", template, [[/ +01\.01\.2025: .*\n/g, ""]]);
    expect(warnings).toEqual(["no-extent"]);
  });

  test("a letter without a date warns, and is not dated on the day of the prices", async () => {
    const { text, warnings } = await composed("strom", "letter", [NO_DATE]);
    expect(warnings).toEqual(["notice-period"]);
    expect(text).not.toContain("| 1. Januar 2026 |");
  });

  test("a letter does not announce an earlier change again", async () => {
    const { text } = await composed("strom", "letter", [], "2026-03-01");
    expect(text).toContain("ab dem 1. März 2026 gelten");
    expect(text).not.toMatch(/bisher|Darin steigt/);
  });

  test("another contract gets the right of the EnWG", async () => {
    const { text } = await composed("strom", "letter", [CONTRACT]);
    expect(text).toContain("§ 41 Abs. 5 EnWG");
    expect(text).not.toContain("StromGVV");
  });
});

describe("check", () => {
  const NO_KWKG = ["KWKG, ", ""];
  const MID_MONTH = ["01.01.2026:", "15.01.2026:"];
  const SAME_PRICE = ["01.01.2026: 10,20", "01.01.2026: 10,80"];

  test.each([
    ["strom", [["14.11.2025", "20.11.2025"]], DAY, []],
    ["strom", [["14.11.2025", "21.11.2025"]], DAY, ["warning notice-period"]],
    ["strom", [["14.11.2025", "14.11.2024"]], DAY, ["warning notice-period"]],
    ["strom", [NO_DATE], DAY, ["warning notice-period"]],
    ["strom", [NO_DATE], "2026-03-17", []],
    ["gas", [MID_MONTH], "2026-01-15", ["warning first-of-month"]],
    ["strom", [NO_KWKG], DAY, ["error component"]],
    ["strom", [NO_KWKG, BY_TITLE], DAY, ["error component"]],
    [
      "strom",
      [["label: Netzentgelt", "label: Transport"], [/\bNetz(?=GP|\b)/g, "T"], BY_TITLE],
      DAY,
      ["warning component"],
    ],
    ["strom", [NO_KWKG, ["Netz]", "Netz] # allow component: Wärmepumpe"]], DAY, []],
    ["strom", [["sector:", "template: own.md.hbs\nsector:"]], DAY, ["warning component"]],
    ["strom", [NO_KWKG, NO_DATE, CONTRACT], DAY, []],
    ["gas", [["KA, CO2]", "KA]"]], "2025-01-01", ["error component", "warning unused-variable"]],
    [
      "gas",
      [["[Energiesteuer, KA, CO2]", "{ 2025: [Energiesteuer, KA, CO2], 2026: [Energiesteuer, KA] }"], SAME_PRICE],
      DAY,
      [],
    ],
    ["gas", [["value: 0,270", "value: { 2025: '0,270', 2026: '0,220' }"]], DAY, []],
    ["gas", [["value: 0,270", "value: { 2025: '0,270', 2026: '0,220' }"], SAME_PRICE], DAY, ["warning levy-fell"]],
    // Network charges do not count towards the sum.
    ["strom", [["01.01.2026: 30,900", "01.01.2026: 32,750"]], DAY, []],
  ])("%s with %j on %s gives %j", async (folder, edits, day, expected) => {
    expect(summaryOf(await findingsOf(folder, edits, day))).toEqual(expected);
  });

  test("a levy that fell months ago is still found", async () => {
    const edits = [
      ["value: 0,270", "value: { 2025: '0,270', 2026: '0,220' }"],
      ["          01.01.2026: 10,20\n", ""],
    ];
    const [finding, other] = await findingsOf("gas", edits, "2026-06-01");
    expect([finding.provision, other]).toEqual(["§ 5a GasGVV", undefined]);
    expect(finding.message.de).toMatch(/AP\.M.*01\.01\.2025/);
  });

  test("a base price of electricity without components is a doubt", async () => {
    const findings = await findingsOf("strom", [
      ["    contains: [NetzGP, Messung]\n", ""],
      [/ +with:\n +Messung.*\n/g, ""],
    ]);
    expect(summaryOf(findings)).toContain("warning component");
  });

  test("a missing component stops the sheet, and is named", async () => {
    const world = worldOf("strom", [NO_KWKG]);
    const [obstacle] = obstaclesOf(world, await composeTariff(world, "t/tariff.yaml", DAY, {}, new Report()));
    expect(obstacle.message.de).toContain("KWKG-Umlage");
    expect(obstacle.provision).toBe("§ 2 Abs. 3 StromGVV");
  });
});
