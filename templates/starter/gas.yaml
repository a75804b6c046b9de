# yaml-language-server: $schema=.preisblatt/tariff.schema.json
#
# Your tariff. Change the names and figures, then build the sheet again.
# Lines that start with # are comments; they never appear in the PDF.
format: 1
id: gas # names the PDFs, also those in the archive
decimal: comma # so 3.600 is three thousand six hundred

title: Preisblatt Erdgas
sector: gas
supplier:
  name: Stadtwerke Musterstadt GmbH
  address: Werkstraße 1, 12345 Musterstadt

prices:
  AP:
    label: Arbeitspreis
    unit: ct/kWh
    billed: kWh # what it is multiplied with in the yearly cost
    net: 10,00
  GP:
    label: Grundpreis
    unit: €/Jahr
    billed: year
    net: 120,00
