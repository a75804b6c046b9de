/** A supplier with many networks. They share a clause and an index file, and each has a base price of its own. */
export const CLAUSE = `format: 1
decimal: comma
title: Preisblatt Fernwärme
sector: heat
supplier: { name: Stadtwerke Musterstadt }
indices: [werte]
variables:
  G: { label: Erdgas, role: fuel, source: Amt, series: Gas, window: 07/x-1 .. 09/x-1, round: 1 }
  G0: 100,0
  W: { label: Wärmemarkt, role: market, source: Amt, series: Markt, window: 07/x-1 .. 09/x-1, round: 1 }
  W0: 100,0
  CO2: { label: CO₂-Preis, unit: €/t, role: cost, source: § 10 BEHG, value: { YEARS } }
  CO20: 50
  GP0: 40,00
prices:
  AP:
    label: Arbeitspreis
    unit: ct/kWh
    billed: kWh
    adjust: yearly
    formula: AP0 * (0,5 * G/G0 + 0,4 * W/W0 + 0,1 * CO2/CO20)
  GP: { label: Grundpreis, unit: €/kW/Jahr, billed: kW, adjust: yearly, formula: 'GP0 * (0,7 + 0,3 * W/W0)' }
  Mahnung: { label: Mahnung, unit: €, vat: none, net: { 01.01.2000: '2,50' } }
`;

const YEARS = Array.from({ length: 13 }, (_, at) => 2014 + at);

export const networkAt = (number) => `netz-${number}/tariff.yaml`;

/** The three months that a sheet of the year after reads. */
export const monthsOf = (year, cells) => ["07", "08", "09"].map((month) => `${year}-${month};${cells}\n`).join("");

/** By path. All values are there for the sheets of 2015 to 2026, and none for 2027. Network n has a base price of 9 + n/100. */
export function networks(count) {
  const rows = YEARS.slice(0, -1).map((year) => monthsOf(year, `${year - 1915},0;${year - 1920},0`));
  const own = (number) => `format: 1
include: ../klausel.yaml
subtitle: Netz ${number}
variables:
  AP0: ${String(900 + number).replace(/\d\d$/, ",$&")}
`;
  return {
    "klausel.yaml": CLAUSE.replace("YEARS", YEARS.map((year) => `${year}: ${year - 1976}`).join(", ")),
    "werte/indizes.csv": `Monat;Gas;Markt\n${rows.join("")}`,
    ...Object.fromEntries(Array.from({ length: count }, (_, at) => [networkAt(at + 1), own(at + 1)])),
  };
}
