/** Small steps through the XML of a Word file. Every program that writes one uses Word's own prefixes. */
import { DOMParser } from "@xmldom/xmldom";
import { decodeText } from "../../../values/source.ts";

export function parseXml(bytes: Uint8Array | undefined): Document {
  const refuse = (message: string): never => {
    throw new SyntaxError(message);
  };
  return new DOMParser({ errorHandler: { warning: refuse, error: refuse, fatalError: refuse } }).parseFromString(
    bytes ? decodeText(bytes) : "<missing/>",
    "text/xml",
  );
}

export const allOf = (within: Document | Element, name: string): Element[] =>
  Array.from(within.getElementsByTagName(name));

export const childrenOf = (parent: Element | undefined, name?: string): Element[] =>
  Array.from(parent?.childNodes ?? []).filter(
    (node): node is Element => "tagName" in node && (!name || node.nodeName === name),
  );

export const childOf = (parent: Element | undefined, ...path: string[]): Element | undefined =>
  path.reduce((element, name) => childrenOf(element, name)[0], parent);

/** The `val` attribute of the element at the end of the path. */
export function settingOf(parent: Element | undefined, ...path: string[]): string | undefined {
  const element = childOf(parent, ...path);
  return element?.getAttributeNode(`${element.prefix}:val`)?.value;
}

export const byAttribute = (elements: readonly Element[], name: string): Map<string | null | undefined, Element> =>
  new Map(elements.map((element) => [element.getAttribute(name), element]));

/** A paragraph and its styles, the nearest first: the first to have a property gives it. */
export function withStyles(paragraph: Element, styles: ReadonlyMap<unknown, Element>): Element[] {
  const chain = [paragraph];
  let style = styles.get(settingOf(paragraph, "w:pPr", "w:pStyle"));
  for (; style && !chain.includes(style); style = styles.get(settingOf(style, "w:basedOn"))) chain.push(style);
  return chain;
}

export const inherited = (chain: readonly Element[], ...path: string[]): string | undefined =>
  chain.map((each) => settingOf(each, ...path)).find((setting) => setting !== undefined);
