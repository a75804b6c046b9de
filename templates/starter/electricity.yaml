# yaml-language-server: $schema=.preisblatt/tariff.schema.json
#
# Your tariff. Change the names and figures, then build the sheet again.
# Lines that start with # are comments; they never appear in the PDF.
format: 1
id: strom # names the PDFs, also those in the archive
decimal: comma # so 3.600 is three thousand six hundred

title: Grundversorgung Strom
sector: electricity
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
    value: 1,320 # as agreed with the municipality
  Netz:
    label: Netzentgelt
    unit: ct/kWh
    value:
      01.01.2026: 8,000 # add a line for each change
  NetzGP:
    label: Netzentgelt # components with one label share a line
    unit: €/Jahr
    value:
      01.01.2026: 70,00
  Messung:
    label: Messstellenbetrieb
    unit: €/Jahr
    value:
      01.01.2026: 12,00

prices:
  AP:
    label: Arbeitspreis
    unit: ct/kWh
    billed: kWh # what it is multiplied with in the yearly cost
    net:
      01.01.2026: 30,000
    gross_round: 2
    contains: [Stromsteuer, KA, KWKG, Offshore, StromNEV, Netz] # the rest is your own share
  GP:
    label: Grundpreis
    unit: €/Jahr
    billed: year
    net:
      01.01.2026: 130,00
    contains: [NetzGP, Messung]
