/** Tariffs with the billing rules that suppliers use, as bodies for `test/support/tariff.js`. */

/** Houses and flats, an area, water with its own VAT rate, and a meter per flat. */
export const GROUPS = `
decimal: comma
prices:
  GP:
    label: Grundpreis
    rows:
      house: { label: Haus, unit: €/Jahr, net: "420,00", billed: year, group: Einfamilienhaus }
      flats: { label: Wohnungen, unit: €/Jahr/m², net: "1,10", billed: m2, group: Mehrfamilienhaus }
  AP:
    label: Arbeitspreis
    unit: ct/kWh
    billed: kWh
    tiers: bands
    group: Einfamilienhaus
    rows:
      small: { label: bis 6.000 kWh, net: "13,49", up_to: 6.000 }
      large: { label: darüber, net: "12,89" }
      flats: { label: Wohnungen, net: "15,84", group: Mehrfamilienhaus }
      site: { label: Baustelle, net: "20,00", billed: none }
  WW: { label: Trinkwarmwasser, unit: €/m³, net: "16,08", vat: reduced, billed: m3, group: Mehrfamilienhaus }
  MP:
    label: Messpreis
    unit: €/Jahr
    billed: flats
    tiers: all
    group: Mehrfamilienhaus
    rows:
      heat: { label: Wärmezähler, net: "120,00" }
      water: { label: Wasserzähler, net: "48,00" }
customers:
  house: { label: Reihenhaus, group: Einfamilienhaus, kWh: 6.000 }
  flats: { label: Haus mit sechs Wohnungen, group: Mehrfamilienhaus, kWh: 40.000, m2: 450, m3: "120,5", flats: 6 }
`;

/** A minimum of ten times the rounded price per kW, and a price by meter size. */
export const MINIMUM = `
decimal: comma
prices:
  AP: { label: Arbeitspreis, unit: ct/kWh, net: "6,545", billed: kWh }
  GP: { label: Grundpreis, unit: €/kW/Jahr, formula: "36,125", billed: kW }
  least: { label: Mindestgrundpreis, unit: €/Jahr, formula: 10 * GP, billed: year, minimum_for: GP }
  VP:
    label: Verrechnungspreis
    unit: €/Jahr
    billed: year
    tiers: bands
    by: meter_size
    rows:
      small: { label: klein, net: "113,54", up_to: "0,75" }
      large: { label: groß, net: "180,63", up_to: "2,5" }
`;

/** A lump sum for the first 10 kW, then each started kW, and no fixed price above 200 kW. */
export const FIRST_BLOCK = `
decimal: comma
prices:
  AP:
    label: Arbeitspreis
    unit: €/MWh
    billed: kWh
    net: { 01.01.2025: "100,00", 01.01.2026: "110,05" }
  GP:
    label: Grundpreis
    unit: €/kW/Monat
    billed: kW
    tiers: zones
    quantity_round: up 0
    rows:
      first: { label: bis 10 kW, unit: €/Jahr, billed: year, net: "500,00", up_to: 10 }
      more: { label: jedes weitere kW, net: "3,00", up_to: 200 }
      special: { label: über 200 kW, text: nach Vereinbarung }
`;

/** One price with a row for each of `nets`. `limits` are the rows' `up_to`. */
export const ladder = (id, keys, nets, limits = []) =>
  `  ${id}:\n    { ${keys}, rows: {\n${nets
    .map(
      (net, at) =>
        `      s${at + 1}: { label: Stufe ${at + 1}, net: "${net}"${at in limits ? `, up_to: ${limits[at]}` : ""} },\n`,
    )
    .join("")}    } }\n`;

const STEPS = [2017, 14988, 37279, 47333];

/** Bestabrechnung that ends in an average price. */
export const BEST = `
sector: gas
decimal: comma
prices:
${ladder("GP", "label: Grundpreis, unit: €/Jahr, billed: year, tiers: best, by: kWh", ["26,50", "72,89", "135,84", "165,66"], STEPS)}\
  AP:
    label: Arbeitspreis
    unit: ct/kWh
    billed: kWh
    tiers: best
    rows:
      s1: { label: Stufe 1, net: "9,05", up_to: 2017 }
      s2: { label: Stufe 2, net: "6,75", up_to: 14988 }
      s3: { label: Stufe 3, net: "6,33", up_to: 37279 }
      s4: { label: Stufe 4, net: "6,25", up_to: 47333 }
      floor: { label: Mindestpreis, net: "6,60", minimum_for: [AP, GP] }
`;

/** Network charges: the standard tariff, the three modules of § 14a, and a voltage level with two bands of hours. */
export const NETWORK = `
sector: electricity
decimal: comma
prices:
  GP: { label: Grundpreis, unit: €/Jahr, net: "64,85", billed: year, group: [Standard, Modul 1, Modul 3] }
  AP:
    label: Arbeitspreis
    unit: ct/kWh
    billed: kWh
    rows:
      standard: { label: ohne Leistungsmessung, net: "5,74", group: [Standard, Modul 1] }
      m2: { label: Modul 2, net: "2,30", group: Modul 2 }
      ht: { label: Modul 3 HT, net: "6,88", billed: kWh_HT, group: Modul 3 }
      st: { label: Modul 3 ST, net: "5,74", billed: kWh_ST, group: Modul 3 }
      nt: { label: Modul 3 NT, net: "2,30", billed: kWh_NT, group: Modul 3 }
      low: { label: unter 2.500 h, net: "5,40", tiers: bands, by: hours, below: 2500, group: Mittelspannung }
      high: { label: ab 2.500 h, net: "1,08", group: Mittelspannung }
  LP:
    label: Leistungspreis
    unit: €/kW/Jahr
    billed: kW
    tiers: bands
    by: hours
    group: Mittelspannung
    rows:
      low: { label: unter 2.500 h, net: "40,02", below: 2500 }
      high: { label: ab 2.500 h, net: "148,10" }
  M1: { label: Gutschrift Modul 1, unit: €/Jahr, net: "110,28", billed: year, credit_for: [GP, AP], group: [Modul 1, Modul 3] }
  MSB: { label: Messstellenbetrieb, unit: €/Jahr, net: "13,58", billed: year }
customers:
  home: { label: Haushalt, group: Standard, kWh: 3500 }
  box: { label: Ladepunkt, group: Modul 1, kWh: 500 }
  pump: { label: Wärmepumpe, group: Modul 2, kWh: 6000 }
  timed: { label: Haus mit Speicher, group: Modul 3, kWh_HT: 500, kWh_ST: 3000, kWh_NT: 2500 }
  works: { label: Betrieb, group: Mittelspannung, kW: 100, kWh: 250000 }
`;
