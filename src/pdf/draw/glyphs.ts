/** Writes the operators that show a piece of text. pdfkit's own would drop the spaces of a justified line. */
import type { TextMark } from "../marks.ts";
import type { EmbeddedFont } from "../pdfmake.ts";
import { wordsOf } from "../text/font.ts";

const short = (value: number): number => Math.round(value * 1000) / 1000;

export function textOperators(
  { text, x, y, size, color, tabular, wordSpacing = 0 }: TextMark,
  font: EmbeddedFont,
): string {
  const features = tabular ? ["tnum"] : [];
  let shown = "<";
  // In thousandths of the size: how far the next glyph stands from where the last one's own width ends.
  let shift = 0;
  let rise = 0;
  for (const word of wordsOf(text)) {
    const [glyphs, positions] = font.encode(word, features);
    positions.forEach(({ xAdvance, advanceWidth, xOffset, yOffset }, at) => {
      if (yOffset !== rise) shown += `>] TJ ${short((yOffset * size) / 1000)} Ts [<`;
      if (shift + xOffset !== 0) shown += `> ${short(-shift - xOffset)} <`;
      shown += glyphs[at];
      shift = xAdvance - advanceWidth - xOffset;
      rise = yOffset;
    });
    if (word.endsWith(" ")) shift += (wordSpacing * 1000) / size;
  }
  const ink = [1, 3, 5].map((at) => short(Number.parseInt(color.slice(at, at + 2), 16) / 255)).join(" ");
  // pdfkit turns the page over so that y runs downwards, so the text is turned back.
  const place = `1 0 0 -1 ${short(x)} ${short(y)} Tm`;
  return `BT ${ink} rg /${font.id} ${short(size)} Tf ${place} [${shown}>] TJ${rise === 0 ? "" : " 0 Ts"} ET`;
}
