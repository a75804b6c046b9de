/** Shows what an entry would change before anything is saved. Saving then writes exactly the files that were shown. */
import type { MissingValues } from "../../engine/missing.ts";
import { type PriceEntry, pricesOf } from "../../engine/price-list.ts";
import { cached } from "../../values/cache.ts";
import type { Day } from "../../values/day.ts";
import { error, Report } from "../../values/diagnostic.ts";
import { groupBy } from "../../values/group.ts";
import type { Period } from "../../values/period.ts";
import type { Session, SheetsRequest } from "../steps/session.ts";
import { type Shared, shared, type SharedFinding, sharedFindings } from "../steps/shared.ts";
import type { World } from "../world.ts";
import type { Assignment, Intake } from "./intake.ts";
import type { PlannedWrite } from "./plan.ts";
import { wouldLose } from "./problems.ts";
import { openSlots } from "./slots.ts";
import { stockOf, tryDraft } from "./stock.ts";
import { type Input, take } from "./take.ts";
import { usersOf } from "./users.ts";

/** A download can hold thousands of series that the tariff never reads. */
const MOST_UNUSED_SHOWN = 8;

export interface RecognisedSeries {
  readonly label: string;
  /** A tariff at hand reads it. */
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
  /** For each dropped file. */
  readonly assignments: readonly Assignment[];
  readonly files: readonly { readonly path: string; readonly note: string }[];
  /** On each tariff of the folder whose prices move, since tariffs can share index files. */
  readonly effects: readonly Effect[];
  readonly stillMissing: readonly Shared<MissingValues>[];
  readonly findings: readonly SharedFinding[];
}

/** There are no `writes` if saving would break a tariff. */
export async function review(
  session: Session,
  { tariffs, date }: SheetsRequest,
  input: Input,
): Promise<Review & { writes: readonly PlannedWrite[] }> {
  const survey = session.survey();
  const { world } = survey;
  const { results: stocks } = await survey.recallEach(stockOf, { tariffs }, date);
  const reports = new Map<string, Report>();
  const reportOf = (path: string): Report => cached(reports, path, () => new Report());
  const { plan, series, assignments } = await take({ world, date, stocks, reportOf }, input);

  const effects: Effect[] = [];
  const gaps = new Map(stocks.map(({ path, missing }) => [path, missing]));
  for (const path of await usersOf(plan, session.found())) {
    const report = reportOf(path);
    const before = await survey.recall(stateOf, path, date);
    const after = await stateOf({ ...world, files: plan.files }, path, date);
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
    if (gaps.has(path)) gaps.set(path, after.missing);
  }

  // The first tariff to meet a value stores it for all that share its file.
  const distinct = groupBy(series.map(recognised), ({ label }) => label).map((same) => {
    const values = new Map(same.flatMap((each) => each.values).map((value) => [JSON.stringify(value), value]));
    return { ...same[0], isUsed: same.some(({ isUsed }) => isUsed), values: [...values.values()] };
  });
  const unused = distinct.filter(({ isUsed }) => !isUsed);
  const told = [...reports].map(([path, report]) => ({ path, report }));
  return {
    writes: told.some(({ report }) => report.hasErrors) ? [] : plan.writes,
    series: [...distinct.filter(({ isUsed }) => isUsed), ...unused.slice(0, MOST_UNUSED_SHOWN)],
    seriesLeftOut: unused.slice(MOST_UNUSED_SHOWN).length,
    assignments,
    files: plan.writes.map(({ path, note }) => ({ path, note })),
    effects,
    stillMissing: shared(
      stocks,
      ({ path }) => gaps.get(path) ?? [],
      ({ name, periods }) => [name, periods],
    ),
    findings: sharedFindings(told, ({ report }) => report.diagnostics),
  };
}

function recognised({ changes, ...series }: Intake["series"][number]): RecognisedSeries {
  const values = changes.map(({ period, known, amount, provisional }) => {
    return { period, before: known?.amount.toString(), after: amount?.toString(), provisional };
  });
  return { ...series, values };
}

async function stateOf(world: World, tariff: string, date: Day) {
  const [report, request] = [new Report(), { tariff, date }];
  const { slots = [], missing = [] } = (await openSlots(world, request, report).catch(report.absorb)) ?? {};
  const { calculation, outliers } = await tryDraft(world, request);
  const prices = calculation ? pricesOf(calculation).prices : [];
  return { slots, missing, prices, findings: [...report.errors, ...outliers] };
}
