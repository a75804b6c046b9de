/** How documents look, apart from what they say. One style serves many tariffs. */
import type { Span } from "../values/diagnostic.ts";

/** A font or picture, with the place that names it for messages about its content. */
export interface Resource {
  readonly bytes: Uint8Array;
  readonly span: Span;
}

/** TrueType or OpenType files. */
export interface Typeface {
  readonly regular: Resource;
  readonly bold: Resource;
  readonly italic: Resource;
  readonly boldItalic: Resource;
}

export interface Logo extends Resource {
  readonly type: "svg" | "png" | "jpeg";
  readonly widthMm: number;
  readonly align: "left" | "right";
  readonly alt: string;
}

export interface HouseStyle {
  /** Each as `#rrggbb`. `accent` colours headings and rules; `tint` is the ground of boxes and highlighted columns. */
  readonly colors: Readonly<Record<"accent" | "tint" | "text" | "muted", string>>;
  readonly body: Typeface;
  /** For the title and headings. The same object as `body` unless the style names another. */
  readonly headings: Typeface;
  readonly fontSizePt: number;
  readonly justify: boolean;
  /** `lines` rules a table lightly; `filled` sets its head in white on the accent colour. */
  readonly tables: "lines" | "filled";
  /** The footer and the page number lie above the bottom margin. */
  readonly marginsMm: Readonly<Record<"top" | "right" | "bottom" | "left", number>>;
  readonly logo?: Logo;
  /** Lines at the top of the first page, opposite the logo. If there are none, the supplier's name stands there. */
  readonly letterhead: readonly string[];
  /** On every page: columns of lines, and one line across below them. */
  readonly footer: { readonly columns: readonly (readonly string[])[]; readonly line?: string };
}
