/** Every rule by its name. Users write these names into their files, so none may change. */
import type { Rule } from "./rule.ts";
import { baseValue } from "./rules/base-value.ts";
import { grossPrice, pricePerKwh } from "./rules/consumer.ts";
import { costElement, marketElement } from "./rules/elements.ts";
import { fuelShare } from "./rules/fuel-share.ts";
import { jump } from "./rules/jump.ts";
import { laggingPrice } from "./rules/lagging-price.ts";
import { lateWindow } from "./rules/late-window.ts";
import { priceNotShown, unusedVariable, valueNotShown } from "./rules/not-shown.ts";
import { published } from "./rules/published.ts";
import { source } from "./rules/source.ts";
import { staleValue } from "./rules/stale-value.ts";
import { billing, tiers } from "./rules/tiers.ts";
import { typedFigure } from "./rules/typed-figure.ts";
import { unexplainedSymbol } from "./rules/unexplained-symbol.ts";
import { weights } from "./rules/weights.ts";

const ONLINE = "§ 1a Abs. 1 AVBFernwärmeV";
const BOTH_ELEMENTS = "§ 24 Abs. 4 Satz 1 AVBFernwärmeV";
const ALL_FACTORS = "§ 24 Abs. 4 Satz 2 AVBFernwärmeV";

export const RULES: Readonly<Record<string, Rule>> = {
  weights: { severity: "error", find: weights },
  "base-value": { severity: "error", find: baseValue },
  published: { severity: "error", find: published },
  "market-element": { severity: "warning", provision: BOTH_ELEMENTS, find: marketElement },
  "cost-element": { severity: "warning", provision: BOTH_ELEMENTS, find: costElement },
  "fuel-share": { severity: "warning", provision: "§ 24 Abs. 4 Satz 3 AVBFernwärmeV", find: fuelShare },
  source: { severity: "warning", provision: ONLINE, find: source },
  "typed-figure": { severity: "warning", find: typedFigure },
  "price-not-shown": { severity: "warning", provision: ONLINE, find: priceNotShown },
  "value-not-shown": { severity: "warning", provision: ALL_FACTORS, find: valueNotShown },
  "unexplained-symbol": { severity: "warning", provision: ALL_FACTORS, find: unexplainedSymbol },
  "unused-variable": { severity: "warning", find: unusedVariable },
  "gross-price": { severity: "warning", provision: "§ 3 Abs. 1 PAngV", find: grossPrice },
  "price-per-kwh": { severity: "warning", provision: "§ 14 Abs. 4 PAngV", find: pricePerKwh },
  "stale-value": { severity: "warning", find: staleValue },
  "late-window": { severity: "warning", find: lateWindow },
  jump: { severity: "warning", find: jump },
  tiers: { severity: "warning", find: tiers },
  billing: { severity: "warning", find: billing },
  "lagging-price": { severity: "warning", find: laggingPrice },
};
