/**
 * What has been measured of a text in its fonts. A table asks for the same widths many times, and most texts of a batch
 * are the same on each sheet. The key holds all that a width depends on, so the memory never changes a byte of a PDF.
 */
import { Memo } from "../../math/memo.ts";
import { wordEnds } from "./breaks.ts";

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

export interface Measures {
  readonly wordEnds: readonly number[];
  /** By range. */
  readonly widths: Map<number, number>;
  /** If only line feeds break the text. */
  naturalLines: readonly Line[] | undefined;
}

const remembered = new Memo<Measures>(MAX_REMEMBERED_TEXTS);

/** `look` tells apart all ways to set the text: its fonts, sizes and kind of digits. */
export function measuresOf(text: string, look: string): Measures {
  return remembered.get(`${look}\n${text}`, () => ({
    wordEnds: wordEnds(text),
    widths: new Map(),
    naturalLines: undefined,
  }));
}
