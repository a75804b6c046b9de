import { expect, test } from "vitest";
import { HEAD, imported, table } from "./support.js";

const PRICES = table("Preis | netto | brutto", "Arbeitspreis | 12,00 ct/kWh | 14,28 ct/kWh");
const FORMULA = "AP0 * (0,5 + 0,5 * G/G0)";
const VALUES = "AP0 = 10,00 ct/kWh\nG = 140,0\nG0 = 100,0\n\n";
const YEARLY = "Der Arbeitspreis ändert sich zum 1. Januar.\n\n";
const CLAUSE = `AP = ${FORMULA}\n\n${VALUES}`;
const tariffOf = ({ files }) => files.get("tariff.yaml");

test.each([
  ["Die Preise enthalten keine Umsatzsteuer.", "100.00/119.00"],
  ["Die Preise enthalten nicht die Umsatzsteuer.", "100.00/119.00"],
  ["In den Preisen ist die Umsatzsteuer nicht enthalten.", "100.00/119.00"],
  ["Die Preise gelten inklusive Wartung und zuzüglich Umsatzsteuer.", "100.00/119.00"],
  ["Die Preise enthalten die gesetzliche Umsatzsteuer.", "84.03/100.00"],
  ["Diese Beträge unterliegen nicht der Umsatzsteuer.", "100.00/100.00"],
])("%s", async (sentence, price) => {
  const rows = table("Preisbestandteil | Preis", "Arbeitspreis | 100,00 €/MWh", "Grundpreis | 30,00 €/Jahr");
  const { prices, asked } = await imported(HEAD + rows + sentence);
  expect([prices.arbeitspreis, asked]).toEqual([`${price} €/MWh`, []]);
});

test.each([
  ["4 500,00 € | 5 355,00 €", "4500.00/5355.00 €"],
  ["–250,00 € | –297,50 €", "-250.00/-297.50 €"],
  ["- 10,00 € | - 11,90 €", "-10.00/-11.90 €"],
  ["./. 10,00 € | ./. 11,90 €", "-10.00/-11.90 €"],
])("the whole of %s is read", async (cells, price) => {
  const { prices, asked } = await imported(HEAD + PRICES.trim() + table("", `Pauschale | ${cells}`));
  expect([Object.values(prices).at(-1), asked]).toEqual([price, []]);
});

test("spaces align a table, also around an empty cell", async () => {
  const lines = [
    "Bezeichnung      Einheit    netto     MwSt.    brutto",
    "Arbeitspreis     ct/kWh     12,00      2,28     14,28",
    "Grundpreis       €/Jahr    100,00              119,00",
  ];
  const { prices, asked, files } = await imported(HEAD + lines.join("\n"));
  expect([prices, asked]).toEqual([{ arbeitspreis: "12.00/14.28 ct/kWh", grundpreis: "100.00/119.00 €/Jahr" }, []]);
  expect(files.get("sheet.md.hbs")).toContain("| Bezeichnung | Einheit | netto | MwSt. | brutto |");
});

test("a row's number keeps its column", async () => {
  const rows = ["1.1 | Arbeitspreis ct/kWh | 12,00 | 14,28", "1.2 | Grundpreis €/Jahr | 100,00 | 119,00"];
  const { prices, asked } = await imported(HEAD + table("Nr. | Preis | netto | brutto", ...rows));
  expect([prices, asked]).toEqual([{ arbeitspreis: "12.00/14.28 ct/kWh", grundpreis: "100.00/119.00 €/Jahr" }, []]);
});

test.each([
  ["vat-unclear", "Die Mahngebühr beträgt 2,50 € (umsatzsteuerfrei), die Sperrgebühr 60,00 € zzgl. Umsatzsteuer."],
  ["unclear-digits", "Der Emissionspreis beträgt 1.250 ct/kWh netto."],
  ["unclear-digits", "Die Anschlussgebühr beträgt für DN 25 450,00 € netto."],
  ["unclear-digits", "Alle Beträge sind netto.\n\nAnschluss bis 30 kW 4 500,00 €\nAnschluss bis 50 kW 6 200,00 €"],
  ["rule-in-words", "Der Arbeitspreis ändert sich jährlich wie der Verbraucherpreisindex."],
  ["two-days", "Ab dem 01.07.2026 beträgt der Arbeitspreis 13,00 ct/kWh netto."],
  ["end-date", "Gültig vom 01.01.2026 bis 31.03.2026"],
  ["rule-in-words", `${YEARLY}${CLAUSE}Der Preis steigt höchstens um 10 % im Jahr.`],
  ["rule-in-words", `${YEARLY}${CLAUSE}Der Preis wird auf volle 10 Cent gerundet.`],
  ["formula-unread", `${YEARLY}AP = ${FORMULA} abzüglich Rabatt\n\n${VALUES}`],
  ["base-unit", `${YEARLY}AP = ${FORMULA}\n\nAP0 = 100,00 €/MWh\nG0 = 100,0`],
  ["adjustment-days", `${CLAUSE}Der Preis wird vierteljährlich angepasst, erstmals zum 1. Februar.`],
])("%s is asked of: %s", async (code, text) => {
  expect((await imported(HEAD + PRICES + text)).asked).toContain(code);
});

test.each([
  ["Der Preis wird halbjährlich angepasst, erstmals zum 1. Juli.", "half-yearly"],
  [`${YEARLY}Preisänderungen werden bis zum 15. November mitgeteilt.`, "yearly"],
])("%s", async (text, adjust) => {
  expect(tariffOf(await imported(HEAD + PRICES + CLAUSE + text))).toContain(`adjust: ${adjust}\n`);
});

test("a formula needs no left side, and a total follows its terms", async () => {
  const rows = table(
    "",
    "Emissionspreis | 1,00 ct/kWh | 1,19 ct/kWh",
    "Gesamtarbeitspreis | 13,00 ct/kWh | 15,47 ct/kWh",
  );
  const { asked, open } = await imported(`${HEAD}${PRICES.trim()}${rows}${YEARLY}${FORMULA}\n\n${VALUES}`);
  const { prices } = await open({ edit: (text) => text.replace("140,0", "160,0") });
  expect([asked, prices.AP, prices.gesamtarbeitspreis]).toEqual([[], "13.00/15.47 ct/kWh", "14.00/16.66 ct/kWh"]);
});

test("a price that is a twelfth of another by chance stays its own, and two tariffs are not billed together", async () => {
  const rows = ["Wärmepreis | 15,00 ct/kWh | 17,85 ct/kWh", "Grundpreis | 120,00 €/Jahr | 142,80 €/Jahr"];
  const result = await imported(HEAD + PRICES.trim() + table("", ...rows, "Messpreis | 10,00 €/Monat | 11,90 €/Monat"));
  expect(tariffOf(result)).not.toMatch(/formula:|billed:/);
});

test("each register of a meter is billed by itself", async () => {
  const rows = ["Arbeitspreis HT | 30,00 ct/kWh | 35,70 ct/kWh", "Arbeitspreis NT | 24,00 ct/kWh | 28,56 ct/kWh"];
  const result = await imported(HEAD.replace("Fernwärme", "Strom") + table("Preis | netto | brutto", ...rows));
  expect(tariffOf(result)).toMatch(/30,00\s+billed: kWh_HT[^]*24,00\s+billed: kWh_NT/);
});

test("the title's year and the year's end move on, and the letterhead takes the tariff's name", async () => {
  const head = "Stadtwerke Lindach GmbH\nPreisblatt Fernwärme 2026\nGültig vom 01.01.2026 bis 31.12.2026\n\n";
  const { open, files } = await imported(head + PRICES);
  expect((await open({ day: "2027-01-01" })).text).not.toContain("2026");
  expect(files.get("style.yaml")).toContain("- $name\n");
});
