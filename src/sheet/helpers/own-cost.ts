/** Helpers for what a year costs one contract. The blocks give nothing where its consumption is not stated. */
import { noBillProblem } from "../../engine/cost/no-bill.ts";
import { type OwnCost, ownCost } from "../../engine/own-cost.ts";
import { oncePer } from "../../values/cache.ts";
import { fail, type Localized, type Problem } from "../../values/diagnostic.ts";
import { signed } from "../blocks/change-table.ts";
import { describe, euros } from "../blocks/cost.ts";
import { ownCostSummary, ownCostTable } from "../blocks/own-cost.ts";
import type { Helper, Helpers, Sheet } from "../template/helper.ts";
import type { Piece } from "../text.ts";
import { blocks, words } from "./call.ts";
import { isBilling } from "./cost.ts";

const costOf = oncePer(({ calculation, consumption }: Sheet): OwnCost | undefined => {
  const stated = consumption?.();
  if (!stated || !isBilling(calculation)) return undefined;
  const cost = ownCost(calculation, stated.usage);
  if ("result" in cost) return cost;
  const problem = noBillProblem(cost, (key) => (key === "group" ? "„Kundengruppe“" : `„${key}“`));
  return fail(cost.kind === "group" ? problem : { ...problem, hint: CHECK_THE_LINE }, stated.span);
});

const phrase = (of: (cost: OwnCost) => Piece): Helper => ({
  parameters: [],
  run: ({ sheet }) => {
    const cost = costOf(sheet);
    return words((cost && of(cost)) || fail(NO_OWN_COST));
  },
});

const whenKnown = (of: (cost: OwnCost, sheet: Sheet) => ReturnType<Helper["run"]>): Helper => ({
  parameters: [],
  run: ({ sheet }) => {
    const cost = costOf(sheet);
    return cost ? of(cost, sheet) : blocks();
  },
});

export const OWN_COST_HELPERS: Helpers = {
  hasOwnCost: whenKnown(() => true),
  hasPreviousOwnCost: whenKnown(({ previous }) => previous !== undefined),
  hasInstalment: whenKnown(({ instalment }) => instalment !== undefined),
  ownCostSummary: whenKnown((cost) => blocks(ownCostSummary(cost))),
  ownCostTable: whenKnown((cost, { calculation }) => blocks(ownCostTable(calculation, cost))),
  ownConsumption: phrase(describe),
  ownCost: phrase(({ result }) => euros(result.gross)),
  previousOwnCost: phrase(({ previous }) => previous && euros(previous.bill.gross)),
  ownCostChange: phrase(({ previous }) => previous && signed(previous.gross, "€")),
  instalment: phrase(({ instalment }) => instalment && euros(instalment.amount)),
};

const CHECK_THE_LINE: Localized = {
  de: "Prüfen oder ergänzen Sie die Mengen dieses Vertrags. Für einen Brief ohne Jahreskosten schreiben Sie „ohne“ als Verbrauch.",
  en: 'Check or add the quantities of this contract. For a letter without a yearly cost, write "none" as its consumption.',
};

const NO_OWN_COST: Problem = {
  code: "no-own-cost",
  message: {
    de: "Diesen Betrag gibt es nicht: Es fehlen der Verbrauch des Vertrags oder die bisherigen Preise, oder es ist nichts zu zahlen.",
    en: "There is no such amount: the contract's consumption or the previous prices are missing, or there is nothing to pay.",
  },
  hint: {
    de: "Fragen Sie vorher mit {{#if (hasOwnCost)}}, (hasPreviousOwnCost) oder (hasInstalment).",
    en: "Ask first with {{#if (hasOwnCost)}}, (hasPreviousOwnCost) or (hasInstalment).",
  },
};
