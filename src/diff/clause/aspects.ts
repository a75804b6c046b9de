import { BILLING_KEYS as BILLING } from "../../tariff/billing.ts";
import { type Key, type Keys, keysWhere, type NameOf } from "../../tariff/key.ts";
import { ROW_KEYS as ROW } from "../../tariff/row.ts";
import { VARIABLE_KEYS as VARIABLE } from "../../tariff/variable.ts";
import type { Localized } from "../../values/diagnostic.ts";

const { billed, tiers, by, up_to, below, group, quantity_min, quantity_round } = BILLING;

/** The changes that `terms.ts` puts in words of its own, and the keys that each covers. The names appear in JSON. */
const WORDED_ASPECTS = {
  formula: { de: "Formel", en: "formula", keys: [ROW.formula, VARIABLE.formula] },
  weight: { de: "Gewicht oder Zahl in der Formel", en: "weight or number in the formula", keys: [] },
  "base-price": { de: "Basispreis", en: "base price", keys: [ROW.start] },
  "base-value": { de: "Basiswert", en: "base value", keys: [VARIABLE.value] },
  constant: { de: "Fester Wert", en: "constant", keys: [VARIABLE.value] },
  rebasing: { de: "Umbasierung", en: "rebasing", keys: [] },
  series: { de: "Indexreihe", en: "series", keys: [VARIABLE.series, VARIABLE.measure] },
  "index-base": { de: "Basisjahr", en: "base year", keys: [VARIABLE.index_base] },
  window: { de: "Zeitraum", en: "window", keys: [VARIABLE.window, VARIABLE.in_force] },
  weighting: { de: "Gewichtung im Mittel", en: "weights in the mean", keys: [VARIABLE.weights] },
  source: { de: "Quelle", en: "source", keys: [VARIABLE.source] },
  role: { de: "Einordnung", en: "role", keys: [VARIABLE.role] },
  schedule: { de: "Anpassungstermine", en: "adjustment days", keys: [ROW.adjust] },
  rounding: { de: "Rundung", en: "rounding", keys: [ROW.round, VARIABLE.round] },
  "gross-rounding": {
    de: "Rundung des Bruttopreises",
    en: "rounding of the gross price",
    keys: [ROW.gross_round, ROW.gross_from],
  },
  basis: { de: "Ergebnis der Formel", en: "what the formula gives", keys: [ROW.basis] },
  cap: { de: "Begrenzung", en: "cap", keys: [ROW.charged] },
  chain: { de: "Fortschreibung", en: "continuation of the chain", keys: [ROW.continues_from] },
  billing: {
    de: "Abrechnung",
    en: "billing",
    keys: [billed, tiers, by, up_to, below, group, quantity_min, quantity_round],
  },
};

/** The unit and a fixed amount are compared as prices. */
const COVERED = new Set<Key>([
  ROW.unit,
  ROW.net,
  ROW.gross,
  ...Object.values(WORDED_ASPECTS).flatMap<Key>(({ keys }) => keys),
]);

const otherTerms = (keys: Keys): Keys => keysWhere(keys, (key) => key.kind === "term" && !COVERED.has(key));

/** Every other term is an aspect by the name of its key, so a new one is reported without a change here. */
export const OTHER_TERMS = { row: otherTerms(ROW), billing: otherTerms(BILLING), variable: otherTerms(VARIABLE) };

export type Aspect = keyof typeof WORDED_ASPECTS | NameOf<typeof ROW & typeof BILLING & typeof VARIABLE>;

const titles = Object.values(OTHER_TERMS)
  .flatMap((keys) => Object.entries(keys))
  .map(([name, { title = { de: `„${name}“`, en: `"${name}"` } }]) => [name, title] as const);

/** What can change in a clause, with its title. */
export const ASPECTS = Object.fromEntries([...Object.entries(WORDED_ASPECTS), ...titles]) as Record<Aspect, Localized>;
