/** The print file for a contracts file that was uploaded. Neither is written to the folder. */
import type { Day } from "../../values/day.ts";
import { type Diagnostic, Report } from "../../values/diagnostic.ts";
import { nameOf } from "../../values/files.ts";
import { readContractTable } from "../batch/contract-table.ts";
import { type Printed, postcodeColumn, printLetters } from "../batch/print.ts";
import type { BuiltFile } from "../build.ts";
import { overlay } from "../overlay.ts";
import type { World } from "../world.ts";
import type { UnsavedText, Session } from "./session.ts";

interface Uploaded {
  readonly contracts: { readonly upload: string; readonly name: string };
  readonly edits?: readonly UnsavedText[] | undefined;
}

export interface LettersRequest extends Uploaded {
  /** With several, the contracts need a column `Tarif`. */
  readonly tariffs: readonly string[];
  readonly date: Day;
  readonly sort?: string | undefined;
}

function worldWith(session: Session, { contracts: { upload, name }, edits }: Uploaded): [World, string] {
  const [world, path] = [session.world(edits), nameOf(name)];
  return [{ ...world, files: overlay(world.files, [{ path, bytes: session.kept.get(upload) }]) }, path];
}

/** How many contracts there are, and what they can be sorted by. The postcode comes first. */
export async function contractsIn(session: Session, request: Uploaded): Promise<{ count: number; columns: string[] }> {
  const [{ files }, path] = worldWith(session, request);
  const { headings, rows } = await readContractTable(files, path, new Report());
  const columns = [...(postcodeColumn(headings) >= 0 ? ["PLZ"] : []), ...headings.cells.filter(Boolean)];
  return { count: rows.length, columns: [...new Set(columns)] };
}

export async function lettersFile(
  session: Session,
  { tariffs: paths, date: day, sort, ...uploaded }: LettersRequest,
  signal?: AbortSignal,
): Promise<BuiltFile & Printed & { warnings: Diagnostic[] }> {
  const [world, contracts] = worldWith(session, uploaded);
  const [chunks, report] = [new Array<Uint8Array>(), new Report()];
  const printer = { write: (bytes: Uint8Array) => chunks.push(bytes), onLetter: () => signal?.throwIfAborted() };
  const printed = await printLetters(world, { paths, day, contracts, sort }, printer, report);
  return { ...printed, name: `briefe-${day}.pdf`, bytes: Buffer.concat(chunks), warnings: report.diagnostics };
}
