/**
 * Writes the operators for the two commonest marks. pdfkit's text would drop the spaces of a justified line, and
 * pdfmake sets six properties of a pen for each rule.
 */
import { channels } from "../../sheet/colors.ts";
import { wordsOf } from "../../fonts/font.ts";
import { BoundedCache } from "../../values/cache.ts";
import type { RectMark, TextMark } from "../marks.ts";
import type { Subset } from "./subset.ts";

const short = (value: number): number => Math.round(value * 1000) / 1000;

const inks = new BoundedCache<string>(100);
const inkOf = (color: string): string =>
  inks.get(color, () =>
    channels(color)
      .map((value) => short(value / 255))
      .join(" "),
  );

export function rectOperators({ x, y, width, height, color }: RectMark): string {
  return `${inkOf(color)} rg ${short(x)} ${short(y)} ${short(width)} ${short(height)} re f`;
}

export function textOperators(
  { text, x, y, font, size, color, tabular = false, wordSpacing = 0 }: TextMark,
  subset: Subset,
): string {
  let shown = "<";
  // In thousandths of the size: how far the next glyph stands from where the last one's own width ends.
  let shift = 0;
  let rise = 0;
  for (const word of wordsOf(text)) {
    for (const glyph of font.shape(word, tabular).glyphs) {
      const { advance, width, xOffset, yOffset } = glyph;
      if (yOffset !== rise) shown += `>] TJ ${short((yOffset * size) / 1000)} Ts [<`;
      if (shift + xOffset !== 0) shown += `> ${short(-shift - xOffset)} <`;
      shown += subset.codeOf(glyph);
      shift = advance - width - xOffset;
      rise = yOffset;
    }
    if (word.endsWith(" ")) shift += (wordSpacing * 1000) / size;
  }
  // pdfkit turns the page over so that y runs downwards, so the text is turned back.
  const place = `1 0 0 -1 ${short(x)} ${short(y)} Tm`;
  return `BT ${inkOf(color)} rg /${subset.embedded.id} ${short(size)} Tf ${place} [${shown}>] TJ${rise === 0 ? "" : " 0 Ts"} ET`;
}
