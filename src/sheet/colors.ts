/** Colours as `#rrggbb`, and whether a house style's can be read. */
import { childOf, type Node } from "../tariff/node.ts";
import { type Diagnostic, error, type Problem, warning } from "../values/diagnostic.ts";
import type { HouseStyle } from "./house-style.ts";

export const WHITE = "#ffffff";

/** WCAG 2 asks this contrast even of large text. */
export const READABLE = 3;
/** Below this, as with pure yellow on white, text is as good as gone. */
const VISIBLE = 1.3;

export const channels = (color: string): number[] =>
  [1, 3, 5].map((at) => Number.parseInt(color.slice(at, at + 2), 16));

/** `share` is how much of the second colour goes in. */
export function mix(first: string, second: string, share: number): string {
  const others = channels(second);
  const mixed = channels(first).map((value, at) => Math.round(value + ((others[at] ?? 0) - value) * share));
  return `#${mixed.map((value) => value.toString(16).padStart(2, "0")).join("")}`;
}

/** The contrast ratio of WCAG 2, with a plain gamma curve. */
export function contrast(first: string, second: string): number {
  const brightness = (color: string): number => {
    const [red = 0, green = 0, blue = 0] = channels(color).map((value) => (value / 255) ** 2.2);
    return 0.2126 * red + 0.7152 * green + 0.0722 * blue + 0.05;
  };
  const ratio = brightness(first) / brightness(second);
  return Math.max(ratio, 1 / ratio);
}

/** `stated` is the file's key `colors`. */
export function faintColors(
  { accent, text, muted, tint }: HouseStyle["colors"],
  stated: Node | undefined,
): Diagnostic[] {
  const pairs = [
    { key: "accent", ink: accent, ground: WHITE, de: "Überschriften", en: "Headings" },
    { key: "text", ink: text, ground: WHITE, de: "Texte", en: "Running text" },
    { key: "muted", ink: muted, ground: WHITE, de: "Anmerkungen", en: "Small print" },
    { key: "tint", ink: text, ground: tint, de: "Bruttopreise", en: "Gross prices" },
  ];
  return pairs.flatMap(({ key, ink, ground, de, en }) => {
    const [node, ratio] = [childOf(stated, key), contrast(ink, ground)];
    if (!node || ratio >= READABLE) return [];
    const problem: Problem = {
      code: "faint-color",
      message: {
        de: `${de} in ${ink} sind auf ${ground === WHITE ? "Weiß" : ground} ${ratio < VISIBLE ? "nicht" : "schwer"} zu lesen.`,
        en: `${en} in ${ink} would be ${ratio < VISIBLE ? "impossible" : "hard"} to read on ${ground === WHITE ? "white" : ground}.`,
      },
      hint: {
        de: `Wählen Sie für „${key}“ eine ${key === "tint" ? "hellere" : "dunklere"} Farbe.`,
        en: `Choose a ${key === "tint" ? "lighter" : "darker"} colour for "${key}".`,
      },
    };
    return (ratio < VISIBLE ? error : warning)(problem, node.span);
  });
}
