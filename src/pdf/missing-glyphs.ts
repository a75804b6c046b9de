/** A character that the font lacks would print as an empty box, so each one is an error. */
import { type Diagnostic, error, InputError } from "../values/diagnostic.ts";
import type { Font } from "./text/font.ts";

const CONTEXT_LENGTH = 20;

export class MissingGlyphs extends InputError {
  /** `characters` names each once, so that a caller can look for them in the user's files. */
  constructor(
    diagnostics: readonly Diagnostic[],
    readonly characters: string[],
  ) {
    super(diagnostics);
  }
}

/** Collects the missing characters of one document, each with the first text that it stands in. */
export class GlyphCheck {
  private readonly found = new Map<string, Diagnostic>();

  check(text: string, font: Font, surroundings = text): void {
    for (const character of text) {
      if (font.has(character) || this.found.has(character)) continue;
      this.found.set(character, missingGlyph(character, font.name, excerpt(surroundings, character)));
    }
  }

  /** `others` are further faults of the same run. */
  throwIfAny(others: readonly Diagnostic[]): void {
    const all = [...this.found.values(), ...others];
    const characters = new Set(all.flatMap(characterNamedIn));
    if (characters.size > 0) throw new MissingGlyphs(all, [...characters]);
  }
}

/** The layout of formulas reports its missing characters by their code points too. */
function characterNamedIn({ code, message }: Diagnostic): string[] {
  const digits = code === "missing-glyph" ? /\(U\+([\dA-F]+)\)/.exec(message.en)?.[1] : undefined;
  return digits === undefined ? [] : [String.fromCodePoint(Number.parseInt(digits, 16))];
}

function excerpt(text: string, character: string): string {
  const characters = Array.from(text.replace(/\s+/g, " "));
  const at = characters.indexOf(character);
  const [start, end] = [Math.max(0, at - CONTEXT_LENGTH), at + CONTEXT_LENGTH + 1];
  return (start > 0 ? "…" : "") + characters.slice(start, end).join("").trim() + (end < characters.length ? "…" : "");
}

function missingGlyph(character: string, font: string, text: string): Diagnostic {
  const code = `U+${(character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, "0")}`;
  return error({
    code: "missing-glyph",
    message: {
      de: `Der Schrift ${font} fehlt das Zeichen „${character}“ (${code}) in „${text}“.`,
      en: `The font ${font} lacks the character "${character}" (${code}) in "${text}".`,
    },
    hint: {
      de: "Ersetzen Sie das Zeichen, oder wählen Sie im Hausstil eine Schrift, die es enthält.",
      en: "Replace the character, or choose a font that has it in the house style.",
    },
  });
}
