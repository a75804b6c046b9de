/** Turns a word into glyphs and their places, with HarfBuzz. */
import * as harfbuzz from "harfbuzzjs";

/** One glyph for each character keeps text searchable. German also forbids ligatures across the parts of a compound. */
const SUBSTITUTIONS = ["liga", "clig", "calt", "rclt", "rlig", "ccmp", "locl", "frac", "numr", "dnom"];
const RUNNING = SUBSTITUTIONS.map((tag) => new harfbuzz.Feature(tag, 0));
const TABULAR = [...RUNNING, new harfbuzz.Feature("tnum"), new harfbuzz.Feature("lnum")];

/** Lengths are in thousandths of the size. */
export interface Glyph {
  readonly id: number;
  /** The characters that it stands for. */
  readonly codePoints: number[];
  /** Its own width, and how far the pen moves once it is kerned. */
  readonly width: number;
  readonly advance: number;
  readonly xOffset: number;
  readonly yOffset: number;
}

export interface Shape {
  readonly glyphs: readonly Glyph[];
  readonly advance: number;
}

const buffer = new harfbuzz.Buffer();
buffer.setClusterLevel(harfbuzz.ClusterLevel.MONOTONE_CHARACTERS);

export class Shaper {
  private readonly font: harfbuzz.Font;
  private readonly scale: number;

  constructor(bytes: Uint8Array) {
    const face = new harfbuzz.Face(new harfbuzz.Blob(bytes));
    this.font = new harfbuzz.Font(face);
    this.scale = 1000 / face.upem;
  }

  has(character: string): boolean {
    return Boolean(this.font.nominalGlyph(character.codePointAt(0) ?? 0));
  }

  /** `tabular` asks for digits of equal width and height. */
  shape(word: string, tabular: boolean): Shape {
    const { font, scale } = this;
    const codePoints = Array.from(word, (character) => character.codePointAt(0) ?? 0);
    buffer.clearContents();
    buffer.addCodePoints(codePoints);
    buffer.setDirection(harfbuzz.Direction.LTR);
    buffer.setScript("Latn");
    harfbuzz.shape(font, buffer, tabular ? TABULAR : RUNNING);
    const positions = buffer.getGlyphPositions();
    const glyphs = buffer.getGlyphInfos().map(({ codepoint: id, cluster }, at, all): Glyph => {
      const { xAdvance = 0, xOffset = 0, yOffset = 0 } = positions[at] ?? {};
      return {
        id,
        codePoints: codePoints.slice(cluster, Math.max(cluster + 1, all[at + 1]?.cluster ?? Infinity)),
        width: font.glyphHAdvance(id) * scale,
        advance: xAdvance * scale,
        xOffset: xOffset * scale,
        yOffset: yOffset * scale,
      };
    });
    return { glyphs, advance: glyphs.reduce((sum, { advance }) => sum + advance, 0) };
  }
}
