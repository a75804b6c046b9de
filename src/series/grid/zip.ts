/** Unpacks a download or a workbook, within the limit and only if it is whole. */
import AdmZip from "adm-zip";
import { fail, InputError, type Problem } from "../../values/diagnostic.ts";
import { MAX_UNPACKED_BYTES, TOO_LARGE_UNPACKED } from "../limits.ts";

export const DAMAGED: Problem = {
  code: "damaged-file",
  message: {
    de: "Die Datei ist beschädigt, unvollständig oder mit einem Kennwort geschützt.",
    en: "The file is damaged, incomplete or protected by a password.",
  },
  hint: {
    de: "Laden Sie sie noch einmal herunter, oder speichern Sie sie ohne Kennwort neu.",
    en: "Download it again, or save it anew without a password.",
  },
};

/** What may still be unpacked from one file, workbooks inside a zip included. */
export class Allowance {
  constructor(
    private left: number = MAX_UNPACKED_BYTES,
    private readonly exceeded: Problem = TOO_LARGE_UNPACKED,
  ) {}

  spend(bytes: number, file: string): void {
    this.left -= bytes;
    if (this.left < 0) fail(this.exceeded, { file });
  }
}

function entriesOf(file: string, bytes: Uint8Array): AdmZip.IZipEntry[] {
  return orDamaged(file, () => new AdmZip(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length)).getEntries());
}

/** The names of the members. Nothing is unpacked. */
export const membersOf = (file: string, bytes: Uint8Array): Set<string> =>
  new Set(entriesOf(file, bytes).map(({ entryName }) => entryName));

/** The library refuses a member whose checksum is wrong, or that is larger than it states. */
export function unpack(
  file: string,
  bytes: Uint8Array,
  isWanted: (name: string) => boolean,
  allowance: Allowance,
): Map<string, Uint8Array> {
  const wanted = entriesOf(file, bytes).filter(({ entryName }) => isWanted(entryName));
  for (const { header } of wanted) allowance.spend(header.size, file);
  return orDamaged(file, () => new Map(wanted.map((entry) => [entry.entryName, entry.getData()])));
}

export function orDamaged<T>(file: string, work: () => T): T {
  try {
    return work();
  } catch (thrown) {
    if (thrown instanceof InputError) throw thrown;
    return fail(DAMAGED, { file });
  }
}
