/** Step 3: the sheet as it would be built now, with its prices and findings. Values that are not out yet make it a draft. */
import { setTimeout as sleep } from "node:timers/promises";
import { checkSheet, withProvision } from "../app/check.ts";
import { type Composed, composeSheet } from "../app/compose.ts";
import { explain, type Explanation } from "../app/explain.ts";
import { calculateTariff } from "../app/open.ts";
import { render } from "../app/render.ts";
import type { World } from "../app/world.ts";
import type { Calculation } from "../engine/calculation.ts";
import { type PriceEntry, pricesOf } from "../engine/price-list.ts";
import { type Diagnostic, InputError, Report } from "../values/diagnostic.ts";
import { keepPdf, type KeptPdf } from "./pages.ts";
import type { SheetRequest, Workspace } from "./workspace.ts";

/** A value that a draft carried forward, or that its publisher flags. */
export const isProvisional = ({ code }: Diagnostic): boolean => ["carried-forward", "provisional-value"].includes(code);

const isGap = ({ code }: Diagnostic): boolean => code === "missing-period" || code === "missing-value";

export async function calculateOrDraft(world: World, { tariff, date }: SheetRequest): Promise<Calculation> {
  try {
    return await calculateTariff(world, tariff, date, {}, new Report());
  } catch (thrown) {
    if (!(thrown instanceof InputError) || !thrown.diagnostics.some(isGap)) throw thrown;
    return calculateTariff(world, tariff, date, { draft: true }, new Report());
  }
}

export async function composeOrDraft(world: World, request: SheetRequest): Promise<Composed> {
  const calculation = await calculateOrDraft(world, request);
  return composeSheet(world, calculation, {}, calculation.engine.report);
}

export interface Preview {
  /** Absent if errors leave no sheet to show. */
  readonly pdf: KeptPdf | undefined;
  readonly isDraft: boolean;
  readonly prices: readonly PriceEntry[];
  /** Errors first. */
  readonly findings: readonly Diagnostic[];
  /** The engine's own word on provisional values. Unlike a finding, it cannot be switched off. */
  readonly provisional: readonly Diagnostic[];
}

/** Lets the server hear that the page has called a request off, so that the next keystroke need not wait for all of it. */
async function unlessCalledOff(signal: AbortSignal | undefined): Promise<void> {
  await sleep(1);
  signal?.throwIfAborted();
}

export async function preview(workspace: Workspace, request: SheetRequest, signal?: AbortSignal): Promise<Preview> {
  const [world, report] = [workspace.world(request.edits), new Report()];
  await unlessCalledOff(signal);
  const calculation = await calculateOrDraft(world, request).catch(report.absorb);
  await unlessCalledOff(signal);
  const composed = calculation && report.attempt(() => composeSheet(world, calculation, {}, calculation.engine.report));
  await unlessCalledOff(signal);
  const bytes = composed && (await render(world, composed, "pdf").catch(report.absorb));
  await unlessCalledOff(signal);
  if (composed) report.attempt(() => report.add(...checkSheet(world, composed).map(withProvision)));
  return {
    pdf: bytes && (await keepPdf(workspace, bytes)),
    isDraft: calculation?.engine.draft ?? false,
    prices: calculation ? pricesOf(calculation).prices : [],
    findings: report.diagnostics.sort((one, other) => one.severity.localeCompare(other.severity)),
    provisional: calculation?.engine.report.diagnostics.filter(isProvisional) ?? [],
  };
}

export async function derivation(workspace: Workspace, request: SheetRequest & { id: string }): Promise<Explanation> {
  return explain(await calculateOrDraft(workspace.world(request.edits), request), request.id, "de");
}
