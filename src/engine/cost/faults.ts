import type { Tariff } from "../../tariff/tariff.ts";
import { cached, oncePer } from "../../values/cache.ts";
import type { Day } from "../../values/day.ts";
import { type Diagnostic, error, Report } from "../../values/diagnostic.ts";
import { billFor } from "./bill.ts";
import { noBillProblem } from "./no-bill.ts";
import { misnamedRows, rateCardFrom } from "./plans.ts";

/** The template and two rules ask for each sheet. */
const faultsByDay = oncePer((_tariff: Tariff) => new Map<Day, readonly Diagnostic[]>());

/** The faults of the billing rules on `day`, and of the tariff's own model customers. It needs no index values. */
export function billingFaults(tariff: Tariff, day: Day): readonly Diagnostic[] {
  return cached(faultsByDay(tariff), day, () => faultsOn(tariff, day));
}

function faultsOn(tariff: Tariff, day: Day): Diagnostic[] {
  const customers = tariff.customers.filter(({ span }) => span);
  if (customers.length === 0 && ![...tariff.rows.values()].some(({ billing }) => billing)) return [];
  const report = new Report();
  report.add(...misnamedRows(tariff, day));
  const card = report.attempt(() => rateCardFrom(tariff, day, ({ label }) => ({ label, net: "0", vat: "0" })));
  // A misspelt group would be reported again for its customer.
  if (report.diagnostics.some(({ code }) => code === "unknown-group")) return report.diagnostics;
  for (const customer of customers) {
    const result = card && billFor(card, customer);
    if (result?.kind === "group" || result?.kind === "missing" || result?.kind === "contradiction") {
      const problem = noBillProblem(result, (key) => `"${key}"`);
      report.add(error(problem, customer.span));
    }
  }
  return report.diagnostics;
}
