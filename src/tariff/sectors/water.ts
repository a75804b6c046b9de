import type { Offer, SectorData } from "./profile.ts";

/** A public body sets them in a bylaw, which the ordinance on contracts leaves untouched (§ 35 AVBWasserV). */
export const fees: Offer = {
  words: "^(?![^]*(?:preise|entgelt))[^]*gebühr",
  charges: "Gebühren",
  ordinance: undefined,
  rules: {},
};

const ALL_FACTORS = "§ 24 Abs. 3 AVBWasserV";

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
  // Rain water is often on the same sheet.
  quantityNames: { m2: "Versiegelte Fläche" },
  ordinance: "AVBWasserV",
  rules: { "value-not-shown": ALL_FACTORS, "unexplained-symbol": ALL_FACTORS },
  templates: { sheet: "water/sheet", notice: "water/notice", letter: "water/letter" },
  starter: "water",
  offers: { fees },
};
