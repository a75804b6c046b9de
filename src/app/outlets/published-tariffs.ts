/** All that was published for a folder. Today's tariffs only say where the archives are. */
import type { Calculation } from "../../engine/calculation.ts";
import { MAX_PDF_BYTES } from "../../record/limits.ts";
import { withPdf } from "../../record/pdfium/file.ts";
import { recordIn } from "../../record/read.ts";
import { isFinal, type SheetRecord } from "../../record/record.ts";
import { calculationOf } from "../../record/sources.ts";
import { correctionOf, saysProvisional } from "../../sheet/notices.ts";
import { textsOf } from "../../sheet/walk.ts";
import { readTariff } from "../../tariff/read.ts";
import type { Tariff } from "../../tariff/tariff.ts";
import { sha256Of } from "../../values/checksum.ts";
import { fail, type Report, warning } from "../../values/diagnostic.ts";
import { fileKey, type Files, joinPath, nameOf, readFile } from "../../values/files.ts";
import { groupBy } from "../../values/group.ts";
import { ARCHIVE, type Archived, archivedSheets, archiveFolders, sharedId, sheetName, sheetsIn } from "../archive.ts";
import { loggedHash, loggedSheets } from "../publish/log.ts";
import { liesIn } from "../publish/targets.ts";
import { otherDay } from "../read-archive.ts";
import { tariffsIn } from "../tariff-files.ts";
import * as problems from "./problems.ts";

export interface Publication extends Archived {
  readonly bytes: Uint8Array;
  /** Absent for a sheet from another program. */
  readonly content: { readonly record: SheetRecord; readonly calculation: Calculation } | undefined;
  /** The reason, if it is a correction. */
  readonly correction: string | undefined;
  /** The final sheet for its day is still to come. */
  readonly provisional: boolean;
}

export interface PublishedTariff {
  readonly id: string;
  /** Absent if the file is gone or broken. Nothing in it counts as published. */
  readonly current: Tariff | undefined;
  /** The oldest first. */
  readonly sheets: readonly [Publication, ...Publication[]];
}

/** An archive within the folder gives all its sheets. One elsewhere gives only those of the folder's tariffs. */
export async function publishedTariffs(files: Files, folder: string, report: Report): Promise<PublishedTariff[]> {
  const found = tariffsIn(files, folder);
  const tariffs = found.flatMap(({ tariff }) => tariff ?? []);
  const isInside = (archive: string): boolean => !!files.list(folder) && liesIn(files, folder, `${archive}/.`);
  const archives = found.flatMap(({ path, tariff }) => {
    const own = archiveFolders(files, tariff ?? { file: path, archive: undefined });
    // A broken tariff whose archive lies elsewhere would drop out unnoticed, so its faults are reported.
    if (!tariff && !own.some(isInside)) readTariff(files, path, report);
    report.add(...[tariff && sharedId(tariff, tariffs)].filter((each) => each !== undefined));
    return own;
  });
  const isArchive = nameOf(files.locate(folder)) === ARCHIVE || loggedSheets(files, folder).length > 0;
  const all = [...new Set([...archives, isArchive ? folder : joinPath(folder, ARCHIVE)])].filter((each) =>
    files.list(each),
  );
  if (all.length === 0) fail(problems.NO_ARCHIVE, { file: folder });
  const inside = all.filter(isInside);
  const named = inside.flatMap((each) => files.list(each) ?? []).flatMap((name) => sheetName(name)?.id ?? []);
  const ids = groupBy([...tariffs.map(({ id }) => id), ...named].sort(), fileKey).map(([id]) => id);
  const isWanted = (path: string): boolean => tariffs.some(({ id }) => id === sheetName(nameOf(path))?.id);
  for (const archive of all)
    for (const path of loggedSheets(files, archive))
      if ((isInside(archive) || isWanted(path)) && !files.read(path)) fail(problems.NOT_AS_PUBLISHED, { file: path });

  const published: PublishedTariff[] = [];
  for (const id of ids) {
    const current = tariffs.find((each) => fileKey(each.id) === fileKey(id));
    const sheets: Publication[] = [];
    for (const each of current ? archivedSheets(files, current) : sheetsIn(files, inside, [id])) {
      const sheet = await publicationAt(files, each).catch(report.absorb);
      if (sheet) sheets.unshift(sheet);
    }
    const [first, ...later] = sheets;
    // Minutes or a contract may be named like a sheet, and must not go out for that.
    if (first && (current || sheets.some(({ content }) => content)))
      published.push({ id, current, sheets: [first, ...later] });
    else if (first) report.add(warning(problems.NO_SUCH_TARIFF, { file: first.path }));
  }
  report.throwIfErrors();
  if (published.length === 0) report.add(warning(problems.NOTHING_PUBLISHED, { file: folder }));
  return published;
}

/** `undefined` for a draft, a sample, a letter and the sheet of one contract. */
async function publicationAt(files: Files, { path, date }: Archived): Promise<Publication | undefined> {
  const bytes = readFile(files, path, MAX_PDF_BYTES);
  const logged = loggedHash(files, path);
  if (logged !== undefined && logged !== sha256Of(bytes)) fail(problems.NOT_AS_PUBLISHED, { file: path });
  const record = await withPdf(bytes, path, recordIn);
  if (!record) return { path, date, bytes, content: undefined, correction: undefined, provisional: false };
  const { document } = record;
  const isPersonal = document.recipient ?? textsOf(document).some((text) => text.some(({ contract }) => contract));
  if (!isFinal(record) || isPersonal) return undefined;
  if (document.date !== date) fail(otherDay(document.date), { file: path });
  const content = { record, calculation: calculationOf(record, path) };
  return { path, date, bytes, content, correction: correctionOf(document), provisional: saysProvisional(document) };
}
