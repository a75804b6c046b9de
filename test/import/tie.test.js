import { expect, test } from "vitest";
import { refusal } from "../support/memory.js";
import { HEAD, imported, table } from "./support.js";

const prices = (small = "11,00 | 13,09") =>
  `1. Preise\n\n${table("Arbeitspreis | ct/kWh netto | ct/kWh brutto", `bis 20.000 kWh | ${small}`, "über 20.000 kWh | 9,90 | 11,78")}`;

const clause = (current) =>
  [
    "2. Preisänderung",
    "Der Arbeitspreis ändert sich jährlich zum 1. Januar nach dieser Formel:",
    "AP = AP0 * (0,5 + 0,5 * G/G0)",
    "AP = neuer Arbeitspreis",
    "AP0 = Basisarbeitspreis nach der folgenden Tabelle",
    `G = Gaspreisindex, Mittel der Monate Juli bis September des Vorjahres${current}`,
    "G0 = Basiswert des Gaspreisindex: 100,0",
    table("Basispreis AP0 | ct/kWh netto", "bis 20.000 kWh | 10,00", "über 20.000 kWh | 9,00"),
  ].join("\n\n");

const PRINTED = { "AP.bis_20000": "11.00/13.09 ct/kWh", "AP.ueber_20000": "9.90/11.78 ct/kWh" };

test("a clause with all its values gives each tier, and follows a new value", async () => {
  const sheet = await imported(HEAD + prices() + clause(": 120,0"));
  expect([sheet.prices, sheet.asked, sheet.proof]).toEqual([PRINTED, [], { checked: 4, agreeing: 4, computed: 4 }]);
  expect((await sheet.open({ edit: (text) => text.replace("120,0", "140,0") })).text).toMatch(/12,00\n14,28/);
  // This year's value does not live on.
  expect(await refusal(() => sheet.open({ day: "2027-01-01" }))).toMatchObject([{ code: "missing-value" }]);
});

test("without current values the printed prices hold, and the clause takes over at the next adjustment", async () => {
  const sheet = await imported(HEAD + prices() + clause(""));
  expect([sheet.prices, sheet.asked]).toEqual([PRINTED, ["current-values"]]);
  await refusal(() => sheet.open({ day: "2027-01-01" }));
  const edit = (text) => text.replace("series: G", 'value: { 2027: "140,0" }');
  expect((await sheet.open({ edit, day: "2027-01-01" })).prices["AP.ueber_20000"]).toBe("10.80/12.85 ct/kWh");
});

test("a printed price that the formula does not give is kept, and asked about", async () => {
  const { prices: own, questions } = await imported(HEAD + prices("11,10 | 13,21") + clause(": 120,0"));
  expect(own["AP.bis_20000"]).toBe("11.10/13.21 ct/kWh");
  expect(JSON.parse(JSON.stringify(questions))).toMatchObject([
    { code: "formula-differs", printed: "11.10", computed: "11.00" },
  ]);
});

test("monthly values whose mean is the printed value become an index file", async () => {
  const months = table("Monat | Jul 25 | Aug 25 | Sep 25", "Gaspreisindex | 119,0 | 120,5 | 120,5");
  const sheet = await imported(`${HEAD}${prices()}${clause(": 120,0")}3. Indexwerte\n\n${months}`);
  expect(sheet.files.get("indices/indexwerte.csv")).toBe(
    "\ufeffZeitraum;G\r\n2025-07;119,0\r\n2025-08;120,5\r\n2025-09;120,5\r\n",
  );
  expect([sheet.prices, sheet.asked, sheet.proof.computed]).toEqual([PRINTED, [], 5]);
});

test("an example is held against its own values and the clause's base values", async () => {
  const example =
    "Berechnungsbeispiel (Stand 2021):\n\nAP0 = 10,00 ct/kWh; G = 99,0; G0 = 90,0\n\nAP = 10,00 * (0,5 + 0,5 * 99,0/90,0) = 10,60 ct/kWh\n";
  const { questions } = await imported(HEAD + prices() + clause(": 120,0") + example);
  expect(JSON.parse(JSON.stringify(questions))).toMatchObject([
    { code: "example-differs", printed: "10.60", computed: "10.50" },
    { code: "example-base", printed: "90.0", computed: "100.0" },
  ]);
});

test("a clause without a list of prices gives its rows, and asks if it cannot compute them", async () => {
  const whole = await imported(HEAD + clause(": 120,0"));
  expect([whole.prices, whole.asked]).toEqual([PRINTED, []]);
  const open = await imported(HEAD + clause(""));
  expect([open.prices["AP.bis_20000"], open.asked]).toEqual([
    "10.00/11.90 ct/kWh",
    ["current-price", "current-values"],
  ]);
});
