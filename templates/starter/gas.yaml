# yaml-language-server: $schema=.preisblatt/tariff.schema.json
#
# Ihr Tarif. Ersetzen Sie Namen und Zahlen durch Ihre eigenen.
# Was hinter # steht, ist ein Kommentar und erscheint nie im PDF.
format: 1
id: gas # gibt den PDFs ihren Namen, auch im Archiv
decimal: comma # 3.600 heißt damit dreitausendsechshundert

title: Grundversorgung Erdgas
sector: gas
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
    value: 0,220 # wie mit der Gemeinde vereinbart

prices:
  AP:
    label: Arbeitspreis
    note: Wir rechnen Ihren Jahresverbrauch in der Stufe ab, die für Sie am günstigsten ist.
    unit: ct/kWh
    billed: kWh # womit der Preis in den Jahreskosten malgenommen wird
    tiers: best # Bestabrechnung: das günstigste Paar aus Arbeits- und Grundpreis
    contains: [Energiesteuer, KA]
    rows: # jede Zeile übernimmt die Angaben darüber
      klein:
        label: Kleinverbrauch
        net:
          01.01.2026: 12,00 # je Änderung eine neue Zeile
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
