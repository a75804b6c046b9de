/** A recurring price whose `billed` was forgotten would make the yearly cost too low, and nobody would see it. */
import { entryOn } from "../../tariff/dated.ts";
import { rowsBehind } from "../../tariff/scope.ts";
import { isHeat } from "../../tariff/sector.ts";
import { isInForce, type Row, type Tariff } from "../../tariff/tariff.ts";
import type { Day } from "../../values/day.ts";
import { type Diagnostic, warning } from "../../values/diagnostic.ts";
import { parseUnit } from "../units.ts";
import { billedRows } from "./billed-row.ts";
import { leftOut } from "./problems.ts";

/** A price per kW alone is often paid once, for the connection. */
const RECURRING = ["kWh", "MWh", "GJ", "month", "year"];
/** Beside heat, these are the prices of heating water and of a hired boiler, which few customers pay. */
const RECURRING_UNLESS_HEAT = ["m³", "day"];

export function leftOutRows(tariff: Tariff, day: Day): Diagnostic[] {
  const recurring = isHeat(tariff) ? RECURRING : [...RECURRING, ...RECURRING_UNLESS_HEAT];
  const suspects = [...tariff.rows.values()].filter(
    (row) =>
      isInForce(row, day) &&
      !row.billing &&
      !row.isNeverBilled &&
      !namesNoCost(row, day) &&
      parseUnit(row.unit).per.some((part) => recurring.includes(part)),
  );
  if (suspects.length === 0) return [];
  const billed = new Set<Row>(billedRows(tariff, day));
  const parts = rowsBehind(tariff, billed);
  // Neither a part of a billed price nor a total of billed prices is paid on top.
  const forgotten = new Set(
    suspects.filter((row) => !parts.has(row) && ![...rowsBehind(tariff, [row])].some((each) => billed.has(each))),
  );
  return tariff.prices.flatMap((price) => {
    const rows = price.rows.filter((row) => forgotten.has(row));
    const places = rows.length > 1 && !price.rows.some(({ billing }) => billing) ? [price] : rows;
    return places.map(({ id, span }) => warning(leftOut(id), span));
  });
}

function namesNoCost({ definition }: Row, day: Day): boolean {
  if (definition.kind === "formula") return false;
  return definition.kind === "text" || entryOn(definition.amount, day)?.value.value.isZero() === true;
}
