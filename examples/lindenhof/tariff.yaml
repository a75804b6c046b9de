# yaml-language-server: $schema=../../docs/tariff.schema.json
# A fictional supplier: yearly adjustment, tiers, houses and flats, two VAT rates.
format: 1
decimal: comma
title: Preisregelung Wärme
subtitle: Wohnpark Lindenhof · Anlage zum Wärmelieferungsvertrag
sector: heat
supplier:
  name: Wärmeservice Auental GmbH
  short_name: Wärmeservice Auental
  address: Am Lindenhof 4, 12345 Auental
  phone: 01234 5678-0
  email: waerme@auental.example
  website: www.auental.example
fields:
  hours: Montag bis Donnerstag 8 bis 16 Uhr, Freitag 8 bis 14 Uhr
indices: [indices.csv]
template: sheet.md.hbs
partials: [../common]
style: style.yaml

variables:
  L:
    label: Index der tariflichen Stundenverdienste, Energieversorgung
    role: cost
    source: Statistisches Bundesamt, GENESIS-Tabelle 62221-0002, WZ08-D
    series: Lohn
    index_base: 2020
    window: Q2/x-1
    round: 1
  L0: { value: "116,8", series: Lohn, window: Q2/2025 }
  I:
    label: Erzeugerpreisindex für Investitionsgüter
    role: cost
    source: Statistisches Bundesamt, GENESIS-Tabelle 61241-0004, GP-X008
    series: Investitionsgüter
    index_base: 2021
    window: 10/x-2 .. 09/x-1
    round: [down 2, 1]
  I0: { value: "117,4", series: Investitionsgüter, window: 10/2024 .. 09/2025 }
  G:
    label: Erzeugerpreisindex für Erdgas an Handel und Gewerbe
    role: fuel
    source: Statistisches Bundesamt, GENESIS-Tabelle 61241-0004, GP19-352222
    series: Erdgas
    index_base: 2021
    window: 10/x-2 .. 09/x-1
    round: [down 2, 1]
  G0: { value: "187,0", series: Erdgas, window: 10/2024 .. 09/2025 }
  M:
    label: Erzeugerpreisindex für Strom, Gas und Fernwärme
    role: market
    source: Statistisches Bundesamt, GENESIS-Tabelle 61241-0004, GP19-35
    series: Energieversorgung
    index_base: 2021
    window: 10/x-2 .. 09/x-1
    round: [down 2, 1]
  M0: { value: "160,6", series: Energieversorgung, window: 10/2024 .. 09/2025 }

prices:
  GP:
    label: Grundpreis
    adjust: yearly
    since: 01.01.2026
    formula: GP0 * (0,4 + 0,4 * L/L0 + 0,2 * I/I0)
    rows:
      haus:
        label: Ein- und Zweifamilienhäuser
        unit: €/Jahr
        billed: year
        group: Haus
        with:
          GP0: 420,00
      wohnung:
        label: Mehrfamilienhäuser
        unit: €/Jahr/m²
        billed: m2
        group: Wohnung
        with:
          GP0: 1,10
  AP:
    label: Arbeitspreis
    unit: ct/kWh
    billed: kWh
    tiers: bands
    group: Haus
    adjust: yearly
    since: 01.01.2026
    formula: AP0 * [0,5 * G/G0 + 0,5 * M/M0]
    rows:
      klein:
        heading: Ein- und Zweifamilienhäuser
        label: bis 6.000 kWh im Jahr
        up_to: 6.000
        with:
          AP0: 13,49
      mittel:
        heading: Ein- und Zweifamilienhäuser
        label: 6.001 bis 15.000 kWh im Jahr
        up_to: 15.000
        with:
          AP0: 12,89
      gross:
        heading: Ein- und Zweifamilienhäuser
        label: ab 15.001 kWh im Jahr
        with:
          AP0: 12,29
      wohnung:
        label: Mehrfamilienhäuser
        group: Wohnung
        with:
          AP0: 15,84
      Erwärmung:
        label: Warmwasser, nur Erwärmung
        unit: €/m³
        billed: m3
        group: Wohnung
        with:
          AP0: 14,30
  TW:
    label: Trinkwasser
    unit: €/m³
    net: 1,78
    vat: reduced
  WW:
    label: Trinkwarmwasser
    note: Nur zusammen mit der Lieferung von Trinkwasser. Dafür gilt der ermäßigte Umsatzsteuersatz von {vat}.
    unit: €/m³
    since: 01.01.2026
    formula: AP.Erwärmung + TW
    vat: reduced
  MP:
    label: Mess- und Verrechnungspreis
    unit: €/Jahr
    billed: year
    tiers: all
    adjust: yearly
    since: 01.01.2026
    formula: MP0 * (0,5 * L/L0 + 0,5 * I/I0)
    rows:
      waerme:
        label: Wärmemengenzähler
        with:
          MP0: 120,00
      wasser:
        label: Warmwasserzähler
        group: Wohnung
        with:
          MP0: 48,00

customers:
  haus:
    label: Einfamilienhaus
    group: Haus
    kWh: 14.000
  wohnung:
    label: Wohnung
    group: Wohnung
    kWh: 5.500
    m2: 75
    m3: 25
