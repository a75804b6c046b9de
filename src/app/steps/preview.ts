/** Step 3: the sheet as it would be built now, with its prices and findings. Values that are not out yet make it a draft. */
import { setTimeout as sleep } from "node:timers/promises";
import type { Calculation } from "../../engine/calculation.ts";
import { type PriceEntry, pricesOf } from "../../engine/price-list.ts";
import { GAPS } from "../../engine/problems.ts";
import { obstacleBox } from "../../sheet/blocks/obstacles.ts";
import { type Diagnostic, InputError, Report } from "../../values/diagnostic.ts";
import { checkSheet, withProvision } from "../check.ts";
import { type Composed, composeSheet, withOpening } from "../compose.ts";
import { explain, type Explanation } from "../explain.ts";
import { obstaclesOf } from "../gate.ts";
import { calculateTariff } from "../open.ts";
import { render } from "../render.ts";
import type { World } from "../world.ts";
import type { KeptPdf, Session, SheetRequest } from "./session.ts";

const isGap = ({ code }: Diagnostic): boolean => GAPS.has(code);

export async function calculateOrDraft(world: World, { tariff, date, correcting }: SheetRequest): Promise<Calculation> {
  try {
    return await calculateTariff(world, tariff, date, { correcting }, new Report());
  } catch (thrown) {
    if (!(thrown instanceof InputError) || !thrown.diagnostics.some(isGap)) throw thrown;
    return calculateTariff(world, tariff, date, { correcting, draft: true }, new Report());
  }
}

export async function composeOrDraft(world: World, request: SheetRequest): Promise<Composed> {
  const calculation = await calculateOrDraft(world, request);
  return composeSheet(world, calculation, {}, calculation.engine.report);
}

export interface Preview {
  /** Absent if errors leave no sheet to show. */
  readonly pdf: KeptPdf | undefined;
  /** Missing values are carried forward. */
  readonly isDraft: boolean;
  /** The gate lets no final sheet through, so the PDF is marked as a draft. */
  readonly isStopped: boolean;
  readonly isSample: boolean;
  readonly prices: readonly PriceEntry[];
  /** Errors first. */
  readonly findings: readonly Diagnostic[];
}

/** Lets the server hear that the page has called a request off, so that the next keystroke need not wait for all of it. */
async function unlessCalledOff(signal: AbortSignal | undefined): Promise<void> {
  await sleep(1);
  signal?.throwIfAborted();
}

export async function preview(session: Session, request: SheetRequest, signal?: AbortSignal): Promise<Preview> {
  const [world, report] = [session.world(request.edits), new Report()];
  await unlessCalledOff(signal);
  const calculation = await calculateOrDraft(world, request).catch(report.absorb);
  await unlessCalledOff(signal);
  const composed = calculation && report.attempt(() => composeSheet(world, calculation, {}, calculation.engine.report));
  await unlessCalledOff(signal);
  const obstacles = composed && report.attempt(() => obstaclesOf(world, composed));
  const bytes = obstacles && (await render(world, marked(composed, obstacles), "pdf").catch(report.absorb));
  await unlessCalledOff(signal);
  if (composed) report.attempt(() => report.add(...checkSheet(world, composed).map(withProvision)));
  return {
    pdf: bytes && (await session.keepPdf(bytes)),
    isDraft: calculation?.engine.draft ?? false,
    isStopped: obstacles !== undefined && obstacles.length > 0,
    isSample: composed?.document.sample ?? false,
    prices: calculation ? pricesOf(calculation).prices : [],
    findings: report.diagnostics.sort((one, other) => one.severity.localeCompare(other.severity)),
  };
}

/** The preview can be downloaded, so it must not pass for a final sheet that the gate would stop. */
export function marked(composed: Composed, obstacles: readonly Diagnostic[]): Composed {
  const document = { ...composed.document, draft: composed.document.draft || obstacles.length > 0 };
  return withOpening({ ...composed, document }, obstacleBox(obstacles));
}

/** The edited files, if they would change the sheet. They are tried as a correction, since a published day ignores them. */
export async function unsaved(session: Session, { edits = [], ...sheet }: SheetRequest): Promise<string[]> {
  if (edits.length === 0) return [];
  const saved = await preview(session, { ...sheet, correcting: true });
  const edited = await preview(session, { ...sheet, correcting: true, edits });
  return saved.pdf?.id === edited.pdf?.id ? [] : edits.map(({ path }) => path);
}

export async function derivation(session: Session, request: SheetRequest & { id: string }): Promise<Explanation> {
  return explain(await calculateOrDraft(session.world(request.edits), request), request.id, "de");
}
