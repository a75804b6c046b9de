/**
 * A font for all text, in formulas too. It shapes words and remembers them from one document to the next.
 * A word's shape depends on the font and the word alone, so the memory never changes a byte of a PDF.
 */
import { BoundedCache, cached } from "../values/cache.ts";
import { fail, InputError, type Span } from "../values/diagnostic.ts";
import { brokenFont, FontFile } from "./file.ts";
import { type Shape, Shaper } from "./shaper.ts";

const MAX_REMEMBERED_WORDS = 5000;

/** How far ink reaches above and below the baseline, and how far the pen moves. */
export interface Extent {
  readonly width: number;
  readonly height: number;
  readonly depth: number;
}

/** Each word with the space after it. */
export const wordsOf = (text: string): string[] => text.match(/[^ ]* |[^ ]+/g) ?? [];

const fonts = new WeakMap<Uint8Array, Font>();

let fontCount = 0;

export class Font {
  /** Tells fonts apart in keys. It never reaches a file. */
  readonly id: number = fontCount++;
  readonly file: FontFile;
  private readonly shaper: Shaper;
  private readonly shapes = new BoundedCache<Shape>(MAX_REMEMBERED_WORDS);
  private readonly tabularShapes = new BoundedCache<Shape>(MAX_REMEMBERED_WORDS);
  private readonly coverage = new BoundedCache<boolean>(MAX_REMEMBERED_WORDS);
  private readonly extents = new BoundedCache<Extent>(MAX_REMEMBERED_WORDS);

  /** `span` is where the font was last asked for. */
  private constructor(
    bytes: Uint8Array,
    private span: Span | undefined,
  ) {
    this.file = this.reading(() => new FontFile(bytes, span));
    this.shaper = new Shaper(bytes);
  }

  /** The same object for the same bytes. Throws an `InputError` if they are no font that may be embedded. */
  static of({ bytes, span }: { readonly bytes: Uint8Array; readonly span?: Span | undefined }): Font {
    const font = cached(fonts, bytes, () => new Font(bytes, span));
    font.span = span ?? font.span;
    return font;
  }

  get name(): string {
    return this.reading(() => this.file.fullName ?? this.file.postscriptName ?? "");
  }

  has(character: string): boolean {
    return this.coverage.get(character, () => this.shaper.has(character));
  }

  width(text: string, size: number, tabular = false): number {
    let total = 0;
    for (const word of wordsOf(text)) total += this.shape(word, tabular).advance;
    return (total * size) / 1000;
  }

  /** In em. */
  extent(text: string): Extent {
    return this.extents.get(text, () => {
      const { glyphs, advance } = this.shape(text, false);
      const boxes = text.trim() === "" ? [] : this.reading(() => glyphs.map(({ id }) => this.file.getGlyph(id).bbox));
      const inked = boxes.filter(({ minY, maxY }) => minY < maxY);
      const reach = (values: number[]): number => (values.length > 0 ? Math.max(...values) / this.file.unitsPerEm : 0);
      return {
        width: advance / 1000,
        height: reach(inked.map(({ maxY }) => maxY)),
        depth: reach(inked.map(({ minY }) => -minY)),
      };
    });
  }

  shape(word: string, tabular: boolean): Shape {
    return (tabular ? this.tabularShapes : this.shapes).get(word, () => this.shaper.shape(word, tabular));
  }

  /** The text as an SVG path, in thousandths of the size, with y running upwards. */
  outline(text: string): string {
    let pen = 0;
    const paths = this.shape(text, false).glyphs.map(({ id, advance }) => {
      const path = this.reading(() =>
        this.file
          .getGlyph(id)
          .path.scale(1000 / this.file.unitsPerEm)
          .translate(pen, 0),
      );
      pen += advance;
      return path.toSVG();
    });
    return paths.join("");
  }

  /** fontkit reads lazily, so a damaged file can show at any step. */
  reading<T>(step: () => T): T {
    try {
      return step();
    } catch (thrown) {
      if (thrown instanceof InputError) throw thrown;
      return this.refuse();
    }
  }

  refuse(): never {
    return fail(brokenFont, this.span);
  }
}
