# yaml-language-server: $schema=../../../docs/tariff.schema.json
format: 1
id: muehlenau-wasser
decimal: comma
include: [../supplier.yaml]

title: Preisblatt Wasser
sector: water

fields:
  letter_date: 01.12.2025
  occasion: Wir erneuern den Hochbehälter am Mühlberg, und der Strom für die Pumpen ist teurer geworden.
  remarks: Die Beispiele umfassen Trinkwasser und Abwasser. Ihre m² sind die versiegelte Fläche des Grundstücks.

prices:
  MP:
    section: Trinkwasser
    label: Mengenpreis
    unit: €/m³
    billed: m3
    net: { 2025: "2,08", 2026: "2,21" }
  GP:
    section: Trinkwasser
    label: Grundpreis nach Zählergröße
    note: Q₃ ist der Dauerdurchfluss des Zählers in m³/h. Ältere Zähler nennen stattdessen den Nenndurchfluss Qn.
    unit: €/Jahr
    billed: year
    tiers: bands
    by: meter_size
    rows:
      q4: { label: "Q₃ 4 (Qn 2,5)", up_to: 4, net: { 2025: "84,00", 2026: "90,00" } }
      q10: { label: Q₃ 10 (Qn 6), up_to: 10, net: { 2025: "210,00", 2026: "225,00" } }
      q16: { label: Q₃ 16 (Qn 10), up_to: 16, net: { 2025: "336,00", 2026: "360,00" } }
      large: { label: größere Zähler, text: auf Anfrage }

  SW:
    section: Abwasser
    label: Schmutzwassergebühr
    note: Die Abwassergebühren ziehen wir im Auftrag der Stadt ein. Als Schmutzwasser gilt die bezogene Menge Trinkwasser.
    unit: €/m³
    billed: m3
    net: { 2025: "2,74", 2026: "2,86" }
    vat: none
  NW:
    section: Abwasser
    label: Niederschlagswassergebühr, je m² versiegelter Fläche
    unit: €/m²/Jahr
    billed: m2
    net: { 2025: "0,52", 2026: "0,55" }
    vat: none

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
    vat: none
  Sperrung:
    section: Zahlungsverzug
    label: Einstellung der Versorgung
    unit: €
    net: "48,00"
    vat: none

customers:
  couple: { label: Zwei Personen, m3: 90, meter_size: 4, m2: 120 }
  family: { label: Vier Personen, m3: 180, meter_size: 4, m2: 120 }
  flats: { label: Haus mit zwölf Wohnungen, m3: 1000, meter_size: 10, m2: 450 }
