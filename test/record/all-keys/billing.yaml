# Uses the billing keys that a heat tariff has no use for.
format: 1
id: all-keys-billing
decimal: comma
title: Preisblatt Netzentgelte Strom
sector: electricity
supplier: { name: Netze Beispielstadt GmbH }
audience: business
template: billing.md.hbs

prices:
  GP:
    label: Grundpreis
    unit: €/Jahr
    billed: year
    tiers: best
    group: Haushalt
    rows:
      small: { label: Stufe 1, net: "20,00" }
      large: { label: Stufe 2, net: "65,00" }
  AP:
    label: Arbeitspreis
    unit: ct/kWh
    billed: kWh
    rows:
      small: { label: Stufe 1, net: "9,00", tiers: best, group: Haushalt }
      large: { label: Stufe 2, net: "5,70", group: Haushalt }
      ht: { label: Modul 3 HT, net: "6,90", billed: kWh_HT, group: Modul 3 }
      st: { label: Modul 3 ST, net: "5,70", billed: kWh_ST, group: Modul 3 }
      nt: { label: Modul 3 NT, net: "2,30", billed: kWh_NT, group: Modul 3 }
  LP:
    label: Leistungspreis
    unit: €/kW/Jahr
    billed: kW
    tiers: bands
    by: hours
    quantity_above: 30
    group: Gewerbe
    rows:
      low: { label: unter 2.500 Stunden, net: "40,00", below: 2500 }
      high: { label: ab 2.500 Stunden, net: "148,00" }
  M1: { label: Gutschrift Modul 1, unit: €/Jahr, net: "110,00", billed: year, credit_for: AP, group: Modul 3 }
  MSB: { label: Messstellenbetrieb, unit: €/Jahr, net: "13,50", billed: year }

customers:
  home: { label: Wohnung, group: Haushalt, kWh: 3500 }
  box: { label: Ladepunkt, group: Modul 3, kWh_HT: 100, kWh_ST: 400, kWh_NT: 1200 }
  works: { label: Betrieb, group: Gewerbe, kW: 100, kWh: 250000 }
