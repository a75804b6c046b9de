/** A Word equation as TeX, as far as price formulas go. Of anything else, such as a root, the name stays visible. */
import { childOf, childrenOf, settingOf } from "./xml.ts";

const SIGNS: Readonly<Record<string, string>> = {
  "⋅": "\\cdot ",
  "·": "\\cdot ",
  "∙": "\\cdot ",
  "×": "\\times ",
  "∗": "*",
  "−": "-",
};
const escaped = (text: string): string => text.replace(/[⋅·∙×∗−{}%$&#_]/g, (sign) => SIGNS[sign] ?? `\\${sign}`);

export function texOf(element: Element | undefined): string {
  const part = (name: string): string => texOf(childOf(element, name));
  switch (element?.nodeName) {
    case "m:t":
      return escaped(element.textContent ?? "");
    case "m:f":
      return `\\frac{${part("m:num")}}{${part("m:den")}}`;
    case "m:sSub":
      return `${part("m:e")}_{${part("m:sub")}}`;
    case "m:sSup":
      return `${part("m:e")}^{${part("m:sup")}}`;
    case "m:sSubSup":
      return `${part("m:e")}_{${part("m:sub")}}^{${part("m:sup")}}`;
    case "m:d": {
      const sign = (name: string, usual: string): string => escaped(settingOf(element, "m:dPr", name) ?? usual);
      return (
        sign("m:begChr", "(") +
        childrenOf(element, "m:e").map(texOf).join(sign("m:sepChr", "|")) +
        sign("m:endChr", ")")
      );
    }
    // What stands below or above a brace names that part, and does not count.
    case "m:limLow":
    case "m:limUpp":
      return part("m:e");
    case "m:rad":
      return `\\sqrt{${part("m:e")}}`;
    case "m:nary":
      return `\\sum_{${part("m:sub")}}^{${part("m:sup")}} ${part("m:e")}`;
    case "w:del":
      return "";
    default:
      return childrenOf(element).map(texOf).join("");
  }
}
