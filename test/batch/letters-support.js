import { HEAD } from "./support.js";

export const HEAT = `${HEAD}prices:
  AP: { label: Arbeitspreis, unit: ct/kWh, billed: kWh, net: { 01.01.2025: "10,05", 01.01.2026: "11,92" } }
  LP: { label: Leistungspreis, unit: €/kW/Jahr, billed: kW, net: { 01.01.2025: "40,00", 01.01.2026: "41,37" } }
`;

export const COLUMNS = "id;Name;Straße;PLZ;Ort;Leistung;Verbrauch";
export const lineOf = (id, postcode = "34567", use = "27000") =>
  `${id};Kundin ${id};Am Hang 3;${postcode};Talblick;15;${use}`;
