/**
 * Lets KaTeX place things for the sheet's own font. Its metrics belong to the whole process, so each build sets all
 * that it depends on: no formula is affected by the one before it.
 */
import { Font } from "../fonts/font.ts";
import type { FontName, Fonts } from "./face.ts";
import { build, FONT_PARAMETERS, katex, type CharacterMetrics, type OutputNode, type SyntaxNode } from "./katex.ts";

const STAND_INS: Readonly<Record<string, FontName>> = {
  "Main-Regular": "regular",
  "SansSerif-Regular": "regular",
  "Main-Bold": "bold",
  "Main-BoldItalic": "bold",
  "Math-BoldItalic": "bold",
  "SansSerif-Bold": "bold",
  "Main-Italic": "italic",
  "Math-Italic": "italic",
  "SansSerif-Italic": "italic",
};

const RULE_THICKNESS_EM = 0.05;
/** How far an italic letter leans, as a share of its height. Superscripts and accents follow it. */
const SLANT = 0.06;
/** Signs are narrower in text fonts than in TeX's, and need more room around them. */
const SPACING = 1.2;
const TEX_PARAMETERS = FONT_PARAMETERS.map((parameters) => ({ ...parameters }));

export function buildInFonts(nodes: readonly SyntaxNode[], fonts: Fonts): OutputNode {
  for (const [name, standIn] of Object.entries(STAND_INS)) {
    const get = (_: object, code: string | symbol) => metricsOf(fonts, standIn, String.fromCharCode(Number(code)));
    katex.__setFontMetrics(name, new Proxy({}, { get }));
  }
  FONT_PARAMETERS.forEach((parameters, size) => Object.assign(parameters, parametersFor(fonts, size)));
  return build(nodes, "html");
}

function metricsOf(fonts: Fonts, name: FontName, character: string): CharacterMetrics {
  const glyph = fonts.find(name, character);
  if (!glyph) return [0, 0, 0, 0, 0]; // Reported when it is drawn.
  const { depth, height, width } = Font.of({ bytes: glyph.font }).extent(glyph.text);
  const lean = name === "italic" ? SLANT * height : 0;
  return [depth, height, lean, lean, width];
}

/** Text fonts have their `+` higher than TeX's. Fraction bars and brackets must be centred on it. */
function parametersFor(fonts: Fonts, size: number): Record<string, number> {
  const { axisHeight = 0, num1 = 0, num2 = 0, denom1 = 0, denom2 = 0, cssEmPerMu = 0 } = TEX_PARAMETERS[size] ?? {};
  const [depth, height] = metricsOf(fonts, "regular", "+");
  const rise = (height - depth) / 2 - axisHeight;
  return {
    axisHeight: axisHeight + rise,
    num1: num1 + rise,
    num2: num2 + rise,
    denom1: denom1 - rise,
    denom2: denom2 - rise,
    xHeight: metricsOf(fonts, "regular", "x")[1],
    // All subscripts share a baseline, whether or not the word before them has a descender.
    sub1: 0.18,
    subDrop: -0.3,
    cssEmPerMu: cssEmPerMu * SPACING,
    defaultRuleThickness: RULE_THICKNESS_EM,
  };
}
