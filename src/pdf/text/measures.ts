/**
 * What has been measured of a text in its fonts. A table asks for the same widths many times, and most texts of a batch
 * are the same on each sheet. The key holds all that a width depends on, so the memory never changes a byte of a PDF.
 */
import { BoundedCache } from "../../values/cache.ts";
import { wordEnds } from "./breaks.ts";
import { printable } from "./characters.ts";

const MAX_REMEMBERED_TEXTS = 2000;

export interface Range {
  readonly start: number;
  readonly end: number;
}

export interface Line extends Range {
  /** With the hyphen, and without the spaces at its end. */
  readonly width: number;
  readonly hyphen: boolean;
  /** It ends the passage or stands before a line feed. */
  readonly isLast: boolean;
}

/** The widths of the widest word that starts like a figure, and of the widest other word. */
export interface WidestWords {
  readonly figure: number;
  readonly other: number;
}

export interface Measures {
  readonly wordEnds: readonly number[];
  readonly printable: string;
  /** Its fonts have been found to have all its characters. */
  isCovered: boolean;
  /** By range. */
  readonly widths: Map<number, number>;
  /** If only line feeds break the text. */
  naturalLines: readonly Line[] | undefined;
  /** How it was last broken because it did not fit. */
  broken: { readonly width: number; readonly justify: boolean; readonly lines: readonly Line[] } | undefined;
  widestWords: WidestWords | undefined;
}

const remembered = new BoundedCache<Measures>(MAX_REMEMBERED_TEXTS);

const endsByPattern = new BoundedCache<readonly number[]>(MAX_REMEMBERED_TEXTS);

/** A sentence with other figures in it may break at the same places. */
function wordEndsIn(text: string): readonly number[] {
  const pattern = text.replace(/\d/g, "0");
  return endsByPattern.get(pattern, () => wordEnds(pattern));
}

/** `look` tells apart all ways to set the text: its fonts, sizes, kind of digits and hyphenation. */
export function measuresOf(text: string, look: string): Measures {
  return remembered.get(`${look}\n${text}`, () => ({
    wordEnds: wordEndsIn(text),
    printable: printable(text),
    isCovered: false,
    widths: new Map(),
    naturalLines: undefined,
    broken: undefined,
    widestWords: undefined,
  }));
}
