import { expect, test } from "vitest";
import { folderWith, preisblatt } from "../support/cli.js";

const TARIFF = `
format: 1
title: Preisblatt
supplier: { name: Stadtwerke Musterstadt GmbH }
indices: [lohn.csv]
variables:
  L: { series: Lohn, in_force: d }
prices:
  P: { label: Preis, unit: €/Monat, formula: L, adjust: yearly }
`;

const calc = (rows) =>
  preisblatt(folderWith({ "t.yaml": TARIFF, "lohn.csv": `ab;Lohn\n01.04.2023;20,50\n${rows}` }), [
    "calc",
    "t.yaml",
    "--date",
    "2025-01-01",
    "--json",
  ]);

test.each(["...", "…", "?"])("the old wage ends where the new one is entered as %s", async (mark) => {
  expect(await calc(`15.04.2024;${mark}`)).toMatchObject({
    exit: 2,
    stderr: expect.stringMatching(/lohn\.csv:3.*not-entered/),
  });
});

test.each([
  { rows: "01.04.2025;...", net: "20.50", why: "starts later" },
  { rows: "01.04.2024;-", net: "20.50", why: "says that nothing changes" },
  { rows: "01.04.2024;...\n01.10.2024;22,00", net: "22.00", why: "is overtaken" },
])("a placeholder that $why stops nothing", async ({ rows, net }) => {
  expect(JSON.parse((await calc(rows)).stdout).prices[0].net).toBe(net);
});
