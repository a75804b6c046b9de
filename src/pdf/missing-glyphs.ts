/** A character that the font lacks would print as an empty box, so each one is an error. */
import type { Font } from "../fonts/font.ts";
import { isMissingGlyph, type MissingGlyph, unicodeName } from "../math/problems.ts";
import { type Diagnostic, error, InputError } from "../values/diagnostic.ts";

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

  /** Whether the font has all characters of the text. */
  check(text: string, font: Font, surroundings = text): boolean {
    let isComplete = true;
    for (const character of text) {
      if (font.has(character)) continue;
      isComplete = false;
      if (!this.found.has(character))
        this.found.set(character, error(missingGlyph(character, font.name, excerpt(surroundings, character))));
    }
    return isComplete;
  }

  /** `others` are further faults of the same run. */
  throwIfAny(others: readonly Diagnostic[]): void {
    const all = [...this.found.values(), ...others];
    const characters = new Set(all.flatMap((each) => (isMissingGlyph(each) ? [each.character] : [])));
    if (characters.size > 0) throw new MissingGlyphs(all, [...characters]);
  }
}

function excerpt(text: string, character: string): string {
  const characters = Array.from(text.replace(/\s+/g, " "));
  const at = characters.indexOf(character);
  const [start, end] = [Math.max(0, at - CONTEXT_LENGTH), at + CONTEXT_LENGTH + 1];
  return (start > 0 ? "…" : "") + characters.slice(start, end).join("").trim() + (end < characters.length ? "…" : "");
}

function missingGlyph(character: string, font: string, text: string): MissingGlyph {
  const code = unicodeName(character);
  return {
    code: "missing-glyph",
    character,
    message: {
      de: `Der Schrift ${font} fehlt das Zeichen „${character}“ (${code}) in „${text}“.`,
      en: `The font ${font} lacks the character "${character}" (${code}) in "${text}".`,
    },
    hint: {
      de: "Ersetzen Sie das Zeichen, oder wählen Sie im Hausstil eine Schrift, die es enthält.",
      en: "Replace the character, or choose a font that has it in the house style.",
    },
  };
}
