/**
 * Whether a drawn formula says what its line of text does. Brackets and fraction bars can be shapes, braces have labels,
 * and a subscript may be drawn before or after a superscript. What remains are the names, digits and signs, in order.
 */
import { plainText } from "../../sheet/text.ts";
import type { Passage } from "./script.ts";
import { keyOf } from "./shown.ts";

export function showsFormula(shown: string, { text, tex = "" }: Passage): boolean {
  const said = folded(plainText(text));
  const onTheLine = folded(plainText(text.filter(({ script }) => !script)));
  // A brace that wraps has its label on each line.
  const labels = all(tex, BRACE_LABEL).map(folded);
  const drawn = labels.reduce(
    (rest, label) => (said.includes(label) ? rest : rest.replaceAll(label, "")),
    folded(shown),
  );
  return (
    isSubsequence(all(onTheLine, /[A-Za-z\d,+·=≈%-]/g), drawn) &&
    sorted(drawn, DIGITS) === sorted(said, DIGITS) &&
    isSubsequence(sorted(drawn, OTHERS).split(""), sorted(folded(tex.replaceAll("\\,", "")), OTHERS))
  );
}

const BRACE_LABEL = /(?<=_\{\\text\{)[^{}]{5,}(?=\}\})/g;
const DIGITS = /\p{N}/gu;
/** None of these may be drawn more often than the TeX has it. */
const OTHERS = /[A-Za-z+,-]/g;

const sorted = (text: string, pattern: RegExp): string => all(text, pattern).sort().join("");

const folded = (text: string): string => keyOf(text.normalize("NFKD")).replace(/[⋅∙]/g, "·");

const all = (text: string, pattern: RegExp): string[] => text.match(pattern) ?? [];

function isSubsequence(characters: readonly string[], text: string): boolean {
  let next = 0;
  return characters.every((character) => (next = text.indexOf(character, next) + 1) > 0);
}
