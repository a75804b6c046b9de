/** Records in the tariff that a doubted value is true. */
import type { Confirmation } from "../../engine/outliers/problems.ts";
import { pathAt } from "../../tariff/edit.ts";
import { parseAbsolutePeriod } from "../../tariff/window.ts";
import { fail } from "../../values/diagnostic.ts";
import type { Files } from "../../values/files.ts";
import { readNumeral } from "../../values/numerals.ts";
import { NO_LONGER_THERE } from "../steps/recent-results.ts";
import type { TariffConfirmation } from "../steps/shared.ts";
import { keyOf } from "./place.ts";
import { Plan } from "./plan.ts";
import { variablesOf } from "./slots.ts";

/** It confirms the value that the user saw. If the file has another by now, that one stays doubted. */
export function confirm(files: Files, confirmations: readonly TariffConfirmation[]): Plan {
  let plan = new Plan(files, "");
  for (const { tariff, confirmation } of confirmations) plan = plan.with(confirmed(plan.next(tariff), confirmation));
  return plan;
}

function confirmed(start: Plan, { variable: name, line, ...seen }: Confirmation): Plan {
  const namesakes = variablesOf(start.readTariff()).flatMap(({ variable }) => (variable.name === name ? variable : []));
  const variable = namesakes.find(({ span }) => span.line === line || namesakes.length === 1);
  const [period, numeral] = [parseAbsolutePeriod(seen.period), readNumeral(seen.value, "point")];
  if (!variable || !period || numeral.kind !== "amount") return fail(NO_LONGER_THERE);
  const path = [...pathAt(start.files, variable.span), "confirmed", keyOf(period)];
  const plan = start.withEdits(variable.span.file, [{ path, value: numeral.amount }]);
  plan.readTariff();
  return plan;
}
