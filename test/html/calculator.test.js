import { expect, test } from "vitest";
import { htmlOf } from "../../src/app/html.ts";
import { memoryWorld } from "../support/memory.js";
import { composed } from "../support/tariff.js";

const TARIFF = `
prices:
  AP: {label: Arbeitspreis, unit: ct/kWh, billed: kWh, net: 10}
  Extra: {label: Sonderzuschlag, unit: €/Jahr, billed: year, net: 77}
`;
const pageOf = async (text) => htmlOf(memoryWorld({}), await composed(TARIFF, "2026-01-01", { text }));

test("the calculator does not publish a price that the template leaves out", async () => {
  expect(await pageOf("{{priceTable}}")).toMatch(/data-card="[^"]*Sonderzuschlag/);
  expect(await pageOf('{{priceTable "AP"}}')).not.toMatch(/data-card="|Sonderzuschlag/);
});
