# yaml-language-server: $schema=.preisblatt/tariff.schema.json
#
# Ihr Tarif. Ersetzen Sie Namen und Zahlen durch Ihre eigenen.
# Was hinter # steht, ist ein Kommentar und erscheint nie im PDF.
format: 1
id: wastewater # gibt den PDFs ihren Namen, auch im Archiv
decimal: comma # 3.600 heißt damit dreitausendsechshundert

title: Abwassergebühren
sector: wastewater
offer: fees # fees für Gebühren nach Satzung, contract für Preise nach Vertrag
vat: none # none für Gebühren, standard für Preise nach Vertrag
supplier:
  name: Stadtwerke Musterstadt GmbH
  address: Werkstraße 1, 12345 Musterstadt

# Für Bekanntgabe und Brief:
# fields:
#   letter_date: 01.12.2025
#   occasion: Wir erneuern das Leitungsnetz.

prices:
  SW:
    label: Schmutzwassergebühr
    note: Als Schmutzwasser gilt die bezogene Menge Trinkwasser.
    unit: €/m³
    billed: m3 # womit der Preis in den Jahreskosten malgenommen wird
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

customers: # für die Jahreskosten
  couple: { label: Zwei Personen, m3: 90, m2: 120 }
  family: { label: Vier Personen, m3: 180, m2: 120 }
