/** Step 1: each tariff of the folder, with its next adjustment and what that still needs. */
import { type Archived, archivedSheets, sharedId } from "../app/archive.ts";
import { findMissing } from "../app/missing.ts";
import { type Found, tariffsIn } from "../app/tariff-files.ts";
import { nextAdjustmentOf } from "../engine/calculation.ts";
import type { MissingValues } from "../engine/missing.ts";
import type { Tariff } from "../tariff/tariff.ts";
import type { Day } from "../values/day.ts";
import { type Diagnostic, Report } from "../values/diagnostic.ts";
import type { Workspace } from "./workspace.ts";

export interface TariffSummary {
  readonly path: string;
  readonly title: string;
  readonly subtitle: string | undefined;
  readonly supplier: string | undefined;
  readonly nextAdjustment: Day | undefined;
  /** For the next adjustment, or for today if there is none. */
  readonly missing: readonly MissingValues[];
  readonly errors: readonly Diagnostic[];
  readonly lastPublished: Archived | undefined;
}

export interface Overview {
  readonly folder: string;
  readonly today: Day;
  readonly tariffs: readonly TariffSummary[];
}

export async function overview(workspace: Workspace): Promise<Overview> {
  const tariffs: TariffSummary[] = [];
  const all = tariffsIn(workspace.folder.files, ".");
  const readable = all.flatMap(({ tariff }) => tariff ?? []);
  for (const found of all) tariffs.push(await summaryOf(workspace, found, readable));
  return { folder: workspace.folder.root, today: workspace.today(), tariffs };
}

async function summaryOf(
  workspace: Workspace,
  { path, tariff }: Found,
  all: readonly Tariff[],
): Promise<TariffSummary> {
  const [world, today, report] = [workspace.world(), workspace.today(), new Report()];
  const clash = tariff && sharedId(tariff, all);
  if (clash) report.add(clash);
  const nextAdjustment = tariff && nextAdjustmentOf(tariff, today);
  const found = await findMissing(world, path, nextAdjustment ?? today, {}, report).catch(report.absorb);
  return {
    path,
    title: tariff?.title || path,
    subtitle: tariff?.subtitle,
    supplier: tariff?.supplier.name,
    nextAdjustment,
    missing: found?.missing ?? [],
    errors: report.diagnostics.filter(({ severity }) => severity === "error"),
    lastPublished: tariff && report.attempt(() => archivedSheets(world.files, tariff))?.[0],
  };
}
