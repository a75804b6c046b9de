import { expect, test } from "vitest";
import { Office } from "../archive/office.js";
import { HEAD } from "../support/tariff.js";

/** A day whose prices are all 10 but the first. */
const day = (date, first, count = 24, minutes = 60) =>
  Array.from({ length: count }, (_, at) => {
    const clock = new Date(at * minutes * 60_000).toISOString().slice(11, 16);
    return `${date} ${clock};${at === 0 ? first : "10,00"}\n`;
  }).join("");

const officeWith = (...days) =>
  new Office({
    "netz.yaml": `${HEAD}variables:
  S: { label: Strom, series: Strom, window: 03/x-1, min_days: 2 }
prices:
  P: { label: Preis, unit: €/MWh, adjust: yearly, formula: S }
`,
    "werte.csv": `Datum;Strom\n${days.join("")}`,
  });

test("the mean of hourly prices is exact, also in the PDF's record", async () => {
  // It is 10,005, but each day's mean ends in threes, so their rounded means would give 10,00.
  const office = officeWith(day("27.03.2025", "10,08"), day("28.03.2025", "10,08"), day("31.03.2025", "10,20"));
  expect((await office.prices("2026-01-01")).P.net).toBe("10.01");
  expect((await office.build("2026-01-01")).words).toContain("Summe geteilt durch 72");
}, 30_000);

test("every hour counts alike, on a short day and in quarters of an hour", async () => {
  const office = officeWith(day("30.03.2025", "57,00", 23), day("31.03.2025", "198,00", 96, 15));
  expect((await office.prices("2026-01-01")).P.net).toBe("12.00");
});
