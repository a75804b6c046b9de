import { expect, test } from "vitest";
import { typedNumbers } from "../../src/check/typed-numbers.ts";
import { found, SOUND } from "./support.js";

test.each([
  ["Es ergeben sich 5,62 ct/kWh netto.", "amount 5,62"],
  ["mindestens jedoch 430,40 € netto", "amount 430,40"],
  ["Der Anschluss kostet 3.600 Euro.", "amount 3.600"],
  ["pauschal 25,- EUR", "amount 25,-"],
  ["pauschal € 25", "amount 25"],
  ["**5,62**\u00a0Ct/kWh", "amount 5,62"],
  ["beträgt 5.62\nct/kWh", "amount 5.62"],
  ["derzeit 55€/t", "amount 55"],
  ["zuzüglich 19 % USt.", "vat 19"],
  ["die Umsatzsteuer i. H. v. derzeit 7%", "vat 7"],
  ["Der Preis ist um 3,5 % gestiegen.", "change 3,5"],
  ["Der Index steht bei 167,18.", "value 167,18"],
  ["Der Index steht bei 167.18 Punkten.", "value 167.18"],
  ["Lohn0 = 1.944,37", "value 1.944,37"],
  ["| Arbeitspreis | 11,73 |", "value 11,73"],
  ["nach Maßgabe der Ziffer 2.4., der erstmals", "reference Ziffer 2.4"],
  ["in den Ziffern 1 und 2 genannten", "reference Ziffern 1 und 2"],
  ["in Ziff. 3.1 dieses Preisblatts", "reference Ziff. 3.1"],
  ["nach Ziffer 2.2 der Preis des Vertrags", "reference Ziffer 2.2"],
  ["siehe Nr. 2.3", "reference Nr. 2.3"],
])("%j holds %s", (text, expected) => {
  expect(typedNumbers(text).map(({ kind, text: digits }) => `${kind} ${digits}`)).toEqual([expected]);
});

test.each([
  "§ 24 Abs. 4 Satz 1 AVBFernwärmeV vom 20.06.1980 (BGBl. I S. 742), §§ 27,33",
  "Telefon 0251 6940, +49 (0) 251/694-0, 48155 Münster, Hafenplatz 1-3",
  "IBAN DE02 1203 0000 0000 2020 51, Steuernummer 337/5710/1234, HRB 343",
  "Tabelle 61111-0006, CC13-77, GP-X008, VDI 2077 Blatt 3.1",
  "Index (2020 = 100) für das Jahr 2025, zum 01.01. und 1.7.",
  "bis 6.000 kWh, 6.001 bis 15.000 kWh, ab 15.001",
  "Qn = 1,5 bis 2,5 m³/h, Qn 0,75, bis 7,5 kW, 2,5 bar",
  "Speicher W-E 125.81 mit 125 Liter",
  "zu 70 % aus Erdgas und zu 7,5 % aus Holz",
  "Verzugszinsen von 5 Prozentpunkten. Die Umsatzsteuer kommt hinzu.",
  "Ein Nachlass von 5 % ist möglich. Die Umsatzsteuer kommt hinzu.",
  "Preise werden auf 0,01 € gerundet.",
  "Der Primärenergiefaktor beträgt 0,45.",
  "Preise ab 01.01.2026 € netto, CO2 €/t",
  "Ziffer 8.1. der Ergänzenden Allgemeinen Versorgungsbedingungen",
  "Ziffer 4 des Wärmeliefervertrags, Ziff. 5.2 TAB, Anlage 2 Ziffer 3, § 3 Abs. 1 Ziffer 2",
  "lfd. Nr. 640, Kundennummer 12",
  "https://example.org/preise/12,50€ und [Preise](a/1,50)",
  "Mo–Fr 8.00 bis 16.30 Uhr",
])("%j holds nothing that goes stale", (text) => expect(typedNumbers(text)).toEqual([]));

test("a template is read without its comments and helpers, and with its text blocks", async () => {
  const text = `{{!-- früher 5,62 ct/kWh --}}
<!-- 6,00 € -->
{{net "AP" unit=false}} €, Ziffer {{ref "a"}}

# Preise {#a}

{{priceTable title="ab 9,99 €"}}

{{> fees}}
`;
  const files = { "partials/fees.md.hbs": "Text\n\nEine Mahnung kostet 2,50 €.\n" };
  expect(await found("typed-figure", SOUND, { text, files })).toEqual([
    "warning partials/fees.md.hbs:3 The amount 2,50 is typed into the text, and will stay when the figures change.",
    "warning sheet.md.hbs:7 The amount 9,99 is typed into the text, and will stay when the figures change.",
  ]);
});

test("labels, notes and fields count, but not comments and sources", async () => {
  const body = `
fields:
  hinweis: inkl. 19 % USt
variables:
  X: { value: 1, source: "Vertrag Ziffer 3, 12,50 €" } # einst 4,00 €
prices:
  test:
    label: Nachprüfung, mindestens {net}
    note: >
      Erste Zeile,
      dann 430,40 €.
    unit: €
    net: 430,40
`;
  const lines = await found("typed-figure", body);
  expect(lines.map((line) => line.split(" ")[1])).toEqual(["t.yaml:6", "t.yaml:14"]);
});
