/** What each reader finds in its format. What it means, a heading or a footnote, is decided for all of them alike. */
import { channels, contrast, READABLE } from "../../sheet/colors.ts";
import type { OldFootnote, OldPicture, OldSheet, Place } from "../old-sheet.ts";
import type { Letters } from "./letters.ts";

export interface Layout extends Pick<OldSheet, "letterhead" | "footer" | "logo" | "accent"> {
  readonly parts: readonly Part[];
  /** Those that the file itself ties to their marks. */
  readonly footnotes?: readonly OldFootnote[];
}

export type Part = TextPart | TablePart | OldPicture;

/** A paragraph, with its number or bullet still in front. */
export interface TextPart {
  readonly kind: "text";
  readonly letters: Letters;
  readonly place: Place;
  /** In points. Plain text has none. */
  readonly size?: number;
  /** Where the file calls it a heading; 0 for the title. */
  readonly heading?: number;
  /** In points from any fixed edge. */
  readonly indent?: number;
}

export interface TablePart {
  readonly kind: "table";
  readonly rows: readonly (readonly Cell[])[];
  readonly place: Place;
}

export interface Cell {
  readonly letters: Letters;
  readonly columns?: number;
  readonly rows?: number;
  /** Where it differs from the table's. */
  readonly place?: Place;
}

export const EMPTY_CELL: Cell = { letters: [] };

/** The value that the items hold most often, by weight. */
export function commonest<Item, Value>(
  items: readonly Item[],
  valueOf: (item: Item) => Value,
  weightOf: (item: Item) => number = () => 1,
): Value | undefined {
  const weights = new Map<Value, number>();
  for (const item of items) weights.set(valueOf(item), (weights.get(valueOf(item)) ?? 0) + weightOf(item));
  return [...weights].sort((a, b) => b[1] - a[1])[0]?.[0];
}

/** Cuts a list before each item that `startsAnew`. */
export function runsOf<Item>(
  items: readonly Item[],
  startsAnew: (item: Item, before: Item, run: readonly [Item, ...Item[]]) => boolean,
): [Item, ...Item[]][] {
  const runs: [Item, ...Item[]][] = [];
  for (const item of items) {
    const run = runs.at(-1);
    if (run && !startsAnew(item, run.at(-1) ?? run[0], run)) run.push(item);
    else runs.push([item]);
  }
  return runs;
}

/** Of colours such as `#005a8c`, the most used that is neither grey nor too light to read on white. */
export function accentAmong(colours: readonly string[]): { accent?: string } {
  const isStrong = (colour: string): boolean => {
    const isGrey = Math.max(...channels(colour)) - Math.min(...channels(colour)) < 40;
    return !isGrey && contrast(colour, "#ffffff") >= READABLE;
  };
  const accent = commonest(colours.filter(isStrong), (colour) => colour.toLowerCase());
  return accent ? { accent } : {};
}
