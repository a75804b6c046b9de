import { expect, test } from "vitest";
import { BILLING_KEYS, writeCustomer } from "../../src/tariff/billing.ts";
import { writeKeys } from "../../src/tariff/key.ts";
import { calculated } from "../support/tariff.js";

const BODY = `
decimal: comma
prices:
  GP:
    label: Grundpreis
    unit: €/kW/Jahr
    net: 1
    billed: kW
    tiers: zones
    by: kW
    up_to: 1.500,125
    group: [Haus, "Wohnung, groß"]
    minimum_for: AP
    quantity_above: 2
    quantity_min: 7,500
    quantity_round: [1, up 0]
customers:
  one:
    label: "Haus: klein"
    group: Haus
    kW: 1,500
    kWh: 27.000
    m2: 120,5
    m3: 0
    flow: 300
    flats: 2
    meters: 3
    meter_size: 0,75
`;

const withoutPlaces = (value) =>
  JSON.parse(JSON.stringify(value, (key, each) => (key === "span" || key === "spans" ? undefined : each)));

test("billing rules and customers are read again from their own spelling", async () => {
  const { tariff } = await calculated(BODY, "2026-01-01");
  const [{ billing }, [customer]] = [tariff.rows.get("GP"), tariff.customers];
  const prices = { GP: { label: "Grundpreis", unit: "€", net: "1", ...writeKeys(BILLING_KEYS, billing) } };
  const customers = { one: writeCustomer(customer) };
  expect(prices.GP).toMatchObject({ up_to: "1500.125", quantity_min: "7.500", quantity_round: ["1", "up 0"] });
  expect(customers.one).toMatchObject({ kW: "1.500", kWh: "27000", m3: "0" });

  const body = `decimal: point\nprices: ${JSON.stringify(prices)}\ncustomers: ${JSON.stringify(customers)}\n`;
  const again = (await calculated(body, "2026-01-01")).tariff;
  expect(withoutPlaces(again.rows.get("GP").billing)).toEqual(withoutPlaces(billing));
  expect(withoutPlaces(again.customers)).toEqual(withoutPlaces(tariff.customers));
});
