/**
 * Cuts a TrueType font down to what one text needs, about a tenth of its size. fontkit's own subsets suit only PDF.
 * Glyphs keep their numbers and unused ones are emptied, so most tables stay as they are.
 */
import type { Font } from "fontkit";
import { parsedFont, shaped } from "../math/font.ts";
import { type Tables, tablesOf } from "../math/font-tables.ts";
import { padded, woffOf } from "./woff.ts";

/** `GSUB` is not among them: it could put an emptied glyph in a letter's place. */
const KEPT_TABLES = ["OS/2", "cmap", "cvt ", "fpgm", "gasp", "hhea", "hmtx", "maxp", "name", "prep"];
const LOCA_FORMAT_AT = 50;
const POST_HEADER = 32;
/** What fits the 16-bit length of a `kern` table. */
const MAX_KERNING_PAIRS = 10_000;

/** A font with PostScript outlines is packed whole. */
export function webFont(bytes: Uint8Array, text: string): Uint8Array {
  const tables = tablesOf(bytes);
  if (!tables) return bytes;
  const [head, post, glyf, loca] = ["head", "post", "glyf", "loca"].map((tag) => tables.get(tag));
  if (!head || !post || !glyf || !loca) return woffOf(tables);

  const font = parsedFont(bytes);
  const isLong = head.readUInt16BE(LOCA_FORMAT_AT) === 1;
  const startOf = (id: number): number => (isLong ? loca.readUInt32BE(4 * id) : 2 * loca.readUInt16BE(2 * id));
  const outlineOf = (id: number): Buffer => glyf.subarray(startOf(id), startOf(id + 1));
  const used = new Set([0, ...Array.from(new Set(text), (character) => glyphOf(font, character))]);
  for (const id of used) for (const component of componentsOf(outlineOf(id))) used.add(component);

  const outlines: Buffer[] = [];
  const offsets = Buffer.alloc(4 * (font.numGlyphs + 1));
  for (let id = 0, end = 0; id < font.numGlyphs; id++) {
    if (used.has(id)) outlines.push(padded(outlineOf(id)));
    end += used.has(id) ? (outlines.at(-1)?.length ?? 0) : 0;
    offsets.writeUInt32BE(end, 4 * (id + 1));
  }

  const kept: Tables = new Map([...tables].filter(([tag]) => KEPT_TABLES.includes(tag)));
  kept.set("glyf", Buffer.concat(outlines)).set("loca", offsets);
  kept.set("head", Buffer.concat([head.subarray(0, LOCA_FORMAT_AT), words([1]), head.subarray(LOCA_FORMAT_AT + 2)]));
  kept.set("post", Buffer.concat([words([3, 0]), post.subarray(4, POST_HEADER)])); // Version 3 has no glyph names.
  const pairs = kerningIn(font, text);
  if (pairs.length > 0) kept.set("kern", kernTable(pairs));
  return woffOf(kept);
}

const glyphOf = (font: Font, character: string): number => font.glyphForCodePoint(character.codePointAt(0) ?? 0).id;

function words(values: readonly number[]): Buffer {
  const buffer = Buffer.alloc(2 * values.length);
  values.forEach((value, index) => buffer.writeUInt16BE(value & 0xffff, 2 * index));
  return buffer;
}

const COMPONENT = { wordArguments: 0x01, scale: 0x08, more: 0x20, twoScales: 0x40, matrix: 0x80 };

/** The glyphs that a glyph is made of, as `ä` is of `a` and the dots. */
function componentsOf(outline: Buffer): number[] {
  const components: number[] = [];
  let hasMore = outline.length > 0 && outline.readInt16BE(0) < 0;
  for (let at = 10; hasMore;) {
    const flags = outline.readUInt16BE(at);
    components.push(outline.readUInt16BE(at + 2));
    const transform = flags & COMPONENT.matrix ? 8 : flags & COMPONENT.twoScales ? 4 : flags & COMPONENT.scale ? 2 : 0;
    at += (flags & COMPONENT.wordArguments ? 8 : 6) + transform;
    hasMore = (flags & COMPONENT.more) !== 0;
  }
  return components;
}

type KerningPair = readonly [left: number, right: number, distance: number];

/** The kerning of just those letters that meet in the text. Digits are left out, since they must line up. */
function kerningIn(font: Font, text: string): KerningPair[] {
  const met = new Set(Array.from(text.matchAll(/(?=(\p{L}[\p{L}.,-]))/gu), ([, pair = ""]) => pair));
  const pairs = [...met].slice(0, MAX_KERNING_PAIRS).flatMap((pair): KerningPair[] => {
    const [left = 0, right = 0] = Array.from(pair, (character) => glyphOf(font, character));
    if (left === 0 || right === 0) return [];
    const { glyphs, positions } = shaped(font, pair);
    const distance = Math.round((positions[0]?.xAdvance ?? 0) - (glyphs[0]?.advanceWidth ?? 0));
    return glyphs.length === 2 && distance !== 0 ? [[left, right, distance]] : [];
  });
  return pairs.toSorted((first, second) => first[0] - second[0] || first[1] - second[1]);
}

/** One horizontal subtable of format 0. */
function kernTable(pairs: readonly KerningPair[]): Buffer {
  const power = Math.floor(Math.log2(pairs.length));
  const search = [6 * 2 ** power, power, 6 * (pairs.length - 2 ** power)];
  return words([0, 1, 0, 14 + 6 * pairs.length, 1, pairs.length, ...search, ...pairs.flat()]);
}
