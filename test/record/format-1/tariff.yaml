# release-1.0.pdf is what release 1.0 made of these files. It is never built anew:
# build tariff.yaml --date 2024-02-01 --contracts contracts.csv --draft
format: 1
decimal: comma
title: Preisblatt Fernwärme
supplier: { name: Wärme Beispielstadt GmbH }
indices: [indices.csv]
template: sheet.md.hbs
variables:
  G: { label: Gasindex, role: fuel, source: Gasbörse, series: Gas, window: 01/x-1 .. 07/x-1 }
  G0: 100,0
  M: { label: Marktindex, role: market, source: Amt, series: Markt, window: 01/x-1 .. 05/x-1, weights: [3, 2, 1, 1, 2] }
  M0: 100,0
  L: { label: Lohnindex, role: cost, source: Amt, series: Lohn, window: 12/x-1 }
  L0: 100,0
prices:
  AP: { label: Arbeitspreis, unit: ct/kWh, adjust: yearly, billed: kWh, formula: "10,00 * (0,5 * G/G0 + 0,5 * M/M0)" }
  GP: { label: Grundpreis, unit: €/kW/Jahr, adjust: yearly, billed: kW, formula: "40,00 * L/L0" }
