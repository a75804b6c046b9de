/** Walks the XML parts of a workbook without building a tree. Namespace prefixes are dropped: programs differ in them. */
import { Parser } from "saxen";
import { decodeText } from "../../values/source.ts";

export type Attributes = Readonly<Record<string, string | undefined>>;

interface Visitor {
  open?(name: string, attributes: Attributes): void;
  /** `text` is what stood in the element, if it has no children. */
  close?(name: string, text: string): void;
}

const local = (name: string): string => name.slice(name.indexOf(":") + 1);

export function walkXml(bytes: Uint8Array | undefined, visitor: Visitor): void {
  if (!bytes) return;
  const parser = new Parser();
  let text = "";
  parser.on("openTag", (name, attributesOf, decode) => {
    text = "";
    const attributes: Record<string, string> = {};
    for (const [key, value] of Object.entries(attributesOf())) attributes[local(key)] = decode(value);
    visitor.open?.(local(name), attributes);
  });
  parser.on("text", (piece, decode) => (text += decode(piece)));
  parser.on("closeTag", (name) => visitor.close?.(local(name), text));
  parser.parse(decodeText(bytes));
}

/** The attributes of each element with that name. */
export function elementsOf(bytes: Uint8Array | undefined, wanted: string): Attributes[] {
  const found: Attributes[] = [];
  walkXml(bytes, { open: (name, attributes) => name === wanted && found.push(attributes) });
  return found;
}
