/**
 * A supplier's existing sheet, the same whether it came as a Word file, a PDF or plain text. The readers know layout
 * and nothing of prices. Parts are told apart by identity, so nothing copies a passage or a block.
 */

export interface OldSheet {
  /** The path of the file, for messages. */
  readonly file: string;
  /** In reading order, without what stands in the letterhead, the footer or a footnote. */
  readonly blocks: readonly OldBlock[];
  readonly footnotes: readonly OldFootnote[];
  /** The lines at the head and at the foot of the pages, without page numbers. */
  readonly letterhead: readonly Passage[];
  readonly footer: readonly Passage[];
  readonly logo?: OldLogo;
  /** Such as `#005a8c`. */
  readonly accent?: string;
}

/** A PDF has pages and plain text has lines. A Word file has the pages that Word noted when it last saved. */
export type Place = { readonly page: number } | { readonly line: number };

/** From `start` up to, but not including, `end`, as `String.slice` takes them. */
export interface Range {
  readonly start: number;
  readonly end: number;
}

/**
 * Text with hyphenation undone, one plain space between words, and `\n` only where the author broke the line.
 * Subscripts stand in line: AP₀ is `AP0` with a `sub` span.
 */
export interface Passage {
  readonly text: string;
  readonly place: Place;
  readonly spans: readonly Span[];
}

export type Emphasis = "bold" | "italic" | "sub" | "sup";

export type Span = Range &
  (
    | { readonly kind: Emphasis }
    /** A footnote's mark. Its range is empty, so that a mark never sticks to a figure. */
    | { readonly kind: "note"; readonly note: OldFootnote }
    /** A Word equation or TeX between dollars. The text of the range is its TeX, without the dollars. */
    | { readonly kind: "equation" }
  );

export type OldBlock = OldHeading | OldParagraph | OldListItem | OldTable | OldEquation | OldPicture;

export interface OldHeading {
  readonly kind: "heading";
  /** 0 for the sheet's title, then 1, 2, … */
  readonly depth: number;
  /** As printed, such as `2.`, `2.4` or `§ 1`. It is not part of the passage. */
  readonly number?: string;
  readonly passage: Passage;
}

/** With a number, it is a clause. A line of a legend, or a formula typed on a line, is a paragraph of its own. */
export interface OldParagraph {
  readonly kind: "paragraph";
  readonly number?: string;
  readonly passage: Passage;
}

export interface OldListItem {
  readonly kind: "item";
  /** Such as `a)` or `(1)`; a bullet has none. */
  readonly marker?: string;
  /** From 1. */
  readonly depth: number;
  readonly passage: Passage;
}

/** Every row has a cell for every column. A cell that spans others is followed, or underlaid, by empty ones. */
export interface OldTable {
  readonly kind: "table";
  readonly rows: readonly (readonly OldCell[])[];
  readonly place: Place;
}

export interface OldCell {
  readonly passage: Passage;
  /** How many columns and rows it covers, if more than one. */
  readonly columns?: number;
  readonly rows?: number;
}

/** An equation on a line of its own. The text of its passage is TeX. */
export interface OldEquation {
  readonly kind: "equation";
  readonly passage: Passage;
}

/** A picture in the text, which may be a formula. */
export interface OldPicture {
  readonly kind: "picture";
  readonly place: Place;
}

export interface OldFootnote {
  /** As printed, such as `1` or `*`. */
  readonly mark: string;
  readonly passage: Passage;
}

export interface OldLogo {
  readonly bytes: Uint8Array;
  readonly extension: "png" | "jpg" | "svg";
}

/**
 * Template source, such as `{{net "AP"}}`, that takes the place of old text. It is written as it is. Of two that
 * overlap, the earlier in the list holds.
 */
export type Replacement =
  /** For a range of any passage, also in a cell or a footnote. An empty range inserts. */
  | (Range & { readonly passage: Passage; readonly source: string })
  /** For whole blocks: it stands where the first of them stood. An empty source drops them. */
  | { readonly blocks: readonly OldBlock[]; readonly source: string }
  /** After a block, which stays. */
  | { readonly after: OldBlock; readonly source: string };

export function passagesOf(block: OldBlock): Passage[] {
  if (block.kind === "picture") return [];
  return block.kind === "table" ? block.rows.flat().map((cell) => cell.passage) : [block.passage];
}

export function placeOf(block: OldBlock): Place {
  return "passage" in block ? block.passage.place : block.place;
}

/** All text of the sheet: letterhead, blocks, footnotes and footer. */
export function allPassages(sheet: OldSheet): Passage[] {
  const notes = sheet.footnotes.map((note) => note.passage);
  return [...sheet.letterhead, ...sheet.blocks.flatMap(passagesOf), ...notes, ...sheet.footer];
}
