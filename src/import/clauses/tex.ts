/** TeX as it would be typed on a line, so that one reader serves for equations and for typed formulas. */
import { MAX_FORMULA_LENGTH } from "../../formula/parse.ts";

const SIGNS: Readonly<Record<string, string>> = {
  cdot: " * ",
  times: " * ",
  ast: " * ",
  bullet: " * ",
  div: "/",
  approx: " = ",
  geq: "≥",
  ge: "≥",
  leq: "≤",
  le: "≤",
  sum: "Σ",
  euro: "€",
  eta: "η",
  alpha: "α",
  beta: "β",
  Delta: "Δ",
  min: "min",
  max: "max",
  lbrack: "[",
  rbrack: "]",
  "%": " %",
  "{": "(",
  "}": ")",
};
const ONLY_LOOKS = /^(?:left|right|[bB]igg?[lr]?|text\w*|math\w+|operatorname|mbox|displaystyle|q?quad)$/;
const TOKEN = /\\[a-zA-Z]+|\\?./gs;

/** A command that is not known keeps its backslash, so that no formula is read without it. */
export function plainTex(tex: string): string {
  if (tex.length > MAX_FORMULA_LENGTH) return tex;
  const tokens = (tex.match(TOKEN) ?? []).toReversed();
  const argument = (): string => {
    while (tokens.at(-1) === " ") tokens.pop();
    return next("").trim();
  };
  const group = (): string => {
    let text = "";
    while (tokens.length > 0 && tokens.at(-1) !== "}") text += next(text);
    tokens.pop();
    return text;
  };
  const next = (before: string): string => {
    const token = tokens.pop() ?? "";
    const command = /^\\(.+)/s.exec(token)?.[1];
    if (token === "{") return group();
    if (token === "_") return `_${argument().replaceAll(" ", "")}`;
    if (token === "^")
      return `^${argument().replace(/.*[-+*/].*/, "($&)")}`.replace(/(?<=^)\^([23])$/, (_, power) =>
        "²³".charAt(power - 2),
      );
    if (command === undefined) return token.replace(/[~&]/, " ");
    if (/^[dt]?frac$/.test(command)) return fraction(argument(), argument(), before);
    if (command === "sqrt") return `√(${argument()})`;
    if (/^(?:under|over)brace$/.test(command)) {
      const inner = argument();
      if (/^[_^]$/.test(tokens.at(-1) ?? "")) next("");
      return inner;
    }
    return SIGNS[command] ?? (ONLY_LOOKS.test(command) ? "" : /^\W$/.test(command) ? " " : token);
  };
  return group().replace(/\s+/g, " ").trim();
}

function fraction(above: string, below: string, before: string): string {
  const isSingle = /^(?:[\p{L}\d_, ]+|[\d.,]+ ?(?:€|ct|EUR)\S*)$/u.test(below) && !/^[\d.,]+ ?\p{Lu}[^U]/u.test(below);
  const text = `${/[-+−–]/.test(above) ? `(${above})` : above}/${isSingle ? below : `(${below})`}`;
  return /\/\s*$/.test(before) ? `(${text})` : ` ${text} `;
}
