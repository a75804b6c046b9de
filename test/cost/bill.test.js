import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { customerCost, modelCosts } from "../../src/app/cost.ts";
import { billFor } from "../../src/engine/cost/bill.ts";
import { billingFaults } from "../../src/engine/cost/faults.ts";
import { rateCardOf } from "../../src/engine/yearly-cost.ts";
import { Amount } from "../../src/values/amount.ts";
import { Report } from "../../src/values/diagnostic.ts";
import { refusal } from "../support/memory.js";
import { calculated } from "../support/tariff.js";
import { cost, DAY, linesOf, worldOf } from "./support.js";
import { FIRST_BLOCK, GROUPS, MINIMUM } from "./tariffs.js";

const one = (keys) => `prices:\n  P: { label: Preis, net: "10,00", ${keys} }\n`;
const rows = (keys, ...each) =>
  `prices:\n  P:\n    { label: Preis, unit: €/kW/Jahr, net: "10,00", ${keys}, rows: {\n${each.map((row, index) => `      r${index}: { label: Zeile, ${row} },\n`).join("")}    } }\n`;

test.each([
  { unit: "ct/kWh", billed: "kWh", net: "123.40" },
  { unit: "Cent je kWh", billed: "kWh", net: "123.40" },
  { unit: "€/MWh", billed: "kWh", net: "12.34" },
  { unit: "€/kWh", billed: "kWh", net: "12340.00" },
  { unit: "€/kW", billed: "kW", net: "75.00" },
  { unit: "EUR/(kW·a)", billed: "kW", net: "75.00" },
  ...["€/kWa", "€/kW p. a.", "€/kW u. Jahr", "€/(kW x Jahr)", "€/kW×Jahr", "€ je kW und Abrechnungsjahr"].map(
    (unit) => ({ unit, billed: "kW", net: "75.00" }),
  ),
  { unit: "€ je kW und Monat", billed: "kW", net: "900.00" },
  { unit: "€/MW/Jahr", billed: "kW", net: "0.08" },
  { unit: "€/Monat", billed: "month", net: "120.00" },
  { unit: "€", billed: "month", net: "120.00" },
  { unit: "€/Monat", billed: "year", net: "120.00" },
  { unit: "€/Jahr", billed: "month", net: "10.00" },
  { unit: "€/Jahr je Übergabestation", billed: "year", net: "10.00" },
  { unit: "ct/m²/Monat", billed: "m2", net: "96.00" },
  { unit: "€/(l/h)/Jahr", billed: "flow", net: "3000.00" },
  { unit: "€/Zähler/Monat", billed: "meters", net: "240.00" },
])("10,00 $unit billed by $billed is $net", async ({ unit, billed, net }) => {
  const usage = { kW: "7,5", kWh: "1234", m2: "80", flow: "300", meters: "2" };
  expect((await cost(one(`unit: "${unit}", billed: ${billed}`), usage)).net).toBe(net);
});

test.each([
  { body: FIRST_BLOCK, kW: "0", lines: "GP.first 500.00", why: "the first block is always due" },
  { body: FIRST_BLOCK, kW: "10", lines: "GP.first 500.00", why: "a limit is included" },
  { body: FIRST_BLOCK, kW: "10,01", lines: "GP.first 500.00, GP.more 36.00", why: "a started kW counts in full" },
  { body: FIRST_BLOCK, kW: "200", lines: "GP.first 500.00, GP.more 6840.00", why: "the text row is not reached" },
  { body: MINIMUM, kW: "9,99", lines: "least 361.30, VP.small 113.54", why: "the minimum rests on the rounded price" },
  { body: MINIMUM, kW: "10", lines: "GP 361.30, VP.small 113.54", why: "a minimum that is reached is not shown" },
  { body: MINIMUM, kW: "10,5", lines: "GP 379.37, VP.small 113.54", why: "379,365 rounds up" },
])("$kW kW cost $lines: $why", async ({ body, kW, lines }) => {
  expect(await linesOf(body, { kW, kWh: "0", meter_size: "0,75" })).toBe(`AP 0.00, ${lines}`);
});

test("at least the minimum quantity is billed, and zones slice that", async () => {
  const body = rows("billed: kW, tiers: zones, quantity_min: 12", "up_to: 10", 'net: "1,00"');
  expect(await linesOf(body, { kW: "3" })).toBe("P.r0 100.00, P.r1 2.00");
});

test("rows of one price for heat and for water are both paid", async () => {
  const water = "unit: €/m³, billed: m3";
  const body = rows("billed: kWh, tiers: bands", "unit: €/MWh, up_to: 100", "unit: ct/kWh", water);
  expect(await linesOf(body, { kWh: "200", m3: "3" })).toBe("P.r1 20.00, P.r2 30.00");
});

test("each group pays its own rows, and VAT is taken on the net sum of each rate", async () => {
  const [house, flats] = (await modelCosts(worldOf(GROUPS), "t.yaml", DAY, {}, new Report())).customers;
  expect(house.cost).toMatchObject({ net: "1229.40", gross: "1462.99", gross_ct_per_kwh: "24.38" });
  expect(flats.cost.lines.map(({ net }) => net)).toEqual(["495.00", "6336.00", "1937.64", "720.00", "288.00"]);
  expect(flats.cost.taxes).toEqual([
    { vat: "19", net: "7839.00", tax: "1489.41" },
    { vat: "7", net: "1937.64", tax: "135.63" },
  ]);
  expect(flats.cost.gross).toBe("11401.68");
});

test("lines are rounded before they are added, and VAT after", async () => {
  const line = '{ label: Preis, unit: ct/kWh, net: "2,5", billed: kWh }';
  const result = await cost(`prices:\n  A: ${line}\n  B: ${line}\n`, { kWh: "1" });
  expect(result).toMatchObject({ net: "0.06", gross: "0.07" });
});

test("a model customer without a price says why", async () => {
  const { customers } = await modelCosts(worldOf(FIRST_BLOCK), "t.yaml", DAY, {}, new Report());
  expect(customers.map((each) => each.cost?.net ?? each.reason.en)).toEqual([
    "3651.35",
    "37594.40",
    '"Grundpreis, über 200 kW" has no fixed price: nach Vereinbarung.',
  ]);
});

test("zones agree with whole-number arithmetic in cents", async () => {
  const body = rows("billed: kW, tiers: zones", 'net: "110,87", up_to: 50', 'net: "68,69", up_to: 100', 'net: "41,94"');
  const card = JSON.parse(JSON.stringify(rateCardOf(await calculated(body, DAY))));
  const slice = (tenths, from, to) => (tenths < from ? 0n : (tenths > to ? to : tenths) - from);
  const agrees = (tenths) => {
    const parts = [
      slice(tenths, 0n, 500n) * 11087n,
      slice(tenths, 500n, 1000n) * 6869n,
      slice(tenths, 1000n, tenths) * 4194n,
    ];
    const net = parts.reduce((sum, part) => sum + (part + 5n) / 10n, 0n);
    const bill = billFor(card, { quantities: { kW: Amount.of(`${tenths / 10n}.${tenths % 10n}`) } });
    expect(BigInt(bill.gross.toString().replace(".", ""))).toBe(net + (net * 19n + 50n) / 100n);
  };
  fc.assert(fc.property(fc.bigInt(0n, 2000n), agrees), { seed: 1 });
});

describe("faulty billing rules are found without a customer", () => {
  const customer = (keys) => `customers:\n  c: { label: Kunde, ${keys} }\n`;
  test.each([
    { code: "billed-unit", line: 6, body: one("unit: ct/kWh, billed: kW") },
    { code: "billed-unit", line: 6, body: one("unit: €/Jahr, billed: kW") },
    { code: "billed-unit", line: 6, body: one("unit: €/kW/Jahr, billed: year") },
    { code: "billed-unit", line: 6, body: one("unit: €/Quartal, billed: year") },
    { code: "billed-unit", line: 6, body: one("unit: €/Wohnung/Jahr, billed: year") },
    { code: "billed-unit", line: 6, body: one("unit: €/kWh/Monat, billed: kWh") },
    { code: "billed-unit", line: 6, body: one("unit: €/GJ, billed: kWh") },
    { code: "billed-unit", line: 6, body: one("unit: CHF/kWh, billed: kWh") },
    { code: "needs-billed", line: 6, body: one("unit: ct/kWh, up_to: 10") },
    { code: "needs-billed", line: 6, body: one("unit: ct/kWh, tiers: zones") },
    { code: "needs-billed", line: 6, body: one("unit: ct/kWh, by: kW") },
    { code: "no-quantity", line: 6, body: one("unit: €, billed: year, quantity_min: 10") },
    { code: "unknown-price", line: 6, body: one("unit: €, billed: year, minimum_for: GP") },
    { code: "tiers", line: 6, body: one("unit: €, billed: year, up_to: 10") },
    { code: "tiers", line: 9, body: rows("billed: kW", "", "") },
    { code: "tiers", line: 9, body: rows("billed: kW", "up_to: 10", "") },
    { code: "tiers", line: 8, body: rows("billed: kW, tiers: bands", "", "up_to: 10") },
    { code: "tiers", line: 9, body: rows("billed: kW, tiers: zones", "up_to: 50", "up_to: 50", "") },
    { code: "tiers", line: 9, body: rows("billed: kW, tiers: zones", "up_to: 50", "tiers: bands") },
    { code: "tiers", line: 8, body: rows("billed: kW, tiers: all", "up_to: 50", "") },
    { code: "tiers", line: 7, body: rows("billed: kW, tiers: zones, by: kWh", "up_to: 50", "") },
    { code: "unknown-group", line: 6, body: one("unit: €, billed: year, group: Huas") + customer("group: Haus") },
    { code: "missing-quantity", line: 8, body: one("unit: €/kW, billed: kW") + customer("kWh: 1") },
    { code: "nothing-billed", line: 6, body: one("unit: €") + customer("kWh: 1") },
  ])("$code in line $line of $body", async ({ code, line, body }) => {
    const { tariff } = await calculated(body, DAY);
    expect(billingFaults(tariff, DAY).map((fault) => [fault.code, fault.span.line])).toEqual([[code, line]]);
  });

  test.each([GROUPS, MINIMUM, FIRST_BLOCK, one("unit: €")])("a sound tariff has none: %#", async (body) => {
    expect(billingFaults((await calculated(body, DAY)).tariff, DAY)).toEqual([]);
  });
});

test.each([
  { body: MINIMUM, typed: { kWh: "1" }, code: "missing-quantity", says: "--kw, --meter-size" },
  { body: MINIMUM, typed: { kW: "1", kWh: "1", meter_size: "2,51" }, code: "beyond-tiers", says: "above 2.5 m³/h" },
  { body: FIRST_BLOCK, typed: { kW: "200,1" }, code: "no-fixed-price", says: "nach Vereinbarung" },
  { body: GROUPS, typed: { kWh: "1" }, code: "unknown-group", says: '"Einfamilienhaus", "Mehrfamilienhaus"' },
  { body: GROUPS, typed: { kWh: "1", group: "Hotel" }, code: "unknown-group", says: '"Hotel"' },
  { body: MINIMUM, typed: { group: "Hotel" }, code: "unknown-group", says: "no customer groups" },
  { body: MINIMUM.replace("for: GP", "for: [GP, VO]"), typed: { kW: "1" }, code: "unknown-price", says: '"VP"' },
  { body: one("unit: €"), typed: { kW: "1" }, code: "nothing-billed", says: "billed: kWh" },
  { body: MINIMUM, typed: { kWh: "27.000" }, code: "ambiguous-number", says: "Write 27000" },
  { body: MINIMUM, typed: { kWh: "27,000" }, code: "ambiguous-number", says: "Write 27000" },
  { body: MINIMUM, typed: { kW: "15 kW" }, code: "not-a-number", says: "without a unit" },
  { body: MINIMUM, typed: { kW: "" }, code: "not-a-number", says: "connected load" },
  { body: MINIMUM, typed: { kW: "-1" }, code: "impossible-quantity", says: "from 0 up" },
  { body: GROUPS, typed: { flats: "1,5" }, code: "impossible-quantity", says: "whole number" },
])("$typed is refused: $code", async ({ body, typed, code, says }) => {
  const [fault, ...others] = await refusal(() => cost(body, typed));
  expect([fault.code, others]).toEqual([code, []]);
  expect(`${fault.message.en} ${fault.hint.en}`).toContain(says);
});

test.each(["1080000", "1.080.000", "1 080 000", "1.080.000,0", "1080000.0"])("%s is a clear number", async (kWh) => {
  expect((await cost(one("unit: €/MWh, billed: kWh"), { kWh })).net).toBe("10800.00");
});

test.each([
  { why: "a levy without `billed`", other: "unit: ct/kWh, net: 1", codes: ["not-billed"] },
  { why: "a monthly price without `billed`", other: "unit: €/Monat, net: 1", codes: ["not-billed"] },
  {
    why: "all rows of a price",
    other: "unit: €/Jahr, rows: {a: {label: A, net: 1}, b: {label: B, net: 2}}",
    codes: ["not-billed"],
  },
  { why: "a price of zero", other: "unit: €/Monat, net: 0", codes: [] },
  { why: "`billed: none`", other: "unit: ct/kWh, net: 1, billed: none", codes: [] },
  { why: "a one-off price per kW", other: "unit: €/kW, net: 1", codes: [] },
  { why: "a price that has ended", other: "unit: ct/kWh, net: 1, until: 2025-12-31", codes: [] },
  { why: "a total of billed prices", other: "unit: ct/kWh, formula: P + 1", codes: [] },
  { why: "a part of a billed price", other: "unit: ct/kWh, net: 1", formula: "10 + Q", codes: [] },
])("the warnings for $why are $codes", async ({ other, formula = "10", codes }) => {
  const body = `prices:\n  P: { label: P, unit: ct/kWh, billed: kWh, formula: ${formula} }\n  Q: { label: Q, ${other} }\n`;
  const report = new Report();
  await customerCost(worldOf(body), "t.yaml", DAY, { kWh: "100" }, {}, report);
  expect(report.diagnostics.map(({ code }) => code)).toEqual(codes);
});

test.each([
  { sector: "water", unit: "€/m³", codes: ["not-billed"] },
  { sector: "water", unit: "€/Tag", codes: ["not-billed"] },
  { sector: "heat", unit: "€/m³", codes: [] },
])("a price in $unit for $sector without `billed` gives $codes", async ({ sector, unit, codes }) => {
  const body = `sector: ${sector}\n${one("unit: €/Jahr, billed: year")}  Q: { label: Q, unit: ${unit}, net: 2, vat: 7 }\n`;
  const report = new Report();
  await customerCost(worldOf(body), "t.yaml", DAY, {}, {}, report);
  expect(report.diagnostics.map(({ code }) => code)).toEqual(codes);
});
