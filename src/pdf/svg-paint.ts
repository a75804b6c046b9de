/**
 * Spells an SVG's styles and colours as plain attributes. pdfmake knows little CSS, and passes over what it does not
 * know in silence, so what it cannot draw as a browser would is named here.
 */
import { formatRgb, parse } from "culori";
import { optimize, type XastElement, type XastParent } from "svgo/browser";

export interface PlainSvg {
  readonly source: string;
  /** As the file spells them, such as `mix-blend-mode: multiply`. */
  readonly undrawable: readonly string[];
}

type Attributes = XastElement["attributes"];

const PAINTS = ["fill", "stroke", "stop-color", "color"];
const IS_NO_COLOR = /^(none|inherit|currentColor|url\(.*)$/;

/** The values of these properties that pdfmake draws rightly. */
const DRAWABLE: Readonly<Record<string, RegExp>> = {
  filter: /^none$/,
  "clip-path": /^(none|url\(.*\))$/,
  transform: /^(none|(\s*,?\s*(matrix|translate|scale|rotate|skew[XY])\s*\([-+\d.e,\s]*\))*)\s*$/,
  "transform-origin": /^0(px)? 0(px)?$/,
};
const UNDRAWABLE_STYLE =
  /(?<![\w-])(mix-blend-mode(?!:\s*normal)|background(-color)?(?!:\s*(none|transparent|#fff|white))):[^;]*/g;
const UNDRAWABLE_RULE = /@(import|layer|supports|media(?![^{]*(dark|print)))[^{;]*/g;

/** Throws if the source is no well-formed XML. */
export function plainSvg(svg: string): PlainSvg {
  const undrawable: string[] = [];
  const { data } = optimize(svg, {
    plugins: [
      { name: "inlineStyles", params: { onlyMatchedOnce: false, useMqs: ["", "media screen", "media all"] } },
      "convertStyleToAttrs",
      { name: "plain", fn: () => ({ root: { enter: (root) => simplify(root, {}, undrawable) } }) },
    ],
  });
  return { source: data, undrawable: [...new Set(undrawable)] };
}

/** `inherited` holds the attributes of the elements around. */
function simplify(parent: XastParent, inherited: Attributes, undrawable: string[]): void {
  const elements = parent.children.filter((child) => child.type === "element");
  for (const element of elements) {
    const { name, attributes, children } = element;
    if (name === "style") {
      const rules = children.splice(0).map((child) => ("value" in child ? child.value : ""));
      undrawable.push(...(rules.join("").match(UNDRAWABLE_RULE) ?? []));
    }
    // Illustrator offers its own data first, and the drawing second.
    if (name === "switch")
      element.children = children
        .filter((each) => each.type === "element" && each.name !== "foreignObject")
        .slice(0, 1);
    // A link would be an annotation without a tag, and pdfmake would leave out all that a switch holds.
    if (name === "a" || name === "switch") element.name = "g";
    if (name === "mask" && /mask-type:\s*alpha/.test(attributes.style ?? "")) attributes["mask-type"] = "alpha";
    if (attributes["mask-type"] === "alpha") attributes.fill ??= inherited.fill ?? "black";
    const all = { ...inherited, ...attributes };
    undrawable.push(...effectsOf(element, all), ...respellColors(attributes, all["mask-type"] === "alpha"));
    simplify(element, all, undrawable);
  }
}

function effectsOf({ name, attributes, children }: XastElement, all: Attributes): string[] {
  const { fill, stroke = "none", "paint-order": order = "" } = all;
  const hasStrokeBehind = /^(markers )?stroke/.test(order) && stroke !== "none" && fill !== "none";
  return [
    ...(name === "foreignObject" ? ["<foreignObject>"] : []),
    ...(hasStrokeBehind && !children.some(({ type }) => type === "element") ? [`paint-order: ${order}`] : []),
    ...(all["mask-type"] === "alpha" && /^(image|use)$/.test(name) ? ["mask-type: alpha"] : []),
    ...(attributes.style?.match(UNDRAWABLE_STYLE) ?? []),
    ...Object.entries(attributes).flatMap(([key, value]) =>
      Object.hasOwn(DRAWABLE, key) && !DRAWABLE[key]?.test(value) ? `${key}: ${value}` : [],
    ),
  ];
}

/** Gives those that it cannot read. pdfmake masks by brightness, so a mask by opacity is painted white. */
function respellColors(attributes: Attributes, isAlphaMask: boolean): string[] {
  return PAINTS.flatMap((key) => {
    const value = attributes[key]?.trim().replace(/^currentcolor$/i, "currentColor");
    if (value === undefined) return [];
    const color = parse(value.toLowerCase());
    attributes[key] = color ? formatRgb(isAlphaMask ? { ...color, mode: "rgb", r: 1, g: 1, b: 1 } : color) : value;
    if (isAlphaMask && !color && value !== "none") return "mask-type: alpha";
    // A browser passes over a word that is no colour, as pdfmake does.
    return !color && !IS_NO_COLOR.test(value) && /[(-]/.test(value) ? `${key}: ${value}` : [];
  });
}
