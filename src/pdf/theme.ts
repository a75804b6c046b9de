/** Turns a house style into the sizes, colours and fonts of each kind of text. */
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

export const WHITE = "#ffffff";

/** Each ink has a contrast above 4.5 : 1 on white and on its ground. */
export const CHANGES = {
  inserted: { ink: "#0b6b35", ground: "#e6f4ea", spoken: "Eingefügt" },
  deleted: { ink: "#b3261e", ground: "#fcebea", spoken: "Gestrichen" },
} as const;

export class Theme {
  /** The body's font size, which all spacing follows. */
  readonly em: number;
  readonly colors: HouseStyle["colors"] & { readonly hairline: string };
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

  /** White, unless the accent is so light that the text's colour reads better on it. */
  get onAccent(): string {
    const { accent, text } = this.colors;
    return contrast(WHITE, accent) >= Math.min(3, contrast(text, accent)) ? WHITE : text;
  }
}

export const channels = (color: string): number[] =>
  [1, 3, 5].map((at) => Number.parseInt(color.slice(at, at + 2), 16));

/** `share` is how much of the second colour goes in. */
export function mix(first: string, second: string, share: number): string {
  const others = channels(second);
  const mixed = channels(first).map((value, at) => Math.round(value + ((others[at] ?? 0) - value) * share));
  return `#${mixed.map((value) => value.toString(16).padStart(2, "0")).join("")}`;
}

/** The contrast ratio of WCAG 2, with a plain gamma curve. */
function contrast(first: string, second: string): number {
  const brightness = (color: string): number => {
    const [red = 0, green = 0, blue = 0] = channels(color).map((value) => (value / 255) ** 2.2);
    return 0.2126 * red + 0.7152 * green + 0.0722 * blue + 0.05;
  };
  const ratio = brightness(first) / brightness(second);
  return Math.max(ratio, 1 / ratio);
}
