/**
 * Writes the operators for the two commonest marks. pdfkit's text would drop the spaces of a justified line, and
 * pdfmake sets six properties of a pen for each rule.
 */
import { channels } from "../../sheet/colors.ts";
import { wordsOf } from "../../fonts/font.ts";
import type { RectMark, TextMark } from "../marks.ts";
import type { Subset } from "./subset.ts";

const short = (value: number): number => Math.round(value * 1000) / 1000;

/** Sets a colour or a font only where it changes. A new page takes a new pen, and so does what follows a logo. */
export class Pen {
  private color = "";
  private subset: Subset | undefined;
  private size = 0;

  rect({ x, y, width, height, color }: RectMark): string {
    return `${this.ink(color)}${short(x)} ${short(y)} ${short(width)} ${short(height)} re f`;
  }

  text(mark: TextMark, subset: Subset): string {
    // pdfkit turns the page over so that y runs downwards, so the text is turned back.
    const place = `1 0 0 -1 ${short(mark.x)} ${short(mark.y)} Tm`;
    return `BT ${this.ink(mark.color)}${this.font(subset, mark.size)}${place} ${glyphsOf(mark, subset)} ET`;
  }

  private ink(color: string): string {
    if (color === this.color) return "";
    this.color = color;
    const shares = channels(color).map((value) => short(value / 255));
    return `${shares.join(" ")} rg `;
  }

  private font(subset: Subset, size: number): string {
    if (subset === this.subset && size === this.size) return "";
    [this.subset, this.size] = [subset, size];
    return `/${subset.embedded.id} ${short(size)} Tf `;
  }
}

function glyphsOf({ text, font, size, tabular = false, wordSpacing = 0 }: TextMark, subset: Subset): string {
  let shown = "(";
  // In thousandths of the size: how far the next glyph stands from where the last one's own width ends.
  let shift = 0;
  let rise = 0;
  for (const word of wordsOf(text)) {
    for (const glyph of font.shape(word, tabular).glyphs) {
      const { advance, width, xOffset, yOffset } = glyph;
      if (yOffset !== rise) shown += `)] TJ ${short((yOffset * size) / 1000)} Ts [(`;
      if (shift + xOffset !== 0) shown += `)${short(-shift - xOffset)}(`;
      shown += subset.codeOf(glyph);
      shift = advance - width - xOffset;
      rise = yOffset;
    }
    if (word.endsWith(" ")) shift += (wordSpacing * 1000) / size;
  }
  return `[${shown})] TJ${rise === 0 ? "" : " 0 Ts"}`;
}
