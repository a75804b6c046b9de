/** Operators, brackets and spaces in MathML, each with the role that tells where a line may break. */
import { classes, element, escaped } from "../values/markup.ts";
import { build, type OutputNode, type SyntaxNode } from "./katex.ts";

export interface Part {
  readonly markup: string;
  /** The same where it stands outside of MathML, if it can wrap there. */
  readonly html?: string;
  readonly role: "relation" | "sum" | "product" | "separator" | "open" | "close" | "brace" | "space" | "operand";
  /** How many fractions are stacked in it, which tells how tall brackets around it must be. */
  readonly levels: number;
}

const ROLES: Readonly<Record<string, Part["role"]>> = {
  rel: "relation",
  punct: "separator",
  open: "open",
  close: "close",
};
const EM_PER_UNIT: Readonly<Record<string, number>> = { em: 1, mu: 1 / 18, ex: 0.5, pt: 0.1, mm: 0.28, cm: 2.8 };

export const levelsOf = (parts: readonly Part[]): number =>
  parts.reduce((most, { levels }) => Math.max(most, levels), 0);

/** Spaces and sizes come from the style sheet, since browsers differ without a maths font. */
export const FIXED = { lspace: 0, rspace: 0, stretchy: "false" };

export function sign(text: string, family: string | undefined, before: Part | undefined): Part {
  const follows = before !== undefined && ["operand", "brace", "close"].includes(before.role);
  const binary = /^[+−±]$/.test(text) ? "sum" : "product";
  const role = family === "bin" && follows ? binary : (ROLES[family ?? ""] ?? "operand");
  const markup = element(
    "mo",
    { ...FIXED, class: classes(role !== "operand" && role) },
    escaped(text.replace("⋅", "·")),
  );
  return { markup, role, levels: 0 };
}

export function fenced(left: string | null | undefined, parts: Part[], right: string | null | undefined): Part[] {
  const levels = levelsOf(parts);
  return [...bracket(left, "open", levels), ...parts, ...bracket(right, "close", levels)];
}

export function bracket(name: string | null | undefined, role: Part["role"], levels: number): Part[] {
  if (!name || name === ".") return [];
  const text = signOf({ type: "textord", mode: "math", text: name }).replace("∣", "|");
  const growth = levels > 0 && { class: "tall", style: `--levels:${levels}` };
  return [{ markup: element("mo", { ...FIXED, fence: "true", ...growth }, escaped(text)), role, levels }];
}

/** The character behind a name such as `\eta`. */
export function signOf(node: SyntaxNode): string {
  if (node.type === "spacing") return "\u00a0";
  if (node.text !== undefined && /^[\p{L}\d]$/u.test(node.text)) return node.text;
  const textIn = ({ type, text, children = [] }: OutputNode): string =>
    type === "annotation" ? "" : (text ?? children.map(textIn).join(""));
  return textIn(build([node], "mathml")).replace("\u2061", "");
}

export function space({ dimension = { number: 0.25, unit: "em" } }: SyntaxNode): Part[] {
  const width = dimension.number * (EM_PER_UNIT[dimension.unit] ?? 0.1);
  return width > 0 ? [{ markup: element("mspace", { width: `${width.toFixed(2)}em` }), role: "space", levels: 0 }] : [];
}
