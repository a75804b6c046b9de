import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { calculateTariff } from "../../src/app/open.ts";
import { diskWorld } from "../../src/host/disk.ts";
import { Report } from "../../src/values/diagnostic.ts";
import { folderWith, preisblatt } from "../support/cli.js";
import { EXAMPLES } from "../support/examples.js";

/** Net and gross as four real suppliers published them. The examples have their clauses and base prices. */
const PUBLISHED = [
  {
    id: "lindenhof",
    date: "2026-01-01",
    prices: {
      "GP.haus": "420.00 499.80",
      "GP.wohnung": "1.10 1.31",
      "AP.klein": "13.49 16.05",
      "AP.mittel": "12.89 15.34",
      "AP.gross": "12.29 14.63",
      "AP.wohnung": "15.84 18.85",
      "AP.Erwärmung": "14.30 17.02",
      TW: "1.78 1.90",
      WW: "16.08 17.21",
      "MP.waerme": "120.00 142.80",
      "MP.wasser": "48.00 57.12",
    },
  },
  {
    id: "erlengrund",
    date: "2025-01-01",
    prices: {
      WAP: "11.73 13.96",
      EP: "1.435 1.708",
      WGP: "58.93 70.13",
      "Anschluss.bis50": "4300.00 5117.00",
      "Pauschalen.pruefung": "430.40 512.18",
      "Pauschalen.klein": "25.21 30.00",
      "Pauschalen.gross": "42.02 50.00",
      "Station.heizkoerper": "3054.53 3634.89",
      "Speicher.mittel": "737.50 877.63",
    },
  },
  { id: "talblick", date: "2026-01-01", prices: { AP: "11.92 14.18", BP: "119.57 142.29" } },
  {
    id: "hafenstadt",
    date: "2022-01-01",
    prices: {
      AP: "6.545 7.789",
      EP: "0.781 0.929",
      GP: "36.13 42.99",
      GP_min: "361.30 429.95",
      "VP.a": "113.54 135.11",
      "VP.b": "180.63 214.95",
      "VP.c": "258.04 307.07",
      "VP.d": "309.65 368.48",
      "VP.e": "412.86 491.30",
    },
  },
];

test.each(PUBLISHED)("$id gives the published prices", async ({ id, date, prices }) => {
  const { tariff } = EXAMPLES.find((example) => example.id === id);
  const { lines } = await calculateTariff(diskWorld, tariff, date, {}, new Report());
  expect(Object.fromEntries(lines.map(({ row, net, gross }) => [row.id, `${net} ${gross}`]))).toMatchObject(prices);
});

test.each(EXAMPLES)("$id builds without a warning, has no findings, and verifies", async ({ id, tariff, date }) => {
  const folder = folderWith();
  expect(await preisblatt(folder, ["build", tariff, "--date", date])).toMatchObject({ exit: 0, stderr: "" });
  expect(await preisblatt(folder, ["check", tariff, "--date", date, "--strict"])).toMatchObject({ exit: 0 });
  expect(await preisblatt(folder, ["verify", `out/${id}-${date}.pdf`])).toMatchObject({ exit: 0 });
});

test("an example has the same bytes in any time zone and locale", async () => {
  const [{ id, tariff, date }] = EXAMPLES;
  const places = [
    { TZ: "Pacific/Auckland", LC_ALL: "tr_TR.UTF-8" },
    { TZ: "America/Los_Angeles", LC_ALL: "de_DE.UTF-8" },
  ];
  const [first, second] = await Promise.all(
    places.map(async (env) => {
      const folder = folderWith();
      await preisblatt(folder, ["build", tariff, "--date", date], env);
      return readFileSync(`${folder}/out/${id}-${date}.pdf`);
    }),
  );
  expect(first.equals(second)).toBe(true);
});
