/**
 * Whether a drawn formula says what its line of text does. Brackets and fraction bars can be shapes, braces have labels,
 * and a subscript may be drawn before or after a superscript. What remains are the names, digits and signs, in order.
 */
import { plainText } from "../../sheet/text.ts";
import type { Passage } from "./script.ts";
import { keyOf } from "./shown.ts";

export function showsFormula(shown: string, { text, tex = "" }: Passage): boolean {
  const drawn = folded(shown);
  const onTheLine = folded(plainText(text.filter(({ script }) => !script)));
  const [digits, wanted] = [all(drawn, /\p{N}/gu), all(folded(plainText(text)), /\p{N}/gu)];
  const lettersAndSigns = (source: string): string[] => all(source, /[A-Za-z+,-]/g);
  return (
    isSubsequence(all(onTheLine, /[A-Za-z\d,+·=≈%-]/g), drawn) &&
    digits.sort().join() === wanted.sort().join() &&
    isSubsequence(
      lettersAndSigns(drawn).sort(),
      lettersAndSigns(folded(tex.replaceAll("\\,", "")))
        .sort()
        .join(""),
    )
  );
}

const folded = (text: string): string => keyOf(text.normalize("NFKD")).replace(/[⋅∙]/g, "·");

const all = (text: string, pattern: RegExp): string[] => text.match(pattern) ?? [];

function isSubsequence(characters: readonly string[], text: string): boolean {
  let next = 0;
  return characters.every((character) => (next = text.indexOf(character, next) + 1) > 0);
}
