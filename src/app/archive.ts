/** Published sheets lie in one folder as `<id>-<date>.pdf`, so a tariff's id is all that ties them to it. */
import type { Tariff } from "../tariff/tariff.ts";
import { type Day, parseDay } from "../values/day.ts";
import { type Diagnostic, error, fail, type Problem, Report } from "../values/diagnostic.ts";
import { besideFile, fileKey, type Files, folderOf, joinPath, nameOf } from "../values/files.ts";
import { groupBy } from "../values/group.ts";
import { nearest } from "../values/nearest.ts";

export const ARCHIVE = "archive";
/** Lies in an archive while a round is written, and after one was killed. */
export const JOURNAL = ".journal.json";

export interface Archived {
  readonly path: string;
  readonly date: Day;
}

/** The folder that the tariff names, or else each folder `archive` beside the tariff or above it, the nearest first. */
export function archiveFolders(files: Files, { file, archive }: Pick<Tariff, "file" | "archive">): string[] {
  if (archive) return [archive.path];
  const found: string[] = [];
  // The walk ends at the root, and at a folder that this user may not enter.
  const located = (folder: string): string | undefined => new Report().attempt(() => files.locate(folder));
  let [folder, levels] = [folderOf(file), located(folderOf(file))?.split("/").length ?? 0];
  for (let below = ""; levels > 0; levels--, folder = joinPath(folder, "..")) {
    const here = located(folder);
    if (here === undefined || here === below) break;
    below = here;
    const path = joinPath(folder, ARCHIVE);
    // Much changes in the folders above, so a result must depend on their names only where one may be an archive.
    const mayBeThere = new Report().attempt(() => files.list(path) !== undefined) ?? true;
    if (mayBeThere && new Report().attempt(() => files.list(folder))?.includes(ARCHIVE) && files.list(path))
      found.push(path);
  }
  return found;
}

/** The newest first. */
export function archivedSheets(files: Files, tariff: Pick<Tariff, "file" | "archive" | "id">): Archived[] {
  const { archive, id } = tariff;
  // The first sheet makes a named folder. A slip in its name, or a drive that is gone, must not pass for that.
  if (archive && !files.list(archive.path)) {
    const beside = files.list(folderOf(archive.path));
    const isElsewhere = archivedSheets(files, { ...tariff, archive: undefined }).length > 0;
    if (!beside || nearest(nameOf(archive.path), beside) || isElsewhere)
      fail(noSuchArchive(archive.path), archive.namedAt);
  }
  return sheetsIn(files, archiveFolders(files, tariff), [id]);
}

export function sheetName(name: string): { id: string; date: Day } | undefined {
  const [, id = "", day = ""] = /^([^.].*)-(\d{4}-\d\d-\d\d)\.pdf$/i.exec(name) ?? [];
  const date = parseDay(day);
  return date && { id, date };
}

/** The newest first. A renamed tariff has more than one id. */
export function sheetsIn(files: Files, folders: readonly string[], ids: readonly string[]): Archived[] {
  for (const folder of folders) refuseUnfinished(files, folder);
  const wanted = new Set(ids.map(fileKey));
  const all = folders.flatMap((folder) =>
    (files.list(folder) ?? []).flatMap((name) => {
      const sheet = sheetName(name);
      return sheet && wanted.has(fileKey(sheet.id)) ? { path: joinPath(folder, name), date: sheet.date } : [];
    }),
  );
  const bytesOf = ({ path }: Archived): Uint8Array => files.read(path) ?? new Uint8Array();
  return groupBy(all, ({ date }) => date)
    .map(([first, ...copies]) => {
      const other = copies.find((copy) => Buffer.compare(bytesOf(first), bytesOf(copy)) !== 0);
      return other ? fail(twoForOneDay(other.path), { file: first.path }) : first;
    })
    .sort((one, other) => (one.date < other.date ? 1 : -1));
}

/** Half a round must never pass for published. */
export function refuseUnfinished(files: Files, folder: string): void {
  if (files.list(folder)?.includes(JOURNAL)) fail(UNFINISHED, { file: folder });
}

/** Where the archive keeps what belongs to a published PDF and never goes out. */
export function internalPath(pdf: string, ending: string): string {
  return besideFile(pdf, `internal/${nameOf(pdf).replace(/\.pdf$/i, "")}${ending}`);
}

const UNFINISHED: Problem = {
  code: "archive-unfinished",
  message: {
    de: "In diesem Archiv läuft gerade eine Veröffentlichung, oder sie wurde unterbrochen.",
    en: "A publication to this archive is under way, or was interrupted.",
  },
  hint: {
    de: "Versuchen Sie es gleich noch einmal. Bleibt die Meldung, veröffentlichen Sie erneut („preisblatt publish“): Das nimmt zuerst die halbe Runde zurück.",
    en: 'Try again in a moment. If this stays, run "preisblatt publish" again: it first takes back the half round.',
  },
};

const noSuchArchive = (path: string): Problem => ({
  code: "archive-not-found",
  message: { de: `Das Archiv ${path} gibt es nicht.`, en: `The archive ${path} does not exist.` },
  hint: {
    de: "Prüfen Sie den Pfad und das Laufwerk. Soll hier ein neues Archiv beginnen, legen Sie den Ordner an.",
    en: "Check the path and the drive. If a new archive is to begin here, make the folder.",
  },
});

const twoForOneDay = (other: string): Problem => ({
  code: "archive-two-sheets",
  message: {
    de: `Für denselben Tag liegt mit ${other} ein anderes Preisblatt im Archiv.`,
    en: `The archive has another sheet for the same day: ${other}.`,
  },
  hint: {
    de: "Lassen Sie nur das im Archiv, das veröffentlicht wurde, oder nennen Sie den richtigen Ordner im Tarif unter „archive“.",
    en: 'Leave only the one that was published, or name the right folder under the tariff key "archive".',
  },
});

/** With two tariffs of one id, nobody could tell whose PDF is in the archive. */
export function sharedId({ id, file }: Tariff, all: readonly Tariff[]): Diagnostic | undefined {
  const other = all.find((each) => each.file !== file && fileKey(each.id) === fileKey(id));
  return other && error(idTaken(id, other.file), { file });
}

const idTaken = (id: string, other: string): Problem => ({
  code: "id-taken",
  message: { de: `Auch der Tarif ${other} heißt „${id}“.`, en: `The tariff ${other} is also called "${id}".` },
  hint: {
    de: "Geben Sie jedem Tarif eine eigene „id“, denn sie benennt seine PDFs.",
    en: 'Give each tariff an "id" of its own, since it names its PDFs.',
  },
});

/** Where an archive keeps the sheets that no longer hold. */
export type AsideFolder = "replaced" | "withdrawn";

/** `count` says how many times a sheet of that name has gone there. */
export function asidePath(pdf: string, folder: AsideFolder, count: number): string {
  const stem = nameOf(pdf).replace(/\.pdf$/i, "");
  return besideFile(pdf, joinPath(folder, `${stem}-${folder}${count > 1 ? `-${count}` : ""}.pdf`));
}

export const wasWithdrawn = (files: Files, pdf: string): boolean =>
  files.read(asidePath(pdf, "withdrawn", 1)) !== undefined;
