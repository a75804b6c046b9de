# yaml-language-server: $schema=../../docs/tariff.schema.json
# A fictional supplier: a worked example whose base values depend on the contract (see contracts.csv).
format: 1
decimal: comma
title: Berechnungsbeispiel zur Preisregelung
subtitle: Wärme komplett
sector: heat
supplier:
  name: Energie Talblick GmbH
  address: Bergstraße 7, 34567 Talblick
  phone: 03456 789-0
  website: www.talblick.example
indices: [indices.csv, genesis]
template: sheet.md.hbs

variables:
  ME:
    label: Wärmepreisindex
    role: market
    source: Statistisches Bundesamt, GENESIS-Tabelle 61111-0006, CC13-77
    series: CC13-77
    genesis: { table: 61111-0006, variable: CC13B1 }
    index_base: 2020
    window: 10/x-2 .. 09/x-1
    round: 2
  ME0:
    value: 101,12
    window: 10/2018 .. 09/2019
  G:
    label: Erdgaspreis im Tarif Erdgas Basis
    unit: ct/kWh
    role: fuel
    source: www.talblick.example/erdgas
    series: Erdgas
    in_force: d
  G0:
    value: 6,38
    in_force: 01.01.2020
  I:
    label: Erzeugerpreisindex für Investitionsgüter
    role: cost
    source: Statistisches Bundesamt, GENESIS-Tabelle 61241-0004, GP-X008
    series: GP-X008
    index_base: 2021
    window: 07/x-1
  I0:
    label: Index bei Vertragsschluss
    value: 87,6
  L:
    label: Monatsentgelt der Entgeltgruppe 5, Stufe 1
    unit: €
    role: cost
    source: Tarifvertrag Versorgungsbetriebe (TV-V)
    series: TV-V
    in_force: d
  L0:
    label: Entgelt bei Vertragsschluss
    value: 1.944,37
  AP0:
    label: Arbeitspreis bei Vertragsschluss, netto
    value: 6,83
  BP0:
    label: Grundpreis bei Vertragsschluss, netto
    value: 83,65

prices:
  AP:
    label: Arbeitspreis
    unit: ct/kWh
    billed: kWh
    adjust: yearly
    formula: AP0 * (0,3 * ME/ME0 + 0,7 * G/G0)
    published:
      01.01.2026: 11,92
  BP:
    label: Grundpreis
    unit: €/Monat
    billed: month
    adjust: yearly
    formula: BP0 * (0,20 + 0,45 * I/I0 + 0,35 * L/L0)
    published:
      01.01.2026: 119,57

customers:
  haus:
    label: Einfamilienhaus
    kWh: 18.000
