import { BILLING_KEYS } from "../../tariff/billing.ts";
import type { Key, Keys } from "../../tariff/key.ts";
import { ROW_KEYS } from "../../tariff/row.ts";
import { VARIABLE_KEYS } from "../../tariff/variable.ts";
import type { Localized } from "../../values/diagnostic.ts";

/** The changes that `terms.ts` puts in words of its own. The names appear in JSON. */
const WORDED_ASPECTS = {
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
} satisfies Record<string, Localized>;

/** The keys that those aspects, or the comparison of prices, cover. */
const WORDED_KEYS = {
  row: [
    "unit",
    "formula",
    "net",
    "gross",
    "adjust",
    "start",
    "charged",
    "continues_from",
    "basis",
    "round",
    "gross_round",
    "gross_from",
  ],
  billing: ["billed", "tiers", "by", "up_to", "group", "quantity_min", "quantity_round"],
  variable: [
    "role",
    "source",
    "value",
    "formula",
    "series",
    "measure",
    "index_base",
    "window",
    "in_force",
    "weights",
    "round",
  ],
};

const otherTerms = (keys: Keys, worded: readonly string[]): Keys =>
  Object.fromEntries(Object.entries(keys).filter(([name, { kind }]) => kind === "term" && !worded.includes(name)));

/** Every other term is an aspect by the name of its key, so a new one is reported without a change here. */
export const OTHER_TERMS = {
  row: otherTerms(ROW_KEYS, WORDED_KEYS.row),
  billing: otherTerms(BILLING_KEYS, WORDED_KEYS.billing),
  variable: otherTerms(VARIABLE_KEYS, WORDED_KEYS.variable),
};

export type Aspect = keyof typeof WORDED_ASPECTS | keyof (typeof ROW_KEYS & typeof BILLING_KEYS & typeof VARIABLE_KEYS);

const titles = Object.values(OTHER_TERMS)
  .flatMap((keys) => Object.entries<Key>(keys))
  .map(([name, { title = { de: `„${name}“`, en: `"${name}"` } }]) => [name, title] as const);

/** What can change in a clause, with its title. */
export const ASPECTS = { ...WORDED_ASPECTS, ...Object.fromEntries(titles) } as Record<Aspect, Localized>;
