import { expect, test } from "vitest";
import { refusal } from "../support/memory.js";
import { HEAD, imported, table } from "./support.js";

const TWO_PRICES = { arbeitspreis: "11.26/13.40 ct/kWh", grundpreis: "96.00/114.24 €/Jahr" };

test.each([
  [
    "columns",
    table(
      "Preis | Einheit | netto | brutto",
      "Arbeitspreis | ct/kWh | 11,26 | 13,40",
      "Grundpreis | €/Jahr | 96,00 | 114,24",
    ),
  ],
  [
    "columns, brutto first",
    table(
      "Preis | brutto | netto",
      "Arbeitspreis in Cent je kWh | 13,40 | 11,26",
      "Grundpreis in Euro pro Jahr | 114,24 | 96,00",
    ),
  ],
  [
    "columns without heads",
    table("Arbeitspreis | 11,26 ct/kWh | 13,40 ct/kWh", "Grundpreis | 96,00 €/Jahr | 114,24 €/Jahr"),
  ],
  ["rows", table("Preis | Arbeitspreis ct/kWh | Grundpreis €/a", "netto | 11,26 | 96,00", "brutto | 13,40 | 114,24")],
  [
    "two tables",
    `${table("Arbeitspreis | 13,40 ct/kWh", "Grundpreis | 114,24 €/Jahr")}Vor Steuern zahlen Sie diese Beträge.\n\n${table("Arbeitspreis | 11,26 ct/kWh", "Grundpreis | 96,00 €/Jahr")}`,
  ],
  [
    "sentences",
    "Der Arbeitspreis beträgt 13,40 Cent pro Kilowattstunde (netto 11,26 Cent). Der Grundpreis beträgt jährlich 96,- € netto und 114,24 € brutto.\n",
  ],
])("netto and brutto are found in %s", async (_, text) => {
  const { prices, asked, proof, errors } = await imported(HEAD + text);
  expect(prices).toEqual(TWO_PRICES);
  expect([asked, proof]).toEqual([[], { checked: 4, agreeing: 4, computed: 2 }]);
  expect(await errors()).toEqual([]);
});

test("arithmetic finds each row's rate, and the places of brutto", async () => {
  const rows = [
    "Arbeitspreis | 11,264 ct/kWh | 13,40 ct/kWh",
    "Trinkwasser | 2,16 €/m³ | 2,31 €/m³",
    "Mahngebühr | 2,50 € | 2,50 €",
    "Sperrgebühr | nach Aufwand | ",
  ];
  const { prices, asked } = await imported(HEAD + table("Leistung | netto | brutto", ...rows));
  expect(Object.values(prices)).toEqual(["11.264/13.40 ct/kWh", "2.16/2.31 €/m³", "2.50/2.50 €", "nach Aufwand"]);
  expect(asked).toEqual([]);
});

test.each([
  ["148,00 | 167,12", "figure-differs", "167.12", "176.12"],
  ["13,51 | 16,07", "figure-differs", "16.07", "16.08"],
  ["191,50 | 227,88", "gross-leads", "227.88", "227.89"],
])("the pair %s is asked about", async (pair, code, printed, computed) => {
  const { questions } = await imported(
    HEAD + table("Preis | netto € | brutto €", "Grundpreis | 96,00 | 114,24", `Messpreis | ${pair}`),
  );
  expect(JSON.parse(JSON.stringify(questions))).toMatchObject([
    { code, printed, computed, place: { line: 7 }, words: `Messpreis | ${pair}` },
  ]);
});

test("a round gross price that no net price gives is the fixed one", async () => {
  const { prices, asked } = await imported(
    HEAD + table("Preis | netto € | brutto €", "Anschlusspreis | 12,61 | 15,00"),
  );
  expect([prices, asked]).toEqual([{ anschlusspreis: "12.61/15.00 €" }, []]);
});

test("heads that are the wrong way round are asked about", async () => {
  const { asked } = await imported(HEAD + table("Preis | netto € | brutto €", "Grundpreis | 114,24 | 96,00"));
  expect(asked).toEqual(["sides-swapped"]);
});

test("two columns that differ by a VAT rate by chance are no pair", async () => {
  const rows = table(
    "Netto | Haushalt | Gewerbe",
    "Arbeitspreis | 10,00 ct/kWh | 10,70 ct/kWh",
    "Grundpreis | 90,00 €/Jahr | 120,00 €/Jahr",
  );
  const { prices, asked } = await imported(`${HEAD}${rows}Alle Preise gelten zuzüglich Umsatzsteuer.\n`);
  expect(prices).toMatchObject({
    "arbeitspreis.haushalt": "10.00/11.90 ct/kWh",
    "arbeitspreis.gewerbe": "10.70/12.73 ct/kWh",
  });
  expect(asked).toEqual([]);
});

test("one amount with no word on VAT is a question, unless the sheet says that none is due", async () => {
  const fee = "Für jede Mahnung berechnen wir 2,50 €; darauf fällt keine Umsatzsteuer an.\n";
  const { prices, questions } = await imported(
    HEAD + table("Arbeitspreis | 11,26 ct/kWh", "Grundpreis | 96,00 €/Jahr") + fee,
  );
  expect(prices.mahnung).toBe("2.50/2.50 €");
  expect(questions.map(({ message }) => message.en)).toEqual([
    expect.stringContaining("for arbeitspreis, grundpreis, and it is open"),
  ]);
});

test("every figure in the text follows the tariff: repetitions, other units, sums, the rest, the rate and the date", async () => {
  const { open, asked } = await imported(
    HEAD +
      table(
        "Preis | netto | brutto",
        "Arbeitspreis in ct/kWh | 11,26 | 13,40",
        "Grundpreis in €/Jahr | 96,00 | 114,24",
        "Grundpreis in €/Monat | 8,00 | 9,52",
      ) +
      "Im Arbeitspreis sind enthalten:\n\n" +
      table(
        "Energiesteuer | 0,55 ct/kWh",
        "Speicherumlage | 0,25 ct/kWh",
        "Summe | 0,80 ct/kWh",
        "Versorgeranteil | 10,46 ct/kWh",
      ) +
      "Zum Arbeitspreis von 11,26 ct/kWh kommen 19 % Umsatzsteuer.\n",
  );
  const edit = (text) => text.replace("11,26", "12,00").replace("96,00", "120,00").replace("0,55", "0,65");
  const { text } = await open({ edit, day: "2023-01-01" });
  expect(asked).toEqual([]);
  for (const figure of ["12,84", "10,00", "10,70", "0,90", "11,10", "von 12,00", "7 %", "01.01.2023"])
    expect(text).toContain(figure);
  expect(text).not.toMatch(/11,26|13,40|9,52|0,80|10,46|19|2026/);
});

test("tiers are billed where the sheet states them, and nothing is where a customer has a choice", async () => {
  const rows = [
    "Preis | netto | brutto",
    "Arbeitspreis | 11,26 ct/kWh | 13,40 ct/kWh",
    "Messpreis bis 50 kW | 96,00 €/Jahr | 114,24 €/Jahr",
    "Messpreis über 50 kW | 148,00 €/Jahr | 176,12 €/Jahr",
  ];
  const billing = async (...more) => {
    const { tariff } = await (await imported(HEAD + table(...rows, ...more))).open();
    return Array.from(
      tariff.rows.values(),
      ({ id, billing: keys }) => keys && [id, keys.billed, keys.tiers, keys.by, keys.upTo].join(" ").trim(),
    );
  };
  expect(await billing()).toEqual([
    "arbeitspreis kWh",
    "messpreis.bis_50 year bands kW 50",
    "messpreis.ueber_50 year bands kW",
  ]);
  expect((await billing("Arbeitspreis Gewerbe | 10,00 ct/kWh | 11,90 ct/kWh")).filter(Boolean)).toEqual([]);
});

const PRICE = table("Preis | netto | brutto", "Grundpreis | 100,00 €/Jahr | 119,00 €/Jahr");

test.each([
  [
    "Allgemeine Preise für Strom\nDie Stadtwerke Bad Au Strom und Gas GmbH liefert ab dem 1. März 2025 zu diesen Preisen.\nPreisstand: 01.03.25",
    "Stadtwerke Bad Au Strom und Gas GmbH",
    "electricity",
    "2025-03-01",
    [],
  ],
  ["Erdgastarife\nGemeindewerke Berg\nStand 01.07.2025", "Gemeindewerke Berg", "gas", "2025-07-01", []],
  ["Unsere Preise", "Name des Versorgers", "heat", "2030-06-15", ["supplier", "sector", "date"]],
])("supplier, sector and date of %j", async (head, supplier, sector, day, asked) => {
  expect(await imported(`${head}\n\n${PRICE}`)).toMatchObject({ supplier, sector, day, asked });
});

test.each([
  ["Einladung\n\nDer Eintritt kostet 5,00 €. Es gibt Preise zu gewinnen.\n", "no-price-sheet"],
  [`Jahresabrechnung\nRechnungsnummer 4711\n\n${PRICE}`, "no-price-sheet"],
  [HEAD + table(...Array.from({ length: 1001 }, (_, row) => `Preis ${row} | 1,00 € | 1,19 €`)), "too-many-amounts"],
])("file %# is refused", async (text, code) => {
  expect(JSON.stringify(await refusal(() => imported(text)))).toContain(code);
});

test("a pair that is a cent off is found also in two tables", async () => {
  const net = table("Arbeitspreis | 11,26 ct/kWh", "Grundpreis | 96,00 €/Jahr");
  const text = `${table("Arbeitspreis | 13,41 ct/kWh", "Grundpreis | 114,24 €/Jahr")}Vor Steuern zahlen Sie diese Beträge.\n\n${net}`;
  expect(await imported(HEAD + text)).toMatchObject({ prices: TWO_PRICES, asked: ["figure-differs"] });
});

test("the VAT amount between netto and brutto follows its price", async () => {
  const sheet = await imported(
    HEAD + table("Preis | netto € | USt € | brutto €", "Grundpreis | 96,00 | 18,24 | 114,24"),
  );
  expect((await sheet.open({ edit: (text) => text.replace("96,00", "200,00") })).text).toContain(
    "200,00\n38,00\n238,00",
  );
});

test("a price in its second unit is no row of its own", async () => {
  const rows = [
    "Preis | Einheit | netto | brutto",
    "Arbeitspreis | €/MWh | 100,46 | 119,55",
    "entspricht | ct/kWh | 10,046 | 11,955",
  ];
  const sheet = await imported(HEAD + table(...rows));
  expect([sheet.prices, sheet.asked]).toEqual([{ arbeitspreis: "100.46/119.55 €/MWh" }, []]);
  expect((await sheet.open({ edit: (text) => text.replace("100,46", "200,00") })).text).toContain("20,000\n23,800");
});

test("prices for two dates are asked about, and the later date is the sheet's", async () => {
  const block = (day) => `Wärmepreise gültig ab ${day}\n\n${PRICE}`;
  const intro = "Preisblatt Fernwärme\n\nStadtwerke Lindach GmbH\n\nWir liefern.\n\nSie zahlen.\n\nEs gilt dies.\n\n";
  expect(await imported(intro + block("01.01.2025") + block("01.07.2025"))).toMatchObject({
    day: "2025-07-01",
    asked: ["two-days"],
  });
});

test("arithmetic outweighs a head that calls both amounts brutto", async () => {
  const { prices, asked } = await imported(
    HEAD + table("Preis | brutto | brutto", "Grundpreis | 205,00 €/Jahr | 243,95 €/Jahr"),
  );
  expect([prices, asked]).toEqual([{ grundpreis: "205.00/243.95 €/Jahr" }, []]);
});

test("a row of VAT rates is no head, and each rate follows the sheet's date", async () => {
  const rows = [
    "Preis | Arbeitspreis ct/kWh | Grundpreis €/Jahr",
    "netto | 11,26 | 96,00",
    "Umsatzsteuer | 19 % | 19 %",
    "brutto | 13,40 | 114,24",
  ];
  const sheet = await imported(HEAD + table(...rows));
  expect([sheet.prices, sheet.asked]).toEqual([TWO_PRICES, []]);
  expect((await sheet.open({ day: "2023-01-01" })).text).toContain("Umsatzsteuer\n7 %\n7 %");
});

test.each([
  ["Auf diese Beträge fällt keine Umsatzsteuer an.", "2.50/2.50 €", []],
  ["Auf Mahnungen an Behörden fällt keine Umsatzsteuer an.", "2.50/2.98 €", ["vat-unclear"]],
])("a fee above the sentence %j", async (sentence, price, questions) => {
  const pairs = table("Preis | Einheit | netto | brutto", "Arbeitspreis | ct/kWh | 11,26 | 13,40");
  const fees = table("Leistung | Betrag", "Mahngebühr | 2,50 €");
  const { prices, asked } = await imported(`${HEAD}${pairs}# Verzug\n\n${fees}${sentence}\n`);
  expect([prices.mahngebuehr, asked]).toEqual([price, questions]);
});
