/** Every rule by its name. Users write these names into their files, so none may change. */
import type { Rule } from "./rule.ts";
import { archiveBaseYear } from "./rules/archive-base-year.ts";
import { archiveRevised } from "./rules/archive-revised.ts";
import { archiveRows } from "./rules/archive-rows.ts";
import { archiveTerms } from "./rules/archive-terms.ts";
import { baseValue } from "./rules/base-value.ts";
import { braces } from "./rules/braces.ts";
import { chargedFloor, chargedOutlived } from "./rules/charged.ts";
import { bandSeam } from "./rules/band-seam.ts";
import { component, levyFell } from "./rules/components.ts";
import { grossPrice, pricePerKwh } from "./rules/consumer.ts";
import { costElement, marketElement } from "./rules/elements.ts";
import { fuelShare } from "./rules/fuel-share.ts";
import { networkFacts } from "./rules/heat-network.ts";
import { inverted } from "./rules/inverted.ts";
import { jump } from "./rules/jump.ts";
import { laggingPrice } from "./rules/lagging-price.ts";
import { lateWindow } from "./rules/late-window.ts";
import { noPrice, priceNotShown, unusedVariable, valueNotShown } from "./rules/not-shown.ts";
import { openQuestion } from "./rules/open-question.ts";
import { firstOfMonth, noticePeriod } from "./rules/price-change.ts";
import { published } from "./rules/published.ts";
import { hiddenPlaces, provisionalValue, raised, thousandsSeparator } from "./rules/raised.ts";
import { registerOrder } from "./rules/register-order.ts";
import { source } from "./rules/source.ts";
import { staleValue } from "./rules/stale-value.ts";
import { startPrice } from "./rules/start-price.ts";
import { billing, notBilled, tiers } from "./rules/tiers.ts";
import { timeWindows } from "./rules/time-windows.ts";
import { typedFigure } from "./rules/typed-figure.ts";
import { unexplainedSymbol } from "./rules/unexplained-symbol.ts";
import { unroundedValue } from "./rules/unrounded-value.ts";
import { weights } from "./rules/weights.ts";

const BINDING = { severity: "error", isBinding: true } as const;
const SECTORAL = { severity: "warning", isSectoral: true } as const;

export const RULES: Readonly<Record<string, Rule>> = {
  "open-question": { ...BINDING, find: openQuestion },

  // The clause.
  weights: { severity: "error", find: weights },
  inverted: { severity: "error", find: inverted },
  "base-value": { severity: "error", find: baseValue },
  published: { severity: "error", find: published },
  "start-price": { severity: "error", find: startPrice },
  "unused-variable": { severity: "error", find: unusedVariable },
  "late-window": { severity: "error", find: lateWindow },
  "lagging-price": { severity: "error", find: laggingPrice },
  "chain-on-gross": { severity: "error", find: raised() },
  "idle-override": { severity: "error", find: raised() },
  superseded: { severity: "error", find: raised() },
  "key-without-effect": { ...BINDING, find: raised() },
  "fee-vat": { ...BINDING, find: raised() },
  tiers: { severity: "error", find: tiers },
  "not-billed": { ...BINDING, find: notBilled },
  "time-windows": { severity: "error", find: timeWindows },

  // Against the archive.
  terms: { ...BINDING, find: archiveTerms },
  renamed: { ...BINDING, find: archiveRows },
  "base-year": { severity: "error", find: archiveBaseYear },

  // Waivers.
  "charged-above": { ...BINDING, find: raised() },
  "charged-floor": { severity: "error", find: chargedFloor },
  "charged-outlived": { ...BINDING, isExpectedInDraft: true, find: chargedOutlived },
  "charged-between-adjustments": { severity: "error", find: raised() },

  // The values.
  "provisional-value": { ...BINDING, isExpectedInDraft: true, find: provisionalValue },
  "carried-forward": { ...BINDING, isExpectedInDraft: true, find: raised() },
  "series-ends-early": { severity: "error", isExpectedInDraft: true, find: raised() },
  "stale-value": { severity: "error", isExpectedInDraft: true, find: staleValue },
  jump: { severity: "error", find: jump },
  "unrounded-value": { ...BINDING, find: unroundedValue },
  "replaces-dated-value": { severity: "error", find: raised() },

  // Numbers that can be read two ways. Each has a spelling that cannot.
  "thousands-separator": { ...BINDING, find: thousandsSeparator },
  "assumed-decimal-comma": { ...BINDING, find: raised() },
  "percent-as-written": { ...BINDING, find: raised() },
  "hidden-places": { ...BINDING, find: hiddenPlaces },
  "split-number": { ...BINDING, find: raised() },
  "maybe-shifted": { ...BINDING, find: raised() },
  "far-value": { ...BINDING, find: raised() },
  "far-from-tariff": { ...BINDING, find: raised() },

  // The pages.
  "no-price": { severity: "error", find: noPrice },
  braces: { ...BINDING, find: braces },
  "typed-figure": { severity: "error", find: typedFigure },
  component: { ...SECTORAL, severity: "error", find: component },

  // What cannot make a figure wrong.
  revised: { severity: "warning", find: archiveRevised },
  "market-element": { ...SECTORAL, find: marketElement },
  "cost-element": { ...SECTORAL, find: costElement },
  "fuel-share": { ...SECTORAL, find: fuelShare },
  source: { severity: "warning", find: source },
  "price-not-shown": { severity: "warning", find: priceNotShown },
  "value-not-shown": { severity: "warning", find: valueNotShown },
  "unexplained-symbol": { severity: "warning", find: unexplainedSymbol },
  "gross-price": { severity: "warning", provision: "§ 3 Abs. 1 PAngV", find: grossPrice },
  "price-per-kwh": { severity: "warning", provision: "§ 14 Abs. 4 PAngV", find: pricePerKwh },
  "network-facts": { severity: "warning", find: networkFacts },
  "first-of-month": { ...SECTORAL, find: firstOfMonth },
  "notice-period": { ...SECTORAL, find: noticePeriod },
  "levy-fell": { ...SECTORAL, find: levyFell },
  "band-seam": { ...SECTORAL, find: bandSeam },
  "register-order": { severity: "warning", find: registerOrder },
  billing: { severity: "warning", find: billing },
};
