# yaml-language-server: $schema=.preisblatt/tariff.schema.json
#
# Your tariff. Change the names and figures, then build the sheet again.
# Lines that start with # are comments; they never appear in the PDF.
format: 1
id: fernwaerme # names the PDFs, also those in the archive
decimal: comma # so 3.600 is three thousand six hundred

title: Preisblatt Fernwärme
subtitle: Netz Innenstadt
sector: heat # or gas, electricity, water, wastewater: it decides the VAT
supplier:
  name: Stadtwerke Musterstadt GmbH
  address: Werkstraße 1, 12345 Musterstadt
  phone: 01234 567-0
  email: waerme@musterstadt.example

# Every CSV, XLSX or GENESIS download in this folder is read. The values in it now are made up:
# until you replace them, the sheet is marked "Muster" and cannot be published.
indices: [indices]

# template: sheet.md.hbs    # your own wording: "preisblatt template" writes a copy to start from
# style: style.yaml         # logo, colours, fonts and footer

# heat_network: # what the law wants published about the network, each value under its year
#   losses: { 2025: 1.240 } # MWh
#   primary_energy_factor: { 2025: "0,45" }
#   renewable_share: { 2025: "38,5" } # percent
#   emission_factor: { 2025: "0,152" } # kg of CO₂ per kWh
#   co2_price: { 2026: 60 } # €/t, for the year of the sheet

variables:
  G:
    label: Erzeugerpreisindex für Erdgas an Wiederverkäufer
    role: fuel # fuel, cost or market (§ 24 Abs. 4 AVBFernwärmeV)
    source: Statistisches Bundesamt, GENESIS-Tabelle 61241-0004, GP19-352227
    series: Erdgas # a column heading, or a GENESIS code
    window: 10/x-2 .. 09/x-1 # the mean of these months; x is the year of the adjustment
    round: 1
  G0: 180,0 # the base value of G

  W:
    label: Wärmepreisindex
    role: market
    source: Statistisches Bundesamt, GENESIS-Tabelle 61111-0006, CC13-77
    series: Wärmepreisindex
    window: 10/x-2 .. 09/x-1
    round: 1
  W0: 160,0

  I:
    label: Erzeugerpreisindex für Investitionsgüter
    role: cost
    source: Statistisches Bundesamt, GENESIS-Tabelle 61241-0004, GP-X008
    series: Investitionsgüter
    window: 10/x-2 .. 09/x-1
    round: 1
  I0: 115,0

prices:
  AP:
    label: Arbeitspreis
    unit: ct/kWh
    billed: kWh # what it is multiplied with in the yearly cost
    adjust: yearly # or quarterly, or a list of days such as [01.04., 01.10.]
    formula: AP0 * (0,6 * G/G0 + 0,4 * W/W0)
    round: 2
    with:
      AP0: 11,50 # the base price, net

  GP:
    label: Grundpreis
    unit: €/kW/Jahr
    billed: kW
    tiers: zones # each slice at its own price
    adjust: yearly
    formula: GP0 * (0,4 + 0,6 * I/I0)
    rows: # each row inherits the keys above
      erste:
        label: für die ersten 50 kW
        up_to: 50
        with:
          GP0: 48,00
      weitere:
        label: für jedes weitere kW
        with:
          GP0: 39,50

  Mahnung:
    label: Mahnung
    unit: €
    net: 2,50
    vat: none # or heat, standard, reduced, or a percentage
