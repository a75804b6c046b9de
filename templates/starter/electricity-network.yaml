# yaml-language-server: $schema=.preisblatt/tariff.schema.json
#
# Ihr Tarif. Ersetzen Sie Namen und Zahlen durch Ihre eigenen.
# Was hinter # steht, ist ein Kommentar und erscheint nie im PDF.
format: 1
id: network # gibt den PDFs ihren Namen, auch im Archiv
decimal: comma # 3.600 heißt damit dreitausendsechshundert

title: Netzentgelte Strom
sector: electricity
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
  # Preise mit gleichem section teilen sich eine Tabelle. group und label ordnen die Zeilen einander zu.
  LP:
    section: Mit Leistungsmessung, Jahresleistungspreis
    label: Leistungspreis
    note: Die Stunden sind die Jahresbenutzungsdauer, also die Jahresarbeit geteilt durch die Jahreshöchstleistung.
    unit: €/kW/Jahr
    billed: kW
    tiers: bands
    by: hours
    rows:
      ms_low:
        { group: Mittelspannung, label: unter 2.500 h im Jahr, below: 2500, net: "22,40" }
      ms_high: { group: Mittelspannung, label: ab 2.500 h im Jahr, net: "153,90" }
      us_low:
        { group: Umspannung MS/NS, label: unter 2.500 h im Jahr, below: 2500, net: "25,20" }
      us_high: { group: Umspannung MS/NS, label: ab 2.500 h im Jahr, net: "166,70" }
      ns_low:
        { group: Niederspannung, label: unter 2.500 h im Jahr, below: 2500, net: "29,80" }
      ns_high: { group: Niederspannung, label: ab 2.500 h im Jahr, net: "161,05" }
  AP:
    section: Mit Leistungsmessung, Jahresleistungspreis
    label: Arbeitspreis
    unit: ct/kWh
    billed: kWh
    tiers: bands
    by: hours
    rows:
      ms_low:
        { group: Mittelspannung, label: unter 2.500 h im Jahr, below: 2500, net: "6,31" }
      ms_high: { group: Mittelspannung, label: ab 2.500 h im Jahr, net: "1,05" }
      us_low:
        { group: Umspannung MS/NS, label: unter 2.500 h im Jahr, below: 2500, net: "6,94" }
      us_high: { group: Umspannung MS/NS, label: ab 2.500 h im Jahr, net: "1,28" }
      ns_low:
        { group: Niederspannung, label: unter 2.500 h im Jahr, below: 2500, net: "7,58" }
      ns_high: { group: Niederspannung, label: ab 2.500 h im Jahr, net: "2,33" }

  LP_Monat:
    section: Mit Leistungsmessung, Monatsleistungspreis
    label: Leistungspreis
    unit: €/kW/Monat
    billed: none # die Jahreskosten kennen keine Monatsspitzen
    rows:
      ms: { label: Mittelspannung, formula: LP.ms_high / 6 }
      us: { label: Umspannung MS/NS, formula: LP.us_high / 6 }
      ns: { label: Niederspannung, formula: LP.ns_high / 6 }
  AP_Monat:
    section: Mit Leistungsmessung, Monatsleistungspreis
    label: Arbeitspreis
    unit: ct/kWh
    billed: none
    rows:
      ms: { label: Mittelspannung, formula: AP.ms_high }
      us: { label: Umspannung MS/NS, formula: AP.us_high }
      ns: { label: Niederspannung, formula: AP.ns_high }

  GP:
    section: Ohne Leistungsmessung, Niederspannung
    label: Grundpreis
    unit: €/Jahr
    billed: year
    group: [Haushalt, Modul 1, Modul 1 und 3] # wer den Preis zahlt
    net: "72,00"
  SLP:
    section: Ohne Leistungsmessung, Niederspannung
    label: Arbeitspreis
    unit: ct/kWh
    billed: kWh
    group: [Haushalt, Modul 1]
    net: "8,15"

  # Prüfen Sie diese Formeln anhand der Festlegung BK8-22/010-A der Bundesnetzagentur.
  M1:
    section: Steuerbare Verbrauchseinrichtungen nach § 14a EnWG
    label: Modul 1, pauschale Reduzierung
    note: Die Reduzierung senkt das Netzentgelt höchstens auf null.
    unit: €/Jahr
    billed: year
    group: [Modul 1, Modul 1 und 3]
    credit_for: [GP, SLP, M3]
    formula: -(80 / 1,19 + 3750 * SLP / 100 * 0,2)
  M2:
    section: Steuerbare Verbrauchseinrichtungen nach § 14a EnWG
    label: Modul 2, reduzierter Arbeitspreis
    note: Modul 2 setzt einen eigenen Zähler voraus.
    unit: ct/kWh
    billed: kWh
    group: Modul 2
    formula: SLP * 0,4
  M3:
    section: Steuerbare Verbrauchseinrichtungen nach § 14a EnWG
    label: Modul 3, zeitvariabler Arbeitspreis
    note: Modul 3 gibt es nur zusammen mit Modul 1.
    unit: ct/kWh
    group: Modul 1 und 3
    quarters: [1, 4] # in denen die Zeiten gelten
    rows:
      HT:
        label: Hochtarif
        billed: kWh_HT
        net: "11,60"
        times: 17:00-20:00
      ST: { label: Standardtarif, billed: kWh_ST, formula: SLP }
      NT:
        label: Niedrigtarif
        billed: kWh_NT
        net: "2,45"
        times: ["23:30-05:00", "12:00-14:00"]

  MSB:
    section: Messstellenbetrieb
    label: Messung und Betrieb
    unit: €/Jahr
    billed: none
    rows:
      slp: { label: Zähler ohne Leistungsmessung, net: "13,20" }
      rlm: { label: Lastgangzähler, net: "348,00" }

  KA:
    section: Konzessionsabgabe
    label: Lieferung an
    note: Das sind die Höchstsätze nach § 2 KAV für Gemeinden bis 25.000 Einwohner. Vereinbarte niedrigere Sätze gehen vor.
    unit: ct/kWh
    billed: none
    rows:
      tariff: { label: Tarifkunden, net: "1,32" }
      night: { label: Tarifkunden in der Schwachlastzeit, net: "0,61" }
      special: { label: Sondervertragskunden, net: "0,11" }

customers: # einer je Gruppe
  house: { label: Haushalt, group: Haushalt, kWh: 3500 }
  m1: { label: Haushalt mit Wallbox, group: Modul 1, kWh: 6000 }
  m3: { label: Haushalt mit Wallbox, group: Modul 1 und 3, kWh_HT: 400, kWh_ST: 4100, kWh_NT: 1500 }
  m2: { label: Wärmepumpe, group: Modul 2, kWh: 5000 }
  ns: { label: Handwerk, group: Niederspannung, kW: 80, kWh: 150000 }
  us: { label: Supermarkt, group: Umspannung MS/NS, kW: 150, kWh: 600000 }
  ms: { label: Industrie, group: Mittelspannung, kW: 1000, kWh: 4000000 }
