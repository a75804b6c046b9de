/** Tells the variables that move a price from the base values and constants beside them. */
import { type Scope, variableNamed } from "../tariff/scope.ts";
import type { Row, Variable } from "../tariff/tariff.ts";
import { isRelative } from "../tariff/window.ts";

/** The variable whose base value `name` is. */
export function indexBasedOn(scope: Scope, row: Row | undefined, name: string): Variable | undefined {
  return [...(row?.own.values() ?? []), ...scope.variables.values()].find(({ base }) => base === name);
}

export function isIndex(scope: Scope, row: Row, variable: Variable): boolean {
  const { name, base, role, window, inForce, value, unit } = variable;
  if (name === row.base || indexBasedOn(scope, row, name)) return false;
  const periods = [...(window?.entries.flatMap((each) => [each.value.first, each.value.last]) ?? []), inForce?.day];
  const isDatedQuantity = unit !== undefined && unit !== "%" && value?.entries[0]?.from !== undefined;
  return (
    role !== undefined ||
    variableNamed(scope, row, base) !== undefined ||
    periods.some((period) => period && isRelative(period)) ||
    isDatedQuantity
  );
}
