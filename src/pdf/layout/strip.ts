/** Layout first makes one endless column of strips, which `paginate` then cuts into pages. */
import { extended } from "../../values/extended.ts";
import type { Mark, Target } from "../marks.ts";

/** How much it would hurt to end a page below a strip, as the share of a page that had better stay empty instead. */
export const Tie = { none: 0, loose: 0.2, whole: 1, firm: 3 } as const;
export type Tie = (typeof Tie)[keyof typeof Tie];

/** A tint behind all strips that share this object, drawn in one piece so that no seams show. */
export interface Ground {
  readonly x: number;
  readonly width: number;
  readonly color: string;
}

/** What no page break parts, such as a line of text or a table's row. Its marks count y from its top. */
export interface Strip {
  readonly height: number;
  readonly marks: readonly Mark[];
  /** Of two gaps that meet, the larger counts. Both fall away at a page break. */
  readonly above?: number;
  readonly below?: number;
  readonly tie?: Tie;
  readonly grounds?: readonly Ground[];
  /** Stands above this strip if a page begins with it, as a table's head does. */
  readonly repeat?: Strip | undefined;
  /** The ids of the footnotes whose marks stand in it. */
  readonly notes?: readonly string[];
  readonly target?: Target;
  readonly startsPage?: boolean;
}

/** Stands for a page break until `paginate` takes it out. */
export const PAGE_BREAK: Strip = { height: 0, marks: [] };

export const gapBetween = (upper: Strip | undefined, lower: Strip): number =>
  upper ? Math.max(upper.below ?? 0, lower.above ?? 0) : 0;

export function heightOf(strips: readonly Strip[]): number {
  return strips.reduce((sum, strip, at) => sum + gapBetween(strips[at - 1], strip) + strip.height, 0);
}

export function changeFirst(strips: readonly Strip[], change: (first: Strip) => Partial<Strip>): Strip[] {
  const first = strips.findIndex((strip) => strip !== PAGE_BREAK);
  return strips.map((strip, at) => (at === first ? extended(strip, change(strip)) : strip));
}

export function changeLast(strips: readonly Strip[], change: Partial<Strip>): Strip[] {
  const last = strips.findLastIndex((strip) => strip !== PAGE_BREAK);
  return strips.map((strip, at) => (at === last ? extended(strip, change) : strip));
}

export function spaced(strips: readonly Strip[], above: number, below: number): Strip[] {
  return changeLast(
    changeFirst(strips, () => ({ above })),
    { below },
  );
}

/** The runs of strips between page breaks. The first or last is empty if a break stands at the edge. */
export function splitAtBreaks(strips: readonly Strip[]): Strip[][] {
  const parts: Strip[][] = [[]];
  for (const strip of strips) {
    if (strip === PAGE_BREAK) parts.push([]);
    else parts.at(-1)?.push(strip);
  }
  return parts;
}

export const tiedToNext = (strips: readonly Strip[]): Strip[] => changeLast(strips, { tie: Tie.firm });

/** Keeps the strips on one page if they are no taller than `limit`. */
export function keptWhole(strips: readonly Strip[], limit: number): Strip[] {
  if (heightOf(strips) > limit) return [...strips];
  return strips.map((strip, at) =>
    at === strips.length - 1 || strip.tie === Tie.firm ? strip : { ...strip, tie: Tie.whole },
  );
}

/** Marks that stand a second time, or outside of the document's text. */
export const asArtifacts = (marks: readonly Mark[]): Mark[] => marks.map((mark) => ({ ...mark, tag: undefined }));
