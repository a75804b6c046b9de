/**
 * A download or workbook dropped into the page. It is stored byte for byte. Files that overlap must agree, so a revised
 * value is corrected in the user's own table, or its old download gives way to one that has all of its values.
 */
import { compareSeries, type ListedSeries, type SeriesChange } from "../../app/series.ts";
import { isDataFile } from "../../series/grid/open.ts";
import { fold } from "../../series/names.ts";
import { fail, type Report } from "../../values/diagnostic.ts";
import { nameOf } from "../../values/files.ts";
import { freePath } from "../../app/free-path.ts";
import { overlay } from "../../app/overlay.ts";
import type { Intake, RecognisedSeries } from "./intake.ts";
import { withValueIn } from "./place.ts";
import type { Plan } from "./plan.ts";
import { cannotRevise } from "./problems.ts";
import type { Slot } from "./slots.ts";

interface Upload {
  readonly path: string;
  readonly bytes: Uint8Array;
}

export async function takeUpload(
  start: Plan,
  slots: readonly Slot[],
  name: string,
  bytes: Uint8Array,
  report: Report,
): Promise<Intake> {
  const upload = { path: storedName(name, bytes), bytes };
  const paths = start.readTariff().indices.map(({ path }) => path);
  const { changes, diagnostics } = await compareSeries(start.files, paths, upload);
  // A faulty cell matters only in a series that is used, and then the review finds it.
  report.add(...diagnostics.map((each) => ({ ...each, severity: "warning" as const })));
  const used = new Set(slots.flatMap((slot) => ("query" in slot ? slot.query.names.slice(0, 1).map(fold) : [])));
  const series = changes.map((change) =>
    recognised(
      change,
      namesOf(change.series).some((each) => used.has(fold(each))),
    ),
  );
  const isFinalNow = slots.some(({ values }) => values.some((each) => "provisional" in each && each.provisional));
  if (!isFinalNow && series.every(({ values }) => values.length === 0)) return { plan: start, series };

  let plan = start;
  const outdated = new Set<string>();
  for (const change of changes) {
    for (const { before, after } of change.revised) {
      const corrected = await withValueIn(plan, before.span.file, namesOf(change.series), after);
      if (corrected) plan = corrected;
      else outdated.add(before.span.file);
    }
  }
  const [old, ...others] = outdated;
  if (old === undefined)
    return { plan: plan.withIndexFile(upload.path, bytes, "neu, unverändert abgelegt").plan, series };
  const oldBytes = others.length === 0 && (await supersedes(plan, upload, old)) ? plan.files.read(old) : undefined;
  if (!oldBytes) fail(cannotRevise([...outdated]));
  const withCopy = plan.withFile(freePath(plan.files, old, ".bak"), oldBytes, "bewahrt die bisherige Fassung auf");
  return { plan: withCopy.withFile(old, bytes, "wird durch die neue Datei ersetzt", oldBytes), series };
}

const namesOf = ({ name, label, query }: ListedSeries): string[] => [name, ...(label ? [label] : []), ...query.names];

function recognised({ series, added, revised }: SeriesChange, isUsed: boolean): RecognisedSeries {
  const { name, label, base } = series;
  const values = [...revised, ...added.map((after) => ({ before: undefined, after }))].map(({ before, after }) => ({
    period: after.period,
    before: before?.amount.toString(),
    after: after.amount.toString(),
    provisional: after.provisional,
  }));
  return { label: [name, label, base].filter(Boolean).join(" · "), isUsed, values };
}

/** The upload is the same kind of file, and lacks none of the old one's periods. */
async function supersedes({ files }: Plan, upload: Upload, old: string): Promise<boolean> {
  const endingOf = (path: string): string | undefined => path.toLowerCase().split(".").at(-1);
  const bytes = files.read(old);
  if (!bytes || endingOf(old) !== endingOf(upload.path)) return false;
  const replaced = overlay(files, [{ path: old, bytes: upload.bytes }]);
  const { changes, diagnostics } = await compareSeries(replaced, [old], { path: old, bytes });
  return diagnostics.every(({ severity }) => severity !== "error") && changes.every(({ added }) => added.length === 0);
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
