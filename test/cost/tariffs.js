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
