/** A work price must follow both the supplier's costs and the heat market. */
import type { Calculation } from "../../engine/calculation.ts";
import { isPerEnergy } from "../../engine/units.ts";
import { referencesBehind, meaningOf } from "../../tariff/scope.ts";
import type { Role, Tariff } from "../../tariff/tariff.ts";
import { type ClauseInForce, clauseOn, clausesInForce } from "../inputs.ts";
import type { Flaw, Subject } from "../rule.ts";

export interface WorkPrice extends ClauseInForce {
  readonly roles: ReadonlySet<Role>;
}

export const isPriceOfHeat = ({ row }: ClauseInForce): boolean => isPerEnergy(row.unit) && row.kind === undefined;

export function workPrices(calculation: Calculation): WorkPrice[] {
  return clausesInForce(calculation)
    .filter((clause) => isPriceOfHeat(clause) && clause.variables.some(({ role }) => role))
    .map((clause) => ({ ...clause, roles: rolesBehind(calculation.tariff, clause) }));
}

/** A price that builds on another work price has that one's elements too. */
function rolesBehind(tariff: Tariff, clause: ClauseInForce): Set<Role> {
  const clauses = new Map([[clause.row, clause]]);
  for (const { row, formula, day } of clauses.values()) {
    for (const { name } of referencesBehind(tariff, row, [formula.value])) {
      const meaning = meaningOf(tariff, row, name);
      const other = meaning?.kind === "row" && !clauses.has(meaning.row) && clauseOn(tariff, meaning.row, day);
      if (other && isPriceOfHeat(other)) clauses.set(other.row, other);
    }
  }
  return new Set([...clauses.values()].flatMap(({ variables }) => variables.flatMap(({ role }) => role ?? [])));
}

export function marketElement({ calculation }: Subject): Flaw[] {
  return workPrices(calculation)
    .filter(({ roles }) => !roles.has("market"))
    .map(({ row, formula }) => ({
      span: formula.span,
      message: {
        de: `Der Arbeitspreis ${row.priceId} hat kein Marktelement: Keine Größe bildet den Wärmemarkt ab.`,
        en: `The work price ${row.priceId} has no market element: no variable follows the heat market.`,
      },
      hint: {
        de: "Geben Sie dem Index des Wärmemarkts „role: market“; fehlt er, lassen Sie die Klausel prüfen. Ein Emissionspreis oder eine Umlage erhält „kind: emission“ oder „kind: levy“.",
        en: 'Give the heat market\'s index "role: market"; if there is none, have the clause reviewed. An emission price or a levy takes "kind: emission" or "kind: levy".',
      },
    }));
}

export function costElement({ calculation }: Subject): Flaw[] {
  return workPrices(calculation)
    .filter(({ roles }) => !roles.has("cost") && !roles.has("fuel"))
    .map(({ row, formula }) => ({
      span: formula.span,
      message: {
        de: `Der Arbeitspreis ${row.priceId} hat kein Kostenelement: Keine Größe bildet die Kosten der Wärme ab.`,
        en: `The work price ${row.priceId} has no cost element: no variable follows the cost of the heat.`,
      },
      hint: {
        de: "Geben Sie Brennstoffen „role: fuel“ und anderen Kosten „role: cost“; fehlen sie, lassen Sie die Klausel prüfen.",
        en: 'Give fuels "role: fuel" and other costs "role: cost"; if there are none, have the clause reviewed.',
      },
    }));
}
