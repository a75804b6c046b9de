# Uses the figures of a heat network.
format: 1
id: all-keys-heat-network
decimal: comma
title: Preisblatt Fernwärme
sector: heat
supplier: { name: Stadtwerke Beispielstadt GmbH }

heat_network:
  losses: { 2021: 1.310, 2022: 1.240, 2025: 1.177 }
  primary_energy_factor: { 2023: "0,45" }
  renewable_share: { 2022: "38,5" }
  emission_factor: { 2022: "0,153" }
  co2_price: { 2023: 30, 2024: 45 }

prices:
  GP: { label: Grundpreis, unit: €/Jahr, net: "420,00", vat: standard }
  AP: { label: Arbeitspreis, unit: €/GJ, net: "33,17" }
