/** An electricity tariff with components, two tariffs and a network's matrix. All figures are made up. */
import { Office } from "../archive/office.js";

export const POWER = `format: 1
decimal: comma
title: Grundversorgung Strom
sector: electricity
supplier:
  name: Stadtwerke Musterstadt GmbH
variables:
  Steuer: { label: Stromsteuer, unit: ct/kWh, value: "2,050" }
  KWKG: { label: KWKG-Umlage, unit: €/MWh, value: { 2025: "2,77", 2026: "4,46" } }
  Auf: { label: Aufschlag für besondere Netznutzung, unit: ct/kWh, value: "1,558" }
  KA: { label: Konzessionsabgabe, unit: ct/kWh, value: "1,590" }
  Netz: { label: Netzentgelt, unit: ct/kWh, value: "9,550" }
  NetzGP: { label: Netzentgelt, unit: €/Jahr, value: "80,00" }
  Messung: { label: Messstellenbetrieb, unit: €/Jahr, value: "12,31" }
prices:
  AP:
    label: Arbeitspreis
    unit: ct/kWh
    billed: kWh
    gross_round: 2
    contains: [Steuer, KWKG, Auf, KA, Netz]
    rows:
      e: { label: Eintarif, group: Eintarif, net: { 2025: "35,600", 2026: "34,900" } }
      ht: { label: HT, group: Zweitarif, billed: kWh_HT, net: { 2025: "36,600", 2026: "35,900" } }
      nt: { label: NT, group: Zweitarif, billed: kWh_NT, with: { KA: "0,610" }, note: "22 bis 6 Uhr", net: { 2025: "29,600", 2026: "28,900" } }
  GP:
    label: Grundpreis
    unit: €/Jahr
    billed: year
    also_per: month
    contains: [NetzGP, Messung]
    rows:
      e: { label: Eintarif, group: Eintarif, net: { 2025: "150,00", 2026: "156,00" } }
      z: { label: Zweitarif, group: Zweitarif, net: "180,00" }
  LP:
    label: Leistungspreis
    unit: €/kW/Jahr
    billed: none
    rows:
      a: { heading: Mittelspannung, label: unter 2.500 h, net: "40,02" }
      b: { heading: Mittelspannung, label: ab 2.500 h, net: "148,10" }
      c: { heading: Niederspannung, label: unter 2.500 h, net: "59,50" }
      d: { heading: Niederspannung, label: ab 2.500 h, net: "154,67" }
  NP:
    label: Arbeitspreis
    unit: ct/kWh
    billed: none
    rows:
      a: { heading: Mittelspannung, label: unter 2.500 h, net: "5,40" }
      b: { heading: Mittelspannung, label: ab 2.500 h, net: "1,08" }
      c: { heading: Niederspannung, label: unter 2.500 h, net: "6,04" }
      d: { heading: Niederspannung, label: ab 2.500 h, text: "auf Anfrage" }
`;

export const powerOffice = (template, tariff = POWER) =>
  new Office({ "netz.yaml": `${tariff}template: t.md.hbs\n`, "t.md.hbs": template });
