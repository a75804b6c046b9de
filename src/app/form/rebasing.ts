/** Moves an index to a new series, which may come in a file of its own. */
import { posix } from "node:path";
import { rowTitle } from "../../engine/labels.ts";
import type { RebaseRequest } from "../../engine/rebase/plan.ts";
import { seriesNameOn } from "../../engine/variable.ts";
import { canonicalName } from "../../formula/names.ts";
import { childrenOf, childOf } from "../../tariff/node.ts";
import { ownTree } from "../../tariff/edit.ts";
import type { Tariff } from "../../tariff/tariff.ts";
import { readWindow } from "../../tariff/window.ts";
import { Amount } from "../../values/amount.ts";
import { shortDay } from "../../values/calendar-words.ts";
import { type Diagnostic, error, type Problem, Report } from "../../values/diagnostic.ts";
import { type Files, folderOf } from "../../values/files.ts";
import { readFactor } from "../../values/numerals.ts";
import { Plan } from "../entry/plan.ts";
import { uploadPath } from "../free-path.ts";
import { openTariff } from "../open.ts";
import { rebase } from "../rebase.ts";
import type { SheetRequest } from "../steps/session.ts";
import type { World } from "../world.ts";
import { entriesIn } from "./draft.ts";
import { type Move, type Outcome, refusePublishedDay, tryPlan } from "./guides.ts";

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
  /** The tariffs that share the clause stay as they are. */
  readonly isOwn?: boolean | undefined;
}

/** Beside a tariff's file and not in an index folder, where a second base year would confuse the other tariffs. */
export function withDownload(files: Files, tariff: string, download: Download | undefined, beside = tariff): Plan {
  const plan = new Plan(files, tariff);
  if (!download) return plan;
  const [, stem = "", ending = ".csv"] = /^(.*?)(\.(?:csv|tsv|txt|xlsx|xlsm|zip))?$/i.exec(download.name) ?? [];
  const path = uploadPath(files, beside, stem, ending);
  const [own, name] = [childOf(ownTree(files, tariff), "indices"), posix.relative(folderOf(tariff), path)];
  const edit =
    own?.kind === "scalar"
      ? { path: ["indices"], value: [own.text, name] }
      : { path: ["indices", own ? childrenOf(own).length : 0], value: name };
  return plan.withFile(path, download.bytes, "neu").withEdits(tariff, [edit]);
}

/** The series that an index reads in the end. While there was one base year only, the tariff did not have to name it. */
async function footingOf(world: World, { tariff, date }: SheetRequest, name: string) {
  const engine = await openTariff(world, tariff, { trusting: true }, new Report());
  const index = engine.tariff.variables.get(name);
  const [names, stated] = [index?.series?.entries.at(-1)?.value, index?.indexBase?.entries.at(-1)?.value];
  const query = names && !stated && { names: names.map((each) => seriesNameOn(each, date)), measure: index?.measure };
  const unstated =
    index && query ? new Report().attempt(() => engine.series.find(query, index.span).base?.slice(0, 4)) : undefined;
  return { key: JSON.stringify([names, stated ?? unstated, !index?.value]), unstated };
}

function wayOf({ way, text }: Rebasing): RebaseRequest["way"] {
  if (way === "factor") return { kind: way, factor: readFactor(text) };
  const span = { file: "" };
  const typed = text.replace(/\s+(bis|[-–])\s+/, " .. ");
  const node = { kind: "scalar", text: typed, span, locate: () => span } as const;
  return text ? { kind: way, window: readWindow(node) } : undefined;
}

/** It changes only the tariff's own file, and starts from the saved files, so no base value is converted twice. */
async function rebaseOne(world: World, request: SheetRequest, rebasing: Rebasing, beside: string | undefined) {
  const [{ tariff, date }, { download, variable }, report] = [request, rebasing, new Report()];
  let plan = withDownload(world.files, tariff, download, beside);
  refusePublishedDay(plan, date);
  const year = download && (await footingOf(world, request, variable)).unstated;
  if (year) plan = plan.withEdits(tariff, [{ path: ["variables", variable, "index_base"], value: year }]);
  const write = (bytes: Uint8Array): void => void (plan = plan.withFile(tariff, bytes, ""));
  const options = { ...rebasing, day: date, way: wayOf(rebasing), write };
  return { ...(await rebase({ ...world, files: plan.files }, tariff, options, report)), plan, report };
}

/** Those of `all` that have the index from the same file move with this tariff, unless they read another series by now. */
export async function rebaseIndex(
  world: World,
  request: SheetRequest,
  step: Rebasing,
  all: readonly Tariff[],
): Promise<Outcome> {
  const own = new Plan(world.files, request.tariff).readTariff();
  const namesIn = (file: string) => entriesIn(childOf(ownTree(world.files, file), "variables")).map(({ key }) => key);
  const holders = own.files.filter(
    (file) => file === own.file || namesIn(file).map(canonicalName).includes(step.variable),
  );
  const others = all.filter(({ file, files }) => file !== own.file && files.some((each) => holders.includes(each)));
  const beside = step.isOwn || others.length === 0 ? undefined : holders.at(-1);
  const { key } = await footingOf(world, request, step.variable);
  const first = await rebaseOne(world, request, step, beside);
  const done = new Map([[own, first]]);
  for (const other of step.isOwn ? [] : others) {
    const sheet = { ...request, tariff: other.file };
    const follow = async (): Promise<unknown> => {
      if ((await footingOf(world, sheet, step.variable)).key !== key) return;
      const result = await rebaseOne(world, sheet, step, beside);
      // The typed period is that of the first tariff's base value. Another base value must state its own.
      const isAlike = step.way !== "window" || result.old.base_value === first.old.base_value;
      return done.set(other, isAlike ? result : await rebaseOne(world, sheet, { ...step, text: "" }, beside));
    };
    const report = new Report();
    await follow().catch(report.absorb);
    first.report.add(...report.diagnostics.map((each) => about(other, each)));
  }
  const plan = [...done.values()].reduce((whole, each) => whole.with(each.plan), first.plan);
  const left = others.filter((each) => !done.has(each));
  const heirs = left.filter(({ files }) => plan.writes.some(({ path }) => files.includes(path)));
  const findings = heirs.map((each) => about(each, error(WOULD_INHERIT)));
  const [moves, notes] = [new Array<Move>(), new Set<string>()];
  for (const [tariff, { old, new: fresh, factor, prices, report }] of done) {
    const { before, findings: found } = await tryPlan(world, { ...request, tariff: tariff.file }, plan);
    findings.push(...[...report.diagnostics, ...found].map((each) => (tariff === own ? each : about(tariff, each))));
    const titles = new Map(before.lines.map((line) => [line.row.id, rowTitle(before.tariff, line)]));
    const linked = factor ? `, mit dem Verkettungsfaktor ${german(factor)}` : "";
    const note = `Aus dem Basiswert ${german(old.base_value)} wird ${german(fresh.base_value)}${linked}.`;
    if (fresh.base_value) notes.add(note);
    const whose = others.length > 0 ? `${nameOf(tariff)}: ` : "";
    for (const { id, unit, change, date, ...price } of prices) {
      const label = `${whose}${titles.get(id) ?? id} am ${shortDay(date)}${date < request.date ? ", nur zur Probe" : ""}`;
      moves.push({ label, unit, change, before: price.old, after: price.new });
    }
  }
  if (others.length > 0) notes.add(`Umgestellt: ${done.size} von ${others.length + 1} Tarifen mit dieser Klausel.`);
  if (left.length > 0) notes.add(`Nicht umgestellt: ${left.map(nameOf).join("; ")}.`);
  return { plan, findings, moves, notes: [...notes] };
}

const german = (amount: string | null): string => (amount ? Amount.of(amount).toGerman() : "");
const nameOf = ({ subtitle, id }: Tariff): string => subtitle ?? id;
const about = (tariff: Tariff, { message: { de, en }, ...rest }: Diagnostic): Diagnostic => ({
  ...rest,
  message: { de: `${nameOf(tariff)}: ${de}`, en: `${nameOf(tariff)}: ${en}` },
});

const WOULD_INHERIT: Problem = {
  code: "cannot-rebase",
  message: { de: "Der Tarif bindet einen umgestellten Tarif ein.", en: "The tariff includes one that is rebased." },
  hint: { de: "Stellen Sie beide zusammen um, oder trennen Sie sie.", en: "Rebase both together, or part them." },
};
