/** Counts Word's automatic numbers, which the file holds only as rules. */
import { allOf, byAttribute, childOf, childrenOf, inherited, settingOf } from "./xml.ts";

const ROMAN_ONES = ["", "I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX"];

function spelt(count: number, format = ""): string {
  const roman = "X".repeat(Math.min(count / 10, 9)) + (ROMAN_ONES[count % 10] ?? "");
  const text = format.endsWith("Roman")
    ? roman
    : format.endsWith("Letter")
      ? String.fromCharCode(65 + ((count + 25) % 26))
      : String(count);
  return format.startsWith("lower") ? text.toLowerCase() : text;
}

/** The result takes each paragraph with its styles, in the order of the text. */
export function numberer(
  numbering: Document,
): (chain: readonly Element[]) => { label: string; level: number } | undefined {
  const lists = byAttribute(allOf(numbering, "w:num"), "w:numId");
  const schemes = byAttribute(allOf(numbering, "w:abstractNum"), "w:abstractNumId");
  // Lists of one scheme go on counting, unless they restart.
  const counts = new Map<Element, (number | undefined)[]>();
  const restarted = new Set<Element>();
  const linked = (scheme: Element | undefined): Element | undefined => {
    const link = settingOf(scheme, "w:numStyleLink");
    return link ? [...schemes.values()].find((each) => settingOf(each, "w:styleLink") === link) : scheme;
  };

  return (chain) => {
    const list = lists.get(inherited(chain, "w:pPr", "w:numPr", "w:numId"));
    const scheme = linked(schemes.get(settingOf(list, "w:abstractNumId")));
    if (!scheme) return undefined;
    const level = Number(/^\d$/.exec(inherited(chain, "w:pPr", "w:numPr", "w:ilvl") ?? "")?.[0] ?? 0);
    const at = (parent: Element | undefined, name: string, depth: number): Element | undefined =>
      byAttribute(childrenOf(parent, name), "w:ilvl").get(String(depth));
    const ruleOf = (depth: number): Element | undefined =>
      childOf(at(list, "w:lvlOverride", depth), "w:lvl") ?? at(scheme, "w:lvl", depth);
    const startOf = (depth: number): number => Math.abs(Number(settingOf(ruleOf(depth), "w:start") ?? 1));

    const known = counts.get(scheme) ?? [];
    const override = at(list, "w:lvlOverride", level);
    const restart = override && !restarted.has(override) ? settingOf(override, "w:startOverride") : undefined;
    if (override) restarted.add(override);
    const own = restart ? Math.abs(Number(restart)) : (known[level] ?? startOf(level) - 1) + 1;
    const now = [...Array.from({ length: level }, (_, depth) => known[depth] ?? startOf(depth)), own];
    counts.set(scheme, now);

    if (settingOf(ruleOf(level), "w:numFmt") === "bullet") return { label: "•", level };
    const label = (settingOf(ruleOf(level), "w:lvlText") ?? "").replace(/%(\d)/g, (_, digit: string) =>
      spelt(now[Number(digit) - 1] ?? 1, settingOf(ruleOf(Number(digit) - 1), "w:numFmt")),
    );
    return { label, level };
  };
}
