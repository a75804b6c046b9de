/** Where a new tariff lies, and what it is called. */
import { fold } from "../../series/names.ts";
import { Report } from "../../values/diagnostic.ts";
import { fileKey, type Files, joinPath } from "../../values/files.ts";
import { ARCHIVE, archiveFolders, sheetName } from "../archive.ts";
import type { Session } from "../steps/session.ts";

const LONGEST_ID = 50;
/** Windows has devices of these names. */
const RESERVED = new RegExp(String.raw`^(?:${ARCHIVE}|con|prn|aux|nul|com\d|lpt\d)$`);

/** The id also names the new folder. It avoids the ids in the archives, or the new tariff would inherit those sheets. */
export function freeId(session: Session, name: string): string {
  const { files } = session.world();
  const words = name.normalize().match(/[\p{L}\d]+/gu) ?? ["tarif"];
  const stem = words.map(fold).join("-").slice(0, LONGEST_ID);
  const tariffs = session.tariffs();
  const archives = new Set([{ file: "tariff.yaml" }, ...tariffs].flatMap((each) => archiveFolders(files, each)));
  const archived = [...archives]
    .flatMap((folder) => [folder, joinPath(folder, "withdrawn")].flatMap((each) => files.list(each) ?? []))
    .flatMap((each) => sheetName(each.replace("-withdrawn", ""))?.id ?? []);
  const folders = (files.list(".") ?? []).filter((each) => new Report().attempt(() => holdsAFile(files, each)) ?? true);
  const taken = new Set([...tariffs.map(({ id }) => id), ...archived, ...folders].map(fileKey));
  for (let number = 1; ; number++) {
    const id = number === 1 ? stem : `${stem}-${number}`;
    if (!taken.has(fileKey(id)) && !RESERVED.test(id)) return id;
  }
}

/** A tariff that was taken back leaves its folders behind. */
const holdsAFile = (files: Files, path: string): boolean =>
  files.list(path)?.some((name) => holdsAFile(files, joinPath(path, name))) ?? true;
