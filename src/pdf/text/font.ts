/**
 * Shapes words, and remembers them from one document to the next, since shaping is the dearest part of layout.
 * A word's shape depends on the font and the word alone, so the memory never changes a byte of a PDF.
 */
import type { Glyph as ParsedGlyph } from "fontkit";
import { glyphFor, kernedAdvances, NO_SUBSTITUTIONS, parsedFont } from "../../math/font.ts";
import type { Resource } from "../../sheet/house-style.ts";
import { BoundedCache } from "../../values/cache.ts";
import { fail, type Span } from "../../values/diagnostic.ts";
import { brokenFont, checkFontFile } from "./font-file.ts";

const MAX_REMEMBERED_WORDS = 5000;

/** A word as pdfkit wants it: glyphs in the font's units, and all else in thousandths of the size. */
export interface Shape {
  readonly glyphs: readonly Glyph[];
  readonly positions: readonly Position[];
  readonly advanceWidth: number;
}

export interface Glyph {
  readonly id: number;
  readonly advanceWidth: number;
  readonly codePoints: number[];
}

export interface Position {
  /** With kerning. */
  readonly xAdvance: number;
  readonly advanceWidth: number;
  readonly xOffset: number;
  readonly yOffset: number;
}

/** Each word with the space after it. */
export const wordsOf = (text: string): string[] => text.match(/[^ ]* |[^ ]+/g) ?? [];

const FIGURE = /^[\d.,+−… -]+$/;

/** Latin letters, punctuation, scripts and signs: all visible, and none a loose accent. */
const PLAIN_TEXT = /^[ -~\u00a1-\u00ac\u00ae-\u024f\u2010-\u2027\u2070-\u20bf\u2212]+$/;

const fonts = new WeakMap<Uint8Array, Font>();

let fontCount = 0;

export class Font {
  /** Tells fonts apart in keys. It never reaches a file. */
  readonly id: number = fontCount++;
  readonly parsed: ReturnType<typeof parsedFont>;
  private readonly shapes = new BoundedCache<Shape>(MAX_REMEMBERED_WORDS);
  private readonly tabularShapes = new BoundedCache<Shape>(MAX_REMEMBERED_WORDS);
  private readonly tabularGlyphs = new BoundedCache<ParsedGlyph>(MAX_REMEMBERED_WORDS);
  /** Then a table needs no other digits, and the font's tables of substitutions, which take long, stay unread. */
  private readonly hasEvenDigits: boolean;
  private readonly coverage = new Map<string, boolean>();

  /** `span` is where the font was last asked for. */
  private constructor(
    private readonly bytes: Uint8Array,
    private span: Span | undefined,
  ) {
    checkFontFile(bytes, span);
    this.parsed = this.reading(() => parsedFont(bytes));
    const widthOf = (digit: string): number => glyphFor(bytes, digit).advanceWidth;
    this.hasEvenDigits = this.reading(() => new Set(Array.from("0123456789", widthOf)).size === 1);
  }

  static of({ bytes, span }: Pick<Resource, "bytes"> & Partial<Resource>): Font {
    const font = fonts.get(bytes) ?? new Font(bytes, span);
    fonts.set(bytes, font);
    font.span = span ?? font.span;
    return font;
  }

  get name(): string {
    return this.reading(() => this.parsed.fullName ?? this.parsed.postscriptName ?? "");
  }

  has(character: string): boolean {
    const known = this.coverage.get(character);
    if (known !== undefined) return known;
    const present = this.reading(() => this.parsed.hasGlyphForCodePoint(character.codePointAt(0) ?? 0));
    this.coverage.set(character, present);
    return present;
  }

  width(text: string, size: number, tabular = false): number {
    let total = 0;
    for (const word of wordsOf(text)) total += this.shape(word, tabular).advanceWidth;
    return (total * size) / 1000;
  }

  shape(word: string, wantsTabular: boolean): Shape {
    const tabular = wantsTabular && !this.hasEvenDigits;
    return (tabular ? this.tabularShapes : this.shapes).get(word, () => {
      if (word.length > 2 && FIGURE.test(word)) return this.shapeFigure(word, tabular);
      if (tabular && !/\d/.test(word)) return this.shape(word, false);
      return this.reading(() => this.shapeByPairs(word, tabular) ?? this.shapeAnew(word, tabular));
    });
  }

  /** The text as an SVG path, in thousandths of the size, with y running upwards. */
  outline(text: string): string {
    const { glyphs, positions } = this.shape(text, false);
    const { unitsPerEm } = this.parsed;
    let pen = 0;
    const paths = glyphs.map(({ id }, at) => {
      const path = this.reading(() =>
        this.parsed
          .getGlyph(id)
          .path.translate(pen, 0)
          .scale(1000 / unitsPerEm),
      );
      pen += ((positions[at]?.xAdvance ?? 0) * unitsPerEm) / 1000;
      return path.toSVG();
    });
    return paths.join("");
  }

  /** fontkit reads lazily, so a damaged file can show at any step. */
  reading<T>(step: () => T): T {
    try {
      return step();
    } catch {
      return fail(brokenFont, this.span);
    }
  }

  /** Figures are new on every sheet, but the pairs of digits that they consist of are not. */
  private shapeFigure(figure: string, tabular: boolean): Shape {
    const glyphs: Glyph[] = [];
    const positions: Position[] = [];
    for (let at = 0; at < figure.length; at++) {
      const pair = this.shape(figure.slice(at, at + 2), tabular);
      glyphs.push(...pair.glyphs.slice(0, 1));
      positions.push(...pair.positions.slice(0, 1));
    }
    return shapeOf(glyphs, positions);
  }

  /** The quick way, for Latin text without loose accents in a font that kerns by pairs. */
  private shapeByPairs(word: string, tabular: boolean): Shape | undefined {
    if (!PLAIN_TEXT.test(word)) return undefined;
    const found = Array.from(word, (character) => this.glyphOf(character, tabular));
    const advances = kernedAdvances(this.bytes, found);
    if (!advances) return undefined;
    const scale = 1000 / this.parsed.unitsPerEm;
    return shapeOf(
      found.map(({ id, advanceWidth }, at) => ({ id, advanceWidth, codePoints: [word.charCodeAt(at)] })),
      found.map(({ advanceWidth }, at) => ({
        xAdvance: (advances[at] ?? advanceWidth) * scale,
        advanceWidth: advanceWidth * scale,
        xOffset: 0,
        yOffset: 0,
      })),
    );
  }

  private glyphOf(character: string, tabular: boolean): ParsedGlyph {
    const plain = glyphFor(this.bytes, character);
    if (!tabular) return plain;
    return this.tabularGlyphs.get(character, () => {
      const features = { ...NO_SUBSTITUTIONS, mark: false, mkmk: false, kern: false, tnum: true, lnum: true };
      return this.parsed.layout(character, features, "latn").glyphs[0] ?? plain;
    });
  }

  private shapeAnew(word: string, tabular: boolean): Shape {
    const scale = 1000 / this.parsed.unitsPerEm;
    const codePoints = Array.from(word, (character) => character.codePointAt(0) ?? 0);
    // The tables that place accents take long to read, and text seldom has loose ones.
    const hasAccents = /\p{M}/u.test(word);
    const features = { ...NO_SUBSTITUTIONS, mark: hasAccents, mkmk: hasAccents, tnum: tabular, lnum: tabular };
    const run = this.parsed.layout(word, features, "latn");
    const isOneToOne = run.glyphs.length === codePoints.length;
    // fontkit labels a glyph with whichever character reached it first, so the labels are taken from the word.
    const glyphs = codePoints.map((codePoint, at) => {
      const { id, advanceWidth } = (isOneToOne && run.glyphs[at]) || this.parsed.glyphForCodePoint(codePoint);
      return { id, advanceWidth, codePoints: [codePoint] };
    });
    const positions = glyphs.map(({ advanceWidth }, at) => {
      const { xAdvance = advanceWidth, xOffset = 0, yOffset = 0 } = (isOneToOne && run.positions[at]) || {};
      return {
        xAdvance: xAdvance * scale,
        advanceWidth: advanceWidth * scale,
        xOffset: xOffset * scale,
        yOffset: yOffset * scale,
      };
    });
    return shapeOf(glyphs, positions);
  }
}

function shapeOf(glyphs: Shape["glyphs"], positions: Shape["positions"]): Shape {
  return { glyphs, positions, advanceWidth: positions.reduce((sum, { xAdvance }) => sum + xAdvance, 0) };
}
