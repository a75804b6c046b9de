/** Moves an index to a new series, which may come in a file of its own. Only this tariff is touched. */
import { rowTitle } from "../../engine/labels.ts";
import type { RebaseRequest } from "../../engine/rebase/plan.ts";
import { seriesNameOn } from "../../engine/variable.ts";
import { entryOn } from "../../tariff/dated.ts";
import { childrenOf, childOf } from "../../tariff/node.ts";
import { ownTree } from "../../tariff/edit.ts";
import { readWindow } from "../../tariff/window.ts";
import { Amount } from "../../values/amount.ts";
import { shortDay } from "../../values/calendar-words.ts";
import { Report } from "../../values/diagnostic.ts";
import { type Files, nameOf } from "../../values/files.ts";
import { readFactor } from "../../values/numerals.ts";
import { Plan } from "../entry/plan.ts";
import { uploadPath } from "../free-path.ts";
import { openTariff } from "../open.ts";
import { rebase } from "../rebase.ts";
import type { SheetRequest } from "../steps/session.ts";
import type { World } from "../world.ts";
import { type Outcome, refusePublishedDay, tryPlan } from "./guides.ts";

export interface Download {
  readonly name: string;
  readonly bytes: Uint8Array;
}

export interface Rebasing extends Pick<RebaseRequest, "variable" | "series" | "indexBase"> {
  readonly way: "window" | "overlap" | "factor";
  /** The period or the factor. A base value that states its period needs none. */
  readonly text: string;
  readonly source?: string | undefined;
  readonly download?: Download | undefined;
}

/** Beside the tariff and not in a shared folder, where a second base year would confuse the other tariffs. */
export function withDownload(files: Files, tariff: string, download: Download | undefined): Plan {
  const plan = new Plan(files, tariff);
  if (!download) return plan;
  const [, stem = "", ending = ".csv"] = /^(.*?)(\.(?:csv|tsv|txt|xlsx|xlsm|zip))?$/i.exec(download.name) ?? [];
  const path = uploadPath(files, tariff, stem, ending);
  const own = childOf(ownTree(files, tariff), "indices");
  const edit =
    own?.kind === "scalar"
      ? { path: ["indices"], value: [own.text, nameOf(path)] }
      : { path: ["indices", own ? childrenOf(own).length : 0], value: nameOf(path) };
  return plan.withFile(path, download.bytes, "neu").withEdits(tariff, [edit]);
}

/** While there was one base year only, the tariff did not have to name it. */
async function statingBaseYear(world: World, plan: Plan, { tariff, date }: SheetRequest, name: string): Promise<Plan> {
  const engine = await openTariff(world, tariff, { trusting: true }, new Report());
  const index = engine.tariff.variables.get(name);
  const names = index?.series && !index.indexBase && entryOn(index.series, date)?.value;
  const query = names && { names: names.map((each) => seriesNameOn(each, date)), measure: index.measure };
  const year = query && new Report().attempt(() => engine.series.find(query, index.span).base?.slice(0, 4));
  return year ? plan.withEdits(tariff, [{ path: ["variables", name, "index_base"], value: year }]) : plan;
}

function wayOf({ way, text }: Rebasing): RebaseRequest["way"] {
  if (way === "factor") return { kind: way, factor: readFactor(text) };
  const span = { file: "" };
  const typed = text.replace(/\s+(bis|[-–])\s+/, " .. ");
  const node = { kind: "scalar", text: typed, span, locate: () => span } as const;
  return text ? { kind: way, window: readWindow(node) } : undefined;
}

export async function rebaseIndex(world: World, request: SheetRequest, rebasing: Rebasing): Promise<Outcome> {
  const { download } = rebasing;
  const [{ tariff, date }, report] = [request, new Report()];
  let plan = withDownload(world.files, tariff, download);
  refusePublishedDay(plan, date);
  if (download) plan = await statingBaseYear(world, plan, request, rebasing.variable);
  const write = (bytes: Uint8Array): void => void (plan = plan.withFile(tariff, bytes, ""));
  const options = { ...rebasing, day: date, way: wayOf(rebasing), write };
  const { old, new: fresh, factor, prices } = await rebase({ ...world, files: plan.files }, tariff, options, report);
  const { before, findings } = await tryPlan(world, request, plan);
  const titles = new Map(before.lines.map((line) => [line.row.id, rowTitle(before.tariff, line)]));
  const german = (amount: string | null): string => (amount ? Amount.of(amount).toGerman() : "");
  const linked = factor ? `, mit dem Verkettungsfaktor ${german(factor)}` : "";
  const note = `Aus dem Basiswert ${german(old.base_value)} wird ${german(fresh.base_value)}${linked}.`;
  return {
    plan,
    findings: [...report.diagnostics, ...findings],
    notes: fresh.base_value ? [note] : [],
    moves: prices.map(({ id, unit, change, ...price }) => {
      const label = `${titles.get(id) ?? id} am ${shortDay(price.date)}${price.date < date ? ", nur zur Probe" : ""}`;
      return { label, unit, change, before: price.old, after: price.new };
    }),
  };
}
