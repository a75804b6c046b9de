/**
 * A finished document before it has pages: plain JSON with no markup left in any text.
 * PDF and HTML draw it, `diff` compares its wording, and each PDF's record stores it, so it may gain fields but must
 * not change the meaning of one.
 */
import type { Day } from "../values/day.ts";
import type { Span } from "../values/diagnostic.ts";

/** A stretch of text in one style. `\n` breaks the line, and U+00A0 ties a number to its unit. */
export interface Run {
  readonly text: string;
  readonly bold?: true;
  readonly italic?: true;
  readonly script?: "sub" | "super";
  /** An aside in smaller, quieter type, such as the source below a variable's meaning. */
  readonly small?: true;
  /** An `https:`, `http:`, `mailto:` or `tel:` address, `#` and an anchor of this document, or on the website `./` and a file. */
  readonly link?: string;
  /** The text is just the digits of the engine's figure with this id. */
  readonly figure?: string;
  /** The text follows from the date, the numbering or the contract's id, as a period does. Its change is no new wording. */
  readonly derived?: true;
  /** The text is the contract's id. It is `derived` too. */
  readonly contract?: true;
  /** The program writes this on some sheets only, as it does "(vorläufig)". It may come and go, and is no wording. */
  readonly passing?: true;
  /** The text is the mark of the footnote with this id. */
  readonly note?: string;
  /** In a redline. */
  readonly change?: "inserted" | "deleted";
}

export type Text = readonly Run[];

export interface Heading {
  readonly kind: "heading";
  /** From 1. The document's title stands above level 1. */
  readonly level: number;
  /** Such as `2.1` or `§ 2`; absent for an unnumbered heading. */
  readonly number?: string;
  readonly anchor?: string;
  readonly text: Text;
}

export interface Paragraph {
  readonly kind: "paragraph";
  /** Makes it a numbered clause, such as `1.2`. */
  readonly number?: string;
  readonly anchor?: string;
  /** A `caption` names the block below it and stays with it. A `remark` is small print. */
  readonly role?: "caption" | "remark";
  readonly text: Text;
}

export interface List {
  readonly kind: "list";
  /** The first item's number; absent for bullets. */
  readonly start?: number;
  readonly items: readonly (readonly Block[])[];
}

export interface Column {
  /** `decimal` lines figures up on the comma. Cells without a figure stand flush right. */
  readonly align: "left" | "center" | "right" | "decimal";
  /** `fit` is as narrow as its content allows without wrapping; `grow` columns share the rest. */
  readonly width: "fit" | "grow";
  /** Stands out, as the gross price must (§ 3 PAngV). */
  readonly highlight?: true;
}

export interface Cell {
  readonly text: Text;
  /** How many columns it covers, if more than one. */
  readonly span?: number;
}

/** With `parts` it stands above them and covers their columns, as "Haushalt" does above "netto" and "brutto". */
export interface Head extends Cell {
  readonly parts?: readonly Head[];
}

export interface Row {
  /** A `group` is a subheading that stays with the next row, `member` rows are indented under it, a `total` is a result. */
  readonly role?: "group" | "member" | "total";
  /** The id of the price that the row shows. */
  readonly price?: string;
  readonly cells: readonly Cell[];
}

export interface Table {
  readonly kind: "table";
  /** A `legend` explains symbols. It reads as a list, and so has no rules. */
  readonly role?: "legend";
  readonly columns: readonly Column[];
  /** Repeated on each page. Can be empty. */
  readonly head: readonly Head[];
  readonly rows: readonly Row[];
  /** On paper, the first `rows` rows stand in `count` columns side by side, as twelve months do. See `folded`. */
  readonly folds?: { readonly count: number; readonly rows: number };
}

export interface Formula {
  readonly kind: "formula";
  /** KaTeX's TeX, with decimal commas as `{,}`. A renderer may break it before an operator outside of fractions. */
  readonly tex: string;
  /** The formula read out in German, as its alternative text. */
  readonly spoken: string;
  /** The same on one line, such as `AP = 6,83 · (0,3 + 0,7 · 11,38 / 6,38)`, with each figure's id. */
  readonly text: Text;
  readonly change?: "inserted" | "deleted";
}

export interface ChartPoint {
  readonly label: Text;
  readonly value: Text;
  /** Where the value lies on the axis, from 0 to 1000. Geometry only: the amount is in `value`. */
  readonly position: number;
}

export interface Chart {
  readonly kind: "chart";
  /** `bars` lie below one another and can go both ways from zero. `steps` run from left to right over time. */
  readonly shape: "bars" | "steps";
  readonly spoken: string;
  /** The position of zero. */
  readonly zero: number;
  readonly points: readonly ChartPoint[];
}

/** Set apart on a tinted ground and kept on one page if it fits, as for contact details. */
export interface Box {
  readonly kind: "box";
  readonly blocks: readonly Block[];
}

export interface Origin {
  /** The line of the template or text block where the block begins. */
  readonly span: Span;
  /** The helper that made it, such as `priceTable`. Absent for what the template spells out. */
  readonly helper?: string;
}

export type Block = (Heading | Paragraph | List | Table | Formula | Chart | Box | { readonly kind: "pageBreak" }) & {
  /** Absent where no template asked for the block. A record never has it, since the pages name no file. */
  readonly origin?: Origin;
  /** How many steps it stands in from the margin. One step brings it under the text of a numbered clause. */
  readonly indent?: number;
};

export interface Footnote {
  readonly id: string;
  readonly mark: string;
  readonly text: Text;
}

export interface Document {
  readonly title: string;
  /** Lines below the title, such as the network's name and "gültig ab …". */
  readonly subtitles: readonly Text[];
  readonly supplier: string;
  /** The day that the prices are for. It is also the file's date, since equal input must give equal bytes. */
  readonly date: Day;
  readonly draft: boolean;
  /** It rests on made-up index values. */
  readonly sample?: true;
  /** Makes it a letter: the recipient stands in the envelope's window, and the title is the subject. */
  readonly recipient?: Text;
  /** Place and date, flush right above the title. */
  readonly dateline?: Text;
  readonly blocks: readonly Block[];
  /** In the order of their first marks. */
  readonly footnotes: readonly Footnote[];
}

/** The word on each page of a document that is not final. */
export const stampOf = ({ draft, sample }: Document): string => (draft ? "Entwurf" : sample ? "Muster" : "");
