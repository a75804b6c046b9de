/** The places where a tariff takes values: its index series, and its own dated amounts. */
import type { Engine } from "../../engine/engine.ts";
import { type MissingValues, missingValues } from "../../engine/missing.ts";
import { observationsIn, seriesNameOn, startOf } from "../../engine/variable.ts";
import { fold } from "../../series/names.ts";
import type { Observation, Series, SeriesQuery } from "../../series/series.ts";
import { entryOn } from "../../tariff/dated.ts";
import type { Tariff, Variable } from "../../tariff/tariff.ts";
import type { Amount } from "../../values/amount.ts";
import type { Day } from "../../values/day.ts";
import { type Diagnostic, Report, type Span } from "../../values/diagnostic.ts";
import { firstDay, type Period, unitOf } from "../../values/period.ts";
import { openTariff } from "../open.ts";
import type { SheetRequest } from "../steps/session.ts";
import type { World } from "../world.ts";

export interface Slot {
  readonly key: string;
  readonly label: string;
  readonly unit: string | undefined;
  readonly source: string | undefined;
  readonly values: readonly Observation[];
  readonly missing: readonly Period[];
  /** Where the tariff names the series, or lists the values. */
  readonly span: Span;
  /** Absent if the values stand in the tariff itself. */
  readonly index?: {
    readonly query: SeriesQuery;
    readonly series: Series | undefined;
    /** Why there is no series. */
    readonly faults: readonly Diagnostic[];
    /** A wage scale or list price: each value holds from its start on, so any kind of period will do. */
    readonly isInForce: boolean;
  };
}

export interface Change {
  readonly period: Period;
  /** `undefined` removes the value. */
  readonly amount: Amount | undefined;
  /** The value that is there now. */
  readonly known: Observation | undefined;
  readonly provisional?: boolean | undefined;
}

/** `01.06.2026` and `Juni 2026` are the same value in a series of months, and in one whose values stay in force. */
export function valueFor({ values, index }: Slot, period: Period): Observation | undefined {
  const startsThen = (value: Observation): boolean =>
    startOf(value) === firstDay(period) &&
    (index?.isInForce === true || (unitOf(period) === "day" && unitOf(value.period) === "month"));
  return values.find((value) => value.period === period) ?? values.find(startsThen);
}

/** A month among quarters, or among days, would silently change what the mean is taken over. */
export function takesUnitOf({ values, index }: Slot, period: Period): boolean {
  const isAlike = (value: Observation): boolean => unitOf(value.period) === unitOf(period);
  return values.length === 0 || index?.isInForce === true || values.some(isAlike);
}

export async function openSlots(
  world: World,
  { tariff, date }: SheetRequest,
  report: Report,
): Promise<{ slots: Slot[]; missing: MissingValues[]; tariff: Tariff }> {
  const engine = await openTariff(world, tariff, {}, report);
  const missing = report.attempt(() => missingValues(engine, date)) ?? [];
  const series = variablesOf(engine.tariff).flatMap(({ variable }) => {
    const gaps = missing.filter((each) => each.name === variable.name && each.series !== null);
    return (gaps.length > 0 ? gaps : [undefined]).flatMap((gap) => seriesSlot(engine, variable, date, gap) ?? []);
  });
  const byKey = new Map<string, Slot>();
  for (const slot of [...series, ...ownSlots(engine.tariff, date, missing)])
    if (!byKey.has(slot.key) || slot.missing.length > 0) byKey.set(slot.key, slot);
  return { slots: [...byKey.values()], missing, tariff: engine.tariff };
}

export function variablesOf({ variables, rows }: Tariff): { id: string; variable: Variable }[] {
  return [
    ...[...variables.values()].map((variable) => ({ id: variable.name, variable })),
    ...[...rows.values()].flatMap((row) =>
      [...row.own.values()].map((variable) => ({ id: `${row.id}: ${variable.name}`, variable })),
    ),
  ];
}

function seriesSlot(engine: Engine, variable: Variable, day: Day, gap?: MissingValues): Slot | undefined {
  const { name, label, unit, value, measure, indexBase, source, inForce } = variable;
  const entry = !value && variable.series ? entryOn(variable.series, day) : undefined;
  if (!entry) return undefined;
  // A product that rolls has the name of the price's adjustment day, which only the gap knows.
  const names =
    gap?.series && entry.value.length === 1 ? [gap.series] : entry.value.map((each) => seriesNameOn(each, day));
  const query = { names, measure, indexBase: indexBase && entryOn(indexBase, day)?.value };
  const report = new Report();
  const series = report.attempt(() => engine.series.find(query, entry.span));
  return {
    key: `series:${[...names, measure ?? ""].map(fold).join("\n")}`,
    label: label ?? name,
    unit,
    source: source && entryOn(source, day)?.value,
    values: series?.observations ?? [],
    missing: gap?.periods ?? [],
    span: entry.span,
    index: { query, series, faults: report.diagnostics, isInForce: inForce !== undefined },
  };
}

function ownSlots(tariff: Tariff, day: Day, missing: readonly MissingValues[]): Slot[] {
  const candidates = [
    ...variablesOf(tariff).map(({ id, variable: { label, unit, source, value } }) => {
      return { id, label: label ?? id, unit, source: source && entryOn(source, day)?.value, dated: value };
    }),
    ...[...tariff.rows.values()].map(({ id, label, unit, definition }) => {
      return { id, label, unit, source: undefined, dated: "amount" in definition ? definition.amount : undefined };
    }),
  ];
  const slots = candidates.flatMap(({ id, dated, ...described }): Slot[] => {
    const values = observationsIn(dated);
    if (!dated || values.length === 0) return [];
    const gap = missing.find(({ file, line }) => file === dated.span.file && line === dated.span.line);
    return [{ ...described, key: `tariff:${id}`, values, missing: gap?.periods ?? [], span: dated.span }];
  });
  // Rows that inherit one list share it.
  return slots.filter(({ span }, index) => slots.findIndex((each) => placeKey(each.span) === placeKey(span)) === index);
}

export const placeKey = ({ file, line, column }: Span): string => [file, line, column].join("\n");
