/**
 * KaTeX's syntax tree as a flat run of MathML elements. KaTeX's own MathML needs a maths font on the reader's device,
 * spells a number in three pieces and cannot wrap, so only its names for signs are used.
 */
import { element, escaped } from "../values/markup.ts";
import { bodyOf, listOf, type SyntaxNode } from "./katex.ts";
import { bracket, fenced, FIXED, levelsOf, sign, signOf, space, type Part } from "./mathml-signs.ts";
import { DECIMAL_COMMA } from "./parse.ts";

export interface Writer {
  /** Sets parts side by side as HTML, so that they may wrap. */
  readonly wrap?: (parts: readonly Part[]) => string;
  /** The id of the figure that has these digits. Asked once for each number, in reading order. */
  readonly figure: (digits: string) => string | undefined;
  readonly font?: "bold" | "italic" | "upright";
}

/** A numerator or denominator with more parts than this may wrap. */
const MAX_UNWRAPPED_PARTS = 9;

const operand = (markup: string, levels = 0): Part => ({ markup, role: "operand", levels });

export const joined = (parts: readonly Part[]): string =>
  element("mrow", {}, parts.map(({ markup }) => markup).join(""));

export function partsOf(nodes: readonly SyntaxNode[], writer: Writer): Part[] {
  const parts: Part[] = [];
  let digits = "";
  const endNumber = (): void => {
    if (digits)
      parts.push(operand(element("mn", { class: writer.font, "data-figure": writer.figure(digits) }, digits)));
    digits = "";
  };
  for (const node of nodes) {
    const digit = digitOf(node);
    if (digit) digits += digit;
    else if (node.type === "supsub" && digits && node.base && digitOf(node.base)) {
      // TeX puts the power of `1{,}02^n` on the last digit alone.
      const base = operand(element("mn", { class: writer.font }, digits + digitOf(node.base)));
      digits = "";
      parts.push(scripted(base, node, writer));
    } else {
      endNumber();
      parts.push(
        ...convert(
          node,
          writer,
          parts.findLast(({ role }) => role !== "space"),
        ),
      );
    }
  }
  endNumber();
  return parts;
}

function digitOf({ mode, text = "" }: SyntaxNode): string {
  if (mode !== "math") return "";
  return text === DECIMAL_COMMA ? "," : /^[\d.]$/.test(text) ? text : "";
}

function convert(node: SyntaxNode, writer: Writer, before: Part | undefined): Part[] {
  const inner = (child: SyntaxNode | null | undefined): Part[] => (child ? partsOf(listOf(child), writer) : []);
  const around = (parts: Part[], write: (row: string) => string): Part[] => [
    operand(write(joined(parts)), levelsOf(parts)),
  ];
  switch (node.type) {
    case "mathord":
    case "textord": {
      const font = writer.font ?? (node.type === "mathord" ? "italic" : undefined);
      if (node.mode === "text") return [operand(element("mtext", { class: font }, escaped(signOf(node))))];
      return [operand(element("mi", { mathvariant: "normal", class: font }, escaped(signOf(node))))];
    }
    case "atom":
      return [sign(signOf(node), node.family, before)];
    case "spacing":
    case "kern":
      return space(node);
    case "text":
    case "font": {
      const styled = { ...writer, font: fontOf(node.font ?? "") ?? writer.font };
      const body = bodyOf(node);
      const isPlain = body.every((child) => child.mode === "text" && child.text !== undefined);
      if (!isPlain) return partsOf(body, styled);
      return [operand(element("mtext", { class: styled.font }, escaped(body.map(signOf).join(""))))];
    }
    case "op":
    case "operatorname": {
      const name = node.body ? joined(partsOf(bodyOf(node), { ...writer, font: "upright" })) : undefined;
      return [
        operand(name ?? element("mo", { ...FIXED, class: node.symbol ? "large" : "function" }, escaped(signOf(node)))),
      ];
    }
    case "genfrac": {
      const halves = [inner(node.numer), inner(node.denom)];
      const rows = halves.map((half) =>
        writer.wrap && half.length > MAX_UNWRAPPED_PARTS ? element("mtext", {}, writer.wrap(half)) : joined(half),
      );
      const markup = element("mfrac", { linethickness: node.hasBarLine ? undefined : 0 }, ...rows);
      const fraction = operand(markup, 1 + Math.max(...halves.map(levelsOf)));
      return fenced(node.leftDelim, [fraction], node.rightDelim);
    }
    case "leftright":
      return fenced(node.left, partsOf(bodyOf(node), writer), node.right);
    case "delimsizing":
    case "middle":
      return bracket(node.delim, "operand", 0);
    case "supsub": {
      const { base, sub, sup } = node;
      const label = base?.isOver ? sup : sub;
      if (base?.type === "horizBrace" && !(base.isOver ? sub : sup)) return [braced(base, label, writer)];
      const parts = inner(base);
      return [
        scripted(parts.length === 1 && parts[0] ? parts[0] : operand(joined(parts), levelsOf(parts)), node, writer),
      ];
    }
    case "horizBrace":
      return [braced(node, undefined, writer)];
    case "overline":
    case "underline": {
      const [name, bar] = node.type === "overline" ? ["mover", "‾"] : ["munder", "_"];
      return around(partsOf(bodyOf(node), writer), (row) =>
        element(name, { class: node.type }, row, element("mo", FIXED, bar)),
      );
    }
    case "accent": {
      const mark = node.label === "\\vec" ? "→" : signOf({ type: "textord", mode: node.mode, text: node.label });
      return around(inner(node.base), (row) =>
        element("mover", { accent: "true" }, row, element("mo", FIXED, escaped(mark))),
      );
    }
    case "sqrt": {
      const index = node.index ? joined(inner(node.index)) : "";
      return around(partsOf(bodyOf(node), writer), (row) => element(index ? "mroot" : "msqrt", {}, row, index));
    }
    case "ordgroup":
    case "styling":
    case "mclass":
      return partsOf(bodyOf(node), writer);
    default:
      throw new Error(`No MathML for "${node.type}".`);
  }
}

function scripted(base: Part, { base: node, sub, sup }: SyntaxNode, writer: Writer): Part {
  const [both, below, above] = node?.limits ? ["munderover", "munder", "mover"] : ["msubsup", "msub", "msup"];
  const scripts = [sub, sup].flatMap((script) => (script ? [joined(partsOf(listOf(script), writer))] : []));
  return operand(element(sub && sup ? both : sub ? below : above, {}, base.markup, ...scripts), base.levels);
}

function braced(brace: SyntaxNode, label: SyntaxNode | undefined, writer: Writer): Part {
  const parts = brace.base ? partsOf(listOf(brace.base), writer) : [];
  const term = writer.wrap?.(parts);
  const name = joined(label ? partsOf(listOf(label), writer) : []);
  const html =
    term && element("span", { class: brace.isOver ? "brace over" : "brace" }, term, element("math", {}, name));
  return {
    markup: html
      ? element("mtext", {}, html)
      : element(brace.isOver ? "mover" : "munder", { class: "brace" }, joined(parts), name),
    html,
    role: "brace",
    levels: levelsOf(parts),
  };
}

function fontOf(name: string): Writer["font"] {
  if (/bf|bold/.test(name)) return "bold";
  if (/it$|emph/.test(name)) return "italic";
  return /rm|sf|up|md/.test(name) ? "upright" : undefined;
}
