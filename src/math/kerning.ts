/**
 * Looks up the kerning of two glyphs in a font's GPOS table, where it lies. fontkit decodes the whole table first and
 * plans each word anew, which shows in a cold build. A font that kerns in any other way is left to fontkit.
 */
import { oncePer } from "../values/cache.ts";
import { tablesOf } from "./font-tables.ts";

/** In the font's units: what is added to the first glyph's advance. */
export type Kerning = (first: number, second: number) => number;

const LOOKUP = { pairs: 2, extension: 9 };
const ONLY_ADVANCE = 4;
/** These are about marks, and text with marks is left to fontkit. */
const HARMLESS_FLAGS = 0xff18;

/** `null` unless the font kerns Latin text by plain pairs alone. */
export const kerningOf = oncePer((bytes: Uint8Array): Kerning | null => {
  const table = tablesOf(bytes)?.get("GPOS");
  if (!table) return null;
  const gpos = new Positioning(table);
  const lookups = gpos.kernLookups();
  if (!lookups?.every((lookup) => (gpos.word(lookup + 2) & ~HARMLESS_FLAGS) === 0)) return null;
  const tables = lookups.map((lookup) => gpos.subtables(lookup));
  if (!tables.flat().every((table) => table.type === LOOKUP.pairs && gpos.movesOnlyAdvance(table.at))) return null;
  return (first, second) => {
    let total = 0;
    for (const subtables of tables) {
      let value: number | undefined;
      for (const { at } of subtables) value ??= gpos.pairValue(at, first, second);
      total += value ?? 0;
    }
    return total;
  };
});

/** The layouts are those of the OpenType specification, chapters "GPOS" and "Common Table Formats". */
class Positioning {
  private readonly view: DataView;

  constructor(bytes: Uint8Array) {
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  }

  word(at: number): number {
    return this.view.getUint16(at);
  }

  kernLookups(): number[] | undefined {
    const [scripts, features, lookups] = [this.linked(0, 4), this.linked(0, 6), this.linked(0, 8)];
    const latin = this.list(scripts, 6).find((at) => this.tag(at) === "latn");
    const script = latin === undefined ? undefined : scripts + this.word(latin + 4);
    if (script === undefined || this.word(script) === 0) return undefined;
    const kern = this.list(this.linked(script, 0) + 4, 2)
      .map((at) => features + 2 + 6 * this.word(at))
      .findLast((at) => this.tag(at) === "kern");
    if (kern === undefined) return undefined;
    return this.list(features + this.word(kern + 4) + 2, 2).map((at) => this.linked(lookups, 2 + 2 * this.word(at)));
  }

  subtables(lookup: number): { type: number; at: number }[] {
    const type = this.word(lookup);
    return this.list(lookup + 4, 2)
      .map((entry) => lookup + this.word(entry))
      .map((at) =>
        type === LOOKUP.extension ? { type: this.word(at + 2), at: at + this.view.getUint32(at + 4) } : { type, at },
      );
  }

  movesOnlyAdvance(table: number): boolean {
    return this.word(table + 4) === ONLY_ADVANCE && this.word(table + 6) === 0;
  }

  /** `undefined` if the table does not know the pair, so that the next one is asked. */
  pairValue(table: number, first: number, second: number): number | undefined {
    const index = this.coverageIndex(this.linked(table, 2), first);
    if (index === undefined) return undefined;
    if (this.word(table) === 1) {
      const pair = this.search(this.linked(table, 10 + 2 * index), 4, 0, second);
      return pair === undefined ? undefined : this.view.getInt16(pair + 2);
    }
    const [row, column] = [this.classOf(this.linked(table, 8), first), this.classOf(this.linked(table, 10), second)];
    return this.view.getInt16(table + 16 + 2 * (row * this.word(table + 14) + column));
  }

  private coverageIndex(coverage: number, glyph: number): number | undefined {
    const hasRanges = this.word(coverage) === 2;
    const at = this.search(coverage + 2, hasRanges ? 6 : 2, hasRanges ? 2 : 0, glyph);
    if (at === undefined) return undefined;
    return hasRanges ? this.word(at + 4) + glyph - this.word(at) : (at - coverage - 4) / 2;
  }

  private classOf(classes: number, glyph: number): number {
    if (this.word(classes) === 2) {
      const range = this.search(classes + 2, 6, 2, glyph);
      return range === undefined ? 0 : this.word(range + 4);
    }
    const index = glyph - this.word(classes + 2);
    return index >= 0 && index < this.word(classes + 4) ? this.word(classes + 6 + 2 * index) : 0;
  }

  /** Finds the record of a sorted list that has the glyph. A record starts with its first glyph, and `last` is where its last is. */
  private search(list: number, size: number, last: number, glyph: number): number | undefined {
    for (let low = 0, high = this.word(list); low < high;) {
      const middle = (low + high) >> 1;
      const at = list + 2 + size * middle;
      if (glyph < this.word(at)) high = middle;
      else if (glyph > this.word(at + last)) low = middle + 1;
      else return at;
    }
    return undefined;
  }

  /** A table names another by the distance from its own start. */
  private linked(table: number, field: number): number {
    return table + this.word(table + field);
  }

  /** The records that follow their count. */
  private list(at: number, size: number): number[] {
    return this.records(at + 2, this.word(at), size);
  }

  private records(start: number, count: number, size: number): number[] {
    return Array.from({ length: count }, (_, index) => start + size * index);
  }

  private tag(at: number): string {
    return String.fromCharCode(...[0, 1, 2, 3].map((index) => this.view.getUint8(at + index)));
  }
}
