/** The parts of a formula that are drawn, not written. Most take their width from the stack that they are in. */
import type { Box } from "./box.ts";
import type { OutputNode } from "./katex.ts";

export function ruleBox(thickness: number): Box {
  return {
    width: 0,
    height: thickness,
    depth: 0,
    draw: (x, y, span) => [{ kind: "rule", x, y: y - thickness, width: span, height: thickness }],
  };
}

/** KaTeX draws a root sign this wide, and cuts it off where the radicand ends. */
const ENDLESS_EM = 400;

/** One of KaTeX's pictures: a root sign, a vector's arrow or a very tall bracket. */
export function svgBox(svg: OutputNode, size: number): Box {
  const { viewBox = "", width: widthEm = "", height: heightEm = "" } = svg.attributes ?? {};
  const height = Number.parseFloat(heightEm) * size;
  const width = Number.parseFloat(widthEm) >= ENDLESS_EM ? 0 : Number.parseFloat(widthEm) * size;
  const scale = height / Number(viewBox.split(" ")[3]);
  const d = /d="([^"]*)"/.exec(svg.children?.[0]?.toMarkup() ?? "")?.[1]?.replace(/\s+/g, " ");
  if (!d) throw new Error("KaTeX made a picture without a path.");
  return {
    width,
    height,
    depth: 0,
    draw: (x, y, span) => [
      { kind: "path", d, x, y: y - height, scale, clip: { x, y: y - height, width: width || span, height } },
    ],
  };
}

/** The brace's outline is in thousandths of an em. */
const BRACE = { height: 400, stroke: 62, tip: 22, curl: 330 };

/** A horizontal brace that stands on the baseline. KaTeX's own is too heavy for a text font, and comes in three pieces. */
export function braceBox(side: "under" | "over", size: number): Box {
  const scale = size / 1000;
  const height = BRACE.height * scale;
  return {
    width: 4 * BRACE.curl * scale,
    height,
    depth: 0,
    draw: (x, y, span) => {
      const clip = { x, y: y - height, width: span, height };
      return [{ kind: "path", d: braceOutline(side, span / scale), x, y: y - height, scale, clip }];
    },
  };
}

function braceOutline(side: "under" | "over", width: number): string {
  const { height, stroke, tip, curl } = BRACE;
  const [inner, outer, middle] = [(height - stroke) / 2, (height + stroke) / 2, width / 2];
  const half = (mirrored: boolean): string => {
    const at = (x: number, y: number): string =>
      `${Math.round(mirrored ? width - x : x)} ${Math.round(side === "under" ? y : height - y)}`;
    const curve = (...points: string[]): string => `C${points.join(" ")}`;
    return [
      `M${at(0, 0)}L${at(tip, 0)}`,
      curve(at(tip + 30, inner * 0.8), at(curl / 2, inner), at(curl, inner)),
      `L${at(middle - curl, inner)}`,
      curve(at(middle - curl / 2, inner), at(middle - 50, inner + 30), at(middle, height - 80)),
      `L${at(middle, height)}L${at(middle - tip / 2, height)}`,
      curve(at(middle - 40, outer + 30), at(middle - curl / 2, outer), at(middle - curl, outer)),
      `L${at(curl, outer)}`,
      curve(at(curl / 2.5, outer), at(25, outer * 0.8), at(0, 0)),
      "Z",
    ].join("");
  };
  return half(false) + half(true);
}
