/**
 * TeX to KaTeX's syntax tree. Only what both the PDF and the web page can show gets through, so that nothing is
 * dropped without a word later on.
 */
import { fail, type Localized } from "../values/diagnostic.ts";
import { bodyOf, katex, SETTINGS, type SyntaxNode } from "./katex.ts";
import { badTex } from "./problems.ts";

const MAX_TEX_LENGTH = 100_000;
const MAX_NESTING = 200;

const SUPPORTED = new Set(
  `accent atom delimsizing font genfrac horizBrace kern leftright mathord mclass middle op operatorname ordgroup overline
   spacing sqrt styling supsub text textord underline`.split(/\s+/),
);
const SUPPORTED_FONTS = /^(math(rm|bf|it|sf|normal)|boldsymbol|\\text(rm|bf|it|sf|md|up|normal)?|\\emph)$/;

/** Unlike TeX's comma it belongs to its number: it gets no space, and turns bold with the digits. */
export const DECIMAL_COMMA = "\\decimalComma";

/** KaTeX's reading of these suits TeX's fonts or TeX's habits, not a user's text in a text font. */
const OWN_SYMBOLS = [
  ...["--", "---", "`", "``", "'", "''"].map((text) => ["text", "textord", text, text] as const),
  ["math", "textord", ",", DECIMAL_COMMA],
  ["text", "textord", ",", DECIMAL_COMMA],
  ["text", "textord", "·", "\\middot"],
  ["math", "rel", "≠", "\\unequal"],
  ["math", "accent-token", "ˆ", "\\hat"],
  ["math", "accent-token", "˜", "\\tilde"],
  ["math", "accent-token", "¯", "\\bar"],
] as const;
const MACROS = {
  "\\neq": "\\unequal",
  "\\ne": "\\unequal",
  "≠": "\\unequal",
  "\\widehat": "\\hat",
  "\\widetilde": "\\tilde",
  "\\ldots": "\\text{…}",
  "\\euro": "\\text{€}",
  "·": "\\TextOrMath{\\middot}{\\cdot}",
};

for (const [mode, group, character, name] of OWN_SYMBOLS) katex.__defineSymbol(mode, "main", group, character, name);

export function parseTex(tex: string): readonly SyntaxNode[] {
  const refuse = (cause: Localized): never => fail(badTex(tex, cause));
  if (tex.length > MAX_TEX_LENGTH) refuse({ de: "es ist zu lang", en: "it is too long" });
  // In TeX a bare percent sign hides the rest of the line.
  if (tex.replace(/\\./gs, "").includes("%")) refuse({ de: "schreiben Sie \\% statt %", en: "write \\% for %" });

  const source = tex
    .normalize("NFC")
    .replace(/[\u00ad\u200b\u2060]/g, "")
    .replace(/(\d)(?:,|\{,\})(?=\d)/g, `$1${DECIMAL_COMMA} `);
  keepLettersWhole(source);
  let nodes: readonly SyntaxNode[];
  try {
    nodes = katex.__parse(source, { ...SETTINGS, macros: { ...MACROS }, maxExpand: MAX_TEX_LENGTH });
  } catch (thrown) {
    return refuse(causeOf(thrown));
  }
  if (nodes.length === 0) refuse({ de: "es ist leer", en: "it is empty" });
  const cause = unsupported(nodes, 0);
  return cause ? refuse(cause) : nodes;
}

/** KaTeX would build `ä` from `a` and an accent, and nobody could search for the word. */
function keepLettersWhole(tex: string): void {
  for (const [character] of tex.matchAll(/[^\p{ASCII}\u00a0]/gu)) {
    katex.__defineSymbol("text", "main", "textord", character, character);
    const isLetter = /(?=[\p{Ll}\p{Lu}])\p{Script=Latin}/u.test(character);
    if (isLetter) katex.__defineSymbol("math", "main", "mathord", character, character);
  }
}

const TOO_DEEP: Localized = { de: "es ist zu tief verschachtelt", en: "it is nested too deeply" };

function causeOf(thrown: unknown): Localized {
  if (thrown instanceof RangeError) return TOO_DEEP;
  if (!(thrown instanceof katex.ParseError)) throw thrown;
  const { rawMessage } = thrown;
  const command = /^Undefined control sequence: (.*)/.exec(rawMessage)?.[1];
  if (command) return { de: `den Befehl ${command} gibt es nicht`, en: `there is no command ${command}` };
  if (/Expected '(\}|EOF|\\right)'|expected '\}'/.test(rawMessage)) {
    return { de: "eine Klammer oder ein Zeichen steht allein", en: "a bracket or a sign is unmatched" };
  }
  return { de: `KaTeX meldet „${rawMessage}“`, en: `KaTeX says "${rawMessage}"` };
}

function unsupported(nodes: readonly SyntaxNode[], nesting: number): Localized | undefined {
  if (nesting > MAX_NESTING) return TOO_DEEP;
  for (const node of nodes) {
    const name = unsupportedName(node);
    if (name) return { de: `${name} wird nicht unterstützt`, en: `${name} is not supported` };
    const children = [...bodyOf(node), node.base, node.sub, node.sup, node.numer, node.denom, node.index];
    const cause = unsupported(
      children.filter((child) => !!child),
      nesting + 1,
    );
    if (cause) return cause;
  }
  return undefined;
}

function unsupportedName({ type, label, font, isStretchy }: SyntaxNode): string | undefined {
  if (!SUPPORTED.has(type)) return label ?? `"${type}"`;
  if (font && !SUPPORTED_FONTS.test(font)) return font.replace(/^\\?/, "\\");
  const isOtherStretchy = type === "horizBrace" ? !label?.endsWith("brace") : isStretchy;
  return isOtherStretchy || label === "\\textcircled" ? label : undefined;
}
