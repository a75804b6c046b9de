# Statutory rates without VAT, as of August 2026. In a tariff: include: [rates.yaml]
#
# Each value holds for its period only. For a later one, a final sheet is refused until you
# look the rate up at its source and add a line here.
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

  # The transmission operators set the next three by 25 October for the following year. These are the full
  # rates, as suppliers and trade services reported them. Heat pumps with their own meter and large consumers pay less.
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
  StromNEV: # for the first GWh; until 2024 it was called § 19 StromNEV-Umlage
    label: Aufschlag für besondere Netznutzung
    unit: ct/kWh
    source: § 19 Abs. 2 StromNEV, www.netztransparenz.de
    value:
      2023: 0,417
      2024: 0,643
      2025: 1,558
      2026: 1,559 # published subject to a federal subsidy

  Energiesteuer: # natural gas for heating
    label: Energiesteuer
    unit: ct/kWh
    source: § 2 Abs. 3 Satz 1 Nr. 4 EnergieStG
    value:
      2023: 0,550
      2024: 0,550
      2025: 0,550
      2026: 0,550
  Gasspeicherumlage: # as the trade press reported it; abolished from 2026, so leave it out from then on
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
    confirmed: # the step is true
      Q3/2023: 0,145
  CO2Preis: # 2026 has no fixed price: certificates are auctioned between 55 and 65 €/t
    label: Nationaler CO₂-Preis
    unit: €/t
    source: § 10 Abs. 2 BEHG
    value:
      2021: 25
      2022: 30
      2023: 30
      2024: 45
      2025: 55
