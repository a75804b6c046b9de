/** How a name looks in a formula, in a sentence, and read aloud. */
import { isIndex } from "../../engine/indices.ts";
import type { Reference } from "../../formula/expression.ts";
import { canonicalName } from "../../formula/names.ts";
import { meaningOf, type Scope, variableNamed } from "../../tariff/scope.ts";
import type { Row } from "../../tariff/tariff.ts";
import type { Run, Text } from "../document.ts";
import { plainText, textOf } from "../text.ts";

/** One piece of mathematics in its three forms. */
export interface Notation {
  readonly tex: string;
  readonly spoken: string;
  readonly text: Text;
}

const TEX_WORDS: Readonly<Record<string, string>> = {
  "\\": "\\textbackslash{}",
  "~": "\\textasciitilde{}",
  "^": "\\textasciicircum{}",
};

export function texText(text: string): string {
  return `\\text{${text.replace(/\s+/g, " ").replace(/[\\~^_%&#${}]/g, (sign) => TEX_WORDS[sign] ?? `\\${sign}`)}}`;
}

export function symbolOf(
  scope: Scope,
  row: Row | undefined,
  { name, previous }: Pick<Reference, "name" | "previous">,
): Notation {
  const meaning = meaningOf(scope, row, name);
  const own = meaning?.kind === "row" ? meaning.row.symbol : meaning?.variable.symbol;
  // The base of an index with a symbol of its own is that symbol with a 0.
  const index = !own && name.endsWith("0") ? variableNamed(scope, row, name.slice(0, -1)) : undefined;
  const extras = [...(index?.symbol ? ["0"] : []), ...(previous ? ["alt"] : [])];
  const tex = (own ?? index?.symbol)?.tex;
  if (tex !== undefined) return fromTex(tex, extras);
  const [stem = name, ...subscripts] = index ? [...partsOf(index.name), "0"] : partsOf(name);
  const subscript = [...subscripts, ...extras].join(",");
  return {
    tex: texText(stem) + (subscript && `_{${texText(subscript)}}`),
    spoken: [stem, ...subscripts, ...extras].map((part) => (part === "0" ? "null" : part)).join(" "),
    text: textOf(stem, subscript !== "" && { text: subscript, script: "sub" }),
  };
}

/** With one more subscript, such as a year. It stays a run of its own, so that the symbol can be told from it. */
export function subscripted(symbol: Notation, subscript: Text = []): Notation {
  if (subscript.length === 0) return symbol;
  const added = (symbol.text.at(-1)?.script === "sub" ? "," : "") + plainText(subscript);
  return {
    tex: `{${symbol.tex}{}_{${texText(added)}}}`,
    spoken: `${symbol.spoken} ${plainText(subscript)}`,
    text: [...symbol.text, { text: added, script: "sub", derived: true }],
  };
}

/** In a formula, the subscript goes to what moves: prices and indices, but no base value and no constant. */
export function currentSymbol(
  scope: Scope,
  row: Row,
  reference: Pick<Reference, "name" | "previous">,
  subscript?: Text,
): Notation {
  const meaning = subscript && !reference.previous ? meaningOf(scope, row, reference.name) : undefined;
  const moves = meaning && (meaning.kind === "row" || isIndex(scope, row, meaning.variable));
  return subscripted(symbolOf(scope, row, reference), moves ? subscript : []);
}

/** A formula or symbol without what `subscripted` added. */
export const withoutSubscripts = (text: Text): Text => text.filter(({ script, derived }) => !(script && derived));

/** What a row's formula gives. */
export function resultSymbol(scope: Scope, row: Row): Notation {
  return symbolOf(scope, row, { name: canonicalName(row.priceId), previous: false });
}

/** `AP.klein`, `AP_neu` and `AP0` each have a subscript. */
function partsOf(name: string): string[] {
  const [head = name, ...rest] = name.split(/[._]+/).filter(Boolean);
  const [, stem = head, digits] = /^(.*\D)(\d+)$/.exec(head) ?? [];
  return [stem, ...(digits ? [digits] : []), ...rest];
}

const GREEK = new Map(
  "alpha α beta β gamma γ delta δ Delta Δ epsilon ε varepsilon ε eta η theta θ vartheta ϑ kappa κ lambda λ mu μ nu ν pi π rho ρ sigma σ Sigma Σ tau τ phi φ varphi φ Phi Φ psi ψ omega ω Omega Ω"
    .match(/\S+ \S+/g)
    ?.map((pair) => pair.split(" ") as [string, string]),
);

/** A sentence has no graphics, so the user's TeX is reduced to letters, subscripts and superscripts there. */
function fromTex(tex: string, extras: readonly string[]): Notation {
  const letters = (part: string): string =>
    part
      .replace(/\\([A-Za-z]+)\s*/g, (_, command: string) => GREEK.get(command) ?? "")
      .replace(/\\[,;! ]/g, " ")
      .replace(/[{}\\]/g, "");
  const scripts = /([_^])(\{(?:[^{}]|\{[^{}]*\})*\}|\\[A-Za-z]+(?:\{[^{}]*\})?|.)|((?:\\.|[^_^\\])+)/g;
  const runs = Array.from(tex.matchAll(scripts), ([, sign, script = "", plain = ""]): Run =>
    sign ? { text: letters(script), script: sign === "_" ? "sub" : "super" } : { text: letters(plain) },
  );
  const extra = extras.join(",");
  const text = textOf(
    runs,
    extra !== "" && { text: (runs.at(-1)?.script === "sub" ? "," : "") + extra, script: "sub" },
  );
  const endsInSubscript = /^(.*)_(\{(?:[^{}]|\{[^{}]*\})*\}|\w)$/.exec(tex);
  const withExtra = endsInSubscript
    ? `${endsInSubscript[1]}_{${endsInSubscript[2]}${texText(`,${extra}`)}}`
    : `{${tex}}_{${texText(extra)}}`;
  return {
    tex: `{${extra ? withExtra : tex}}`,
    spoken: text.map((run) => plainText([run]).replace(/^,/, "")).join(" "),
    text,
  };
}
