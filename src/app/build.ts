/** From a tariff file to finished files, in memory. */
import { obstacleBox } from "../sheet/blocks/obstacles.ts";
import type { Day } from "../values/day.ts";
import { type Diagnostic, type Hint, InputError, Report } from "../values/diagnostic.ts";
import { nameOf } from "../values/files.ts";
import type { Format } from "../values/formats.ts";
import { checkTemplateAndStyle, type Composed, type ComposeOptions, composeSheet, withOpening } from "./compose.ts";
import { obstaclesOf } from "./gate.ts";
import { calculateTariff, type OpenOptions, openTariff } from "./open.ts";
import { render } from "./render.ts";
import type { World } from "./world.ts";

export interface BuildOptions extends OpenOptions, ComposeOptions {
  /** Default: PDF alone. */
  readonly formats?: readonly Format[] | undefined;
}

export interface BuiltFile {
  /** Such as `netz-2026-01-01.pdf`. */
  readonly name: string;
  readonly bytes: Uint8Array;
}

export async function composeTariff(
  world: World,
  path: string,
  day: Day,
  options: BuildOptions,
  report: Report,
): Promise<Composed> {
  const calculation = await calculateTariff(world, path, day, options, report).catch(report.absorb);
  if (calculation) return composeSheet(world, calculation, options, report);
  // A missing month must not hide a typo in the template.
  const again = new Report();
  const engine = await openTariff(world, path, options, again).catch(again.absorb);
  if (engine) checkTemplateAndStyle(world, engine, day, options, report);
  throw new InputError(report.diagnostics);
}

export async function buildSheet(
  world: World,
  path: string,
  day: Day,
  options: BuildOptions,
  report: Report,
): Promise<{ composed: Composed; files: BuiltFile[] }> {
  const composed = await composeTariff(world, path, day, options, report);
  const stem = fileStem(composed.calculation.tariff.id, day, options.template, options.draft);
  return { composed, files: await filesOfSheet(world, composed, stem, options, report) };
}

/** Throws an `InputError` if the gate stops the sheet. A draft goes on, and tells of the obstacles on its first page and in `report`. */
export function throughGate(world: World, composed: Composed, report: Report): Composed {
  const obstacles = obstaclesOf(world, composed);
  report.add(...(composed.document.draft ? obstacles.map(asNotice) : obstacles));
  report.throwIfErrors();
  return withOpening(composed, obstacleBox(obstacles));
}

export async function filesOfSheet(
  world: World,
  composed: Composed,
  stem: string,
  { formats = ["pdf"] }: Pick<BuildOptions, "formats">,
  report: Report,
): Promise<BuiltFile[]> {
  const shown = throughGate(world, composed, report);
  const files: BuiltFile[] = [];
  for (const format of formats) files.push({ name: `${stem}.${format}`, bytes: await render(world, shown, format) });
  return files;
}

function asNotice({ hint, ...obstacle }: Diagnostic & { readonly hint: Hint }): Diagnostic {
  const stops = (advice: string): string => `Das verhindert ein endgültiges Blatt. ${advice}`;
  const [de, en] = [stops(hint.de), `This stops a final sheet. ${hint.en}`];
  const notice: Hint = { ...hint, de, en, ...(hint.onPage && { onPage: stops(hint.onPage) }) };
  return { ...obstacle, severity: "warning", hint: notice };
}

export const DRAFT_SUFFIX = "-entwurf";

/** A further document has its template's name in it, and a draft says so, so that neither replaces the sheet. */
export function fileStem(id: string, day: Day, template?: string, isDraft = false): string {
  const kind = template === undefined ? [] : [nameOf(template).replace(/(\.md)?(\.hbs)?$/i, "")];
  return [id, ...kind, day].join("-") + (isDraft ? DRAFT_SUFFIX : "");
}
