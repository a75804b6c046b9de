# yaml-language-server: $schema=.preisblatt/tariff.schema.json
#
# Your tariff. Change the names and figures, then build the sheet again.
# Lines that start with # are comments; they never appear in the PDF.
format: 1
id: gas # names the PDFs, also those in the archive
decimal: comma # so 3.600 is three thousand six hundred

title: Grundversorgung Erdgas
sector: gas
offer: basic-supply # or contract, for any other product
supplier:
  name: Stadtwerke Musterstadt GmbH
  address: Werkstraße 1, 12345 Musterstadt
  phone: 01234 567-0
  email: service@musterstadt.example

# Taxes and levies, each for its own period. Add each new year there; until then only --draft builds.
include: [rates.yaml]

# For a change of prices, which --template notice and --template letter announce:
# fields:
#   letter_date: 14.11.2025 # at least six weeks before
#   occasion: Die Netzentgelte steigen.

variables:
  KA:
    label: Konzessionsabgabe
    unit: ct/kWh
    value: 0,220 # as agreed with the municipality

prices:
  AP:
    label: Arbeitspreis
    note: Wir rechnen Ihren Jahresverbrauch in der Stufe ab, die für Sie am günstigsten ist.
    unit: ct/kWh
    billed: kWh # what it is multiplied with in the yearly cost
    tiers: best # Bestabrechnung: the cheapest pair of work and base price
    contains: [Energiesteuer, KA]
    rows: # each row inherits the keys above
      klein:
        label: Kleinverbrauch
        net:
          01.01.2026: 12,00 # add a line for each change
      heizen:
        label: Heizung
        net:
          01.01.2026: 10,00
  GP:
    label: Grundpreis
    unit: €/Jahr
    billed: year
    tiers: best
    rows:
      klein:
        label: Kleinverbrauch
        net:
          01.01.2026: 60,00
      heizen:
        label: Heizung
        net:
          01.01.2026: 150,00
