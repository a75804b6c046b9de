/** A formula as Word equations (OMML), one for each line, from its MathML. */
import { childrenOf, parseXml } from "../import/read/word/xml.ts";
import { plainMathmlOf } from "../math/mathml.ts";
import { splitRuns } from "../values/group.ts";
import { element, escaped } from "../values/markup.ts";

/** In characters. Word would break a longer equation by itself, but LibreOffice lets it run off the page. */
const LINE_LENGTH = 80;
/** For a MathML element: its name in OMML, and those of its parts. */
const SLOTS: Readonly<Record<string, string>> = {
  mfrac: "f num den",
  msub: "sSub e sub",
  msup: "sSup e sup",
  msubsup: "sSubSup e sub sup",
  munderover: "sSubSup e sub sup",
  munder: "limLow e lim",
  mover: "limUpp e lim",
};

const m = (name: string, ...markup: string[]): string => element(`m:${name}`, {}, ...markup);
const set = (name: string, value: string): string => element(`m:${name}`, { "m:val": value });
const run = (text: string, look = ""): string =>
  m("r", look, element("m:t", { "xml:space": "preserve" }, escaped(text)));
const flat = (node: Element): Element[] =>
  /^(math|mrow)$/.test(node.tagName) ? childrenOf(node).flatMap(flat) : [node];
/** Names and numbers are normal text, so that no space follows a decimal comma. */
const NORMAL = m("rPr", m("nor"));

function lengthOf(node: Element): number {
  const parts = childrenOf(node).map(lengthOf);
  if (/frac|under|over/.test(node.tagName)) return Math.max(...parts);
  return parts.reduce((sum, each) => sum + each, 0) || (node.textContent ?? "").length + Number(node.tagName === "mo");
}

export function equationsOf(tex: string): string[] {
  const nodes = flat(parseXml(Buffer.from(plainMathmlOf(tex))).documentElement);
  const lines: Element[][] = [];
  for (const term of splitRuns(nodes, (_, node) => !/relation|sum/.test(node.getAttribute("class") ?? ""))) {
    const longer = [...(lines.at(-1) ?? []), ...term];
    if (longer.reduce((sum, node) => sum + lengthOf(node), 0) > LINE_LENGTH) lines.push(term);
    else lines.splice(-1, 1, longer);
  }
  // LibreOffice takes an operator with nothing before it for a fault.
  const rows = lines.map((line, at) => m("oMath", at > 0 ? run("\u2003", NORMAL) : "", row(line)));
  return rows.map((each) => m("oMathPara", m("oMathParaPr", set("jc", "left")), each));
}

/** Brackets grow with what they hold. One whose partner is on another line gets an unseen one. */
function row(nodes: readonly Element[]): string {
  const outer: [before: string, sign: string][] = [];
  let markup = "";
  const close = (sign: string, [before, open] = outer.pop() ?? ["", ""]): string =>
    before + m("d", m("dPr", set("begChr", open), set("endChr", sign)), m("e", markup));
  for (const group of splitRuns(nodes, (one, next) => one.tagName === "mi" && next.tagName === "mi")) {
    const text = group.map((node) => node.textContent).join("");
    const sign = group[0].tagName === "mo" ? text : "";
    if (/[([{]/.test(sign)) {
      outer.push([markup, sign]);
      markup = "";
    } else markup = /[)\]}]/.test(sign) ? close(sign) : markup + converted(group[0], text);
  }
  while (outer.length > 0) markup = close("");
  return markup;
}

function converted(node: Element, text: string): string {
  const [name, kind] = [node.tagName, node.getAttribute("class")];
  const [base = "", ...rest] = childrenOf(node).map((child) => row(flat(child)));
  const brace = name === "mover" ? set("chr", "⏞") + set("pos", "top") : set("chr", "⏟") + set("pos", "bot");
  const parts = [kind === "brace" ? m("groupChr", m("groupChrPr", brace), m("e", base)) : base, ...rest];
  const [tag, ...slots] = SLOTS[name]?.split(" ") ?? [];
  if (tag) return m(tag, ...slots.map((slot, at) => m(slot, parts[at] ?? "")));
  if (/sqrt|root/.test(name))
    return m("rad", m("radPr", set("degHide", rest[0] ? "0" : "1")), m("deg", ...rest), m("e", base));
  if (name === "mo" && /^[=+−·×<>≤≥≈]$/.test(text)) return run(text.replace("·", "⋅"));
  return run(text || " ", NORMAL + (kind === "italic" ? "<w:rPr><w:i/></w:rPr>" : ""));
}
