/**
 * A download or workbook dropped into the page. It is stored byte for byte. Files that overlap must agree, so a revised
 * value is corrected in the user's own table, or its old download gives way to one that has all of its values.
 */
import { isDataFile } from "../../series/grid/open.ts";
import { fold } from "../../series/names.ts";
import { error, fail, isError, type Report } from "../../values/diagnostic.ts";
import { nameOf } from "../../values/files.ts";
import { groupBy } from "../../values/group.ts";
import { freePath } from "../free-path.ts";
import { overlay } from "../overlay.ts";
import { compareSeries, type ListedSeries, type SeriesChange } from "../series.ts";
import { changesFrom, guessFor, namesOf, otherBaseOf } from "./assign.ts";
import { inTable, place } from "./place.ts";
import type { Plan } from "./plan.ts";
import { cannotRevise } from "./problems.ts";
import type { Intake } from "./intake.ts";
import type { Change, Slot } from "./slots.ts";

interface Upload {
  readonly path: string;
  readonly bytes: Uint8Array;
}

export interface Dropped {
  readonly name: string;
  readonly bytes: Uint8Array;
  /** By the key of a slot, the position of its series in the file; `null` for none. */
  readonly chosen?: Readonly<Record<string, number | null>> | undefined;
}

/** A file of which the tariff reads nothing is stored only if it `isMeant` for that tariff alone. */
export async function takeUpload(
  start: Plan,
  slots: readonly Slot[],
  dropped: Dropped & { readonly isMeant: boolean },
  report: Report,
): Promise<Intake> {
  const upload = { path: storedName(dropped.name, dropped.bytes), bytes: dropped.bytes };
  const paths = start.readTariff().indices.map(({ path }) => path);
  const { changes: found, diagnostics } = await compareSeries(start.files, paths, upload);
  // A faulty cell matters only in a series that is used, and then the review finds it.
  report.add(...diagnostics.map((each) => ({ ...each, severity: "warning" as const })));

  const all = found.map(({ series }) => series);
  const namedBy = ({ index }: Slot): ListedSeries[] =>
    all.filter((series) => namesOf(series).some((name) => fold(name) === fold(index?.query.names[0] ?? "")));
  for (const slot of slots) {
    const [problem, ...more] = namedBy(slot).map((series) => otherBaseOf(slot, series));
    if (problem && more.every(Boolean)) report.add(error(problem));
  }
  const used = new Set(slots.flatMap(namedBy));
  const offered = all.flatMap((series, position) => (used.has(series) ? [] : { position, label: labelOf(series) }));
  const open = offered.length > 0 ? slots.filter((slot) => slot.index && namedBy(slot).length === 0) : [];
  const choices = open.map((slot) => {
    const { [slot.key]: chosen = guessFor(slot, all) } = dropped.chosen ?? {};
    return { slot, chosen, series: chosen === null ? undefined : all[chosen] };
  });
  const assigned = choices.flatMap(({ slot, series }) =>
    series ? { slot, series, changes: report.attempt(() => changesFrom(series, slot, report)) ?? [] } : [],
  );

  // A file that the tariff reads only by assignment is not kept: its values are copied.
  const isFinalNow = slots.some(({ values }) => values.some(({ provisional }) => provisional));
  const hasNews = isFinalNow || found.some((each) => changesIn(each).length > 0);
  const isKept = hasNews && !report.hasErrors && (used.size > 0 || (dropped.isMeant && assigned.length === 0));
  let plan = isKept ? await withStored(start, upload, found) : start;
  for (const { slot, changes } of assigned) plan = (await place(plan, slot, changes).catch(report.absorb)) ?? plan;
  const asTheyAre = found.filter(({ series }) => !assigned.some((each) => each.series === series));
  return {
    plan,
    series: [
      ...assigned.map(({ slot, series, changes }) => ({
        label: `${series.name} als ${slot.label}`,
        isUsed: true,
        changes,
      })),
      ...asTheyAre.map((each) => ({
        label: labelOf(each.series),
        isUsed: used.has(each.series),
        changes: changesIn(each),
      })),
    ],
    assignment: { offered, slots: choices.map(({ slot: { key, label }, chosen }) => ({ key, label, chosen })) },
  };
}

const labelOf = ({ name, label, base }: ListedSeries): string => [name, label, base].filter(Boolean).join(" · ");

const changesIn = ({ added, revised }: SeriesChange): Change[] => [
  ...revised.map(({ before, after }) => ({ ...after, known: before })),
  ...added.map((each) => ({ ...each, known: undefined })),
];

async function withStored(start: Plan, upload: Upload, found: readonly SeriesChange[]): Promise<Plan> {
  let plan = start;
  const outdated = new Set<string>();
  for (const each of found) {
    for (const revised of groupBy(changesIn({ ...each, added: [] }), ({ known }) => known?.span.file ?? "")) {
      const file = revised[0].known?.span.file ?? "";
      const corrected = await inTable(plan, file, namesOf(each.series), revised);
      if (corrected) plan = corrected;
      else outdated.add(file);
    }
  }
  const [old, ...others] = outdated;
  if (old === undefined) return plan.withIndexFile(upload.path, upload.bytes, "neu, unverändert abgelegt").plan;
  const oldBytes = others.length === 0 && (await supersedes(plan, upload, old)) ? plan.files.read(old) : undefined;
  if (!oldBytes) fail(cannotRevise([...outdated]));
  const withCopy = plan.withFile(freePath(plan.files, old, ".bak"), oldBytes, "bewahrt die bisherige Fassung auf");
  return withCopy.withFile(old, upload.bytes, "wird durch die neue Datei ersetzt", oldBytes);
}

/** The upload is the same kind of file, and lacks none of the old one's periods. */
async function supersedes({ files }: Plan, upload: Upload, old: string): Promise<boolean> {
  const endingOf = (path: string): string | undefined => path.toLowerCase().split(".").at(-1);
  const bytes = files.read(old);
  if (!bytes || endingOf(old) !== endingOf(upload.path)) return false;
  const replaced = overlay(files, [{ path: old, bytes: upload.bytes }]);
  const { changes, diagnostics } = await compareSeries(replaced, [old], { path: old, bytes });
  return !diagnostics.some(isError) && changes.every(({ added }) => added.length === 0);
}

/** A name that is safe on every system, and that a folder of index files does not pass over. */
function storedName(name: string, bytes: Uint8Array): string {
  const safe = nameOf(name.normalize())
    .replace(/[^\p{L}\d._-]+/gu, "-")
    .slice(-100)
    .replace(/^[.-]+/, "")
    .replace(/^(con|prn|aux|nul|com\d|lpt\d)(?=\.|$)/i, "$1-");
  return isDataFile(safe) ? safe : `${safe || "indexwerte"}.${bytes[0] === 0x50 && bytes[1] === 0x4b ? "zip" : "csv"}`;
}
