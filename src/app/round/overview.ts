/** Step 1: each tariff of the folder with the sheet that is due, and which of them make up the round of a day. */
import { loadSeries } from "../../series/load.ts";
import { readSoundPart } from "../../tariff/read.ts";
import { allVariables } from "../../tariff/scope.ts";
import type { Day } from "../../values/day.ts";
import { type Diagnostic, Report } from "../../values/diagnostic.ts";
import type { Archived } from "../archive.ts";
import { publishedOf } from "../published.ts";
import { changesOn, dueDay, holdsFromItsDay } from "../steps/due.ts";
import type { Session } from "../steps/session.ts";
import type { World } from "../world.ts";

export interface TariffSummary {
  readonly path: string;
  readonly title: string;
  readonly subtitle: string | undefined;
  readonly supplier: string | undefined;
  /** The next day that needs a sheet and has none. It may be over. */
  readonly due: Day | undefined;
  readonly lastPublished: Archived | undefined;
  readonly questions: number;
  readonly errors: readonly Diagnostic[];
  /** A price changes on the day, its sheet is out, it waits for its first sheet, or a fault leaves that open. */
  readonly isInRound: boolean;
}

export interface Overview {
  readonly folder: string;
  readonly today: Day;
  /** The one that was asked for, or else the first that is due. */
  readonly date: Day;
  readonly tariffs: readonly TariffSummary[];
}

export async function overview(session: Session, folder: string, asked: Day | undefined): Promise<Overview> {
  const [today, paths] = [session.today(), session.found().map(({ path }) => path)];
  const { results } = await session.survey().recallEach(scheduleOf, { tariffs: paths }, today);
  const date = asked ?? results.flatMap(({ due }) => due ?? []).sort()[0] ?? today;
  const tariffs = results.map(({ path, sources, due, published, errors }) => ({
    path,
    title: sources?.tariff.title || path,
    subtitle: sources?.tariff.subtitle,
    supplier: sources?.tariff.supplier.name,
    due,
    lastPublished: published[0],
    questions: sources?.tariff.questions.length ?? 0,
    errors,
    isInRound:
      !sources ||
      errors.length > 0 ||
      (published.length === 0 && !due) ||
      published.some((each) => each.date === date) ||
      changesOn(sources, date),
  }));
  return { folder, today, date, tariffs };
}

async function scheduleOf({ files }: World, path: string, today: Day) {
  const report = new Report();
  const tariff = report.attempt(() => readSoundPart(files, path, report));
  const published = await publishedOf(files, tariff, report);
  // The index files are read only if needed, so that a new value in them does not outdate this result.
  const needsSeries = tariff && allVariables(tariff).some(holdsFromItsDay);
  const sources = tariff && {
    tariff,
    series: needsSeries ? await loadSeries(files, tariff.indices, report) : undefined,
  };
  const days = published.map(({ date }) => date);
  const due = sources && dueDay(sources, days, today);
  return { path, sources, due, published, errors: report.errors };
}
