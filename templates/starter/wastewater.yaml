# yaml-language-server: $schema=.preisblatt/tariff.schema.json
#
# Your tariff. Change the names and figures, then build the sheet again.
# Lines that start with # are comments; they never appear in the PDF.
format: 1
id: wastewater # names the PDFs, also those in the archive
decimal: comma # so 3.600 is three thousand six hundred

title: Preisblatt Abwasser
sector: wastewater
vat: none # or standard, for a company's prices
supplier:
  name: Stadtwerke Musterstadt GmbH
  address: Werkstraße 1, 12345 Musterstadt

prices:
  AP:
    label: Schmutzwassergebühr
    unit: €/m³
    billed: m3 # what it is multiplied with in the yearly cost
    net: 2,90
  GP:
    label: Grundgebühr
    unit: €/Jahr
    billed: year
    net: 120,00
