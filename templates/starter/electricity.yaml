# yaml-language-server: $schema=.preisblatt/tariff.schema.json
#
# Ihr Tarif. Ersetzen Sie Namen und Zahlen durch Ihre eigenen.
# Was hinter # steht, ist ein Kommentar und erscheint nie im PDF.
format: 1
id: strom # gibt den PDFs ihren Namen, auch im Archiv
decimal: comma # 3.600 heißt damit dreitausendsechshundert

title: Grundversorgung Strom
sector: electricity
offer: basic-supply # basic-supply für die Grundversorgung, contract für jedes andere Produkt
supplier:
  name: Stadtwerke Musterstadt GmbH
  address: Werkstraße 1, 12345 Musterstadt
  phone: 01234 567-0
  email: service@musterstadt.example

# Steuern und Umlagen, jede für ihren Zeitraum. Ergänzen Sie dort jedes neue Jahr; bis dahin gibt es nur Entwürfe.
include: [rates.yaml]

# Für Bekanntgabe und Brief zu einer Preisänderung:
# fields:
#   letter_date: 14.11.2025 # mindestens sechs Wochen vorher
#   occasion: Die Netzentgelte steigen.

variables:
  KA:
    label: Konzessionsabgabe
    unit: ct/kWh
    value: 1,320 # wie mit der Gemeinde vereinbart
  Netz:
    label: Netzentgelt
    unit: ct/kWh
    value:
      01.01.2026: 8,000 # je Änderung eine neue Zeile
  NetzGP:
    label: Netzentgelt # Bestandteile mit gleichem label teilen sich eine Zeile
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
    billed: kWh # womit der Preis in den Jahreskosten malgenommen wird
    net:
      01.01.2026: 30,000
    gross_round: 2
    contains: [Stromsteuer, KA, KWKG, Offshore, StromNEV, Netz] # der Rest ist Ihr eigener Anteil
  GP:
    label: Grundpreis
    unit: €/Jahr
    billed: year
    net:
      01.01.2026: 130,00
    contains: [NetzGP, Messung]
