/** Shows what new values would change before anything is saved. Saving then writes exactly the files that were shown. */
import { randomUUID } from "node:crypto";
import { findMissing } from "../../app/missing.ts";
import { findTariffs } from "../../app/tariff-files.ts";
import type { World } from "../../app/world.ts";
import type { MissingValues } from "../../engine/missing.ts";
import { type PriceEntry, pricesOf } from "../../engine/price-list.ts";
import { type Diagnostic, Report } from "../../values/diagnostic.ts";
import { calculateOrDraft } from "../../app/steps/preview.ts";
import type { SheetRequest } from "../../app/steps/session.ts";
import type { Workspace } from "../workspace.ts";
import type { RecognisedSeries } from "./intake.ts";
import { Plan } from "./plan.ts";
import { openSlots } from "./slots.ts";
import { takeTyped, type TypedValue } from "./typed.ts";
import { takeUpload } from "./upload.ts";

/** A download can hold thousands of series that the tariff never reads. */
const MOST_UNUSED_SHOWN = 8;

export interface ReviewRequest extends SheetRequest {
  readonly input: { readonly typed: readonly TypedValue[] } | { readonly upload: string; readonly name: string };
}

export interface Effect {
  readonly path: string;
  readonly prices: readonly { readonly before: PriceEntry | undefined; readonly after: PriceEntry }[];
}

export interface Review {
  /** Absent if there is nothing to save, or if saving would break a tariff. */
  readonly proposal: string | undefined;
  readonly series: readonly RecognisedSeries[];
  readonly seriesLeftOut: number;
  readonly files: readonly { readonly path: string; readonly note: string }[];
  /** On each tariff of the folder whose prices move, since tariffs can share index files. */
  readonly effects: readonly Effect[];
  readonly stillMissing: readonly MissingValues[];
  readonly findings: readonly Diagnostic[];
}

export async function review(workspace: Workspace, request: ReviewRequest): Promise<Review> {
  const { tariff, date, input } = request;
  const [saved, report] = [workspace.world(), new Report()];
  const { slots } = await openSlots(saved, request, new Report());
  const start = new Plan(saved.files, tariff);
  const { plan, series } =
    "typed" in input
      ? await takeTyped(start, slots, input.typed, report)
      : await takeUpload(start, slots, input.name, workspace.kept.get(input.upload), report);

  const changed = workspace.world(plan.writes);
  const effects: Effect[] = [];
  let stillMissing: readonly MissingValues[] = [];
  for (const path of new Set([tariff, ...(plan.writes.length > 0 ? findTariffs(saved.files, ["."]) : [])])) {
    const [before, after] = [
      await stateOf(saved, { tariff: path, date }),
      await stateOf(changed, { tariff: path, date }),
    ];
    report.add(...after.errors.filter(({ message }) => !before.errors.some((old) => old.message.en === message.en)));
    const prices = after.prices
      .map((price) => ({ before: before.prices.find(({ id }) => id === price.id), after: price }))
      .filter((pair) => pair.before?.net !== pair.after.net || pair.before.provisional !== pair.after.provisional);
    if (prices.length > 0) effects.push({ path, prices });
    if (path === tariff) stillMissing = after.missing;
  }

  const unused = series.filter(({ isUsed }) => !isUsed);
  const canSave = plan.writes.length > 0 && !report.hasErrors;
  return {
    proposal: canSave ? workspace.proposals.put(randomUUID(), plan.writes) : undefined,
    series: [...series.filter(({ isUsed }) => isUsed), ...unused.slice(0, MOST_UNUSED_SHOWN)],
    seriesLeftOut: unused.slice(MOST_UNUSED_SHOWN).length,
    files: plan.writes.map(({ path, note }) => ({ path, note })),
    effects,
    stillMissing,
    findings: report.diagnostics,
  };
}

async function stateOf(world: World, request: SheetRequest) {
  const report = new Report();
  const found = await findMissing(world, request.tariff, request.date, {}, report).catch(report.absorb);
  const calculation = await calculateOrDraft(world, request).catch(new Report().absorb);
  return {
    prices: calculation ? pricesOf(calculation).prices : [],
    missing: found?.missing ?? [],
    errors: report.diagnostics.filter(({ severity }) => severity === "error"),
  };
}

export function accept(workspace: Workspace, { proposal }: { proposal: string }): { paths: string[] } {
  const writes = workspace.proposals.get(proposal);
  workspace.write(writes);
  return { paths: writes.map(({ path }) => path) };
}
