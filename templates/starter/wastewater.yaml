# yaml-language-server: $schema=.preisblatt/tariff.schema.json
#
# Your tariff. Change the names and figures, then build the sheet again.
# Lines that start with # are comments; they never appear in the PDF.
format: 1
id: wastewater # names the PDFs, also those in the archive
decimal: comma # so 3.600 is three thousand six hundred

title: Abwassergebühren
sector: wastewater
offer: fees # set in a bylaw; a company's prices take "contract"
vat: none # a company's prices take "standard"
supplier:
  name: Stadtwerke Musterstadt GmbH
  address: Werkstraße 1, 12345 Musterstadt

# For --template notice and --template letter:
# fields:
#   letter_date: 01.12.2025
#   occasion: Wir erneuern das Leitungsnetz.

prices:
  SW:
    label: Schmutzwassergebühr
    note: Als Schmutzwasser gilt die bezogene Menge Trinkwasser.
    unit: €/m³
    billed: m3 # what it is multiplied with in the yearly cost
    net: 2,90
  NW:
    label: Niederschlagswassergebühr, je m² versiegelter Fläche
    unit: €/m²/Jahr
    billed: m2
    net: 0,55
  GP:
    label: Grundgebühr
    unit: €/Jahr
    billed: year
    net: 48,00

customers: # for the yearly cost
  couple: { label: Zwei Personen, m3: 90, m2: 120 }
  family: { label: Vier Personen, m3: 180, m2: 120 }
