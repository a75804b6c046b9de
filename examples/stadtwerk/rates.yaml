# Gesetzliche Sätze ohne Umsatzsteuer, Stand August 2026. Im Tarif: include: [rates.yaml]
#
# Jeder Wert gilt nur für seinen Zeitraum. Für einen späteren gibt es erst dann ein endgültiges Blatt,
# wenn Sie den Satz in seiner Quelle nachgesehen und hier ergänzt haben.
format: 1
decimal: comma

variables:
  Stromsteuer:
    label: Stromsteuer
    unit: ct/kWh
    source: § 3 StromStG
    value:
      2023: 2,050
      2024: 2,050
      2025: 2,050
      2026: 2,050

  # Die nächsten drei legen die Übertragungsnetzbetreiber bis zum 25. Oktober für das Folgejahr fest. Es sind die vollen
  # Sätze, nach Angaben von Versorgern und Fachdiensten. Wärmepumpen mit eigenem Zähler und Großkunden zahlen weniger.
  KWKG:
    label: KWKG-Umlage
    unit: ct/kWh
    source: § 12 EnFG, www.netztransparenz.de
    value:
      2023: 0,357
      2024: 0,275
      2025: 0,277
      2026: 0,446
  Offshore:
    label: Offshore-Netzumlage
    unit: ct/kWh
    source: § 12 EnFG, www.netztransparenz.de
    value:
      2023: 0,591
      2024: 0,656
      2025: 0,816
      2026: 0,941
  StromNEV: # für die erste GWh; bis 2024 hieß er § 19 StromNEV-Umlage
    label: Aufschlag für besondere Netznutzung
    unit: ct/kWh
    source: § 19 Abs. 2 StromNEV, www.netztransparenz.de
    value:
      2023: 0,417
      2024: 0,643
      2025: 1,558
      2026: 1,559 # veröffentlicht unter dem Vorbehalt eines Bundeszuschusses

  Energiesteuer: # Erdgas zum Heizen
    label: Energiesteuer
    unit: ct/kWh
    source: § 2 Abs. 3 Satz 1 Nr. 4 EnergieStG
    value:
      2023: 0,550
      2024: 0,550
      2025: 0,550
      2026: 0,550
  Gasspeicherumlage: # nach Angaben der Fachpresse; ab 2026 abgeschafft, lassen Sie sie dann weg
    label: Gasspeicherumlage
    unit: ct/kWh
    source: § 35e EnWG
    value:
      Q4/2022: 0,059
      Q1/2023: 0,059
      Q2/2023: 0,059
      Q3/2023: 0,145
      Q4/2023: 0,145
      Q1/2024: 0,186
      Q2/2024: 0,186
      Q3/2024: 0,250
      Q4/2024: 0,250
      Q1/2025: 0,299
      Q2/2025: 0,299
      Q3/2025: 0,289
      Q4/2025: 0,289
    confirmed: # der Sprung stimmt
      Q3/2023: 0,145
  CO2Preis: # 2026 gibt es keinen Festpreis: Die Zertifikate werden zwischen 55 und 65 €/t versteigert
    label: Nationaler CO₂-Preis
    unit: €/t
    source: § 10 Abs. 2 BEHG
    value:
      2021: 25
      2022: 30
      2023: 30
      2024: 45
      2025: 55
