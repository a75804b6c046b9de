/** The shapes of gas, water and network tariffs. Where a test says "published", suppliers print that very example. */
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { billFor } from "../../src/engine/cost/bill.ts";
import { rateCardOf } from "../../src/engine/yearly-cost.ts";
import { Amount } from "../../src/values/amount.ts";
import { refusal } from "../support/memory.js";
import { calculated } from "../support/tariff.js";
import { cost, DAY, linesOf } from "./support.js";
import { BEST, ladder, NETWORK } from "./tariffs.js";

const tariff = (sector, ...prices) => `sector: ${sector}\ndecimal: comma\nprices:\n${prices.join("")}`;
const price = (id, keys) => `  ${id}: { ${keys} }\n`;
const WORK = "label: Arbeitspreis, unit: ct/kWh, billed: kWh";
const BASE = "label: Grundpreis, unit: €/Jahr, billed: year";
const LOAD = "label: Leistungspreis, unit: €/kW/Jahr, billed: kW";
const net = async (body, typed) => (await cost(body, typed)).net;

async function faultOf(body, typed) {
  const faults = await refusal(() => cost(body, typed));
  return faults.map(({ message, hint }) => `${message.en} ${hint.en}`).join("\n");
}

describe("steps", () => {
  const limits = [1000, 4000, 49795, 300000, 1500000];
  const body = tariff(
    "gas",
    ladder("AP", `${WORK}, tiers: bands`, ["2,635", "1,615", "1,150", "1,004", "0,958"], limits),
    ladder("GP", `${BASE}, tiers: bands, by: kWh`, ["0,00", "10,20", "28,80", "102,00", "240,00"], limits),
  );

  test.each([
    ["3000", "58.65"],
    ["25000", "316.30"],
    ["450000", "4551.00"],
  ])("%s kWh cost the published %s", async (kWh, sum) => expect(await net(body, { kWh })).toBe(sum));

  test("a base price may be per month", async () => {
    const monthly = tariff(
      "gas",
      ladder("AP", `${WORK}, tiers: bands`, ["12,36", "10,75"], [1938]),
      ladder("GP", "label: Grundpreis, unit: €/Monat, billed: month, tiers: bands, by: kWh", ["3,00", "5,60"], [1938]),
    );
    expect(await linesOf(monthly, { kWh: "1938" })).toBe("AP.s1 239.54, GP.s1 36.00");
    expect(await linesOf(monthly, { kWh: "1939" })).toBe("AP.s2 208.44, GP.s2 67.20");
  });
});

describe("Bestabrechnung", () => {
  const pair = (work, base, limits, baseLimits = limits) =>
    tariff(
      "gas",
      ladder("AP", `${WORK}, tiers: best`, work, limits),
      ladder("GP", `${BASE}, tiers: best, by: kWh`, base, baseLimits),
    );
  const [WORKS, BASES] = [
    ["13,00", "11,00", "10,60"],
    ["60,00", "168,00", "300,00"],
  ];

  test.each([
    { kWh: "45000", lines: "AP.s3 4770.00, GP.s3 300.00", why: "a higher tier is cheaper" },
    { kWh: "5200", lines: "AP.s1 676.00, GP.s1 60.00", why: "a lower tier is cheaper" },
    { kWh: "5400", lines: "AP.s2 594.00, GP.s2 168.00", why: "a tie goes to the tier reached" },
  ])("$kWh kWh: $why", async ({ kWh, lines }) => {
    expect(await linesOf(pair(WORKS, BASES, [5000, 50000]), { kWh })).toBe(lines);
  });

  test("needs no limits, or has them on one price", async () => {
    expect(await net(pair(WORKS, BASES, []), { kWh: "45000" })).toBe("5070.00");
    expect(await net(pair(WORKS, BASES, [], [5000, 50000]), { kWh: "45000" })).toBe("5070.00");
  });

  test("a row without a fixed price is never chosen, and stops those who reach it", async () => {
    const body = pair(WORKS, BASES, [5000, 50000]).replace('net: "10,60"', "text: Sondervertrag");
    expect(await net(body, { kWh: "45000" })).toBe("5118.00");
    expect(await faultOf(body, { kWh: "50001" })).toContain("Sondervertrag");
  });

  test.each([
    ["1000", "GP.s1 26.50, AP.s1 90.50"],
    ["47000", "GP.s4 165.66, AP.s4 2937.50"],
    ["60000", "AP.floor 3960.00"],
  ])("with a floor, %s kWh cost %s", async (kWh, lines) => expect(await linesOf(BEST, { kWh })).toBe(lines));

  test("agrees with whole-number arithmetic in cents", async () => {
    const card = JSON.parse(JSON.stringify(rateCardOf(await calculated(BEST, DAY))));
    const agrees = (kWh) => {
      const at = (work, base) => Math.floor((kWh * work + 50) / 100) + base;
      const cents = Math.max(at(660, 0), Math.min(at(905, 2650), at(675, 7289), at(633, 13584), at(625, 16566)));
      const bill = billFor(card, { quantities: { kWh: Amount.of(String(kWh)) } });
      expect(Number(bill.net.toString().replace(".", ""))).toBe(cents);
    };
    fc.assert(fc.property(fc.integer({ min: 0, max: 70000 }), agrees), { seed: 1 });
  });

  test.each([
    { says: "minimum_for: [AP, GP]", body: pair(["9,05", "6,25", "6,60"], ["26,50", "165,66", "0"], [2017, 47333]) },
    { says: "not the same tiers", body: pair(WORKS, BASES.slice(1), []) },
    { says: "not the same tiers", body: pair(WORKS, BASES, [5000, 50000], [5000, 5001]) },
    { says: "not the same tiers", body: pair(WORKS, BASES, []).replace("s1:", "s9:").replace("s3:", "s1:") },
    { says: "on AP alone", body: pair(WORKS, BASES, [5000, 50000]).replace("best, by", "bands, by") },
    { says: "above 40000 kWh", body: pair(WORKS, BASES, [5000, 30000, 40000]) },
  ])("is refused: $says", async ({ says, body }) => expect(await faultOf(body, { kWh: "45000" })).toContain(says));
});

describe("hours of use", () => {
  const at = (kW, kWh) => ({ group: "Mittelspannung", kW, kWh });

  test.each([
    { ...at("100", "250000"), lines: "AP.high 2700.00, LP.high 14810.00" },
    { ...at("100", "249999"), lines: "AP.low 13499.95, LP.low 4002.00" },
    { ...at("0", "0"), lines: "AP.low 0.00, LP.low 0.00" },
  ])("$kWh kWh at $kW kW cost $lines", async ({ lines, ...typed }) => {
    expect(await linesOf(NETWORK, typed)).toBe(`${lines}, MSB 13.58`);
  });

  test("give the published example", async () => {
    const body = NETWORK.replace("148,10", "147,35").replace("1,08", "0,49").replace("13,58", "0");
    expect(await net(body, at("5000", "25000000"))).toBe("859250.00");
  });

  test.each([
    { ...at("0", "1"), says: "no hours of use at 0 kW" },
    { ...at(undefined, "1"), says: "Give --kw," },
  ])("are refused: $says", async ({ says, ...typed }) => expect(await faultOf(NETWORK, typed)).toContain(says));

  test("a tariff that ends below a limit has no price at it", async () => {
    const body = tariff("electricity", price("AP", `${WORK}, net: 5, by: hours, below: 2500`));
    expect(await faultOf(body, { kW: "1", kWh: "2500" })).toContain("hours of use from 2500 h");
  });
});

describe("zones", () => {
  test("energy and load are sliced side by side", async () => {
    const body = tariff(
      "gas",
      ladder("AP", `${WORK}, tiers: zones`, ["0,450", "0,370", "0,314", "0,228"], [1500000, 2000000, 3000000]),
      ladder("LP", `${LOAD}, tiers: zones`, ["16,74", "13,75", "12,41"], [787, 1025]),
    );
    expect(await net(body, { kWh: "3577000", kW: "1120" })).toBe("30681.39");
  });

  test("a Sockelbetrag pays for the quantity below the zone, as published", async () => {
    const body = tariff(
      "gas",
      ladder(
        "SB",
        "label: Sockelbetrag, unit: €/Jahr, billed: year, tiers: bands, by: kWh",
        ["0", "5.863,00"],
        [2500000],
      ),
      ladder("AP", `${WORK}, tiers: bands`, ["0,2345", "0,1955"], [2500000]),
    ).replace('"0,1955"', '"0,1955", quantity_above: 2500000');
    expect(await cost(body, { kWh: "4000000" })).toMatchObject({
      lines: [{ net: "5863.00" }, { quantity: "1500000", net: "2932.50" }],
      net: "8795.50",
    });
  });

  test.each([
    ["35", "445.00"],
    ["20", "0.00"],
  ])("with 30 kW free, %s kW cost %s", async (kW, sum) => {
    expect(await net(tariff("electricity", price("LP", `${LOAD}, net: 89, quantity_above: 30`)), { kW })).toBe(sum);
  });
});

describe("credits", () => {
  test.each([
    { group: "Standard", kWh: "3500", lines: "GP 64.85, AP.standard 200.90" },
    { group: "Modul 1", kWh: "3500", lines: "GP 64.85, AP.standard 200.90, M1 -110.28" },
    { group: "Modul 1", kWh: "500", lines: "GP 64.85, AP.standard 28.70, M1 -93.55" },
    { group: "Modul 2", kWh: "6000", lines: "AP.m2 138.00" },
    {
      group: "Modul 3",
      kWh_HT: "500",
      kWh_ST: "3000",
      kWh_NT: "2500",
      lines: "GP 64.85, AP.ht 34.40, AP.st 172.20, AP.nt 57.50, M1 -110.28",
    },
  ])("$group pays $lines, and its meter in full", async ({ lines, ...typed }) => {
    expect(await linesOf(NETWORK, typed)).toBe(`${lines}, MSB 13.58`);
  });

  const credit = (id, amount, keys = "") =>
    price(id, `label: Bonus, unit: €/Jahr, billed: year, net: ${amount}${keys}`);
  const charges = [price("AP", `${WORK}, net: 10`), price("GP", `${BASE}, net: 30`)];
  const least = price("least", "label: Mindestbetrag, unit: €/Jahr, billed: year, net: 50, minimum_for: AP");
  const discount = price("R", "label: Rabatt, unit: ct/kWh, billed: kWh, net: -5");

  test.each([
    { why: "a negative price stops at zero", more: [credit("B", -98)], lines: "B -40.00" },
    { why: "two share the bill", more: [credit("B", -25), credit("C", -25)], lines: "B -25.00, C -15.00" },
    {
      why: "a discount counts first",
      more: [discount, credit("B", -5), credit("C", -99)],
      lines: "R -5.00, B -5.00, C -30.00",
    },
    {
      why: "each has its own prices",
      more: [credit("B", 25, ", credit_for: AP"), credit("C", 25, ", credit_for: GP")],
      lines: "B -10.00, C -25.00",
    },
    { why: "energy fed in is paid in full", more: [discount.replace("-5", "-50")], lines: "R -50.00" },
  ])("$why", async ({ more, lines }) => {
    expect(await linesOf(tariff("heat", ...charges, ...more), { kWh: "100" })).toBe(`AP 10.00, GP 30.00, ${lines}`);
  });

  test("a credit counts against a minimum that stands in for its price", async () => {
    const { lines } = await cost(tariff("heat", ...charges, least, credit("B", 60, ", credit_for: AP")), {
      kWh: "100",
    });
    expect(lines.at(-1)).toMatchObject({ net: "-50.00", capped: true });
  });

  test.each([
    ["credit_for: [GP, AP], ", "", "M1 is a credit, but it would raise"],
    ["[GP, AP]", "[GP, PA]", '"PA" is not a price'],
  ])("without %s the tariff is refused", async (right, slip, says) => {
    expect(await faultOf(NETWORK.replace(right, slip), { group: "Standard", kWh: "1" })).toContain(says);
  });
});

describe("water", () => {
  const volume = "label: Mengenpreis, unit: €/m³, billed: m3";

  test("the base price goes by meter size, and the volume price may be stepped", async () => {
    const body = tariff(
      "water",
      ladder("MP", `${volume}, tiers: bands`, ["1,95", "1,84"]).replace('"1,95"', '"1,95", below: 20000'),
      ladder("GP", `${BASE}, tiers: bands, by: meter_size`, ["66,00", "158,40", "264,00"], [4, 10, 16]),
    );
    expect(await cost(body, { m3: "100", meter_size: "4" })).toMatchObject({ net: "261.00", gross: "279.27" });
    expect(await linesOf(body, { m3: "20000", meter_size: "16" })).toBe("MP.s2 36800.00, GP.s3 264.00");
  });

  test("groups split the smallest meter by consumption", async () => {
    const body = `${tariff("water", price("MP", `${volume}, net: "1,64"`))}
  GP:
    { label: Grundpreis, unit: €/Monat, billed: month, tiers: bands, rows: {
      a: { label: bis 200 m³, net: "9,81", group: klein, by: m3, up_to: 200 },
      b: { label: darüber, net: "15,01", group: klein },
      c: { label: Q3 10, net: "55,76", group: groß, by: meter_size, up_to: 10 },
      d: { label: Q3 16, net: "92,93", group: groß, up_to: 16 } } }
customers:
  a: { label: Haus, group: klein, m3: 100 }
  b: { label: Hof, group: groß, m3: 900, meter_size: 10 }
`;
    expect(await linesOf(body, { group: "klein", m3: "201" })).toBe("MP 329.64, GP.b 180.12");
    expect(await linesOf(body, { group: "groß", m3: "0", meter_size: "16" })).toBe("MP 0.00, GP.d 1115.16");
  });

  test("sewage and rain water bear no VAT as a public fee", async () => {
    const body = `vat: none\n${tariff(
      "wastewater",
      price("SW", 'label: Schmutzwasser, unit: €/m³, billed: m3, net: "2,98"'),
      price("NW", 'label: Niederschlagswasser, unit: €/m², billed: m2, net: "0,44"'),
    )}`;
    expect(await cost(body, { m3: "100", m2: "150" })).toMatchObject({ net: "364.00", gross: "364.00" });
  });
});
