# yaml-language-server: $schema=.preisblatt/tariff.schema.json
#
# Ihr Tarif. Ersetzen Sie Namen und Zahlen durch Ihre eigenen.
# Was hinter # steht, ist ein Kommentar und erscheint nie im PDF.
format: 1
id: network # gibt den PDFs ihren Namen, auch im Archiv
decimal: comma # 3.600 heißt damit dreitausendsechshundert

title: Netzentgelte Gas
sector: gas
offer: network
status: provisional # für das endgültige Blatt: final
audience: business # nur netto; mit consumer auch brutto
supplier:
  name: Stadtwerke Musterstadt GmbH
  address: Werkstraße 1, 12345 Musterstadt

# Für Bekanntgabe und Brief:
# fields:
#   letter_date: 10.10.2025
#   occasion: Die Kosten des vorgelagerten Netzes steigen.

prices:
  # Preise mit gleichem section teilen sich eine Tabelle. label ordnet die Zeilen einander zu.
  GP:
    section: Ohne Leistungsmessung
    label: Grundpreis
    unit: €/Jahr
    billed: year
    group: ohne Leistungsmessung
    tiers: bands # steps: eine Zeile gilt für die ganze Menge
    by: kWh
    rows:
      s1: { label: bis 4.000 kWh, up_to: 4000, net: "12,00" }
      s2: { label: 4.001 bis 50.000 kWh, up_to: 50000, net: "36,00" }
      s3: { label: über 50.000 kWh, net: "136,00" }
  AP:
    section: Ohne Leistungsmessung
    label: Arbeitspreis
    unit: ct/kWh
    billed: kWh
    group: ohne Leistungsmessung
    tiers: bands
    rows:
      s1: { label: bis 4.000 kWh, up_to: 4000, net: "2,450" }
      s2: { label: 4.001 bis 50.000 kWh, up_to: 50000, net: "1,850" }
      s3: { label: über 50.000 kWh, net: "1,650" }

  SB:
    section: Mit Leistungsmessung, Arbeit
    label: Sockelbetrag
    unit: €/Jahr
    billed: year
    group: mit Leistungsmessung
    tiers: bands
    by: kWh
    rows:
      s1: { label: bis 1.500.000 kWh, up_to: 1500000, net: "0,00" }
      s2: { label: über 1.500.000 kWh, net: "7.200,00" }
  AZ:
    section: Mit Leistungsmessung, Arbeit
    label: Preis der Arbeit ab Zonenbeginn
    unit: ct/kWh
    billed: kWh
    group: mit Leistungsmessung
    tiers: bands
    rows:
      s1: { label: bis 1.500.000 kWh, up_to: 1500000, net: "0,480" }
      s2: { label: über 1.500.000 kWh, quantity_above: 1500000, net: "0,360" }

  LP:
    section: Mit Leistungsmessung, Leistung
    label: Leistungspreis
    unit: €/kW/Jahr
    billed: kW
    group: mit Leistungsmessung
    tiers: zones # jede Teilmenge zu ihrem eigenen Preis
    rows:
      s1: { label: die ersten 800 kW, up_to: 800, net: "18,40" }
      s2: { label: jedes weitere kW, net: "14,10" }

  KA:
    section: Konzessionsabgabe
    label: Lieferung an
    note: Das sind die Höchstsätze nach § 2 KAV für Gemeinden bis 25.000 Einwohner. Vereinbarte niedrigere Sätze gehen vor.
    unit: ct/kWh
    billed: none # zählt nicht zu den Jahreskosten
    rows:
      cooking: { label: "Tarifkunden, nur Kochen und Warmwasser", net: "0,51" }
      tariff: { label: sonstige Tarifkunden, net: "0,22" }
      special: { label: Sondervertragskunden, net: "0,03" }

customers: # einer je Gruppe
  house: { label: Einfamilienhaus, group: ohne Leistungsmessung, kWh: 20000 }
  plant: { label: Industrie, group: mit Leistungsmessung, kW: 1200, kWh: 3500000 }
