# yaml-language-server: $schema=.preisblatt/tariff.schema.json
#
# Your tariff. Change the names and figures, then build the sheet again.
# Lines that start with # are comments; they never appear in the PDF.
format: 1
id: network # names the PDFs, also those in the archive
decimal: comma # so 3.600 is three thousand six hundred

title: Netzentgelte Gas
sector: gas
offer: network
status: provisional # change to "final" for the sheet that follows it
audience: business # netto only; "consumer" adds brutto
supplier:
  name: Stadtwerke Musterstadt GmbH
  address: Werkstraße 1, 12345 Musterstadt

# For --template notice and --template letter:
# fields:
#   letter_date: 10.10.2025
#   occasion: Die Kosten des vorgelagerten Netzes steigen.

prices:
  # The prices of one section share a table. Rows meet by their label.
  GP:
    section: Ohne Leistungsmessung
    label: Grundpreis
    unit: €/Jahr
    billed: year
    group: ohne Leistungsmessung
    tiers: bands # steps: one row prices the whole quantity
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
    tiers: zones # each slice at its own price
    rows:
      s1: { label: die ersten 800 kW, up_to: 800, net: "18,40" }
      s2: { label: jedes weitere kW, net: "14,10" }

  KA:
    section: Konzessionsabgabe
    label: Lieferung an
    note: Das sind die Höchstsätze nach § 2 KAV für Gemeinden bis 25.000 Einwohner. Vereinbarte niedrigere Sätze gehen vor.
    unit: ct/kWh
    billed: none # stays out of the yearly cost
    rows:
      cooking: { label: "Tarifkunden, nur Kochen und Warmwasser", net: "0,51" }
      tariff: { label: sonstige Tarifkunden, net: "0,22" }
      special: { label: Sondervertragskunden, net: "0,03" }

customers: # one for each group
  house: { label: Einfamilienhaus, group: ohne Leistungsmessung, kWh: 20000 }
  plant: { label: Industrie, group: mit Leistungsmessung, kW: 1200, kWh: 3500000 }
