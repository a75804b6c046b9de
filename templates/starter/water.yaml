# yaml-language-server: $schema=.preisblatt/tariff.schema.json
#
# Ihr Tarif. Ersetzen Sie Namen und Zahlen durch Ihre eigenen.
# Was hinter # steht, ist ein Kommentar und erscheint nie im PDF.
format: 1
id: water # gibt den PDFs ihren Namen, auch im Archiv
decimal: comma # 3.600 heißt damit dreitausendsechshundert

title: Preisblatt Trinkwasser
sector: water # zu Gebühren nach Satzung gehört außerdem die Zeile „offer: fees“
supplier:
  name: Stadtwerke Musterstadt GmbH
  address: Werkstraße 1, 12345 Musterstadt

# Für Bekanntgabe und Brief:
# fields:
#   letter_date: 01.12.2025
#   occasion: Wir erneuern das Leitungsnetz.

prices:
  MP:
    section: Trinkwasser # Preise mit gleichem section teilen sich eine Tabelle
    label: Mengenpreis
    unit: €/m³
    billed: m3 # womit der Preis in den Jahreskosten malgenommen wird
    net: "2,21"
  GP:
    section: Trinkwasser
    label: Grundpreis nach Zählergröße
    note: Q₃ ist der Dauerdurchfluss des Zählers in m³/h. Ältere Zähler nennen stattdessen den Nenndurchfluss Qn.
    unit: €/Jahr
    billed: year
    tiers: bands # es gilt genau eine Zeile
    by: meter_size
    rows:
      q4: { label: "Q₃ 4 (Qn 2,5)", up_to: 4, net: "90,00" }
      q10: { label: Q₃ 10 (Qn 6), up_to: 10, net: "225,00" }
      q16: { label: Q₃ 16 (Qn 10), up_to: 16, net: "360,00" }
      large: { label: größere Zähler, text: auf Anfrage }

  Anschluss:
    section: Hausanschluss
    label: Neuer Anschluss
    rows:
      base: { label: Grundbetrag, unit: €, net: "1.850,00" }
      metre: { label: je Meter auf dem Grundstück, unit: €/m, net: "46,00" }
    vat: reduced

  Mahnung:
    section: Zahlungsverzug
    label: Mahnung
    unit: €
    net: "2,50"
    vat: none # ohne Umsatzsteuer; sonst reduced, standard oder ein Prozentsatz
  Sperrung:
    section: Zahlungsverzug
    label: Einstellung der Versorgung
    unit: €
    net: "48,00"
    vat: none

customers: # für die Jahreskosten
  couple: { label: Zwei Personen, m3: 90, meter_size: 4 }
  family: { label: Vier Personen, m3: 180, meter_size: 4 }
  flats: { label: Haus mit zwölf Wohnungen, m3: 1000, meter_size: 10 }
