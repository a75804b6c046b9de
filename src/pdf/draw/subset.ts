/**
 * Ties a font's subset in one file to what is remembered of the font from earlier files.
 * The sheets of a batch mostly use the same glyphs, and writing a subset is a third of a sheet's work.
 */
import { Memo, oncePer } from "../../math/memo.ts";
import type { EmbeddedFont } from "../pdfmake.ts";
import type { Font } from "../text/font.ts";

const MAX_REMEMBERED_SUBSETS = 32;

/** They go into each subset first, so that sheets which differ only in their figures share it. */
const FIGURE_CHARACTERS = "0123456789,.";

const subsetsOf = oncePer((_font: Font) => new Memo<Uint8Array>(MAX_REMEMBERED_SUBSETS));

export function shareWork(embedded: EmbeddedFont, font: Font): void {
  embedded.layoutRun = (word, features) => font.shape(word, features?.includes("tnum") === true);

  const { subset } = embedded;
  const write = subset.encode.bind(subset);
  subset.encode = () => subsetsOf(font).get(subset.glyphs.join(), write);

  for (const character of FIGURE_CHARACTERS) if (font.has(character)) embedded.encode(character, []);
}
