# yaml-language-server: $schema=../../docs/tariff.schema.json
# A fictional supplier: quarterly adjustment, an emission price, prices by agreement, fees.
format: 1
decimal: comma
title: Preisblatt Nahwärme
subtitle: Neubaugebiet Erlengrund
sector: heat
supplier:
  name: Gemeindewerke Erlenbach GmbH
  short_name: Gemeindewerke Erlenbach
  address: Mühlenweg 12, 23456 Erlenbach
  phone: 02345 678-90
  email: nahwaerme@erlenbach.example
indices: [indices.csv]
template: sheet.md.hbs
partials: [../common]
style: style.yaml
heat_network:
  losses: { 2024: 412 }
  primary_energy_factor: { 2024: "0,71" }
  renewable_share: { 2024: "21,5" }

variables:
  Lohn:
    label: Index der tariflichen Monatsverdienste, Gesamtwirtschaft
    role: cost
    source: Statistisches Bundesamt, GENESIS-Tabelle 62231-0001
    series: Lohn
    index_base: 2020
    window: m-6 .. m-4
    round: 1
  Lohn0:
    value: 105,4
    window: 2023
  Investitionsgüter:
    label: Erzeugerpreisindex für Investitionsgüter
    role: cost
    source: Statistisches Bundesamt, GENESIS-Tabelle 61241-0004, GP-X008
    series: Investitionsgüter
    index_base: 2021
    window: m-6 .. m-4
    round: 1
  Investitionsgüter0:
    value: 113,3
    window: 2023
  Gas:
    label: Erzeugerpreisindex für Erdgas an Wiederverkäufer
    role: fuel
    source: Statistisches Bundesamt, GENESIS-Tabelle 61241-0004, GP19-352227
    series: Erdgas
    index_base: 2021
    window: m-6 .. m-4
    round: 1
  Gas0:
    value: 224,9
    window: 2023
  Markt:
    label: Wärmepreisindex
    role: market
    source: Statistisches Bundesamt, GENESIS-Tabelle 61111-0006, CC13-77
    series: Wärmepreisindex
    index_base: 2020
    window: m-6 .. m-4
    round: 1
  Markt0:
    value: 166,4
    window: 2023
  nEP:
    label: Preis im nationalen Emissionshandel
    unit: €/t
    source: § 10 Abs. 2 BEHG; für 2026 die Mitte des Preiskorridors
    # By year, so that no value outlives its year.
    value:
      2024: 45
      2025: 55
      2026: 60
  nEP0:
    value: 45
    in_force: 01.01.2024
  WGP0: 57,31
  WAP0: 12,13
  EP0: 1,174

prices:
  WAP:
    label: Arbeitspreis
    unit: ct/kWh
    billed: kWh
    adjust: quarterly
    formula: WAP0 * [(0,1 * Lohn/Lohn0) + (0,50 * Gas/Gas0) + (0,40 * Markt/Markt0)]
    published:
      01.01.2025: 11,73
  EP:
    label: Emissionspreis
    kind: emission
    unit: ct/kWh
    billed: kWh
    adjust: yearly
    since: 01.01.2024
    formula: EP0 * nEP/nEP0
    round: 3
    published:
      01.01.2025: 1,435
  WGP:
    label: Grundpreis je Anschluss
    unit: €/Monat
    billed: month
    adjust: quarterly
    formula: WGP0 * [0,30 + (0,3 * Lohn/Lohn0) + (0,40 * Investitionsgüter/Investitionsgüter0)]
    published:
      01.01.2025: 58,93
  VP:
    label: Verrechnungspreis
    billed: month
    # The text row leaves larger connections without a yearly cost.
    tiers: bands
    by: kW
    rows:
      bis100:
        label: bis 100 kW
        unit: €/Monat
        up_to: 100
        net: 0,00
        vat: heat
      mehr:
        label: Verrechnungspreis je Zähler
        unit: €/Monat
        text: nach Vereinbarung
  Sondertarif:
    label: Anschlüsse über 100 kW
    text: nach Vereinbarung
    rows:
      arbeit: { label: Arbeitspreis, unit: ct/kWh }
      grund: { label: Grundpreis je Anschluss, unit: €/Monat }
      leistung: { label: Leistungspreis, unit: €/kW/Jahr }
  Anschluss:
    label: Beitrag zum Hausanschluss
    unit: €
    vat: standard
    rows:
      bis30:
        label: bis 30 kW
        net: 3.600,00
      bis50:
        label: über 30 kW bis 50 kW
        net: 4.300,00
      bis100:
        label: über 50 kW bis 100 kW
        net: 7.200,00
      mehr:
        label: über 100 kW
        text: nach Aufwand
  Pauschalen:
    label: Pauschalen
    unit: €
    vat: standard
    rows:
      mahnung:
        label: Mahnung, je Schreiben
        net: 1,00
        vat: none
      sperrung:
        label: Versorgung einstellen und wieder aufnehmen (§ 33 AVBFernwärmeV)
        prefix: mind.
        net: 94,00
      pruefung:
        label: Nachprüfung des Zählers auf Ihren Wunsch, wenn er richtig misst. Sie tragen die Kosten für Ausbau, Prüfung und Einbau, mindestens {net} netto.
        net: 430,40
      klein:
        heading: Zusätzliche Abrechnung auf Wunsch
        label: Haus mit 1 bis 3 Wohnungen
        gross: 30,00
      gross:
        heading: Zusätzliche Abrechnung auf Wunsch
        label: Haus mit 4 bis 6 Wohnungen
        gross: 50,00
  Station:
    label: Übergabestationen
    unit: €
    vat: standard
    rows:
      heizkoerper:
        label: für Heizkörper und Warmwasser, bis 20 kW
        net: 3.054,53
      fussboden:
        label: für Fußbodenheizung und Warmwasser, bis 20 kW
        net: 3.583,30
      beides:
        label: für Heizkörper, Fußbodenheizung und Warmwasser, bis 20 kW
        net: 4.290,05
      aufpreis:
        label: Aufpreis für 30 kW
        net: 84,96
  Speicher:
    label: Warmwasserspeicher
    unit: €
    vat: standard
    rows:
      klein:
        label: 125 Liter
        net: 643,10
      mittel:
        label: 150 Liter
        net: 737,50
      gross:
        label: 220 Liter
        net: 831,90

customers:
  haus:
    label: Einfamilienhaus
    kW: 15
    kWh: 27.000
  mehrfamilienhaus:
    label: Haus mit sechs Wohnungen
    kW: 45
    kWh: 80.000
