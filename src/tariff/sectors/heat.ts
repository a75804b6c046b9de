import { ENERGY, type SectorData } from "./profile.ts";

const ONLINE = "§ 1a Abs. 1 AVBFernwärmeV";
const BOTH_ELEMENTS = "§ 24 Abs. 4 Satz 1 AVBFernwärmeV";
const ALL_FACTORS = "§ 24 Abs. 4 Satz 2 AVBFernwärmeV";

export const heat: SectorData = {
  name: "Wärme",
  service: "Wärmeversorgung",
  vat: "heat",
  per: ENERGY,
  words: String.raw`\p{L}*wärme`,
  // Heat suppliers compare their prices by these three. Records rely on them, so they must not change.
  customers: {
    house: { label: "Einfamilienhaus", kW: "15", kWh: "27000" },
    flats: { label: "Mehrfamilienhaus", kW: "160", kWh: "288000" },
    business: { label: "Gewerbe", kW: "600", kWh: "1080000" },
  },
  rules: {
    "market-element": BOTH_ELEMENTS,
    "cost-element": BOTH_ELEMENTS,
    "fuel-share": "§ 24 Abs. 4 Satz 3 AVBFernwärmeV",
    source: ONLINE,
    "price-not-shown": ONLINE,
    "value-not-shown": ALL_FACTORS,
    "unexplained-symbol": ALL_FACTORS,
  },
  starter: "heat",
};
