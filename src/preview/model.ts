/** What a preview found. The index page, the summary and the terminal are views of it. */
import type { Block } from "../sheet/document.ts";
import type { Day } from "../values/day.ts";
import { isError, type Localized } from "../values/diagnostic.ts";
import type { Files } from "../values/files.ts";
import type { Finding } from "../check/rule.ts";

/** The project as it was at a commit. */
export interface Revision {
  /** As the user named it. */
  readonly name: string;
  readonly commit: string;
  readonly files: Files;
}

export const shortCommit = ({ commit }: Revision): string => commit.slice(0, 7);

/** Stores one of the preview's files under a plain name. */
export type WriteFile = (name: string, content: Uint8Array | string) => void;

export interface Preview {
  readonly base: Revision | undefined;
  readonly tariffs: readonly TariffPreview[];
}

/** Against the base revision, or without one against the last published PDF. */
export type Status = "failed" | "changed" | "new" | "deleted" | "unchanged";

export interface TariffPreview {
  readonly status: Status;
  readonly path: string;
  /** Its id, or its path if it cannot be read. */
  readonly name: string;
  /** Its path and name at the base revision, if either has changed. */
  readonly formerly?: { readonly path: string; readonly name: string } | undefined;
  readonly draft?: Draft;
  /** The files that it is built from, and that differ from the base revision. */
  readonly touched: readonly TouchedFile[];
  /** Errors first. */
  readonly findings: readonly Finding[];
  readonly againstBase?: Comparison | undefined;
  readonly againstPublished?: Comparison | undefined;
}

export interface Draft extends SheetDay {
  readonly title: string;
  readonly pdf: string;
}

export interface SheetDay {
  readonly day: Day;
  readonly reason: "given" | "next-adjustment" | "no-adjustment";
}

export interface TouchedFile {
  readonly path: string;
  readonly change: "changed" | "added" | "removed";
}

export interface Comparison {
  /** The revision, or the published file. */
  readonly against: string;
  /** In prices, clauses or wording. A new look shows in `pages` alone. */
  readonly differs: boolean;
  /** Stands in for the summary where two drafts differ in none of those. */
  readonly remark: Localized | undefined;
  /** What must be approved, in German. */
  readonly summary: readonly Block[];
  /** All of the differences, in the language of the summary. Its first paragraph is what must be approved. */
  readonly markdown: string;
  /** The file with the Änderungsübersicht. */
  readonly overview: string;
  /** Only those with a mark. */
  readonly pages: readonly PagePair[];
  /** The sheet has more pages than are pictured. */
  readonly isCut: boolean;
}

export interface PagePair {
  readonly number: number;
  readonly old: PagePicture | undefined;
  readonly new: PagePicture | undefined;
}

export interface PagePicture {
  readonly file: string;
  readonly width: number;
  readonly height: number;
  readonly marks: number;
}

export const hasErrors = ({ findings }: TariffPreview): boolean => findings.some(isError);

/** A reviewer hears nothing of a tariff that is as it was, unless it has an error. */
export const needsAttention = (tariff: TariffPreview): boolean => tariff.status !== "unchanged" || hasErrors(tariff);
