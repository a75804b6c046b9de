/** Embeds the house fonts, each cut down to the page's characters, and only the cuts that the page uses. */
import { hasGlyph } from "../math/font.ts";
import type { HouseStyle, Resource } from "../sheet/house-style.ts";
import { webFont } from "./subset.ts";

/** What a script or the style sheet may write besides the page's own text. */
const ALWAYS = `${String.fromCharCode(...Array.from({ length: 95 }, (_, index) => 32 + index))}ÄÖÜäöüß€§·×−–„“…²³\u00a0\u202f`;
const FALLBACK = "system-ui, sans-serif";

export const dataUri = (type: string, bytes: Uint8Array): string =>
  `data:${type};base64,${Buffer.from(bytes).toString("base64")}`;

/** Defines `--body-font` and `--heading-font`. `markup` is the page's body. */
export function fontCss({ body, headings }: HouseStyle, markup: string): string {
  const text = `${ALWAYS} ${markup.replace(/<[^>]*>/g, " ")}`;
  const hasItalics = /<em>|class="italic"/.test(markup);
  const hasBoldItalics = /<em><strong>|<(h\d|th|p class="caption")[ >](?:(?!<\/(?:h\d|th|p)>).)*<em>/.test(markup);
  const hasOwnHeadings = headings.bold.bytes !== body.bold.bytes;
  const faces = [
    fontFace("Hausschrift", "400", "normal", body.regular, text),
    fontFace("Hausschrift", "600", "normal", body.bold, text),
    hasItalics && fontFace("Hausschrift", "400", "italic", body.italic, text),
    hasBoldItalics && fontFace("Hausschrift", "600", "italic", body.boldItalic, text),
    hasOwnHeadings && fontFace("Titelschrift", "600", "normal", headings.bold, text),
    hasOwnHeadings && hasBoldItalics && fontFace("Titelschrift", "600", "italic", headings.boldItalic, text),
  ];
  const headingFont = hasOwnHeadings ? "Titelschrift, var(--body-font)" : "var(--body-font)";
  return `${faces.filter(Boolean).join("\n")}\n:root { --body-font: Hausschrift, ${FALLBACK}; --heading-font: ${headingFont}; }`;
}

/** The range sends any other character, such as one typed into a field, to the reader's own fonts. */
function fontFace(family: string, weight: string, style: string, { bytes }: Resource, text: string): string {
  const codes = [...new Set(text)].filter((each) => hasGlyph(bytes, each)).map((each) => each.codePointAt(0) ?? 0);
  const source = dataUri("font/woff", webFont(bytes, text));
  return `@font-face { font-family: ${family}; font-weight: ${weight}; font-style: ${style}; unicode-range: ${ranges(codes)}; src: url(${source}); }`;
}

function ranges(codes: readonly number[]): string {
  const all = new Set(codes);
  const starts = codes.filter((code) => !all.has(code - 1)).toSorted((first, second) => first - second);
  const written = starts.map((start) => {
    let end = start;
    while (all.has(end + 1)) end++;
    return `U+${start.toString(16)}-${end.toString(16)}`;
  });
  return written.join(",");
}
