import type { SectorData } from "./profile.ts";

export const water: SectorData = {
  name: "Wasser",
  service: "Wasserversorgung",
  // Anlage 2 Nr. 34 UStG.
  vat: "reduced",
  per: ["m³", "month", "year"],
  // Heizwasser and Warmwasser are heat.
  words: "(?:trink|frisch|kalt|bau|roh|betriebs)?wasser",
  customers: {
    single: { label: "Eine Person", m3: "45" },
    couple: { label: "Zwei Personen", m3: "90" },
    family: { label: "Vier Personen", m3: "180" },
  },
  starter: "water",
};
