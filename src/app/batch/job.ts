/** What a batch consists of. All of it is plain data, so that it can go to a worker thread and come back. */
import type { PriceEntry } from "../../engine/price-list.ts";
import type { Day } from "../../values/day.ts";
import type { Diagnostic, Span } from "../../values/diagnostic.ts";
import type { BuildOptions, BuiltFile } from "../build.ts";

/** What all sheets of a batch share. */
export type Settings = Omit<BuildOptions, "contract">;

export interface Contract {
  readonly id: string;
  readonly span: Span;
  /** All cells, by their headings. */
  readonly fields: ReadonlyMap<string, string>;
  /** By the variable's canonical name, in the spelling of `Amount`. */
  readonly values: ReadonlyMap<string, { readonly amount: string; readonly span: Span }>;
  readonly consumption?: Consumption | undefined;
}

/** Its faults count only if the template asks for the contract's cost. */
export interface Consumption {
  readonly group?: string | undefined;
  /** In the spelling of `Amount`. Absent if the contract is to have no yearly cost. */
  readonly quantities?: Readonly<Record<string, string>>;
  readonly faults: readonly Diagnostic[];
}

/** Says which sheet is meant. `id` and `day` are unknown where a tariff cannot be read. */
export interface Subject {
  readonly path: string;
  readonly id?: string | undefined;
  readonly day?: Day | undefined;
  readonly contractId?: string | undefined;
}

/** One sheet to build. */
export interface Job {
  readonly path: string;
  readonly day: Day;
  /** The name of its files without their endings. */
  readonly stem: string;
  readonly contract?: Contract | undefined;
  /** From reading the contract. The gate decides whether they stop the sheet. */
  readonly warnings: readonly Diagnostic[];
}

/** A sheet that failed has errors among its diagnostics, and neither files nor prices. */
export interface Outcome {
  readonly files: readonly BuiltFile[];
  readonly prices: readonly PriceEntry[];
  readonly diagnostics: readonly Diagnostic[];
}

/** What became of one sheet, once its files are written. */
export interface SheetResult {
  readonly subject: Subject;
  readonly isBuilt: boolean;
  readonly isDraft: boolean;
  readonly files: readonly { readonly name: string; readonly size: number; readonly sha256: string }[];
  readonly prices: readonly PriceEntry[];
  readonly diagnostics: readonly Diagnostic[];
}

export const failure = (diagnostics: readonly Diagnostic[]): Outcome => ({ files: [], prices: [], diagnostics });
