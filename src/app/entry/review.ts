/** Shows what an entry would change before anything is saved. Saving then writes exactly the files that were shown. */
import type { MissingValues } from "../../engine/missing.ts";
import { type PriceEntry, pricesOf } from "../../engine/price-list.ts";
import { type Diagnostic, error, Report } from "../../values/diagnostic.ts";
import type { Period } from "../../values/period.ts";
import type { SheetRequest } from "../steps/session.ts";
import { findTariffs } from "../tariff-files.ts";
import type { World } from "../world.ts";
import type { Assignment, Intake } from "./intake.ts";
import { Plan, type PlannedWrite } from "./plan.ts";
import { wouldLose } from "./problems.ts";
import { openSlots } from "./slots.ts";
import { tryDraft } from "./stock.ts";
import { takeTyped, type TypedValue } from "./typed.ts";
import { type Dropped, takeUpload } from "./upload.ts";

/** A download can hold thousands of series that the tariff never reads. */
const MOST_UNUSED_SHOWN = 8;

export interface RecognisedSeries {
  readonly label: string;
  /** The tariff at hand reads it. */
  readonly isUsed: boolean;
  /** Those that are new, different or removed. Amounts have a decimal point and their printed places. */
  readonly values: readonly { period: Period; before?: string; after?: string; provisional?: boolean }[];
}

export interface Effect {
  readonly path: string;
  readonly prices: readonly { readonly before: PriceEntry | undefined; readonly after: PriceEntry }[];
}

export interface Review {
  readonly series: readonly RecognisedSeries[];
  readonly seriesLeftOut: number;
  readonly assignment: Assignment | undefined;
  readonly files: readonly { readonly path: string; readonly note: string }[];
  /** On each tariff of the folder whose prices move, since tariffs can share index files. */
  readonly effects: readonly Effect[];
  readonly stillMissing: readonly MissingValues[];
  readonly findings: readonly Diagnostic[];
}

/** There are no `writes` if saving would break a tariff. */
export async function review(
  saved: World,
  { tariff, date }: SheetRequest,
  input: { readonly typed: readonly TypedValue[] } | Dropped,
): Promise<Review & { writes: readonly PlannedWrite[] }> {
  const report = new Report();
  const { slots } = await openSlots(saved, { tariff, date }, new Report());
  const start = new Plan(saved.files, tariff);
  const { plan, series, assignment } =
    "typed" in input ? await takeTyped(start, slots, input.typed) : await takeUpload(start, slots, input, report);

  const effects: Effect[] = [];
  let stillMissing: readonly MissingValues[] = [];
  for (const path of plan.writes.length > 0 ? new Set([tariff, ...findTariffs(saved.files, ["."])]) : []) {
    const before = await stateOf(saved, { tariff: path, date });
    const after = await stateOf({ ...saved, files: plan.files }, { tariff: path, date });
    report.add(
      ...after.findings.filter(({ message }) => !before.findings.some((old) => old.message.en === message.en)),
    );
    // A series that cannot be found counts as merely missing, so no error would tell that a file has displaced it.
    for (const { key, label, index } of "typed" in input ? [] : after.slots) {
      const [fault] = index?.faults ?? [];
      if (fault && before.slots.some((old) => old.key === key && old.values.length > 0))
        report.add(error(wouldLose(label, fault), fault.span));
    }
    const prices = after.prices
      .map((price) => ({ before: before.prices.find(({ id }) => id === price.id), after: price }))
      .filter((pair) => pair.before?.net !== pair.after.net || pair.before.provisional !== pair.after.provisional);
    if (prices.length > 0) effects.push({ path, prices });
    if (path === tariff) stillMissing = after.missing;
  }

  const unused = series.filter(({ isUsed }) => !isUsed);
  return {
    writes: report.hasErrors ? [] : plan.writes,
    series: [...series.filter(({ isUsed }) => isUsed), ...unused.slice(0, MOST_UNUSED_SHOWN)].map(recognised),
    seriesLeftOut: unused.slice(MOST_UNUSED_SHOWN).length,
    assignment,
    files: plan.writes.map(({ path, note }) => ({ path, note })),
    effects,
    stillMissing,
    findings: report.diagnostics,
  };
}

function recognised({ changes, ...series }: Intake["series"][number]): RecognisedSeries {
  const values = changes.map(({ period, known, amount, provisional }) => {
    return { period, before: known?.amount.toString(), after: amount?.toString(), provisional };
  });
  return { ...series, values };
}

async function stateOf(world: World, request: SheetRequest) {
  const report = new Report();
  const { slots = [], missing = [] } = (await openSlots(world, request, report).catch(report.absorb)) ?? {};
  const { calculation, outliers } = await tryDraft(world, request);
  const errors = report.diagnostics.filter(({ severity }) => severity === "error");
  return {
    slots,
    missing,
    prices: calculation ? pricesOf(calculation).prices : [],
    findings: [...errors, ...outliers],
  };
}
