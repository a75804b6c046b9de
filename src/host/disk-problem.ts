/** Puts the operating system's refusals into words. */
import { fail, type Localized, type Problem } from "../values/diagnostic.ts";

const NO_RIGHT: Localized = {
  de: "Prüfen Sie die Zugriffsrechte, und schließen Sie Programme, die die Datei geöffnet haben.",
  en: "Check the permissions, and close programs that have the file open.",
};
const IN_THE_WAY: Localized = {
  de: "Eine Datei oder ein Ordner gleichen Namens ist im Weg. Wählen Sie einen anderen Pfad.",
  en: "A file or folder of the same name is in the way. Choose another path.",
};
const DISK_FULL: Localized = {
  de: "Der Datenträger ist voll. Schaffen Sie Platz.",
  en: "The disk is full. Free some space.",
};
const HINTS: Readonly<Record<string, Localized>> = {
  EACCES: NO_RIGHT,
  EPERM: NO_RIGHT,
  EBUSY: NO_RIGHT,
  EROFS: NO_RIGHT,
  ENOSPC: DISK_FULL,
  EDQUOT: DISK_FULL,
  EEXIST: IN_THE_WAY,
  EISDIR: IN_THE_WAY,
  ENOTDIR: IN_THE_WAY,
};

/** Such as `ENOENT`, if `thrown` is an error of the operating system. */
export function systemCodeOf(thrown: unknown): string | undefined {
  return thrown instanceof Error && "code" in thrown && typeof thrown.code === "string" ? thrown.code : undefined;
}

/** Reports what the operating system refused as bad input. Any other fault is thrown on. */
export function failOnDisk(access: "read" | "write", path: string, thrown: unknown): never {
  const code = systemCodeOf(thrown);
  if (code === undefined) throw thrown;
  return fail(diskProblem(access, path, code), { file: path });
}

export function writing<T>(path: string, change: () => T): T {
  try {
    return change();
  } catch (thrown) {
    return failOnDisk("write", path, thrown);
  }
}

export const diskProblem = (access: "read" | "write", path: string, code: string): Problem => ({
  code: `cannot-${access}`,
  message: {
    de: `${path} lässt sich nicht ${access === "read" ? "lesen" : "schreiben"} (${code}).`,
    en: `Cannot ${access} ${path} (${code}).`,
  },
  hint: HINTS[code] ?? { de: "Prüfen Sie den Pfad und den Datenträger.", en: "Check the path and the disk." },
});
