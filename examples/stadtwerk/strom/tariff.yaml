# yaml-language-server: $schema=../../../docs/tariff.schema.json
format: 1
id: muehlenau-strom
decimal: comma
include: [../supplier.yaml, ../rates.yaml]

title: Grundversorgung Strom
sector: electricity
offer: basic-supply

fields:
  letter_date: 14.11.2025
  occasion: Die Netzentgelte je Kilowattstunde sinken, und wir haben Strom günstiger eingekauft. Das wiegt mehr als die höheren Umlagen. Der Grundpreis steigt, weil der Netzbetreiber seinen Grundpreis anhebt.

variables:
  KA:
    label: Konzessionsabgabe
    unit: ct/kWh
    value: 1,590
  Netz:
    label: Netzentgelt
    unit: ct/kWh
    value:
      2025: 9,120
      2026: 7,840
  NetzGP:
    label: Netzentgelt
    unit: €/Jahr
    value:
      2025: 72,00
      2026: 78,00
  Messung:
    label: Messstellenbetrieb
    unit: €/Jahr
    value: 12,60

prices:
  AP:
    label: Arbeitspreis
    unit: ct/kWh
    gross_round: 2
    contains: [Stromsteuer, KA, KWKG, Offshore, StromNEV, Netz]
    rows:
      ET:
        label: Eintarif
        group: Eintarif
        billed: kWh
        net:
          01.01.2025: 32,750
          01.01.2026: 30,900
      HT:
        label: Hochtarif (HT)
        group: Zweitarif
        billed: kWh_HT
        net:
          01.01.2025: 33,600
          01.01.2026: 31,750
      NT:
        label: Niedertarif (NT)
        note: Der Niedertarif gilt täglich von 22 bis 6 Uhr und setzt einen Zweitarifzähler voraus.
        group: Zweitarif
        billed: kWh_NT
        with:
          KA: 0,610
        net:
          01.01.2025: 27,900
          01.01.2026: 26,050
  GP:
    label: Grundpreis
    unit: €/Jahr
    billed: year
    contains: [NetzGP, Messung]
    rows:
      ET:
        label: Eintarif
        group: Eintarif
        net:
          01.01.2025: 132,00
          01.01.2026: 138,00
      ZT:
        label: Zweitarif
        group: Zweitarif
        with:
          Messung: 24,40
        net:
          01.01.2025: 150,00
          01.01.2026: 156,00

customers:
  single: { label: Eine Person, group: Eintarif, kWh: 1500 }
  family: { label: Vier Personen, group: Eintarif, kWh: 4000 }
  night: { label: Vier Personen, group: Zweitarif, kWh_HT: 2600, kWh_NT: 1400 }
