# yaml-language-server: $schema=../../../docs/tariff.schema.json
format: 1
id: muehlenau-gas
decimal: comma
include: [../supplier.yaml, ../rates.yaml]

title: Grundversorgung Erdgas
sector: gas
offer: basic-supply

fields:
  letter_date: 14.11.2025
  occasion: Die Gasspeicherumlage entfällt, und wir haben Erdgas günstiger eingekauft. Beides geben wir weiter, nach Abzug der höheren CO₂-Kosten.
  remarks: Wir liefern Erdgas H mit einem Brennwert von etwa 11,3 kWh/m³ und einem Ruhedruck von 23 mbar. Aus einer Kilowattstunde Gas wird weniger Nutzenergie als aus einer Kilowattstunde Strom, weil nach dem Brennwert abgerechnet wird und Gasgeräte Verluste haben.

variables:
  KA:
    label: Konzessionsabgabe
    unit: ct/kWh
    value: 0,270
  CO2:
    label: CO₂-Kosten nach dem BEHG
    unit: ct/kWh
    value:
      2025: 0,998
      2026: 1,179

prices:
  AP:
    label: Arbeitspreis
    note: "Bestabrechnung: Wir rechnen Ihren Jahresverbrauch in der Stufe ab, die mit Arbeits- und Grundpreis zusammen für Sie am günstigsten ist."
    unit: ct/kWh
    billed: kWh
    tiers: best
    contains: [Energiesteuer, KA, CO2]
    rows:
      S:
        label: bis 4.000 kWh im Jahr
        up_to: 4000
        with:
          KA: 0,610
        net:
          01.01.2025: 12,90
          01.01.2026: 12,30
      M:
        label: 4.001 bis 24.000 kWh im Jahr
        up_to: 24000
        net:
          01.01.2025: 10,80
          01.01.2026: 10,20
      L:
        label: ab 24.001 kWh im Jahr
        net:
          01.01.2025: 10,50
          01.01.2026: 9,90
  GP:
    label: Grundpreis
    unit: €/Jahr
    billed: year
    tiers: best
    by: kWh
    rows:
      S:
        label: bis 4.000 kWh im Jahr
        up_to: 4000
        net:
          01.01.2025: 60,00
      M:
        label: 4.001 bis 24.000 kWh im Jahr
        up_to: 24000
        net:
          01.01.2025: 144,00
      L:
        label: ab 24.001 kWh im Jahr
        net:
          01.01.2025: 216,00
