/** A recurring price whose `billed` was forgotten would make the yearly cost too low, and nobody would see it. */
import { rowsBehind } from "../../tariff/scope.ts";
import { isInForce, type Tariff } from "../../tariff/tariff.ts";
import type { Day } from "../../values/day.ts";
import { type Diagnostic, warning } from "../../values/diagnostic.ts";
import { parseUnit } from "../units.ts";
import { billedRows } from "./plans.ts";
import { leftOut } from "./problems.ts";

/** A price per kW alone is often paid once, for the connection. */
const RECURRING = new Set(["kWh", "MWh", "month", "year"]);

export function leftOutRows(tariff: Tariff, day: Day): Diagnostic[] {
  const suspects = [...tariff.rows.values()].filter(
    (row) =>
      isInForce(row, day) &&
      !row.billing &&
      !row.isNeverBilled &&
      row.definition.kind !== "text" &&
      parseUnit(row.unit).per.some((part) => RECURRING.has(part)),
  );
  if (suspects.length === 0) return [];
  const billed = new Set(billedRows(tariff, day));
  const parts = rowsBehind(tariff, billed);
  // Neither a part of a billed price nor a total of billed prices is paid on top.
  return suspects
    .filter((row) => !parts.has(row) && ![...rowsBehind(tariff, [row])].some((each) => billed.has(each)))
    .map((row) => warning(leftOut(row.id), row.span));
}
