import { describe, expect, test } from "vitest";
import { billingFaults } from "../../src/engine/cost/faults.ts";
import { compareCosts } from "../../src/engine/yearly-cost.ts";
import { refusal } from "../support/memory.js";
import { calculated, composed } from "../support/tariff.js";
import { cost, DAY, linesOf } from "./support.js";
import { NETWORK } from "./tariffs.js";

/** Each price is given as `id | label | billed | further keys`. */
function tariff(prices, sector = "electricity") {
  const lines = prices.map((each) => {
    const [id, label, billed, keys = ""] = each.split(" | ");
    const unit = billed === "year" ? "€/Jahr" : "ct/kWh";
    return `  ${id}: { label: "${label}", unit: ${unit}, net: 10, billed: ${billed}, ${keys} }\n`;
  });
  return `sector: ${sector}\nprices:\n${lines.join("")}`;
}

const DUAL = ["HT | Arbeitspreis HT | kWh_HT", "NT | Arbeitspreis NT | kWh_NT"];
const WITH_LEVY = tariff([...DUAL, "U | Umlage | kWh"]);
const SINGLE = tariff(["AP | Arbeitspreis | kWh"]);

describe("a customer's registers", () => {
  const both = { kWh_HT: "2500", kWh_NT: "1000" };

  test("are billed apart, and their sum bears a levy and gives the mixed price", async () => {
    expect(await linesOf(WITH_LEVY, both)).toBe("HT 250.00, NT 100.00, U 350.00");
    expect(await cost(WITH_LEVY, { ...both, kWh: "3500" })).toMatchObject({ net_ct_per_kwh: "20.00" });
    expect(await linesOf(SINGLE, both)).toBe("AP 350.00");
  });

  test("may each have tiers by their sum, as rows of one price", async () => {
    const row = (id, net, limit = "") =>
      `${id}: { label: ${id}, billed: kWh_${id.slice(0, 2)}, net: ${net}, ${limit} }`;
    const rows = [row("HT1", 30, "up_to: 3000"), row("HT2", 20), row("NT1", 15, "up_to: 3000"), row("NT2", 10)];
    const body = `prices:\n  AP: { label: Arbeitspreis, unit: ct/kWh, tiers: bands, by: kWh, rows: { ${rows.join()} } }\n`;
    expect(await linesOf(body, both)).toBe("AP.HT2 500.00, AP.NT2 100.00");
  });

  test.each([
    { body: WITH_LEVY, typed: { kWh: "3500" }, says: "Give --kwh-ht, --kwh-nt," },
    { body: WITH_LEVY, typed: { kWh_HT: "1" }, says: "Give --kwh-nt," },
    { body: SINGLE, typed: { kWh_HT: "1" }, says: "Give --kwh," },
    { body: NETWORK, typed: { ...both, group: "Modul 3" }, says: "Give --kwh-st," },
    { body: WITH_LEVY, typed: { ...both, kWh: "4000" }, says: "add up to 3500 kWh" },
    { body: SINGLE, typed: { kWh_NT: "10", kWh: "5" }, says: "add up to 10 kWh" },
    { body: tariff([DUAL[1]]), typed: { kWh_NT: "10", kWh: "50" }, says: "add up to 10 kWh" },
    { body: tariff([DUAL[1]]), typed: both, says: "no price for the energy at the high rate" },
    { body: WITH_LEVY, typed: { ...both, kWh_ST: "1" }, says: "no price for the energy at the standard rate" },
  ])("$typed: $says", async ({ body, typed, says }) => {
    const [{ message, hint }] = await refusal(() => cost(body, typed));
    expect(`${message.en} ${hint.en}`).toContain(says);
  });
});

describe("nothing is billed twice", () => {
  const hintsOn = async (body) =>
    billingFaults((await calculated(body, DAY)).tariff, DAY).map(({ code, hint }) => `${code} ${hint.en}`);

  test.each([
    ["HT | Arbeitspreis | kWh", "kWh_HT"],
    ["ap_nt | Arbeitspreis | kWh", "kWh_NT"],
    ["A | Arbeitspreis (Hochtarif) | kWh", "kWh_HT"],
    ["A | Niedertarifzeit | kWh", "kWh_NT"],
    ["A | Schwachlast-Arbeitspreis | kWh", "kWh_NT"],
    ["A | Arbeitspreis außerhalb der Schwachlastzeit | kWh", "kWh_HT"],
    ["A | Arbeitspreis NT | kWh_HT", "kWh_NT"],
  ])("%s must be billed by %s", async (price, register) => {
    expect(await hintsOn(tariff([price]))).toEqual([expect.stringContaining(`Write "billed: ${register}"`)]);
  });

  test.each([
    ["A | Arbeitspreis | kWh", DUAL[1]],
    ["A | Eintarif | kWh", DUAL[0]],
    ["A | Grundpreis | year", "B | Grundpreis Zweitarif | year"],
    ["A | Eintarifzähler | year", "B | Doppeltarifzähler | year"],
    ["A | Arbeitspreis Netznutzung | kWh", "B | Modul 2 | kWh"],
    ["A | Arbeitspreis | kWh", "B | Steuerbare Einrichtungen nach § 14a | kWh"],
    ["A | Modul 1 | year | credit_for: B", "B | Modul 2 | kWh"],
    ["A | Arbeitspreis Haushalt | kWh", "B | Verbrauchspreis Gewerbe | kWh"],
    ["A | Haushalt HT | kWh_HT", "B | Heizstrom HT | kWh_HT"],
  ])("%s and %s are two tariffs", async (...prices) => {
    expect(await hintsOn(tariff(prices))).toEqual([expect.stringMatching(/^billed-twice Give each tariff/)]);
  });

  test.each([
    { prices: [...DUAL, "U | Stromsteuer HT und NT | kWh", "G | Grundpreis Zweitarif | year"] },
    { prices: ["A | Arbeitspreis | kWh", "H | Konzessionsabgabe | kWh_HT", "N | Konzessionsabgabe NT | kWh_NT"] },
    { prices: ["A | Arbeitspreis Energie | kWh", "B | Arbeitspreis Netz | kWh"] },
    { prices: [...DUAL, "B | Arbeitspreis Netz | kWh | tiers: all"] },
    { prices: ["A | Arbeitspreis ohne Schwachlastregelung | kWh", "B | Ökostrom-Aufschlag zum Arbeitspreis | kWh"] },
    { prices: ["A | Arbeitspreis NT-Netz | kWh"], sector: "heat" },
    {
      prices: [
        "A | Arbeitspreis 1 | kWh",
        "B | Arbeitspreis 2 | kWh",
        "C | Modul 1 Grundpreis | year",
        "D | Modul 2 | year",
      ],
      sector: "heat",
    },
  ])("$prices are paid together", async ({ prices, sector }) =>
    expect(await hintsOn(tariff(prices, sector))).toEqual([]),
  );

  test("groups keep single and dual rate apart", async () => {
    const prices = ["AP | Arbeitspreis | kWh | group: Eintarif", ...DUAL.map((each) => `${each} | group: Zweitarif`)];
    const customers =
      "a: { label: A, group: Eintarif, kWh: 1 }, b: { label: B, group: Zweitarif, kWh_HT: 1, kWh_NT: 1 }";
    const body = `${tariff(prices)}customers: { ${customers} }\n`;
    expect(await linesOf(body, { group: "Eintarif", kWh: "30" })).toBe("AP 3.00");
    expect(await linesOf(body, { group: "Zweitarif", kWh_HT: "20", kWh_NT: "10" })).toBe("HT 2.00, NT 1.00");
  });

  test.each(["electricity", "heat"])("neither cost, sheet nor diff adds up HT and NT of %s", async (sector) => {
    const body = tariff(
      DUAL.map((each) => each.slice(0, -3)),
      sector,
    );
    for (const use of [() => cost(body, { kWh: "3500" }), () => composed(body, DAY)])
      expect((await refusal(use)).map(({ code }) => code)).toEqual(["billed-twice", "billed-twice"]);
    expect(compareCosts(await calculated(body, DAY), await calculated(SINGLE, DAY))).toEqual([]);
  });
});
