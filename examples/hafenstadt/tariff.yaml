# yaml-language-server: $schema=../../docs/tariff.schema.json
# A fictional supplier: an exchange product that rolls each year, an emission price, a minimum charge, meter sizes.
format: 1
decimal: comma
title: Fernwärmepreise
subtitle: Preise und Preisänderungsklausel
sector: heat
supplier:
  name: Fernwärme Hafenstadt GmbH
  short_name: Fernwärme Hafenstadt
  website: www.hafenstadt.example
indices: [indices.csv]
template: sheet.md.hbs
partials: [../common]
style: style.yaml

variables:
  Lohn:
    label: Index der tariflichen Monatsverdienste, Energieversorgung
    role: cost
    source: Statistisches Bundesamt, GENESIS-Tabelle 62221-0004, WZ08-D
    base: Lohnbasis
    series: Lohn
    index_base: 2020
    window: Q4/x-2 .. Q3/x-1
    round: 1
  Lohnbasis:
    value: 99,7
    series: Lohn
    window: Q4/2019 .. Q3/2020
  Investition:
    label: Erzeugerpreisindex für Investitionsgüter
    role: cost
    source: Statistisches Bundesamt, GENESIS-Tabelle 61241-0004, GP-X002
    base: Investitionsbasis
    series: Investitionsgüter
    index_base: 2015
    window: 10/x-2 .. 09/x-1
    round: 1
  Investitionsbasis:
    value: 105,5
    series: Investitionsgüter
    window: 10/2019 .. 09/2020
  Erdgas:
    label: Börsenpreis für Erdgas, Lieferung im Jahr der Anpassung
    unit: €/MWh
    role: fuel
    source: Monatsmittel der Abrechnungspreise der EEX, www.hafenstadt.example/indizes
    base: Erdgasbasis
    series: Erdgas Cal-{x}
    window: 12/x-2 .. 11/x-1
    round: 2
  Erdgasbasis:
    value: 14,01
    series: Erdgas Cal-2021
    window: 12/2019 .. 11/2020
  Markt:
    label: Wärmepreisindex
    role: market
    source: Statistisches Bundesamt, GENESIS-Tabelle 61111-0006, CC13-77
    base: Marktbasis
    series: Wärmepreisindex
    index_base: 2015
    window: 10/x-2 .. 09/x-1
    round: 1
  Marktbasis:
    value: 96,30
    series: Wärmepreisindex
    window: 10/2019 .. 09/2020
  CO2:
    label: Börsenpreis für europäische Emissionsberechtigungen
    unit: €/t
    source: Monatsmittel der Abrechnungspreise der EEX, www.hafenstadt.example/indizes
    series: CO2
    window: 12/x-2 .. 11/x-1
    round: 2
  E:
    label: Kohlendioxid je Megawattstunde Wärme
    unit: t/MWh
    source: Wärme-Benchmark der Europäischen Union
    value: 0,224
  Z:
    label: Anteil der kostenlos zugeteilten Berechtigungen
    source: www.hafenstadt.example/indizes
    value:
      2021: 0,30
      2022: 0,30
      2023: 0,25
  AP0: 4,403
  GP0: 35,620

prices:
  AP:
    label: Arbeitspreis
    unit: ct/kWh
    billed: kWh
    adjust: yearly
    formula: AP0 * (0,1 * Lohn/Lohnbasis + 0,5 * Erdgas/Erdgasbasis + 0,4 * Markt/Marktbasis)
    round: 3
    published:
      01.01.2022: 6,545
  EP:
    label: Emissionspreis (CO₂)
    kind: emission
    unit: ct/kWh
    billed: kWh
    adjust: yearly
    formula: E × (1 − Z) × CO₂ × 1/10
    round: 3
    published:
      01.01.2022: 0,781
  GP:
    label: Grundpreis je kW Anschlusswert
    unit: €/kW/Jahr
    billed: kW
    adjust: yearly
    formula: GP0 * (0,5 * Lohn/Lohnbasis + 0,5 * Investition/Investitionsbasis)
    published:
      01.01.2022: 36,13
  GP_min:
    label: Grundpreis je Übergabestation
    prefix: mind.
    unit: €/Jahr
    billed: year
    minimum_for: GP
    formula: 10 * GP
  VP:
    label: Verrechnungspreis
    note: Qn ist der Nenndurchfluss des Zählers.
    unit: €/Jahr
    billed: year
    tiers: bands
    by: meter_size
    adjust: yearly
    formula: VP0 * (0,5 * Lohn/Lohnbasis + 0,5 * Investition/Investitionsbasis)
    rows:
      a:
        label: Qn bis 0,75 m³/h
        up_to: 0,75
        with:
          VP0: 111,95
      b:
        label: Qn bis 2,5 m³/h
        up_to: 2,5
        with:
          VP0: 178,10
      c:
        label: Qn bis 6,0 m³/h
        up_to: 6,0
        with:
          VP0: 254,43
      d:
        label: Qn bis 10,0 m³/h
        up_to: 10,0
        with:
          VP0: 305,32
      e:
        label: Qn über 10,0 m³/h
        with:
          VP0: 407,09

customers:
  haus:
    label: Einfamilienhaus
    kW: 15
    kWh: 27.000
    meter_size: 0,6
  mehrfamilienhaus:
    label: Mehrfamilienhaus
    kW: 160
    kWh: 288.000
    meter_size: 6,0
  gewerbe:
    label: Gewerbe
    kW: 600
    kWh: 1.080.000
    meter_size: 15,0
