/** Step 2: the values that a tariff has for a day, those that it lacks, and those that look like slips. */
import { type Calculation, calculate } from "../../engine/calculation.ts";
import type { Ledger } from "../../engine/ledger.ts";
import type { MissingValues } from "../../engine/missing.ts";
import { type Diagnostic, Report } from "../../values/diagnostic.ts";
import { type Period, unitOf } from "../../values/period.ts";
import { openDespiteFaults } from "../open.ts";
import type { SheetRequest } from "../steps/session.ts";
import type { World } from "../world.ts";
import { openSlots, placeKey, type Slot } from "./slots.ts";

export interface SlotView extends Pick<Slot, "key" | "label" | "unit" | "source" | "missing"> {
  /** The series' name; absent for a value of the tariff itself. */
  readonly series: string | undefined;
  /** `isRead` if it enters a price of that day. */
  readonly values: readonly { readonly period: Period; readonly value: string; readonly isRead: boolean }[];
  /** Its gaps are months, but its values are days, so no single value fills one. */
  readonly isDaily: boolean;
}

export interface Stock {
  readonly slots: readonly SlotView[];
  /** What is missing and is no amount, such as next year's formula. */
  readonly otherGaps: readonly MissingValues[];
  readonly findings: readonly Diagnostic[];
}

export async function stock(world: World, request: SheetRequest): Promise<Stock> {
  const report = new Report();
  const { slots, missing } = await openSlots(world, request, report);
  // The day is computed as a correction, because the prices of a published day come from the archive and read no index file.
  const { ledger, outliers } = await tryDraft(world, { ...request, correcting: true });
  const observations = [...(ledger?.series.values() ?? [])].flatMap((use) => [...use.observations]);
  const read = new Set([...observations, ...(ledger?.definitions ?? [])].map(({ span }) => placeKey(span)));
  const views = slots.map(({ key, label, unit, source, missing: periods, index, values }) => ({
    key,
    label,
    unit,
    source,
    missing: periods,
    series: index?.query.names.join(", "),
    values: values.map(({ period, amount, span }) => {
      return { period, value: amount.toString(), isRead: read.has(placeKey(span)) };
    }),
    isDaily: index?.isInForce === false && values.slice(-1).some(({ period }) => unitOf(period) === "day"),
  }));
  const otherGaps = missing.filter(({ periods }) => !slots.some((slot) => slot.missing === periods));
  return { slots: views, otherGaps, findings: [...outliers, ...report.diagnostics] };
}

/** Computes as far as it can. A draft goes on past gaps and doubtful values, and so finds all of them. */
export async function tryDraft(world: World, { tariff, date, correcting }: SheetRequest): Promise<Draft> {
  const report = new Report();
  const engine = await openDespiteFaults(world, tariff, { draft: true, correcting }, report, date);
  const calculation = engine && !report.hasErrors ? report.attempt(() => calculate(engine, date)) : undefined;
  return { ledger: engine?.ledger, calculation, outliers: report.diagnostics.filter((each) => "confirmation" in each) };
}

interface Draft {
  readonly ledger: Ledger | undefined;
  readonly calculation: Calculation | undefined;
  readonly outliers: readonly Diagnostic[];
}
