# Uses every key that a record can hold. With its template, it prints every kind of block and figure.
format: 1
id: all-keys
decimal: comma
title: Preisblatt Fernwärme
supplier: { name: Wärme Beispielstadt GmbH }
audience: business
indices: [indices.csv, wages.csv]
template: sheet.md.hbs

variables:
  G:
    label: Erdgasindex
    role: fuel
    source: Beispielamt
    series: { 2020-01-01: Gas alt, 2024-01-01: Gas neu }
    index_base: { 2020-01-01: 2015, 2024-01-01: 2021 }
    window: Q2/x-1 .. Q4/x-1
    weights: [1, 2, 4]
    base: GB
  GB:
    formula: { 2020-01-01: "120,0", 2024-01-01: "120,0 * 0,8" }
  B:
    label: Börsenpreis
    unit: €/MWh
    role: fuel
    series: Cal-{x}
    window: m-2 .. m-1
    min_days: 2
    round: [down 3, even 2]
  B0: 40,00
  M: { label: Wärmepreisindex, role: market, series: Markt, window: 10/x-1 .. 12/x-1, weights: { Okt: 80, Nov: 120, Dez: 160 } }
  M0: { value: "100,0", window: "2020" }
  L: { label: Monatslohn, unit: €, role: cost, series: WZ08-D, measure: Monatslohn, in_force: 01.07.x-1 }
  F: { label: Faktor, symbol: '\varphi', formula: "0,5 * G/GB + 0,5 * trunc(M/M0; 3)" }
  K: { label: Kohlendioxidpreis, unit: €/t, value: { 2023: 30, 2024: 45 } }
  D: { label: Drittel, formula: 1/3 }

prices:
  AP:
    label: Arbeitspreis
    unit: €/MWh
    symbol: P_A
    adjust: yearly
    formula: { 2020-01-01: "Basis * (10 % + 0,9 * F)", 2024-01-01: "Basis * [20 % + 0,8 * F]" }
    base: Basis
    published: { 2023-01-01: "110,00" }
    gross_from: exact
    gross_round: [3, up 2]
    billed: kWh
    tiers: zones
    rows:
      small: { label: "bis 10.000 kWh, netto {net}", up_to: 10000, with: { Basis: "100,00" } }
      large: { label: darüber, with: { Basis: "90,00" }, published: { 2023-01-01: "99,00" } }
  SP:
    label: Spitzenpreis
    unit: ct/kWh
    adjust: [01.01., 01.07.]
    since: 2024-01-01
    formula: SP0 * max(1; B/B0)
    basis: gross
    vat: standard
    with: { SP0: "2,00" }
  WP:
    label: Warmwasserpreis
    unit: €/m³
    adjust: yearly
    since: 2023-01-01
    start: 8,00
    formula: 9,00 * G/GB
    charged: { 2023-01-01: none, 2024-01-01: "9,10" }
  EP: { label: Emissionspreis, unit: ct/kWh, kind: emission, adjust: yearly, formula: "D * K * 0,011", billed: kWh, vat: 19 }
  UP: { label: Umlage, unit: ct/kWh, kind: levy, net: { 2022-10-01: "0,059", 2024-01-01: "0,186" }, until: 2024-02-29, vat: reduced }
  GP:
    label: Grundpreis
    unit: €/kW/Jahr
    adjust: yearly
    since: 2022-01-01
    start: 30,00
    formula: previous(GP) * L/previous(L)
    charged: { 2022-01-01: none, 2024-01-01: "min(GP; 1,02 * previous(GP))" }
    continues_from: charged
    billed: kW
    group: Häuser
    quantity_min: 5
    quantity_round: up 0
  least: { label: Mindestgrundpreis, unit: €/Jahr, prefix: mind., formula: 10 * GP, billed: year, group: Häuser, minimum_for: GP }
  VP:
    label: Verrechnungspreis
    unit: €/Monat
    billed: month
    tiers: bands
    by: meter_size
    rows:
      small: { label: klein, heading: Zähler, gross: "10,70", up_to: "2,5" }
      other: { label: groß, heading: Zähler, text: nach Vereinbarung }
  fee: { label: Mahnung, unit: €, net: "2,50", vat: none, note: Je Schreiben. }

customers:
  house: { label: Haus, group: Häuser, kW: "7,5", kWh: 12000, m2: 140, m3: 30, flow: 200, flats: 1, meters: 1, meter_size: "1,5" }
