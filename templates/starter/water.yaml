# yaml-language-server: $schema=.preisblatt/tariff.schema.json
#
# Your tariff. Change the names and figures, then build the sheet again.
# Lines that start with # are comments; they never appear in the PDF.
format: 1
id: water # names the PDFs, also those in the archive
decimal: comma # so 3.600 is three thousand six hundred

title: Preisblatt Trinkwasser
sector: water
supplier:
  name: Stadtwerke Musterstadt GmbH
  address: Werkstraße 1, 12345 Musterstadt

prices:
  AP:
    label: Mengenpreis
    unit: €/m³
    billed: m3 # what it is multiplied with in the yearly cost
    net: 2,10
  GP:
    label: Grundpreis
    unit: €/Jahr
    billed: year
    net: 120,00
