/**
 * Reads a tariff's index files and folders. A folder may also hold notes or contracts, so a file in it that has no
 * series gets a warning. One that is damaged stays an error: the latest wage could be in it.
 */
import { type Diagnostic, fail, InputError, Report, type Span, warning } from "../values/diagnostic.ts";
import { type Files, joinPath, readFile } from "../values/files.ts";
import { decodeText } from "../values/source.ts";
import { isDataFile } from "./grid/open.ts";
import { MAX_FILE_BYTES } from "./limits.ts";
import { NO_TABLE, passedOver } from "./problems.ts";
import type { Table } from "./raw-series.ts";
import { tablesIn } from "./read-file.ts";

export interface IndexPath {
  /** A file, or a folder with all the data files in and below it. */
  readonly path: string;
  readonly namedAt?: Span;
}

export interface IndexFile {
  readonly path: string;
  readonly tables: readonly Table[];
}

const PASSED_OVER_FOLDER = /^(\.|__MACOSX$|node_modules$)/;

export async function readIndexFiles(files: Files, paths: readonly IndexPath[], report: Report): Promise<IndexFile[]> {
  const read: IndexFile[] = [];
  const seen = new Set<string>();
  /** `beside` are the paths in the same folder, for one that the tariff does not name itself. */
  const visit = async (path: string, namedAt?: Span, beside?: readonly string[]): Promise<void> => {
    const names = files.list(path);
    if ((!names && beside && !isDataFile(path)) || seen.has(files.locate(path))) return;
    seen.add(files.locate(path));
    const inside = (names ?? []).filter((name) => !PASSED_OVER_FOLDER.test(name)).map((name) => joinPath(path, name));
    for (const each of inside) await visit(each, undefined, inside).catch(report.absorb);
    if (names) return;
    const bytes = readFile(files, path, MAX_FILE_BYTES, namedAt);
    try {
      const tables = await tablesIn(path, bytes);
      if (tables.length > 0) read.push({ path, tables });
      else if (!beside || !isNote(path, bytes)) fail(NO_TABLE, { file: path, line: 1 });
    } catch (thrown) {
      const [fault] = thrown instanceof InputError ? thrown.diagnostics : [];
      if (!fault || !beside || !isHarmless(fault, path, beside)) throw thrown;
      report.add(warning(passedOver(fault), { file: path }));
    }
  };
  for (const { path, namedAt } of paths) await visit(path, namedAt).catch(report.absorb);
  return read;
}

/** Text in which no line starts like a period. */
const isNote = (path: string, bytes: Uint8Array): boolean =>
  /\.txt$/i.test(path) && !/^\W*\d[\d./-]{3}/m.test(decodeText(bytes));

/** A format that is not read does no harm beside the copy that was saved from it. */
function isHarmless({ code }: Diagnostic, path: string, beside: readonly string[]): boolean {
  const copies = ["csv", "xlsx"].map((ending) => path.replace(/\w+$/, ending)).filter((copy) => copy !== path);
  return code === NO_TABLE.code || (code === "unsupported-format" && copies.some((copy) => beside.includes(copy)));
}
