/** Embeds the house fonts, each cut down to the page's characters, and only the cuts that the page uses. */
import subsetFont from "subset-font";
import { Font } from "../fonts/font.ts";
import type { HouseStyle, Resource } from "../sheet/house-style.ts";

/** What a script or the style sheet may write besides the page's own text. */
const ALWAYS = `${String.fromCharCode(...Array.from({ length: 95 }, (_, index) => 32 + index))}ÄÖÜäöüß€§·×−–„“…²³\u00a0\u202f`;
const FALLBACK = "system-ui, sans-serif";

export const dataUri = (type: string, bytes: Uint8Array): string =>
  `data:${type};base64,${Buffer.from(bytes).toString("base64")}`;

/** Defines `--body-font` and `--heading-font`. `markup` is the page's body. */
export async function fontCss({ body, headings }: HouseStyle, markup: string): Promise<string> {
  const text = `${ALWAYS} ${markup.replace(/<[^>]*>/g, " ")}`;
  const hasItalics = /<em>|class="italic"/.test(markup);
  const hasBoldItalics = /<em><strong>|<(h\d|th|p class="caption")[ >](?:(?!<\/(?:h\d|th|p)>).)*<em>/.test(markup);
  const hasOwnHeadings = headings.bold.bytes !== body.bold.bytes;
  const faces = await Promise.all([
    fontFace("Hausschrift", "400", "normal", body.regular, text),
    fontFace("Hausschrift", "600", "normal", body.bold, text),
    hasItalics && fontFace("Hausschrift", "400", "italic", body.italic, text),
    hasBoldItalics && fontFace("Hausschrift", "600", "italic", body.boldItalic, text),
    hasOwnHeadings && fontFace("Titelschrift", "600", "normal", headings.bold, text),
    hasOwnHeadings && hasBoldItalics && fontFace("Titelschrift", "600", "italic", headings.boldItalic, text),
  ]);
  const headingFont = hasOwnHeadings ? "Titelschrift, var(--body-font)" : "var(--body-font)";
  return `${faces.filter(Boolean).join("\n")}\n:root { --body-font: Hausschrift, ${FALLBACK}; --heading-font: ${headingFont}; }`;
}

/** A browser takes any other character, such as one typed into a field, from the reader's own fonts. */
async function fontFace(family: string, weight: string, style: string, file: Resource, text: string): Promise<string> {
  const source = dataUri("font/woff", await webFont(file, text));
  return `@font-face { font-family: ${family}; font-weight: ${weight}; font-style: ${style}; src: url(${source}); }`;
}

/** It keeps kerning and the places of accents. The font's other features would double its size. */
export async function webFont(file: Resource, text: string): Promise<Uint8Array> {
  const font = Font.of(file);
  const options = { targetFormat: "woff", keepFeatures: ["kern", "mark", "mkmk"] };
  return subsetFont(Buffer.from(file.bytes), text, options).catch(() => font.refuse());
}
