import type { SectorData } from "./profile.ts";
import { fees, water } from "./water.ts";

export const wastewater: SectorData = {
  name: "Abwasser",
  service: "Abwasserentsorgung",
  quantityNames: { m2: "Versiegelte Fläche" },
  // A public body's fee bears no VAT, and a company's price the standard rate.
  vat: undefined,
  per: water.per,
  words: String.raw`(?:ab|schmutz|regen|niederschlags)wasser|\p{L}*entwässerung`,
  customers: water.customers,
  templates: water.templates,
  starter: "wastewater",
  offers: { fees },
};
