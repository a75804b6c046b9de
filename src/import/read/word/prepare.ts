/** Mammoth passes over equations, automatic numbers, page ends and what styles imply. They are written out for it here. */
import { XMLSerializer } from "@xmldom/xmldom";
import { texOf } from "./equation.ts";
import { numberer } from "./numbers.ts";
import { allOf, byAttribute, childOf, childrenOf, inherited, parseXml, settingOf, withStyles } from "./xml.ts";

/** The styles of the runs that are put in. The text of a `LOOK` is a `Look` as JSON. */
export const EQUATION = "preisblatt-equation";
export const LOOK = "preisblatt-look";

export interface Look {
  readonly label?: string;
  readonly level?: number;
  readonly heading?: number | undefined;
  readonly size: number;
  readonly bold: boolean;
}

export interface WordParts {
  readonly styles: Document;
  readonly numbering: Document;
}

export const isOn = (switched: Element | undefined): boolean =>
  switched !== undefined && !/^(0|false)$/.test(settingOf(switched) ?? "");

export function prepared(bytes: Uint8Array, { styles, numbering }: WordParts): Uint8Array {
  const document = parseXml(bytes);
  const create = (name: string, attributes: Record<string, string>, ...children: Node[]): Element => {
    const element = document.createElementNS(document.documentElement.namespaceURI, name);
    for (const [key, value] of Object.entries(attributes)) element.setAttribute(key, value);
    for (const child of children) element.appendChild(child);
    return element;
  };
  const run = (style: string, text: string): Element =>
    create(
      "w:r",
      {},
      create("w:rPr", {}, create("w:rStyle", { "w:val": style })),
      create("w:t", {}, document.createTextNode(text)),
    );
  const replace = (name: string, by: (element: Element) => Node[]): void => {
    for (const element of allOf(document, name)) {
      for (const node of by(element)) element.parentNode?.insertBefore(node, element);
      element.parentNode?.removeChild(element);
    }
  };

  // A text box is there twice, and mammoth reads the fallback.
  replace("mc:Choice", () => []);
  replace("m:oMath", (equation) => [run(EQUATION, texOf(equation))]);
  replace("m:oMathPara", (lines) =>
    childrenOf(lines, "w:r").flatMap((line) => [line, create("w:r", {}, create("w:br", {}))]),
  );
  replace("w:fldSimple", (field) => childrenOf(field));
  if (allOf(document, "w:lastRenderedPageBreak").length > 0)
    replace("w:br", (each) => (each.getAttribute("w:type") === "page" ? [] : [each.cloneNode(false)]));
  replace("w:lastRenderedPageBreak", () => [create("w:br", { "w:type": "page" })]);
  for (const each of allOf(document, "w:r"))
    if (["w:vanish", "w:strike"].some((name) => isOn(childOf(each, "w:rPr", name)))) each.parentNode?.removeChild(each);

  const byId = byAttribute(allOf(styles, "w:style"), "w:styleId");
  const defaults = [
    ...allOf(styles, "w:style").filter((style) => settingOf(style, "w:name") === "Normal"),
    ...allOf(styles, "w:rPrDefault"),
  ];
  const numberOf = numberer(numbering);
  for (const paragraph of allOf(document, "w:p")) {
    if (childOf(paragraph, "w:pPr", "w:rPr", "w:del")) continue;
    const chain = withStyles(paragraph, byId);
    const look: Look = {
      ...numberOf(chain),
      heading: headingOf(chain),
      size: Number(inherited([...chain, ...defaults], "w:rPr", "w:sz") ?? 20) / 2,
      bold: isOn(chain.map((each) => childOf(each, "w:rPr", "w:b")).find(Boolean)),
    };
    paragraph.appendChild(run(LOOK, JSON.stringify(look)));
  }
  return Buffer.from(new XMLSerializer().serializeToString(document.documentElement));
}

/** The names of built-in styles are English in every language. */
export function headingOf(chain: readonly Element[]): number | undefined {
  const name = inherited(chain, "w:name") ?? "";
  const outline = /^[0-8]$/.exec(inherited(chain, "w:pPr", "w:outlineLvl") ?? "")?.[0];
  const level = /^heading (\d)$/i.exec(name)?.[1] ?? (outline && Number(outline) + 1);
  return /^title$/i.test(name) ? 0 : level ? Number(level) : undefined;
}
