/**
 * The one seam through which the core reaches files. The disk, a git revision, an editor's unsaved text and a test's
 * memory all stand behind it. Paths use `/`, and stay as the user gave them, so that messages can repeat them.
 */
import { fail, type Problem, type Span } from "./diagnostic.ts";
import { nearest } from "./nearest.ts";

export interface Files {
  /** `undefined` if no such file exists. Throws an `InputError` if it exists and cannot or may not be read. */
  read(path: string): Uint8Array | undefined;
  /** The names in a folder, sorted; `undefined` if the path is not a folder. */
  list(path: string): readonly string[] | undefined;
  /** The absolute path with links followed: equal for two spellings of one file. */
  locate(path: string): string;
}

/** Reads a file that ships with this package, such as `fonts/SourceSans3-Regular.ttf`. */
export type Assets = (path: string) => Uint8Array;

/** Reads a file that must exist. `namedAt` is where the user asked for it. */
export function readFile(files: Files, path: string, maxBytes: number, namedAt?: Span): Uint8Array {
  const bytes = files.read(path) ?? fail(fileNotFound(files, path), namedAt ?? { file: path });
  return bytes.length <= maxBytes ? bytes : fail(fileTooLarge(path, maxBytes), namedAt ?? { file: path });
}

export function joinPath(folder: string, path: string): string {
  const slashed = path.replaceAll("\\", "/");
  const joined = /^(\/|[A-Za-z]:\/)/.test(slashed) ? slashed : `${(folder || ".").replace(/\/$/, "")}/${slashed}`;
  const root = /^([A-Za-z]:\/|\/{0,2})/.exec(joined)?.[0] ?? "";
  const parts: string[] = [];
  for (const part of joined.slice(root.length).split("/")) {
    if (part === ".." && parts.length > 0 && parts.at(-1) !== "..") parts.pop();
    // Nothing lies above the root.
    else if (part !== "" && part !== "." && !(part === ".." && root)) parts.push(part);
  }
  return root + parts.join("/") || ".";
}

export const folderOf = (path: string): string => joinPath(".", `${path}/..`);
export const nameOf = (path: string): string => path.split(/[/\\]/).at(-1) ?? path;

/** Equal for names that Windows or macOS take for one file. */
export const fileKey = (name: string): string => name.normalize("NFC").toUpperCase().toLowerCase();

/** A path in a file is relative to that file. */
export const besideFile = (file: string, path: string): string => joinPath(folderOf(file), path);

function fileNotFound(files: Files, path: string): Problem {
  if (files.list(path)) {
    return {
      code: "file-not-found",
      message: { de: `${path} ist ein Ordner, keine Datei.`, en: `${path} is a folder, not a file.` },
      hint: { de: "Nennen Sie eine Datei darin.", en: "Name a file in it." },
    };
  }
  const similar = nearest(nameOf(path), files.list(folderOf(path)) ?? []);
  return {
    code: "file-not-found",
    message: { de: `Die Datei ${path} gibt es nicht.`, en: `The file ${path} does not exist.` },
    hint: similar
      ? { de: `Meinten Sie ${similar}?`, en: `Did you mean ${similar}?` }
      : {
          de: "Prüfen Sie den Pfad. In einer Datei gilt er von deren Ordner aus.",
          en: "Check the path. Within a file, it starts from that file's folder.",
        },
  };
}

export function fileTooLarge(path: string, maxBytes: number): Problem {
  const limit = `${Math.round(maxBytes / 2 ** 20)} MB`;
  return {
    code: "file-too-large",
    message: { de: `Die Datei ${path} ist größer als ${limit}.`, en: `The file ${path} is larger than ${limit}.` },
    hint: {
      de: "Prüfen Sie, ob es die richtige Datei ist, und verkleinern oder teilen Sie sie.",
      en: "Check that it is the right file, and make it smaller or split it.",
    },
  };
}

/** Whether a user's id can be part of a file name on every system, and cannot lead out of its folder. */
export function isSafeInFileName(id: string): boolean {
  return /^[^./\\:*?"<>|\p{Cc}][^/\\:*?"<>|\p{Cc}]{0,99}$/u.test(id);
}
