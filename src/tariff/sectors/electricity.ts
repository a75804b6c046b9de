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
  starter: "electricity",
};
