/** What the steps of the browser page need from the server that runs them. */
import type { Tariff } from "../../tariff/tariff.ts";
import type { Day } from "../../values/day.ts";
import type { Found } from "../tariff-files.ts";
import type { World } from "../world.ts";
import type { Survey } from "./survey.ts";

export interface UnsavedText {
  readonly path: string;
  readonly text: string;
}

/** The sheet that a request is about. */
export interface SheetRequest {
  readonly tariff: string;
  readonly date: Day;
  /** From today's files, although the day has a published sheet. */
  readonly correcting?: boolean | undefined;
  readonly edits?: readonly UnsavedText[] | undefined;
}

/** The sheets that a request is about: those of a round, or a single one. */
export interface SheetsRequest {
  readonly tariffs: readonly string[];
  readonly date: Day;
  /** The answer may be a part after so long. The next request goes on from there. */
  readonly withinMs?: number | undefined;
}

export interface KeptPdf {
  readonly id: string;
  readonly pages: number;
}

export interface Session {
  /** The folder as it would be after these edits. */
  world(unsaved?: readonly UnsavedText[]): World;
  /** The saved files, for work on many tariffs. */
  survey(): Survey;
  /** All of the folder, as they are saved. */
  found(): readonly Found[];
  /** Those of them that can be read. */
  tariffs(): readonly Tariff[];
  today(): Day;
  /** Uploads and previews, by their id. */
  readonly kept: { get(id: string): Uint8Array };
  keepPdf(bytes: Uint8Array): Promise<KeptPdf>;
}
