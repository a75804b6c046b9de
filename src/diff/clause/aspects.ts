import type { Localized } from "../../values/diagnostic.ts";

/** What can change in a clause. The keys appear in JSON. */
export const ASPECTS = {
  formula: { de: "Formel", en: "formula" },
  weight: { de: "Gewicht oder Zahl in der Formel", en: "weight or number in the formula" },
  "base-price": { de: "Basispreis", en: "base price" },
  "base-value": { de: "Basiswert", en: "base value" },
  constant: { de: "Fester Wert", en: "constant" },
  rebasing: { de: "Umbasierung", en: "rebasing" },
  series: { de: "Indexreihe", en: "series" },
  "index-base": { de: "Basisjahr", en: "base year" },
  window: { de: "Zeitraum", en: "window" },
  weighting: { de: "Gewichtung im Mittel", en: "weights in the mean" },
  source: { de: "Quelle", en: "source" },
  role: { de: "Einordnung", en: "role" },
  schedule: { de: "Anpassungstermine", en: "adjustment days" },
  rounding: { de: "Rundung", en: "rounding" },
  "gross-rounding": { de: "Rundung des Bruttopreises", en: "rounding of the gross price" },
  basis: { de: "Ergebnis der Formel", en: "what the formula gives" },
  cap: { de: "Begrenzung", en: "cap" },
  chain: { de: "Fortschreibung", en: "continuation of the chain" },
  billing: { de: "Abrechnung", en: "billing" },
} as const satisfies Record<string, Localized>;

export type Aspect = keyof typeof ASPECTS;
