/** What the archive has of one tariff: for each day its versions, and who asked, approved, corrected and withdrew. */
import * as z from "zod/mini";
import { readSoundPart } from "../../tariff/read.ts";
import { sha256Of } from "../../values/checksum.ts";
import { type Day, parseDay } from "../../values/day.ts";
import { Report } from "../../values/diagnostic.ts";
import { fileKey, type Files, joinPath } from "../../values/files.ts";
import { groupBy } from "../../values/group.ts";
import { archivedSheets, archiveFolders, asidePath, internalPath } from "../archive.ts";
import { jsonAt } from "../json-file.ts";
import { type ApprovalStep, stepsOf } from "../publish/approvals.ts";
import { LOG_ENDING, OVERVIEW_ENDING, WITHDRAWAL_ENDING } from "../publish/log.ts";
import { publishedAmong } from "../published.ts";

const maybe = z.nullish(z.string());
const LogShape = z.object({
  time: z.string(),
  sha256: z.string(),
  approved_by: maybe,
  requested_by: maybe,
  user: maybe,
  correction: maybe,
  reason: maybe,
});
type Log = z.infer<typeof LogShape>;

export interface Version {
  readonly state: "published" | "replaced" | "withdrawn";
  readonly path: string;
  readonly sha256: string;
  /** The path of its Änderungsübersicht. */
  readonly overview: string | undefined;
  /** Absent for a PDF that was copied there by hand. */
  readonly log: Log | undefined;
  readonly withdrawal: Log | undefined;
}

export interface ArchivedDay {
  readonly date: Day;
  /** The newest first. */
  readonly versions: readonly Version[];
  readonly steps: readonly ApprovalStep[];
}

/** The newest first. */
export async function archivedDays(files: Files, file: string): Promise<ArchivedDay[]> {
  const tariff = readSoundPart(files, file, new Report());
  const published = await publishedAmong(files, archivedSheets(files, tariff));
  // A day also counts if its sheet was withdrawn, or still waits for its approval.
  const others = archiveFolders(files, tariff).flatMap((archive) =>
    ["withdrawn", "internal"]
      .flatMap((folder) => files.list(joinPath(archive, folder)) ?? [])
      .flatMap((name) => {
        const [, id = "", day = ""] = /^(.+)-(\d{4}-\d\d-\d\d)(?:-withdrawn\.pdf|\.approval-1\.json)$/.exec(name) ?? [];
        const date = fileKey(id) === fileKey(tariff.id) && parseDay(day);
        return date ? { date, path: joinPath(archive, `${id}-${day}.pdf`) } : [];
      }),
  );
  const days = groupBy([...published, ...others], ({ date }) => date).map(([sheet]): ArchivedDay => {
    const former = (["replaced", "withdrawn"] as const).flatMap((state) => {
      const found: Version[] = [];
      for (let path; files.read((path = asidePath(sheet.path, state, found.length + 1)));)
        found.push(versionAt(files, path, state));
      return found;
    });
    former.sort((one, other) => (other.log?.time ?? "").localeCompare(one.log?.time ?? ""));
    const current = published.includes(sheet) ? [versionAt(files, sheet.path, "published")] : [];
    return { date: sheet.date, versions: [...current, ...former], steps: stepsOf(files, sheet.path) };
  });
  return days.sort((one, other) => other.date.localeCompare(one.date));
}

function versionAt(files: Files, path: string, state: Version["state"]): Version {
  const overview = internalPath(path, OVERVIEW_ENDING);
  return {
    state,
    path,
    sha256: sha256Of(files.read(path) ?? new Uint8Array()),
    overview: files.read(overview) && overview,
    log: jsonAt(files, internalPath(path, LOG_ENDING), LogShape),
    withdrawal: jsonAt(files, internalPath(path, WITHDRAWAL_ENDING), LogShape),
  };
}
