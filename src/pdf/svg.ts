/** Brings an SVG as graphics programs save it into the plain form that pdfmake draws. */
import { oncePer } from "../values/cache.ts";
import { decodeText } from "../values/source.ts";
import { SvgMeasure } from "./pdfmake.ts";
import { type PlainSvg, plainSvg } from "./svg-paint.ts";

const PIXELS_PER_UNIT: Readonly<Record<string, number>> = {
  "": 1,
  px: 1,
  pt: 96 / 72,
  pc: 16,
  mm: 96 / 25.4,
  cm: 96 / 2.54,
  in: 96,
};

export interface Svg extends PlainSvg {
  /** Width over height. */
  readonly aspect: number;
  /** What its text elements say. */
  readonly text: string;
  /** Where its `image` and `use` elements take their content from. */
  readonly references: readonly string[];
}

/** Throws if the file is no well-formed SVG with a size. */
export const readSvg = oncePer((bytes: Uint8Array): Svg => {
  const { source: tidy, undrawable } = plainSvg(withoutEntities(decodeText(bytes)));
  const root = /<svg\s[^>]*>/.exec(tidy)?.[0] ?? "";
  const box = viewBoxOf(root);
  const [, , width = 0, height = 0] = box;
  if (!(width > 0 && height > 0)) throw new Error("The SVG has no size.");
  const sized = root.replace(/\sviewBox\s*=\s*(["'])[^]*?\1/, "").replace("<svg", `<svg viewBox="${box.join(" ")}"`);
  const source = tidy.replace(root, () => sized);
  new SvgMeasure().measureSVG(source);

  const references = source.matchAll(/<(?:image|use)\b[^>]*?[\s:]href\s*=\s*(["'])\s*([^]*?)\1/g);
  return {
    source,
    undrawable,
    aspect: width / height,
    text: textOf(source),
    references: [...references].map((match) => match[2] ?? ""),
  };
});

function withoutEntities(source: string): string {
  // Illustrator names its namespaces through entities. Only short ones without further entities are filled in.
  const declarations = source.matchAll(/<!ENTITY\s+(\w+)\s+"([^"&<]{0,200})"\s*>/g);
  const entities = new Map([...declarations].map(([, name, value]) => [name, value]));
  return source
    .replace(/<!--[^]*?-->|<!DOCTYPE[^>[]*(\[[^\]]*\])?\s*>/g, "")
    .replace(/&(\w+);/g, (whole, name: string) => entities.get(name) ?? whole);
}

/** Without a `viewBox`, an SVG counts in pixels, whatever unit its size has. */
function viewBoxOf(root: string): number[] {
  const attribute = (name: string): string =>
    new RegExp(`\\s${name}\\s*=\\s*["']([^"']*)`).exec(root)?.[1]?.trim() ?? "";
  const pixels = (length: string): number =>
    Number.parseFloat(length) * (PIXELS_PER_UNIT[length.replace(/^[\d.]+/, "")] ?? Number.NaN);
  const box = attribute("viewBox");
  return box ? box.split(/[\s,]+/).map(Number) : [0, 0, pixels(attribute("width")), pixels(attribute("height"))];
}

function textOf(source: string): string {
  const texts = [...source.matchAll(/<text[\s>][^]*?<\/text>/g)].map(([element]) => element.replace(/<[^>]*>/g, ""));
  const character = (_: string, number: string): string => String.fromCodePoint(Number(`0${number}`));
  return texts.join(" ").replace(/&#(\w+);/g, character);
}
