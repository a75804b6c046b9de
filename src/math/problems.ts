/** What can be wrong with a formula. These have no place: the caller knows where the TeX came from. */
import type { Localized, Problem } from "../values/diagnostic.ts";

const MAX_QUOTED_LENGTH = 60;

const quoted = (tex: string): string => (tex.length > MAX_QUOTED_LENGTH ? `${tex.slice(0, MAX_QUOTED_LENGTH)}…` : tex);

export const badTex = (tex: string, cause: Localized): Problem => ({
  code: "bad-tex",
  message: {
    de: `Das TeX „${quoted(tex)}“ lässt sich nicht setzen: ${cause.de}.`,
    en: `The TeX "${quoted(tex)}" cannot be typeset: ${cause.en}.`,
  },
  hint: {
    de: "Möglich sind Zeichen, Indizes, Brüche, Klammern, Wurzeln und Summen, etwa \\eta_{\\text{Netz}} oder \\overline{G}.",
    en: "Use signs, scripts, fractions, brackets, roots and sums, such as \\eta_{\\text{Netz}} or \\overline{G}.",
  },
});

export interface MissingGlyph extends Problem {
  readonly character: string;
}

export const isMissingGlyph = (problem: Problem): problem is MissingGlyph => "character" in problem;

export const unicodeName = (character: string): string =>
  `U+${(character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, "0")}`;

export function missingGlyph(character: string): MissingGlyph {
  const code = unicodeName(character);
  return {
    code: "missing-glyph",
    character,
    message: {
      de: `Das Zeichen „${character}“ (${code}) steht in einer Formel, aber die Schrift enthält es nicht.`,
      en: `The character "${character}" (${code}) is in a formula, but the font does not have it.`,
    },
    hint: {
      de: "Ersetzen Sie das Zeichen, oder nennen Sie im Hausstil eine Schrift, die es enthält.",
      en: "Replace the character, or name a font that has it in the house style.",
    },
  };
}

export const tooWide = (part: string): Problem => ({
  code: "formula-too-wide",
  message: {
    de: `Der Formelteil „${quoted(part)}“ ist breiter als die Zeile und lässt sich nicht umbrechen.`,
    en: `The part "${quoted(part)}" of a formula is wider than the line and cannot be broken.`,
  },
  hint: {
    de: "Kürzen Sie das Symbol, oder lagern Sie einen Teil der Formel in eine eigene Variable aus.",
    en: "Shorten the symbol, or move a part of the formula into a variable of its own.",
  },
});
