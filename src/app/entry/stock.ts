/** Step 2: the values that tariffs have for a day, those that they lack, and those that look like slips. */
import { type Calculation, calculate } from "../../engine/calculation.ts";
import type { Ledger } from "../../engine/ledger.ts";
import type { MissingValues } from "../../engine/missing.ts";
import { allVariables } from "../../tariff/scope.ts";
import type { Day } from "../../values/day.ts";
import { type Diagnostic, Report } from "../../values/diagnostic.ts";
import { groupBy } from "../../values/group.ts";
import { type Period, unitOf } from "../../values/period.ts";
import { openDespiteFaults } from "../open.ts";
import type { Session, SheetRequest, SheetsRequest } from "../steps/session.ts";
import { type Shared, shared, type SharedFinding, sharedFindings } from "../steps/shared.ts";
import type { Progress } from "../steps/survey.ts";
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
  readonly progress: Progress;
  readonly slots: readonly Shared<SlotView>[];
  /** What is missing and is no amount, such as next year's formula. */
  readonly otherGaps: readonly Shared<MissingValues>[];
  readonly findings: readonly SharedFinding[];
  /** A tariff names a GENESIS table. */
  readonly canFetch: boolean;
}

export async function stock(session: Session, request: SheetsRequest): Promise<Stock> {
  const { results, progress } = await session.survey().recallEach(stockOf, request, request.date);
  const read = new Set(results.flatMap((each) => [...each.read]));
  const slots = sharedSlots(results).map(({ key, tariffs, members }) => {
    const [{ label, unit, source, index, values }] = members;
    const isRead = (at: number): boolean =>
      members.some((each) => each.values[at] && read.has(placeKey(each.values[at].span)));
    return {
      key,
      tariffs,
      label,
      unit,
      source,
      missing: [...new Set(members.flatMap(({ missing }) => missing))].sort(),
      series: index?.query.names.join(", "),
      values: values.map(({ period, amount }, at) => ({ period, value: amount.toString(), isRead: isRead(at) })),
      isDaily: index?.isInForce === false && values.slice(-1).some(({ period }) => unitOf(period) === "day"),
    };
  });
  const gapsOf = ({ slots: own, missing }: TariffStock) =>
    missing.filter(({ periods }) => !own.some((slot) => slot.missing === periods));
  return {
    progress,
    slots,
    otherGaps: shared(results, gapsOf, ({ name, periods }) => [name, periods]),
    findings: sharedFindings(results, ({ findings }) => findings),
    canFetch: results.some(({ canFetch }) => canFetch),
  };
}

export interface TariffStock {
  readonly path: string;
  readonly slots: readonly Slot[];
  readonly missing: readonly MissingValues[];
  /** The places of the values that enter a price. */
  readonly read: ReadonlySet<string>;
  readonly findings: readonly Diagnostic[];
  readonly canFetch: boolean;
}

export async function stockOf(world: World, path: string, date: Day): Promise<TariffStock> {
  const [report, request] = [new Report(), { tariff: path, date }];
  const { slots = [], missing = [], tariff } = (await openSlots(world, request, report).catch(report.absorb)) ?? {};
  // The day is computed as a correction, because the prices of a published day come from the archive and read no index file.
  const { ledger, outliers } = await tryDraft(world, { ...request, correcting: true });
  const observations = [...(ledger?.series.values() ?? [])].flatMap((use) => [...use.observations]);
  const read = new Set([...observations, ...(ledger?.definitions ?? [])].map(({ span }) => placeKey(span)));
  const canFetch = tariff !== undefined && allVariables(tariff).some(({ genesis }) => genesis);
  return { path, slots, missing, read, findings: [...outliers, ...report.diagnostics], canFetch };
}

export interface SharedSlot {
  readonly key: string;
  readonly tariffs: readonly string[];
  /** One for each of the tariffs. */
  readonly members: readonly [Slot, ...Slot[]];
}

/** Slots are one if they have the same name and the same values so far, be it in one file or in a copy for each tariff. */
export function sharedSlots(stocks: readonly TariffStock[]): SharedSlot[] {
  const all = stocks.flatMap(({ path, slots }) => slots.map((slot) => ({ path, slot })));
  const groups = groupBy(all, ({ slot: { key, label, unit, index, values, span } }) => {
    const kind = index ? [index.query.indexBase, index.isInForce] : [label, unit];
    const history = values.map(({ period, amount }) => `${period} ${amount.toString()}`);
    return [key, ...kind, ...(history.length > 0 ? history : [span.file])].join("\n");
  });
  return groups.map(([first, ...others]) => ({
    key: `${first.slot.key}\n${first.path}`,
    tariffs: [first, ...others].map(({ path }) => path),
    members: [first.slot, ...others.map(({ slot }) => slot)],
  }));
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
