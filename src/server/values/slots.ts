/** Step 2: the places where a tariff takes new values, which are its index series and its own dated amounts. */
import { openTariff } from "../../app/open.ts";
import type { World } from "../../app/world.ts";
import type { Engine } from "../../engine/engine.ts";
import { type MissingValues, missingValues } from "../../engine/missing.ts";
import { seriesNameOn } from "../../engine/variable.ts";
import { fold } from "../../series/names.ts";
import type { SeriesQuery } from "../../series/series.ts";
import { type Dated, entryOn } from "../../tariff/dated.ts";
import type { Tariff, Variable } from "../../tariff/tariff.ts";
import type { Amount } from "../../values/amount.ts";
import type { Day } from "../../values/day.ts";
import { type Diagnostic, Report, type Span } from "../../values/diagnostic.ts";
import { type Period, unitOf } from "../../values/period.ts";
import type { SheetRequest } from "../../app/steps/session.ts";
import type { Workspace } from "../workspace.ts";

interface Described {
  readonly key: string;
  readonly label: string;
  readonly unit: string | undefined;
  readonly source: string | undefined;
  readonly values: readonly { readonly period: Period; readonly amount: Amount }[];
  readonly missing: readonly Period[];
}

export interface SeriesSlot extends Described {
  readonly query: SeriesQuery;
  readonly span: Span;
  /** A wage scale or list price: each value holds from its start on, so any kind of period will do. */
  readonly isInForce: boolean;
}

export interface OwnSlot extends Described {
  readonly dated: Dated<Amount>;
}

export type Slot = SeriesSlot | OwnSlot;

function slotsOf(engine: Engine, day: Day, missing: readonly MissingValues[]): Slot[] {
  const variables = variablesOf(engine.tariff);
  const series = variables.flatMap(({ variable }) => {
    const gaps = missing.filter((each) => each.name === variable.name && each.series !== null);
    return (gaps.length > 0 ? gaps : [undefined]).flatMap((gap) => seriesSlot(engine, variable, day, gap) ?? []);
  });
  const byKey = new Map<string, SeriesSlot>();
  for (const slot of series) if (!byKey.has(slot.key) || slot.missing.length > 0) byKey.set(slot.key, slot);
  return [...byKey.values(), ...ownSlotsOf(engine.tariff, day, missing)];
}

function variablesOf({ variables, rows }: Tariff): { id: string; variable: Variable }[] {
  return [
    ...[...variables.values()].map((variable) => ({ id: variable.name, variable })),
    ...[...rows.values()].flatMap((row) =>
      [...row.own.values()].map((variable) => ({ id: `${row.id}: ${variable.name}`, variable })),
    ),
  ];
}

function seriesSlot(engine: Engine, variable: Variable, day: Day, gap?: MissingValues): SeriesSlot | undefined {
  const { name, label, unit, value, series, measure, indexBase, source, inForce } = variable;
  const entry = !value && series ? entryOn(series, day) : undefined;
  if (!entry) return undefined;
  // A product that rolls has the name of the price's adjustment day, which only the gap knows.
  const names =
    gap?.series && entry.value.length === 1 ? [gap.series] : entry.value.map((each) => seriesNameOn(each, day));
  const query = { names, measure, indexBase: indexBase && entryOn(indexBase, day)?.value };
  return {
    key: `series:${[...names, measure ?? ""].map(fold).join("\n")}`,
    label: label ?? name,
    unit,
    source: source && entryOn(source, day)?.value,
    values: new Report().attempt(() => engine.series.find(query, entry.span))?.observations ?? [],
    missing: gap?.periods ?? [],
    query,
    span: entry.span,
    isInForce: inForce !== undefined,
  };
}

export function ownSlotsOf(tariff: Tariff, day: Day, missing: readonly MissingValues[] = []): OwnSlot[] {
  const candidates = [
    ...variablesOf(tariff).map(({ id, variable: { label, unit, source, value } }) => {
      return { id, label: label ?? id, unit, source: source && entryOn(source, day)?.value, dated: value };
    }),
    ...[...tariff.rows.values()].map(({ id, label, unit, definition }) => {
      return { id, label, unit, source: undefined, dated: "amount" in definition ? definition.amount : undefined };
    }),
  ];
  const slots = candidates.flatMap(({ id, dated, ...described }) => {
    if (dated?.entries[0]?.from === undefined) return [];
    const values = dated.entries.flatMap(({ from, period, value }) =>
      from ? { period: period ?? from, amount: value } : [],
    );
    const gap = missing.find(({ file, line }) => file === dated.span.file && line === dated.span.line);
    return { ...described, key: `tariff:${id}`, values, missing: gap?.periods ?? [], dated };
  });
  // Rows that inherit one list share it.
  const placeOf = ({ dated: { span } }: OwnSlot): string => [span.file, span.line, span.column].join("\n");
  return slots.filter((slot, index) => slots.findIndex((each) => placeOf(each) === placeOf(slot)) === index);
}

export async function openSlots(world: World, { tariff, date }: SheetRequest, report: Report): Promise<OpenSlots> {
  const engine = await openTariff(world, tariff, {}, report);
  const missing = report.attempt(() => missingValues(engine, date)) ?? [];
  return { tariff: engine.tariff, missing, slots: slotsOf(engine, date, missing) };
}

interface OpenSlots {
  readonly tariff: Tariff;
  readonly missing: readonly MissingValues[];
  readonly slots: readonly Slot[];
}

export interface SlotView extends Omit<Described, "values"> {
  /** The series' name; absent for a value of the tariff itself. */
  readonly series: string | undefined;
  readonly latest: { readonly period: Period; readonly value: string } | undefined;
  /** Its gaps are months, but its values are days, so no single value fills one. */
  readonly isDaily: boolean;
}

export interface Stock {
  readonly slots: readonly SlotView[];
  /** What is missing and is no amount, such as next year's formula. */
  readonly otherGaps: readonly MissingValues[];
  readonly findings: readonly Diagnostic[];
}

export async function stock(workspace: Workspace, request: SheetRequest): Promise<Stock> {
  const report = new Report();
  const { slots, missing } = await openSlots(workspace.world(), request, report);
  const views = slots.map((slot) => {
    const { key, label, unit, source, values } = slot;
    const last = values.at(-1);
    return {
      key,
      label,
      unit,
      source,
      missing: slot.missing,
      series: "query" in slot ? slot.query.names.join(", ") : undefined,
      latest: last && { period: last.period, value: last.amount.toString() },
      isDaily: "query" in slot && !slot.isInForce && last !== undefined && unitOf(last.period) === "day",
    };
  });
  const otherGaps = missing.filter(({ periods }) => !slots.some((slot) => slot.missing === periods));
  return { slots: views, otherGaps, findings: report.diagnostics };
}
