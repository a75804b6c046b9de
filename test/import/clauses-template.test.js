import { expect, test } from "vitest";
import { HEAD, imported, table } from "./support.js";

const sheet = (...paragraphs) =>
  imported(
    HEAD +
      table(
        "Preis | Einheit | netto | brutto",
        "Arbeitspreis | ct/kWh | 11,00 | 13,09",
        "Emissionspreis | ct/kWh | 0,60 | 0,71",
      ) +
      ["Die Preise werden jeweils zum 1. Januar angepasst.", ...paragraphs].join("\n\n"),
  );

const FORMULA = "AP = AP0 x (0,5 + 0,5 x G/G0)";
const LEGEND = "AP0 = Basisarbeitspreis: 10,00 ct/kWh\nG = Gasindex, aktueller Wert 120,0\nG0 = Basiswert: 100,0";
const withGas = (text) => text.replace("120,0", "140,0");

test.each([
  ["on its own line", FORMULA],
  ["within a sentence", `Für den Arbeitspreis gilt ${FORMULA}. Er wird bekannt gegeben.`],
  ["at the start of a numbered clause", `1. Klauseln\n\n1.1 ${FORMULA} gilt für alle Kunden.`],
  ["over three lines", "              G\nAP = AP0 * (0,5 + 0,5 * ----)\n              G0"],
])("a formula %s becomes a helper, and its legend follows a new value", async (_, text) => {
  const { files, asked, open } = await sheet(text, LEGEND);
  expect(asked).toEqual([]);
  expect(files.get("sheet.md.hbs")).toContain('{{formula "AP"}}');
  expect(files.get("sheet.md.hbs")).not.toMatch(/0,5|^G$|\d00,0/m);
  const { text: words, prices } = await open({ edit: withGas });
  expect([prices.AP, words]).toEqual(["12.00/14.28 ct/kWh", expect.stringContaining("140,0")]);
});

test("a sample keeps its own figures when the index moves", async () => {
  const example = ["Rechenbeispiel:", "G = 110,0", "AP = 10,00 * (0,5 + 0,5 * 110,0/100,0)"];
  const { asked, open } = await sheet(FORMULA, LEGEND, ...example, "AP = 10,50 ct/kWh netto und 12,50 ct/kWh brutto");
  expect(asked).toEqual([]);
  expect((await open({ edit: withGas })).text).toMatch(/110,0.*10,50.*12,50/s);

  const older = await sheet(FORMULA, LEGEND, ...example, "AP = 10,50 ct/kWh netto und 11,24 ct/kWh brutto");
  expect(older.questions.map(({ printed, computed }) => [printed, computed].join(" "))).toEqual(["11.24 12.50"]);
});

test("a price within another has its base price in one place", async () => {
  const { files, asked } = await sheet(
    "AP = AP0 * G/G0 + EP",
    "EP = EP0 * N/N0",
    "AP0 = 8,00 ct/kWh\nEP0 = 0,30 ct/kWh\nG = 130,0\nG0 = 100,0\nN = 50 €/t\nN0 = 25 €/t",
  );
  expect(asked).toEqual([]);
  expect(files.get("tariff.yaml").match(/0,30/g)).toHaveLength(1);
});

test("for a formula that was a picture, only the formula is left to type", async () => {
  const { asked, open } = await sheet(LEGEND);
  expect(asked).toEqual(["formula-is-picture"]);
  const edit = (text) => withGas(text).replace("net: 11,00", `formula: ${FORMULA}\n    adjust: yearly`);
  expect(Object.values((await open({ edit })).prices)[0]).toBe("12.00/14.28 ct/kWh");
});
