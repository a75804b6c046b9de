import { basicSupply, CONCESSION_FEE } from "./basic-supply.ts";
import { network } from "./network.ts";
import { ENERGY, type SectorData } from "./profile.ts";

export const gas: SectorData = {
  name: "Gas",
  service: "Gasversorgung",
  // § 28 Abs. 5 UStG lowered the rate for gas from the grid on the same days as Abs. 6 did for heat.
  vat: "heat",
  per: ENERGY,
  words: String.raw`\p{L}*gas`,
  customers: {
    flat: { label: "Wohnung", kWh: "8000" },
    house: { label: "Einfamilienhaus", kWh: "20000" },
    flats: { label: "Mehrfamilienhaus", kWh: "80000" },
  },
  termination: "§ 41 Abs. 5 EnWG",
  starter: "gas",
  offers: {
    "basic-supply": basicSupply("GasGVV", [
      { name: "CO₂-Kosten nach dem BEHG", words: /co[2₂]|behg|emission/, isLevy: true, until: "2025-12-31" },
      { name: "Energiesteuer", words: /(?:energie|gas)steuer|^steuer\b/, isLevy: true },
      CONCESSION_FEE,
    ]),
    network: network("Nutzung unseres Gasnetzes", "gas-network"),
  },
};
