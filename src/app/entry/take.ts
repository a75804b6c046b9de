/** Values come once for all tariffs. Each tariff takes them in turn, and finds there what the earlier ones have stored. */
import { allVariables } from "../../tariff/scope.ts";
import type { Day } from "../../values/day.ts";
import { fail, Report, warning } from "../../values/diagnostic.ts";
import { groupBy } from "../../values/group.ts";
import type { GenesisService } from "../fetch-download.ts";
import { downloadFolderOf } from "../fetch-plan.ts";
import { fetchSeries } from "../fetch.ts";
import { NO_LONGER_THERE } from "../steps/recent-results.ts";
import type { World } from "../world.ts";
import type { Assignment, Intake } from "./intake.ts";
import { Plan } from "./plan.ts";
import { differsFromOffice } from "./problems.ts";
import { openSlots, type Slot } from "./slots.ts";
import { sharedSlots, type TariffStock } from "./stock.ts";
import { takeTyped, type TypedValue } from "./typed.ts";
import { type Dropped, takeUpload } from "./upload.ts";

const FIRST_YEAR = 2000;
const DOWNLOAD_FOLDER = "genesis";

interface Office {
  readonly service: GenesisService;
  readonly lastYear: number;
}

export type Input = { readonly typed: readonly TypedValue[] } | { readonly dropped: readonly Dropped[] } | Office;

interface Takers {
  readonly world: World;
  readonly date: Day;
  readonly stocks: readonly TariffStock[];
  readonly reportOf: (tariff: string) => Report;
}

export async function take(
  { world, date, stocks, reportOf }: Takers,
  input: Input,
): Promise<Omit<Intake, "assignment"> & { assignments: Assignment[] }> {
  const slots = sharedSlots(stocks);
  const sharedKeys = new Map(
    slots.flatMap(({ key, tariffs, members }) => tariffs.map((path) => [`${members[0].key}\n${path}`, key])),
  );
  let plan = new Plan(world.files, "");
  const series: Intake["series"][number][] = [];

  /** `step` gets the tariff's slots under their shared keys. */
  const inTurn = async (
    paths: Iterable<string>,
    step: (start: Plan, slots: readonly Slot[], report: Report) => Promise<Intake | undefined>,
  ): Promise<Intake[]> => {
    const intakes: Intake[] = [];
    for (const tariff of paths) {
      const start = plan.next(tariff);
      const own = await openSlots({ ...world, files: start.files }, { tariff, date }, new Report());
      const keyed = own.slots.map((slot) => ({ ...slot, key: sharedKeys.get(`${slot.key}\n${tariff}`) ?? slot.key }));
      const intake = await step(start, keyed, reportOf(tariff));
      if (!intake) continue;
      plan = plan.with(intake.plan);
      series.push(...intake.series);
      intakes.push(intake);
    }
    return intakes;
  };

  const assignments: Assignment[] = [];
  if ("typed" in input) {
    const typedIn = input.typed.map(({ slot }) => slots.find(({ key }) => key === slot) ?? fail(NO_LONGER_THERE));
    await inTurn(new Set(typedIn.flatMap(({ tariffs }) => tariffs)), (start, own) =>
      takeTyped(start, own, input.typed),
    );
  } else if ("dropped" in input) {
    const readers = stocks.flatMap((each) =>
      stocks.length === 1 || each.slots.some(({ index }) => index) ? each.path : [],
    );
    for (const file of input.dropped) {
      const dropped = { ...file, isMeant: stocks.length === 1 };
      const step = oncePerSource((start, own, report) => takeUpload(start, own, dropped, report));
      assignments.push(joined((await inTurn(readers, step)).flatMap(({ assignment }) => assignment ?? [])));
    }
  } else {
    const fetchers = stocks.flatMap(({ path, canFetch }) => (canFetch ? path : []));
    const step = oncePerSource((start, _, report) => takeFetched(start, input, report));
    await inTurn(fetchers, step);
  }
  return { plan, series, assignments };
}

/** A large download is not read again for a tariff that asks the same of the same files. */
function oncePerSource(step: (start: Plan, slots: readonly Slot[], report: Report) => Promise<Intake>) {
  const done = new Set<string>();
  const keyOf = (plan: Plan, slots: readonly Slot[]): string =>
    JSON.stringify([
      plan.readTariff().indices.map(({ path }) => path),
      slots.flatMap(({ index, key, label, source }) => (index ? [key, label, source] : [])),
      allVariables(plan.readTariff()).flatMap(({ genesis }) => [genesis?.table, genesis?.variable]),
    ]);
  return async (start: Plan, slots: readonly Slot[], report: Report): Promise<Intake | undefined> => {
    if (done.has(keyOf(start, slots))) return undefined;
    const intake = await step(start, slots, report);
    done.add(keyOf(intake.plan, slots));
    return intake;
  };
}

/** A series that one tariff knows by name is not offered as another's index. */
function joined(all: readonly Assignment[]): Assignment {
  const [open, series] = [all.flatMap((each) => each.slots), all.flatMap((each) => each.offered)];
  const slots = groupBy(open, ({ key }) => key).map(([first]) => first);
  const offered = groupBy(series, ({ position }) => position).flatMap((same) =>
    same.length === all.length || slots.some(({ chosen }) => chosen === same[0].position) ? same[0] : [],
  );
  return { offered, slots: offered.length > 0 ? slots : [] };
}

/** Revised values are taken over, since the review shows each before it is saved. */
async function takeFetched(start: Plan, { service, lastYear }: Office, report: Report): Promise<Intake> {
  const tariff = start.readTariff();
  const hasFolder = new Report().attempt(() => downloadFolderOf(start.files, tariff));
  let plan = hasFolder ? start : start.withListed(DOWNLOAD_FOLDER, "nennt den Ordner für Abrufe");
  const outside = {
    get files() {
      return plan.files;
    },
    service,
    write: (path: string, content: string) =>
      void (plan = plan.withFile(path, Buffer.from(content), "von GENESIS-Online")),
  };
  const options = { firstYear: FIRST_YEAR, lastYear, acceptRevisions: true };
  const fetched = await fetchSeries(outside, tariff.file, options, report);
  // A token that is refused is not tried again for each further tariff.
  report.throwIfErrors();
  if (!plan.files.list(downloadFolderOf(plan.files, plan.readTariff()))) plan = start;
  const series = fetched.map(({ series: { name }, added, revisions }) => {
    for (const { outcome, before, after } of revisions)
      if (outcome === "foreign") report.add(warning(differsFromOffice(name, before, after), before.span));
    const revised = revisions.flatMap(({ outcome, before, after }) =>
      outcome === "accepted" ? { ...after, known: before } : [],
    );
    return {
      label: name,
      isUsed: true,
      changes: [...revised, ...added.map((each) => ({ ...each, known: undefined }))],
    };
  });
  return { plan, series };
}
