/** All prices of a tariff on one day: what a sheet, `calc`, `check` and `diff` are views of. */
import { entryOn } from "../tariff/dated.ts";
import { nextAdjustment } from "../tariff/schedule.ts";
import { referencesOfRow } from "../tariff/scope.ts";
import { feeOnSupplyRate, SECTOR_DATA, sectorNamedBy } from "../tariff/sector.ts";
import { hasValue, isInForce, type Price, type Row, type Tariff } from "../tariff/tariff.ts";
import { type Day, earliestOf } from "../values/day.ts";
import { fail, mapAll, warning } from "../values/diagnostic.ts";
import { groupBy } from "../values/group.ts";
import { checkBreakdown } from "./breakdown.ts";
import type { Engine } from "./engine.ts";
import { type AmountLine, type PriceLine, priceLine } from "./price-line.ts";
import * as problems from "./problems.ts";
import { inputsBehind } from "./trace.ts";
import { parseUnit } from "./units.ts";
import { statutoryRate } from "./vat.ts";

export interface Calculation {
  /** For the figures that only some documents need, such as last year's price. */
  readonly engine: Engine;
  readonly tariff: Tariff;
  readonly day: Day;
  /** The rows in force, in the tariff's order. */
  readonly lines: readonly PriceLine[];
  /** The first day on which a formula is computed anew. */
  readonly nextAdjustment: Day | undefined;
}

export function calculate(engine: Engine, day: Day): Calculation {
  const { tariff } = engine;
  const lines = linesOn(engine, day);
  if (lines.length === 0) fail(problems.nothingToPrice(day), tariff.prices[0]?.span);
  requireValues(tariff);
  return { engine, tariff, day, lines, nextAdjustment: nextAdjustmentOf(tariff, day) };
}

export function linesOn(engine: Engine, day: Day): PriceLine[] {
  const rows = [...engine.tariff.rows.values()].filter((row) => isInForce(row, day));
  return mapAll(rows, (row) => {
    const line = priceLine(engine, row, day);
    if (line.kind === "text") return line;
    checkOnSheet(engine, line, day);
    checkBreakdown(engine, line);
    return line;
  });
}

/** Reading leaves a value open for a contract to give. A starting price or a later formula must not hide that none did. */
function requireValues(tariff: Tariff): void {
  const open = [...tariff.variables.values()].filter((variable) => !hasValue(variable));
  mapAll(open, ({ name, span }) => {
    const needsIt = (row: Row): boolean =>
      !row.own.has(name) && referencesOfRow(tariff, row).some((each) => each.name === name);
    if ([...tariff.rows.values()].some(needsIt)) fail(problems.noValue(name), span);
  });
}

export function nextAdjustmentOf(tariff: Tariff, day: Day): Day | undefined {
  return earliestOf([...tariff.rows.values()].map((row) => nextAdjustment(row, day)));
}

export const amountLinesOf = (lines: readonly PriceLine[]): AmountLine[] =>
  lines.filter((line) => line.kind === "amount");

/** The prices that have a row in force, each with those rows. */
export function linesByPrice(tariff: Tariff, lines: readonly PriceLine[]): Map<Price, PriceLine[]> {
  const prices = new Map(tariff.prices.map((price) => [price.id, price]));
  const groups = groupBy(lines, ({ row }) => row.priceId);
  return new Map(
    groups.flatMap((own) => {
      const price = prices.get(own[0].row.priceId);
      return price ? [[price, own]] : [];
    }),
  );
}

function checkOnSheet(engine: Engine, { row, trace }: AmountLine, day: Day): void {
  // The formula was computed for its adjustment day, and a price in it may have ended since.
  for (const { origin, day: readOn } of inputsBehind(trace.evaluation, trace.charged)) {
    const hasEnded = origin.kind === "price" && readOn === trace.adjustedOn && !isInForce(origin.row, day);
    if (hasEnded) fail(problems.notInForce(origin.row, day), row.span, origin.row.span);
  }
  if (trace.charged?.expression.kind === "number" && trace.net.value.compare(trace.regular.value) > 0) {
    const { span } = (row.charged && entryOn(row.charged, day)) ?? row;
    engine.report.add(warning(problems.chargedAbove(row.id, trace.net, trace.regular), span));
  }
  const { sector = "heat", sectorVat } = engine.tariff;
  const { vat: vatClass, per } = SECTOR_DATA[sector];
  if (row.vat !== sectorVat || !vatClass || vatClass === "none") return;
  if (!isFee(row, per) && !(sector === "water" && namesWastewater(engine.tariff, row))) return;
  const [supply, standard] = [statutoryRate(vatClass, day)?.toString(), statutoryRate("standard", day)?.toString()];
  if (supply && standard && supply !== standard)
    engine.report.add(warning(feeOnSupplyRate(row.id, sector, supply, standard), row.span));
}

/** It shares the sheet with water, but not its rate. */
function namesWastewater({ prices, supplier }: Tariff, { priceId, label, section, heading }: Row): boolean {
  const names = [label, heading, prices.find(({ id }) => id === priceId)?.label, section];
  return names.flatMap((title) => (title && sectorNamedBy({ title, supplier })) || [])[0] === "wastewater";
}

/** A fixed amount for something other than the supply itself. */
function isFee({ definition, billing, unit }: Row, supplyPer: readonly string[]): boolean {
  return definition.kind !== "formula" && !billing && !parseUnit(unit).per.some((part) => supplyPer.includes(part));
}
