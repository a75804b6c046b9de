/** Small glyphs that are raised or lowered beside larger ones join those on their line, and keep that as a style. */
import { runsOf } from "../layout.ts";
import type { StyledGlyph } from "./page.ts";

/** All in ems of the larger type. */
const RAISED = { least: 0.15, most: 0.7 };
const LOWERED = { least: 0.05, most: 0.45 };
const NEAR = 0.7;
const LONGEST_SCRIPT = 12;

export function withScripts(glyphs: readonly StyledGlyph[]): StyledGlyph[] {
  const inked = glyphs.filter(({ text }) => text.trim());
  const runs = runsOf(
    glyphs,
    (glyph, before) =>
      Math.abs(glyph.y - before.y) > 0.2 ||
      Math.abs(glyph.size - before.size) > 0.2 ||
      Math.abs(glyph.x - before.end) > glyph.size,
  );
  return runs.flatMap((run) => {
    if (run.length > LONGEST_SCRIPT) return run;
    const [{ x, y, size }, { end } = run[0]] = [run[0], run.at(-1)];
    const hosts = inked.filter(
      (host) =>
        host.size > 1.12 * size && y - host.y > -RAISED.most * host.size && y - host.y < LOWERED.most * host.size,
    );
    const host =
      hosts.findLast((each) => each.x < x && x - each.end < NEAR * each.size) ??
      hosts.find((each) => each.x > x && each.x - end < 3 * each.size && each.y > y);
    if (!host) return run;
    const [sup, sub] = [host.y - y > RAISED.least * host.size, y - host.y > LOWERED.least * host.size];
    return sup || sub ? run.map((glyph) => ({ ...glyph, y: host.y, size: host.size, sup, sub })) : run;
  });
}
