/** Rewrites fractions as `(a + b) / (c + d)`, which can break. Brackets see to it that the value stays the same. */
import { bodyOf, group, listOf, type SyntaxNode } from "./katex.ts";
import { DECIMAL_COMMA } from "./parse.ts";

/** After these, `a / b` means what the fraction did. After `/` or a function's name it would not. */
const HARMLESS_BEFORE = /^([-+=(;[]|\\(cdot|times|approx))$/;
const SLASH: SyntaxNode = { type: "atom", mode: "math", family: "bin", text: "/" };

export function withSlashes(nodes: readonly SyntaxNode[], isTooWide: (fraction: SyntaxNode) => boolean): SyntaxNode[] {
  const rewritten = (node: SyntaxNode, isSafe: boolean): SyntaxNode => {
    const { type, numer, denom, base } = node;
    if (numer && denom && node.hasBarLine && isTooWide(node)) {
      const quotient = [asOperand(numer), SLASH, asOperand(denom)].map((part) => rewritten(part, true));
      return isSafe ? group(quotient) : inBrackets(quotient);
    }
    if (base && type === "horizBrace") return { ...node, base: rewritten(base, isSafe) };
    if (base && (base.type === "horizBrace" || base.type === "leftright")) {
      return { ...node, base: rewritten(base, isSafe) };
    }
    if (type === "leftright") return { ...node, body: all(bodyOf(node), true) };
    return type === "ordgroup" || type === "styling" ? { ...node, body: all(bodyOf(node), isSafe) } : node;
  };
  const all = (list: readonly SyntaxNode[], startsSafely: boolean): SyntaxNode[] =>
    list.map((node, index) =>
      rewritten(node, index === 0 ? startsSafely : HARMLESS_BEFORE.test(list[index - 1]?.text ?? "")),
    );
  return all(nodes, true);
}

const inBrackets = (body: readonly SyntaxNode[]): SyntaxNode => ({
  type: "leftright",
  mode: "math",
  left: "(",
  right: ")",
  body,
});

function asOperand(part: SyntaxNode): SyntaxNode {
  const body = listOf(part);
  const isSingle = body.length === 1 && ["text", "mathord", "supsub", "leftright"].includes(body[0]?.type ?? "");
  const isNumber = body.every(({ text = "" }) => text === DECIMAL_COMMA || /^[\d.]$/.test(text));
  return (isSingle && body[0]?.base?.type !== "horizBrace") || isNumber ? part : inBrackets(body);
}
