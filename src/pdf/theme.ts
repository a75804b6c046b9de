/** Turns a house style into the sizes, colours and fonts of each kind of text. */
import { contrast, mix, WHITE } from "../sheet/colors.ts";
import type { HouseStyle, Typeface } from "../sheet/house-style.ts";

export interface TextStyle {
  readonly typeface: Typeface;
  readonly size: number;
  /** The height of a line, as a multiple of the size. */
  readonly leading: number;
  readonly color: string;
  readonly bold?: boolean;
  readonly hyphenate?: boolean;
  /** Asks for digits of equal width. */
  readonly tabular?: boolean;
  /** The text stands on a dark ground, so links and changes keep its colour. */
  readonly reversed?: boolean;
}

/** Each ink has a contrast above 4.5 : 1 on white and on its ground. */
export const CHANGES = {
  inserted: { ink: "#0b6b35", ground: "#e6f4ea", spoken: "Eingefügt" },
  deleted: { ink: "#b3261e", ground: "#fcebea", spoken: "Gestrichen" },
} as const;

export class Theme {
  /** The body's font size, which all spacing follows. */
  readonly em: number;
  readonly colors: HouseStyle["colors"] & { readonly hairline: string };
  /** White, unless the accent is so light that the text's colour reads better on it. */
  readonly onAccent: string;
  readonly body: TextStyle;
  readonly caption: TextStyle;
  readonly remark: TextStyle;
  readonly cell: TextStyle;
  readonly title: TextStyle;
  readonly subtitle: TextStyle;
  /** For letterhead, running head and footer. */
  readonly margin: TextStyle;

  constructor(readonly house: HouseStyle) {
    const { colors, fontSizePt: em } = house;
    this.em = em;
    this.colors = { ...colors, hairline: mix(colors.muted, WHITE, 0.7) };
    const { accent, text } = colors;
    this.onAccent = contrast(WHITE, accent) >= Math.min(3, contrast(text, accent)) ? WHITE : text;
    this.body = { typeface: house.body, size: em, leading: 1.4, color: colors.text, hyphenate: true };
    this.caption = { ...this.body, bold: true, hyphenate: false };
    this.remark = { ...this.body, size: 0.85 * em, leading: 1.35, color: colors.muted };
    this.cell = { ...this.body, size: 0.95 * em, leading: 1.28, tabular: true };
    this.title = { typeface: house.headings, size: 2.3 * em, leading: 1.15, color: colors.accent, bold: true };
    this.subtitle = { typeface: house.body, size: 1.2 * em, leading: 1.35, color: colors.muted };
    this.margin = { typeface: house.body, size: 7.5, leading: 1.35, color: colors.muted };
  }

  heading(level: number): TextStyle {
    const scale = [1.4, 1.15][level - 1] ?? 1;
    const color = level <= 2 ? this.colors.accent : this.colors.text;
    return { ...this.title, size: scale * this.em, leading: 1.25, color };
  }
}
