import { basicSupply, CONCESSION_FEE } from "./basic-supply.ts";
import { network } from "./network.ts";
import { ENERGY, type SectorData } from "./profile.ts";

export const electricity: SectorData = {
  name: "Strom",
  service: "Stromversorgung",
  quantityNames: { kW: "Jahreshöchstleistung" },
  vat: "standard",
  per: ENERGY,
  words: String.raw`\p{L}*(?<!volumen|massen)strom|elektrizität`,
  customers: {
    single: { label: "Eine Person", kWh: "1500" },
    couple: { label: "Zwei Personen", kWh: "2500" },
    family: { label: "Vier Personen", kWh: "4000" },
  },
  termination: "§ 41 Abs. 5 EnWG",
  hasOwnShare: true,
  starter: "electricity",
  offers: {
    // The ordinance also names the levy of § 18 AbLaV, which ended in 2023.
    "basic-supply": basicSupply("StromGVV", [
      { name: "Stromsteuer", words: /stromsteuer|^steuer\b/, isLevy: true },
      CONCESSION_FEE,
      { name: "KWKG-Umlage", words: /kwk|kraft-wärme/, isLevy: true },
      { name: "Offshore-Netzumlage", words: /offshore|§\s*17\s*f/, isLevy: true },
      { name: "Aufschlag für besondere Netznutzung", words: /§\s*19|stromnev|besondere netznutzung/, isLevy: true },
      { name: "Netzentgelt", words: /netz/ },
    ]),
    network: network("Nutzung unseres Stromnetzes", "electricity-network"),
  },
};
