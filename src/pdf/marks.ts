/** What layout hands to drawing: things at places. Lengths are in points, and y runs downwards. */
import type { Font } from "../fonts/font.ts";
import type { Span } from "../values/diagnostic.ts";
import type { Picture } from "./logo.ts";
import type { Tag } from "./tag.ts";

export const MM = 72 / 25.4;
export const PAGE = { width: 595.28, height: 841.89 } as const;

export interface Point {
  readonly x: number;
  readonly y: number;
}

export interface Area extends Point {
  readonly width: number;
  readonly height: number;
}

interface Owned {
  /** A mark without a tag is an artifact, which screen readers pass over. */
  readonly tag?: Tag | undefined;
}

/** Text in one style on one line. `y` is its baseline. */
export interface TextMark extends Point, Owned {
  readonly kind: "text";
  readonly text: string;
  readonly font: Font;
  readonly size: number;
  readonly color: string;
  readonly tabular?: boolean | undefined;
  /** Added to each space of a justified line. */
  readonly wordSpacing?: number;
  readonly link?: { readonly address: string; readonly width: number } | undefined;
}

export interface RectMark extends Area, Owned {
  readonly kind: "rect";
  readonly color: string;
}

/** A filled SVG path. `transform` and `clip` count from the mark's own place. */
export interface PathMark extends Point, Owned {
  readonly kind: "path";
  readonly d: string;
  readonly color: string;
  readonly opacity?: number;
  readonly transform: readonly [number, number, number, number];
  readonly clip?: Area;
}

export interface PictureMark extends Area, Owned {
  readonly kind: "picture";
  readonly picture: Picture;
}

export type Mark = TextMark | RectMark | PathMark | PictureMark;

/** A place that links and bookmarks lead to. */
export interface Target {
  readonly anchor?: string | undefined;
  /** Where the template asks for the block that begins here. */
  readonly origin?: Span | undefined;
  readonly bookmark?: { readonly title: string; readonly depth: number };
}

export interface Page {
  /** Tints, which lie below all else. */
  readonly grounds: readonly RectMark[];
  readonly marks: readonly Mark[];
  readonly targets: readonly (Target & { readonly y: number })[];
}

export function rect(x: number, y: number, width: number, height: number, color: string): RectMark {
  return { kind: "rect", x, y, width, height, color };
}

export function lowered(marks: readonly Mark[], distance: number): Mark[] {
  return marks.map((mark) => ({ ...mark, y: mark.y + distance }));
}
