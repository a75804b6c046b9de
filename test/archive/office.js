import { internalPath } from "../../src/app/archive.ts";
import { buildSheet } from "../../src/app/build.ts";
import { checkTariff } from "../../src/app/check.ts";
import { calculateTariff } from "../../src/app/open.ts";
import { internalRecordOf } from "../../src/app/record.ts";
import { verifyPdf } from "../../src/app/verify.ts";
import { pricesOf } from "../../src/engine/price-list.ts";
import { Report } from "../../src/values/diagnostic.ts";
import { memoryWorld } from "../support/memory.js";
import { wordsOf } from "../support/tariff.js";

export const TARIFF = `format: 1
decimal: comma
title: Preisblatt Fernwärme
sector: heat
supplier: { name: Wärme Beispielstadt GmbH }
indices: [werte.csv]
variables:
  G:
    label: Erdgas
    role: fuel
    source: Amt, Tabelle 1
    series: Gas
    window: x-1
  G0: 80,0
  M:
    label: Wärmemarkt
    role: market
    source: Amt, Tabelle 2
    series: Markt
    window: x-1
  M0: 100,0
  AP0: 8,00
prices:
  AP:
    label: Arbeitspreis
    unit: ct/kWh
    billed: kWh
    adjust: yearly
    formula: AP0 * (0,5 * G/G0 + 0,5 * M/M0)
  Umlage:
    label: Umlage
    unit: ct/kWh
    billed: kWh
    kind: levy
    net:
      01.01.2025: 0,250
      01.07.2025: 0,300
  Messung:
    label: Messpreis
    unit: €/Jahr
    billed: year
    net: 50,00
`;

/** AP is 9,40 for 2025, 10,30 for 2026 and 10,75 for 2027. */
export const VALUES = "Jahr;Gas;Markt\n2023;90,0;105,0\n2024;100,0;110,0\n2025;110,0;120,0\n2026;115,0;125,0\n";

/** A folder in memory with one tariff, in which sheets are built and put into the archive. */
export class Office {
  constructor(files = {}) {
    this.files = { "netz.yaml": TARIFF, "werte.csv": VALUES, ...files };
  }

  get world() {
    return memoryWorld(this.files);
  }

  edit(path, from, to) {
    const edited = this.files[path].replace(from, to);
    if (edited === this.files[path]) throw new Error(`${path} has no ${from}`);
    this.files[path] = edited;
  }

  /** A final sheet that has been verified. */
  async build(day, options = {}) {
    const { composed, files } = await buildSheet(this.world, "netz.yaml", day, options, new Report());
    const [{ bytes }] = files;
    const { mismatches } = await verifyPdf(bytes, "sheet.pdf");
    if (mismatches.length > 0) throw new Error(mismatches.map(({ message }) => message.en).join("\n"));
    return { composed, bytes, words: wordsOf(composed.document) };
  }

  /** `byHand` copies the PDF alone. */
  async archive(day, { byHand = false, ...options } = {}) {
    const built = await this.build(day, options);
    const path = `archive/netz-${day}.pdf`;
    this.files[path] = built.bytes;
    if (byHand) delete this.files[internalPath(path, ".record.json")];
    else this.files[internalPath(path, ".record.json")] = internalRecordOf(built.composed);
    return built;
  }

  calculation(day) {
    return calculateTariff(this.world, "netz.yaml", day, {}, new Report());
  }

  async prices(day) {
    return Object.fromEntries(pricesOf(await this.calculation(day)).prices.map((price) => [price.id, price]));
  }

  async findings(day, rule) {
    return (await checkTariff(this.world, "netz.yaml", day)).filter(({ code }) => code === rule);
  }
}
