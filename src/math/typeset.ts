/**
 * Does for KaTeX's HTML tree what a browser and KaTeX's style sheet would: it turns each node into a box.
 * KaTeX has settled all heights and spaces. Widths come from the fonts.
 */
import { fail } from "../values/diagnostic.ts";
import { gap, moved, overlay, row, wordBox, type Box } from "./box.ts";
import type { FontName, Fonts } from "./face.ts";
import { hasClass, type OutputNode } from "./katex.ts";
import { missingGlyph } from "./problems.ts";
import { braceBox, ruleBox, svgBox } from "./shapes.ts";

/** What a node inherits. */
export interface Context {
  readonly fonts: Fonts;
  readonly font: FontName;
  readonly size: number;
  readonly decoration: boolean;
}

/** KaTeX's `size1` to `size11`. */
const SIZES = [0.5, 0.6, 0.7, 0.8, 0.9, 1, 1.2, 1.44, 1.728, 2.074, 2.488];
const NULL_DELIMITER_EM = 0.06;
const FRACTION_OVERHANG_EM = 0.1;
const ACCENT_SHIFT_EM = 0.06;
const ROOT_INDEX_MARGINS_EM = [5 / 18, -10 / 18] as const;

const em = (length: string | undefined): number => (length === undefined ? 0 : Number.parseFloat(length));

export function boxOf(node: OutputNode, outer: Context): Box {
  const context = contextIn(node, outer);
  const length = (name: string): number => em(node.style?.[name]) * context.size;
  const [before, after] = hasClass(node, "katex-root") ? ROOT_INDEX_MARGINS_EM : [0, node.italic ?? 0];
  const left = length("marginLeft") + length("paddingLeft") + before * context.size;
  const right = length("marginRight") + after * context.size;

  const content = moved(contentOf(node, context), 0, length("top") - length("verticalAlign"));
  const box = left === 0 && right === 0 ? content : row([gap(left), content, gap(right)]);
  return box.width < length("minWidth") ? overlay([box], length("minWidth")) : box;
}

function contentOf(node: OutputNode, context: Context): Box {
  const { size } = context;
  if (node.text !== undefined) return symbolBox(node.text, context);
  if (node.attributes?.["viewBox"]) return svgBox(node, size);
  if (hasClass(node, "nulldelimiter")) return gap(NULL_DELIMITER_EM * size);
  if (hasClass(node, "frac-line", "overline-line", "underline-line")) {
    return ruleBox(em(node.style?.["borderBottomWidth"]) * size);
  }
  const children = node.children ?? [];
  if (hasClass(node, "accent-body")) {
    const mark = row(children.map((child) => boxOf(child, context)));
    return overlay([moved(mark, -mark.width / 2 + ACCENT_SHIFT_EM * size, 0)], 0);
  }
  return row(
    children.map((child) => (hasClass(child, "vlist-t") ? stack(child, node, context) : boxOf(child, context))),
  );
}

function contextIn(node: OutputNode, outer: Context): Context {
  const numberIn = (pattern: RegExp): number =>
    Number(node.classes?.map((name) => pattern.exec(name)?.[1]).find(Boolean));
  const scale = hasClass(node, "katex-sizing")
    ? (SIZES[numberIn(/^size(\d+)$/) - 1] ?? 1) / (SIZES[numberIn(/^reset-size(\d+)$/) - 1] ?? 1)
    : 1;
  const decoration = outer.decoration || hasClass(node, "delim-size1", "delim-size4");
  return { fonts: outer.fonts, font: fontOf(node) ?? outer.font, size: outer.size * scale, decoration };
}

function fontOf(node: OutputNode): FontName | undefined {
  if (hasClass(node, "delimsizing")) {
    return (["Size1", "Size2", "Size3", "Size4"] as const).find((name) => hasClass(node, name.toLowerCase()));
  }
  if (hasClass(node, "small-op", "delim-size1")) return "Size1";
  if (hasClass(node, "large-op")) return "Size2";
  if (hasClass(node, "delim-size4")) return "Size4";
  if (hasClass(node, "mathbf", "textbf", "boldsymbol")) return "bold";
  if (hasClass(node, "mathnormal", "mathit", "textit")) return "italic";
  return hasClass(node, "mathrm", "textup", "textmd") ? "regular" : undefined;
}

function symbolBox(text: string, { fonts, font, size, decoration }: Context): Box {
  // KaTeX takes í apart, and puts zero-width spaces where a browser needs them.
  const whole = /^[ -~]*$/.test(text)
    ? text
    : text
        .replace(/ı(?=\p{M})/gu, "i")
        .normalize("NFC")
        .replaceAll("\u200b", "");
  return row(
    Array.from(whole, (character) => {
      const glyph = fonts.find(font, character) ?? fail(missingGlyph(character));
      return wordBox({ font: glyph.font, text: glyph.text, size, decoration });
    }),
  );
}

/** A `vlist`: rows above one another. KaTeX lists them from the bottom, each behind a strut that fixes its baseline. */
function stack(table: OutputNode, parent: OutputNode, context: Context): Box {
  const isFraction = hasClass(parent, "mfrac");
  const isCentred = isFraction || hasClass(parent, "munder", "mover", "op-limits", "katex-accent");
  const rows = (table.children?.[0]?.children?.[0]?.children ?? []).map((line) => {
    const [strut, ...content] = line.children ?? [];
    const isBrace = content.some((node) => hasClass(node, "katex-stretchy"));
    const box = isBrace
      ? moved(braceBox(hasClass(parent, "mover") ? "over" : "under", context.size), 0, -0.15 * context.size)
      : boxOf({ ...line, children: content, style: { ...line.style, top: "0" } } as OutputNode, context);
    const down = (em(line.style?.["top"]) + em(strut?.style?.["height"])) * context.size;
    const fills = isBrace || hasClass(line, "svg-align") || content.some((node) => hasClass(node, "frac-line"));
    return { box, down, fills };
  });
  const overhang = isFraction ? 2 * FRACTION_OVERHANG_EM * context.size : 0;
  const width = Math.max(0, ...rows.map(({ box }) => box.width)) + overhang;
  const placed = rows.map(({ box, down, fills }) =>
    moved(box, isCentred && !fills ? (width - box.width) / 2 : 0, down),
  );
  const whole = overlay(isFraction || hasClass(parent, "munder") ? placed.toReversed() : placed, width);
  return { ...whole, draw: (x, y) => whole.draw(x, y, width) };
}
