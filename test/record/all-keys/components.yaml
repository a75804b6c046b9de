# Uses components, prices per month and per day, and a total per kWh.
format: 1
id: all-keys-components
decimal: comma
title: Preisblatt Grundversorgung Strom
sector: electricity
supplier: { name: Stadtwerke Beispielstadt GmbH }
template: components.md.hbs

variables:
  Steuer: { label: Stromsteuer, unit: ct/kWh, value: "2,050" }
  KWKG: { label: KWKG-Umlage, unit: €/MWh, value: { 2023: "3,57", 2024: "2,75" } }
  Netz: { label: Netzentgelt, unit: €/Jahr, value: "80,00" }

prices:
  AP:
    label: Arbeitspreis
    unit: ct/kWh
    billed: kWh
    net: { 2023: "36,000", 2024: "33,500" }
    contains: [Steuer, KWKG]
  Oeko: { label: Aufschlag für Ökostrom, unit: ct/kWh, billed: kWh, net: "0,500" }
  GP:
    label: Grundpreis
    unit: €/Jahr
    billed: year
    net: "150,00"
    also_per: [month, day]
    contains: Netz
