/** Helpers for what a year costs. They give nothing for a tariff that bills nothing, so that `#if` can ask. */
import type { Calculation } from "../../engine/calculation.ts";
import { billingFaults } from "../../engine/cost/faults.ts";
import { lookBack } from "../../engine/look-back.ts";
import { compareCosts, hasBilling, modelCustomers, yearlyCost } from "../../engine/yearly-cost.ts";
import type { Customer } from "../../tariff/billing.ts";
import type { Tariff } from "../../tariff/tariff.ts";
import { shortDay } from "../../values/calendar-words.ts";
import { type Day, dayOf, dayOfMonth, monthOf, uncheckedDay, yearOf } from "../../values/day.ts";
import { fail, InputError, mapAll, type Problem, warning } from "../../values/diagnostic.ts";
import { suggest } from "../../values/nearest.ts";
import { costBreakdown, costChangeTable, costTable } from "../blocks/cost.ts";
import { block, type Helpers } from "../template/helper.ts";
import { blocks } from "./call.ts";

export const COST_HELPERS: Helpers = {
  costTable: block("Jahreskosten", {
    de: "Netto, brutto und Mischpreis aller Musterkunden oder der genannten.",
    en: "Net, gross and mixed price of all model customers, or of those named.",
    parameters: ["text*"],
    check: customersOf,
    options: { lastYear: "flag", gross: "flag" },
    run: ({ sheet: { calculation }, args, options, span }) => {
      const { engine, day } = calculation;
      const customers = customersNamed(calculation, args);
      const costs = customers.map((customer) => yearlyCost(calculation, customer));
      // The standard customers have no meter size, area or registers. A table of three gaps helps nobody.
      if (costs.every(({ result }) => result.kind === "missing")) return blocks();
      const side = options.get("gross") === false ? "net" : "gross";
      if (options.get("lastYear") !== true) return blocks(costTable(day, costs, side));
      const earlier = yearBefore(day);
      const changes = lookBack(engine, (each) =>
        compareCosts({ engine: each, day: earlier }, { engine: each, day }, customers),
      );
      if (!changes) engine.report.add(warning(noEarlierCost(earlier), span));
      return blocks(changes?.length ? costChangeTable(earlier, day, changes, side) : costTable(day, costs, side));
    },
  }),
  costBreakdown: block("Jahreskosten im Einzelnen", {
    de: "Die Rechnung eines Musterkunden Zeile für Zeile; ohne Angabe die des ersten.",
    en: "One model customer's cost, line by line; by default the first one's.",
    parameters: ["text?"],
    check: customersOf,
    run: ({ sheet: { calculation }, args }) => {
      const [customer] = customersNamed(calculation, args);
      return blocks(customer ? costBreakdown(calculation, yearlyCost(calculation, customer)) : []);
    },
  }),
};

/** All model customers if none is named, and none if nothing is billed. */
function customersNamed(calculation: Calculation, ids: readonly string[]): readonly Customer[] {
  return isBilling(calculation) ? customersOf(calculation.tariff, ids) : [];
}

/** Throws an `InputError` if the billing rules are faulty. */
export function isBilling(calculation: Calculation): boolean {
  if (!hasBilling(calculation)) return false;
  const faults = billingFaults(calculation.tariff, calculation.day);
  if (faults.length > 0) throw new InputError(faults);
  return true;
}

function customersOf(tariff: Tariff, ids: readonly string[]): readonly Customer[] {
  const all = modelCustomers(tariff);
  if (ids.length === 0) return all;
  return mapAll(ids, (id) => all.find((customer) => customer.id === id) ?? unknownCustomer(id, all));
}

function unknownCustomer(id: string, all: readonly Customer[]): never {
  const message = { de: `Einen Musterkunden „${id}“ gibt es nicht.`, en: `There is no model customer "${id}".` };
  const known = all.map((customer) => customer.id);
  return fail({ code: "unknown-customer", message, hint: suggest(id, known) });
}

function noEarlierCost(day: Day): Problem {
  return {
    code: "no-previous-price",
    message: {
      de: `Die Preise vom ${shortDay(day)} lassen sich nicht berechnen; die Jahreskosten stehen ohne Vorjahr da.`,
      en: `The prices of ${day} cannot be computed, so the yearly cost stands without last year's.`,
    },
    hint: {
      de: "Ergänzen Sie die Indexwerte des Vorjahres, oder seine Preise unter „published“.",
      en: 'Add last year\'s index values, or its prices under "published".',
    },
  };
}

function yearBefore(day: Day): Day {
  const [year, month] = [yearOf(day) - 1, monthOf(day)];
  return dayOf(year, month, dayOfMonth(day)) ?? uncheckedDay(year, month, 28);
}
