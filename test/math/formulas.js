/** TeX as sheets have it, and ways to look at what becomes of it. */
import { packageAssets } from "../../src/host/disk.ts";
import { Font } from "../../src/fonts/font.ts";
import { layoutFormula } from "../../src/math/layout.ts";

const tex = String.raw;
const font = (name) => packageAssets(`fonts/SourceSans3-${name}.ttf`);

export const face = { regular: font("Regular"), bold: font("Semibold"), italic: font("It") };

export const layout = (source, options) =>
  layoutFormula(source, { face, assets: packageAssets, sizePt: 10, maxWidthPt: 470, ...options });

export const textsOf = ({ operations }) => operations.filter(({ kind }) => kind === "text");
export const wordsOf = (drawing) => textsOf(drawing).map(({ text }) => text);

export function inkOf(operation) {
  if (operation.kind !== "text") return operation.clip ?? operation;
  const { x, y, size } = operation;
  const { width, height, depth } = Font.of({ bytes: operation.font }).extent(operation.text);
  return { x, y: y - height * size, width: width * size, height: (height + depth) * size };
}

export const ratio = (weight, name) => tex`${weight} \cdot \dfrac{\text{${name}}}{\text{${name}}_{\text{0}}}`;
export const ratios = (count) => Array.from({ length: count }, (_, index) => ratio("0{,}05", `I${index}`)).join(" + ");

export const CLAUSE = tex`\text{AP} = \text{AP}_{\text{0}} \cdot \left( \underbrace{${ratio("0{,}3", "ME")}}_{\text{Marktelement}} + \underbrace{${ratio("0{,}7", "G")}}_{\text{Kostenelement}} \right)`;
export const TWENTY_TERMS = tex`\text{P} = 83{,}65 \cdot \left( \underbrace{${ratios(20)}}_{\text{Kostenelement}} \right) \approx \mathbf{119{,}57}\,\text{€}`;
export const LONG_MEAN = tex`\text{M} = \dfrac{${Array(24).fill("171{,}10").join(" + ")}}{20 + 4}`;

/** One of each construct that is supported. */
export const CONSTRUCTS = [
  CLAUSE,
  tex`\eta_{\text{Netz}} + \overline{G} + \underline{x} + CO_2 + P^{neu} + x_i^2 + f' + 1{,}02^n`,
  tex`\dot{Q} + \hat{x} + \bar{p} + \tilde{n} + \vec{v} + \widehat{a}`,
  tex`\sum_{i=1}^{12} x \neq \sqrt{\frac{a}{b}} \le \sqrt[3]{2} \ge \prod_i \infty`,
  tex`\min\left(a;\ b\right) \times \max\left[30\,\text{\%};\ -1\right] \approx 1{,}5\ldots`,
  tex`\left\{ \dfrac{\dfrac{\dfrac{a}{b}}{c}}{\dfrac{d}{\dfrac{e}{f}}} \right\} \left| \frac{a}{b} \middle| c \right. \big( x \big)`,
  tex`\overbrace{a + b}^{n} + \frac{\underbrace{a + b}_{\text{x}}}{2} + \left(1 + \frac{p}{100}\right)^n + \binom{n}{k}`,
  tex`\operatorname{rund}(x) \quad \boldsymbol{\alpha} \mathrm{kW} \mathit{x} \textbf{fett} \textit{schräg} \mathrel{:} \Delta T`,
];
