/** Writes elements for MathML and HTML. Text becomes markup only through `escaped`, and attributes always do. */

/** `true` writes the bare name; `false`, `undefined` and an empty `class` write nothing. */
export type Attributes = Readonly<Record<string, string | number | boolean | undefined>>;

const ENTITIES: Readonly<Record<string, string>> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

export const escaped = (text: string): string => text.replace(/[&<>"]/g, (sign) => ENTITIES[sign] ?? sign);

export function startTag(name: string, attributes: Attributes): string {
  const written = Object.entries(attributes).map(([key, value]) => {
    if (value === undefined || value === false || (key === "class" && value === "")) return "";
    return value === true ? ` ${key}` : ` ${key}="${escaped(String(value))}"`;
  });
  return `<${name}${written.join("")}>`;
}

export function element(name: string, attributes: Attributes, ...markup: readonly string[]): string {
  return `${startTag(name, attributes)}${markup.join("")}</${name}>`;
}

export const classes = (...names: readonly (string | false | undefined)[]): string => names.filter(Boolean).join(" ");
