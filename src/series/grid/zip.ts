/** Unpacks a download or a workbook, within the limit and only if it is whole. */
import { crc32 } from "node:zlib";
import { unzipSync } from "fflate";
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
  private left = MAX_UNPACKED_BYTES;

  spend(bytes: number, file: string): void {
    this.left -= bytes;
    if (this.left < 0) fail(TOO_LARGE_UNPACKED, { file });
  }
}

/** The stated size of each member, by name. Nothing is unpacked. */
export function membersOf(file: string, bytes: Uint8Array): Map<string, number> {
  const sizes = new Map<string, number>();
  orDamaged(file, () => unzipSync(bytes, { filter: ({ name, originalSize }) => !sizes.set(name, originalSize) }));
  return sizes;
}

export function unpack(
  file: string,
  bytes: Uint8Array,
  isWanted: (name: string) => boolean,
  allowance: Allowance,
): Map<string, Uint8Array> {
  for (const [name, size] of membersOf(file, bytes)) if (isWanted(name)) allowance.spend(size, file);
  const members = Object.entries(orDamaged(file, () => unzipSync(bytes, { filter: ({ name }) => isWanted(name) })));
  return members.every(([, content]) => holdsChecksum(bytes, content)) ? new Map(members) : fail(DAMAGED, { file });
}

/** fflate neither checks nor tells a member's checksum, and a flipped bit can be a wrong digit. */
function holdsChecksum(archive: Uint8Array, content: Uint8Array): boolean {
  const checksum = Buffer.alloc(4);
  checksum.writeUInt32LE(crc32(content));
  return Buffer.from(archive.buffer, archive.byteOffset, archive.length).lastIndexOf(checksum) >= 0;
}

export function orDamaged<T>(file: string, work: () => T): T {
  try {
    return work();
  } catch (thrown) {
    if (thrown instanceof InputError) throw thrown;
    return fail(DAMAGED, { file });
  }
}
