/** Helpers for what a year costs one contract. The blocks give nothing where its consumption is not stated. */
import { noBillProblem } from "../../engine/cost/no-bill.ts";
import { type OwnCost, ownCost } from "../../engine/own-cost.ts";
import { oncePer } from "../../values/cache.ts";
import { fail, type Localized, type Problem } from "../../values/diagnostic.ts";
import { signed } from "../blocks/change-table.ts";
import { describe, euros } from "../blocks/cost.ts";
import { ownCostSummary, ownCostTable } from "../blocks/own-cost.ts";
import { block, condition, type Helper, type Helpers, inline, type Sheet } from "../template/helper.ts";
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
  hasOwnCost: condition("der Verbrauch des Vertrags bekannt ist", {
    de: "Für Briefe je Vertrag.",
    en: "Whether the contract's yearly cost is known.",
    ...whenKnown(() => true),
  }),
  hasPreviousOwnCost: condition("die bisherigen Kosten des Vertrags bekannt sind", {
    de: "Für Briefe je Vertrag.",
    en: "Whether the contract's cost at the previous prices is known.",
    ...whenKnown(({ previous }) => previous !== undefined),
  }),
  hasInstalment: condition("der Vertrag einen Abschlag hat", {
    de: "Für Briefe je Vertrag.",
    en: "Whether the contract has an Abschlag.",
    ...whenKnown(({ instalment }) => instalment !== undefined),
  }),
  ownCostSummary: block("Kosten des Vertrags", {
    de: "Für Briefe: ein Absatz mit bisherigen und neuen Jahreskosten und dem Abschlag.",
    en: "A paragraph with the contract's old and new cost and the Abschlag, or nothing.",
    ...whenKnown((cost) => blocks(ownCostSummary(cost))),
  }),
  ownCostTable: block("Kosten des Vertrags im Einzelnen", {
    de: "Für Briefe: die bisherige und die neue Rechnung Zeile für Zeile.",
    en: "Both bills of the contract line by line, or nothing.",
    ...whenKnown((cost, { calculation }) => blocks(ownCostTable(calculation, cost))),
  }),
  ownConsumption: inline("Verbrauch des Vertrags", {
    de: "Für Briefe je Vertrag.",
    en: "The contract's quantities: 15 kW, 27.000 kWh.",
    ...phrase(describe),
  }),
  ownCost: inline("Jahreskosten des Vertrags", {
    de: "Für Briefe je Vertrag, brutto.",
    en: "The contract's gross yearly cost: 5.537,36 €.",
    ...phrase(({ result }) => euros(result.gross)),
  }),
  previousOwnCost: inline("Bisherige Jahreskosten des Vertrags", {
    de: "Für Briefe je Vertrag, brutto.",
    en: "The contract's gross yearly cost at the previous prices.",
    ...phrase(({ previous }) => previous && euros(previous.bill.gross)),
  }),
  ownCostChange: inline("Änderung der Jahreskosten des Vertrags", {
    de: "Für Briefe je Vertrag, brutto.",
    en: "The change of the contract's gross yearly cost: −177,50 €.",
    ...phrase(({ previous }) => previous && signed(previous.gross, "€")),
  }),
  instalment: inline("Abschlag des Vertrags", {
    de: "Für Briefe je Vertrag.",
    en: "The contract's Abschlag: 461 €.",
    ...phrase(({ instalment }) => instalment && euros(instalment.amount)),
  }),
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
