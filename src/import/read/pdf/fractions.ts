/** A formula's fractions stand above and below a bar. Here they are moved onto the line, as in `L/L0`. */
import { commonest } from "../layout.ts";
import type { Page, Rule, StyledGlyph } from "./page.ts";

/** In ems: a bar lies this far above the baseline of its formula. */
const AXIS = 0.28;
/** In points. */
const LONGEST_BAR = 250;
const REACH = 25;

export function withFractionsInLine(page: Page): Page {
  let glyphs = page.glyphs.map((glyph) => withPlainBracket(glyph, page.glyphs));
  const bars = new Set<Rule>();
  // The inner fractions come first.
  for (const bar of page.across
    .filter(({ from, to }) => to - from < LONGEST_BAR)
    .sort((a, b) => a.to - a.from - (b.to - b.from))) {
    const near = glyphs.filter(({ y, text }) => Math.abs(y - bar.at) < REACH && text.trim());
    const covered = near.filter(({ x, end }) => x > bar.from - 1 && end < bar.to + 1);
    const size = Math.max(
      ...covered.filter(({ y, size: own }) => Math.abs(y - bar.at) < own).map((glyph) => glyph.size),
    );
    const above = covered.filter(({ y }) => y < bar.at + 0.1 * size && y > bar.at - size);
    const below = covered.filter(({ y }) => y > bar.at + 0.4 * size && y < bar.at + 1.6 * size);
    const within = [...above, ...below];
    const beside = near.filter(
      ({ x, end, y, size: own }) =>
        Math.abs(y - bar.at - AXIS * own) < 0.2 * own &&
        ((end < bar.from + 1 && end > bar.from - 1.5 * size) || (x > bar.to - 1 && x < bar.to + 1.5 * size)),
    );
    const y = commonest(beside, (glyph) => glyph.y);
    const [model] = above;
    const isFilled =
      Math.max(...within.map(({ end }) => end)) - Math.min(...within.map(({ x }) => x)) >
      bar.to - bar.from - 1.5 * size;
    // A table's rule meets others, and may have a head above it, one below it and one beside it.
    const isOfTable = page.down.some(
      ({ at, from, to }) => Math.abs(at - bar.from) < 2 && from < bar.at + 2 && to > bar.at - 2,
    );
    if (isOfTable || !model || below.length === 0 || y === undefined || !isFilled) continue;

    const sign = (text: string): StyledGlyph => ({ ...model, text, y, size: beside[0]?.size ?? size });
    const onLine = (part: readonly StyledGlyph[], isDivisor: boolean): StyledGlyph[] => {
      const baseline = part.reduce((best, glyph) => (glyph.size > best.size + 0.1 ? glyph : best));
      const scale = sign("").size / baseline.size;
      const moved = part
        .toSorted((a, b) => a.x - b.x)
        .map((glyph) => ({ ...glyph, y: y + glyph.y - baseline.y, size: glyph.size * scale }));
      return part.some(({ text }) => /[-+−]/.test(text) || (isDivisor && /[*·∙⋅×/]/.test(text)))
        ? [sign("("), ...moved, sign(")")]
        : moved;
    };
    const written = [...onLine(above, false), sign("/"), ...onLine(below, true)];
    const step = (bar.to - bar.from) / written.length;
    const isCovered = ({ x, y: own }: StyledGlyph): boolean =>
      x > bar.from - 1 && x < bar.to && Math.abs(own - bar.at) < 1.6 * size;
    const taken = new Set([...above, ...below]);
    glyphs = [
      ...glyphs.filter((glyph) => !taken.has(glyph) && (glyph.text.trim() || !isCovered(glyph))),
      ...written.map((glyph, at) => ({ ...glyph, x: bar.from + at * step, end: bar.from + (at + 1) * step })),
    ];
    bars.add(bar);
  }
  return { ...page, glyphs, across: page.across.filter((rule) => !bars.has(rule)) };
}

/** A bracket around a fraction is stretched. It takes the size and the line of the nearest sign at its middle. */
function withPlainBracket(glyph: StyledGlyph, all: readonly StyledGlyph[]): StyledGlyph {
  if (!/[()[\]{}]/.test(glyph.text) || glyph.box.bottom - glyph.box.top < 12) return glyph;
  const { top, bottom } = glyph.box;
  const isBeside = ({ text, y, size }: StyledGlyph): boolean =>
    /[=+·⋅∙*×]/.test(text) && bottom - top > 1.3 * size && Math.abs(y - AXIS * size - (top + bottom) / 2) < 0.4 * size;
  const [sign] = all.filter(isBeside).sort((a, b) => Math.abs(a.x - glyph.x) - Math.abs(b.x - glyph.x));
  return sign ? { ...glyph, y: sign.y, size: sign.size } : glyph;
}
