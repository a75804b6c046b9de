/**
 * Opens a formula up into one run of pieces between which a line may end, even inside brackets and braces.
 * Braces are taken out before KaTeX builds and are drawn per line, so brackets do not grow around their labels.
 */
import type { Box } from "./box.ts";
import type { Fonts } from "./face.ts";
import { bodyOf, hasClass, listOf, type OutputNode, type SyntaxNode } from "./katex.ts";
import { buildInFonts } from "./metrics.ts";
import { withSlashes } from "./slash.ts";
import { boxOf, type Context } from "./typeset.ts";

const LABEL_SIZE = 0.8;

export interface Brace {
  readonly label: Box;
}

export interface Piece {
  readonly box: Box;
  readonly role: "relation" | "sum" | "product" | "separator" | "space" | "operand";
  /** How many brackets are open. */
  readonly nesting: number;
  /** The braces below it, outermost first. */
  readonly braces: readonly Brace[];
}

/** A fraction that is wider than `maxFractionWidth` is written with a slash, so that it can break. */
export function piecesOf(nodes: readonly SyntaxNode[], fonts: Fonts, maxFractionWidth: number): Piece[] {
  const context: Context = { fonts, font: "regular", size: 1, decoration: false };
  const typeset = (node: SyntaxNode, size: number): Box => boxOf(buildInFonts([node], fonts), { ...context, size });
  const braces: Brace[] = [];

  const opened = (node: SyntaxNode): SyntaxNode => {
    const { type, base, sub, sup } = node;
    if (type === "supsub" && base?.type === "horizBrace" && !base.isOver && base.base && sub && !sup) {
      const attributes = { "data-brace": String(braces.push({ label: typeset(sub, LABEL_SIZE) }) - 1) };
      return { type: "html", mode: "math", attributes, body: listOf(base.base).map(opened) };
    }
    if (type === "supsub" && base?.type === "leftright") return { ...node, base: opened(base) };
    const isOpen = type === "leftright" || type === "ordgroup" || type === "styling";
    return isOpen ? { ...node, body: bodyOf(node).map(opened) } : node;
  };

  const pieces: Piece[] = [];
  let nesting = 0;
  const collect = (node: OutputNode, under: readonly Brace[]): void => {
    const brace = braces[Number(node.attributes?.["data-brace"])];
    if (brace || isRun(node)) {
      for (const child of node.children ?? []) collect(child, brace ? [...under, brace] : under);
      return;
    }
    if (hasClass(node, "katex-strut")) return;
    if (hasClass(node, "mclose")) nesting = Math.max(0, nesting - 1);
    const box = boxOf(node, context);
    pieces.push({ box, role: roleOf(node, box), nesting, braces: under });
    if (hasClass(node, "mopen")) nesting += 1;
  };
  const isTooWide = (fraction: SyntaxNode): boolean => typeset(fraction, 1).width > maxFractionWidth;
  const breakable = maxFractionWidth < Infinity ? withSlashes(nodes, isTooWide) : nodes;
  collect(buildInFonts(breakable.map(opened), fonts), []);
  return pieces;
}

const RUN_CLASSES = new Set(["", "katex-display", "katex", "katex-html", "katex-base", "mord", "minner"]);

/** Whether the node merely holds its children side by side. */
function isRun({ classes = [], children, style = {} }: OutputNode): boolean {
  const isSameSize = classes.includes("reset-size6") && classes.includes("size6");
  return (
    children !== undefined &&
    Object.keys(style).length === 0 &&
    classes.every((name) => RUN_CLASSES.has(name) || (isSameSize && /siz/.test(name))) &&
    !children.some((child) => hasClass(child, "vlist-t"))
  );
}

function roleOf(node: OutputNode, box: Box): Piece["role"] {
  if (hasClass(node, "mrel")) return "relation";
  if (hasClass(node, "mbin")) return /^[+−±]$/.test(box.word?.text ?? "") ? "sum" : "product";
  if (hasClass(node, "mpunct")) return "separator";
  return hasClass(node, "mspace") ? "space" : "operand";
}
