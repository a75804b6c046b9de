import { copyFileSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { billing, calc, publish, site, withdraw } from "../../src/index.ts";
import { APPROVED, refusalOf, supplier, TARIFF } from "../publish/support.js";
import { preisblatt, ROOT } from "../support/cli.js";
import { PLAIN_PDF } from "./support.js";

const linesOf = ({ prices }) =>
  prices.map(
    ({ id, from, until, net, vat, gross, text }) => `${id} ${from} ${until} ${text ?? `${net} ${vat} ${gross}`}`,
  );
const codesOf = ({ warnings }) => warnings.map(({ code }) => code);

const MIXED = `${TARIFF}  QP:
    label: Quartalspreis
    unit: €/Monat
    adjust: quarterly
    formula: 5,00 * (0,5 * B/B0 + 0,5 * M/M0)
  MP: { label: Messpreis, unit: €/Jahr, gross: "119,00", vat: heat }
  Summe: { label: Doppelter Preis, unit: €/Monat, formula: 2 * QP }
  Bonus: { label: Bonus, unit: €, vat: standard, net: "-10,00", until: 15.02.2024 }
  Umlage: { label: Umlage, unit: €, vat: none, net: { 2024: "3,00" } }
  Sonder: { label: Sonderfall, text: nach Aufwand }
`;

test("each price of a sheet has its own days, and a new VAT rate starts a new line with what calc gives", async () => {
  const { folder, nord, edit } = supplier({ "nord.yaml": MIXED });
  await publish(nord, "2024-01-01", APPROVED);
  const [ap, , mp] = (await calc(nord[0], "2024-04-01")).prices;
  edit("nord.yaml", "AP0: 8,00", "AP0: 9,00");
  expect(linesOf(await billing(folder))).toEqual([
    "AP 2024-01-01 2024-03-31 8.12 7 8.69",
    "AP 2024-04-01 2024-12-31 8.12 19 9.66",
    "QP 2024-01-01 2024-03-31 5.08 7 5.44",
    "MP 2024-01-01 2024-03-31 111.21 7 119.00",
    "MP 2024-04-01 null 100.00 19 119.00",
    "Summe 2024-01-01 2024-03-31 10.16 7 10.87",
    "Bonus 2024-01-01 2024-02-15 -10.00 19 -11.90",
    "Umlage 2024-01-01 2024-12-31 3.00 0 3.00",
    "Sonder 2024-01-01 null nach Aufwand",
  ]);
  expect([ap.net, ap.gross, mp.net, mp.gross]).toEqual(["8.12", "9.66", "100.00", "119.00"]);
});

test("a price ends on the day that its sheet announces for a new formula", async () => {
  const formula = "AP0 * (0,5 * B/B0 + 0,5 * M/M0)";
  const dated = `\n      01.01.2020: ${formula}\n      01.07.2025: AP0 * (0,4 * B/B0 + 0,6 * M/M0)`;
  const { folder, nord } = supplier({ "nord.yaml": TARIFF.replace(` ${formula}`, dated) });
  await publish(nord, "2025-01-01", APPROVED);
  expect(linesOf(await billing(folder))).toEqual(["AP 2025-01-01 2025-06-30 8.40 19 10.00"]);
});

test("a correction takes the place of its sheet, a withdrawal leaves a gap, and a price that stays is one line", async () => {
  const fee = '  MP: { label: Messpreis, unit: €/Jahr, net: "50,00" }\n';
  const { folder, nord, edit } = supplier({ "nord.yaml": TARIFF + fee });
  for (const year of [2025, 2026, 2027]) await publish(nord, `${year}-01-01`, APPROVED);
  edit("werte.csv", "2026;118,0", "2026;120,0");
  await publish(nord, "2027-01-01", { ...APPROVED, correct: "Zahlendreher" });
  await withdraw(nord[0], "2026-01-01", { ...APPROVED, reason: "Vertagt" });
  const list = await billing(folder);
  expect(linesOf(list)).toEqual([
    "AP 2025-01-01 2025-12-31 8.40 19 10.00",
    "AP 2027-01-01 2027-12-31 9.28 19 11.04",
    "MP 2025-01-01 null 50.00 19 59.50",
  ]);
  expect(list.prices.map(({ correction }) => correction)).toEqual([null, "Zahlendreher", "Zahlendreher"]);
  expect(list.warnings.map(({ message }) => message.en)).toEqual([expect.stringContaining("2026-01-01 to 2026-12-31")]);
  const later = await billing(folder, { date: "01.01.2026" });
  expect([linesOf(later), codesOf(later)]).toEqual([linesOf(list).slice(1), []]);
});

test("the CSV is for German Excel, keeps text inert, and has today's key and the prices that no page prints", async () => {
  const hidden = '  X: { label: "=1+1; Sonder", unit: €, net: "-1.234,50" }\ntemplate: blatt.md.hbs\n';
  const template =
    '# Preise\n\n{{priceTable "AP"}}\n\n{{formula "AP"}}\n\n{{variableTable "AP"}}\n\n{{example "AP"}}\n';
  const { folder, nord, at, edit } = supplier({ "nord.yaml": TARIFF + hidden, "blatt.md.hbs": template });
  await publish(nord, "2025-01-01", APPROVED);
  edit("nord.yaml", "    adjust:", "    billing_key: 0815\n    adjust:");
  expect(await preisblatt(folder, ["billing"])).toMatchObject({ exit: 0, stderr: "" });
  expect(readFileSync(at("out/abrechnungsliste.csv"), "utf8").split("\r\n")).toEqual([
    "\uFEFFTarif;Schlüssel;Preis;Bezeichnung;Einheit;Gültig ab;Gültig bis;Netto;USt in %;Brutto;Hinweis;Preisblatt;Berichtigung",
    "nord;0815;AP;Arbeitspreis;ct/kWh;01.01.2025;31.12.2025;8,40;19;10,00;;nord-2025-01-01.pdf;",
    `nord;;X;"'=1+1; Sonder";€;01.01.2025;;-1234,50;19;-1469,06;;nord-2025-01-01.pdf;`,
    "",
  ]);
  expect(JSON.parse(readFileSync(at("out/abrechnungsliste.json"), "utf8")).prices[0]).toMatchObject({ key: "0815" });
  edit("nord.yaml", "billing_key", "biling_key");
  expect(await refusalOf(billing(folder))).toEqual(["unknown-key"]);
});

test("an archive of release 1.0 needs no tariff, and a sheet from another program ends its prices", async () => {
  const { folder, at } = supplier();
  expect(await refusalOf(billing(folder))).toEqual(["no-archive"]);
  rmSync(at("nord.yaml"));
  mkdirSync(at("archive"));
  copyFileSync(join(ROOT, "test/record/published/release-1.0.pdf"), at("archive/alt-2024-01-01.pdf"));
  writeFileSync(at("archive/alt-2024-03-01.pdf"), PLAIN_PDF);
  const list = await billing(folder);
  expect(new Set(list.prices.map(({ tariff, from, until }) => `${tariff} ${from} ${until}`))).toEqual(
    new Set(["alt 2024-01-01 2024-02-29"]),
  );
  expect(codesOf(list)).toEqual(["sheet-without-record"]);
});

test("the website has the days and amounts of the list, also for prices whose formula no page prints", async () => {
  const hidden = ["reduced", "standard", "none", "heat"].map(
    (vat) => `  P_${vat}: { label: Preis ${vat}, unit: €, vat: ${vat}, formula: AP * 2 }\n`,
  );
  const { folder, nord } = supplier({
    "nord.yaml": `${TARIFF}${hidden.join("")}template: blatt.md.hbs\n`,
    "blatt.md.hbs": '{{priceTable}}\n\n{{formula "AP"}}\n\n{{variableTable "AP"}}\n\n{{example "AP"}}\n',
  });
  await publish(nord, "2024-01-01", APPROVED);
  const { files } = await site(folder, { date: "2024-06-01" });
  const shown = JSON.parse(files.find(({ name }) => name === "nord-preise.json").bytes);
  expect(linesOf(shown)).toEqual(linesOf(await billing(folder)));
  expect(linesOf(shown)).toContain("P_reduced 2024-01-01 2024-12-31 16.24 7 17.38");
});
