/** Step 1: each tariff of the folder, with the sheet that is due and what that still needs. */
import { type MissingValues, missingValues } from "../../engine/missing.ts";
import type { Tariff } from "../../tariff/tariff.ts";
import type { Day } from "../../values/day.ts";
import { type Diagnostic, Report } from "../../values/diagnostic.ts";
import { type Archived, archivedSheets, sharedId } from "../archive.ts";
import { openTariff } from "../open.ts";
import { publishedAmong } from "../published.ts";
import { type Found, tariffsIn } from "../tariff-files.ts";
import { dueDay } from "./due.ts";
import type { Session } from "./session.ts";

export interface TariffSummary {
  readonly path: string;
  readonly title: string;
  readonly subtitle: string | undefined;
  readonly supplier: string | undefined;
  /** The next day that needs a sheet and has none. It may be over. */
  readonly due: Day | undefined;
  /** For that day, or for today if there is none. */
  readonly missing: readonly MissingValues[];
  readonly errors: readonly Diagnostic[];
  readonly lastPublished: Archived | undefined;
}

export interface Overview {
  readonly folder: string;
  readonly today: Day;
  readonly tariffs: readonly TariffSummary[];
}

export async function overview(session: Session, folder: string): Promise<Overview> {
  const tariffs: TariffSummary[] = [];
  const all = tariffsIn(session.world().files, ".");
  const readable = all.flatMap(({ tariff }) => tariff ?? []);
  for (const found of all) tariffs.push(await summaryOf(session, found, readable));
  return { folder, today: session.today(), tariffs };
}

async function summaryOf(session: Session, { path, tariff }: Found, all: readonly Tariff[]): Promise<TariffSummary> {
  const [world, today, report] = [session.world(), session.today(), new Report()];
  const clash = tariff && sharedId(tariff, all);
  if (clash) report.add(clash);
  const archived = tariff && report.attempt(() => archivedSheets(world.files, tariff));
  const published = await publishedAmong(world.files, archived ?? []);
  const engine = await openTariff(world, path, {}, report).catch(report.absorb);
  const days = published.map(({ date }) => date);
  const due = tariff && dueDay({ tariff, series: engine?.series }, days, today);
  const missing = engine && report.attempt(() => missingValues(engine, due ?? today));
  return {
    path,
    title: tariff?.title || path,
    subtitle: tariff?.subtitle,
    supplier: tariff?.supplier.name,
    due,
    missing: missing ?? [],
    errors: report.diagnostics.filter(({ severity }) => severity === "error"),
    lastPublished: published[0],
  };
}
