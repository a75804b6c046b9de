/** Chooses the font for each character: the sheet's own wherever it can, KaTeX's for signs that it lacks. */
import { Font } from "../fonts/font.ts";
import { BoundedCache, cached, oncePer } from "../values/cache.ts";
import type { Assets } from "../values/files.ts";

/** The bytes of the body fonts. What is derived from them is cached by their identity. */
export interface FormulaFace {
  readonly regular: Uint8Array;
  readonly bold: Uint8Array;
  readonly italic: Uint8Array;
}

/** `Size1` to `Size4` hold large brackets and operators. */
export type FontName = keyof FormulaFace | `Size${1 | 2 | 3 | 4}`;

export interface Glyph {
  readonly font: Uint8Array;
  readonly text: string;
}

/** Signs of mathematics that text fonts know under another code. */
const LOOKALIKES: Readonly<Record<string, string>> = {
  "⋅": "·",
  "∗": "*",
  "∣": "|",
  "\u00b5": "\u03bc",
  "\u00a0": " ",
  "\u202f": " ",
  "\u2011": "-",
};

const loadedFrom = oncePer((_assets: Assets) => new Map<string, Uint8Array>());

function katexFont(assets: Assets, name: string): Uint8Array {
  return cached(loadedFrom(assets), name, () => assets(`fonts/KaTeX_${name}-Regular.ttf`));
}

const MAX_REMEMBERED_CHARACTERS = 1000;

const known = oncePer((assets: Assets) =>
  oncePer((regular: Uint8Array) =>
    oncePer((bold: Uint8Array) => oncePer((italic: Uint8Array) => new Fonts({ regular, bold, italic }, assets))),
  ),
);

/** The same object for the same files, so that what it has found out lasts from sheet to sheet. */
export const fontsOf = ({ regular, bold, italic }: FormulaFace, assets: Assets): Fonts =>
  known(assets)(regular)(bold)(italic);

export class Fonts {
  private readonly found = new BoundedCache<Glyph | undefined>(MAX_REMEMBERED_CHARACTERS);

  constructor(
    readonly face: FormulaFace,
    private readonly assets: Assets,
  ) {}

  /** `undefined` if no font has the character. Private-use characters count as missing, since PDF/A forbids them. */
  find(name: FontName, character: string): Glyph | undefined {
    return this.found.get(name + character, () => this.search(name, character));
  }

  private search(name: FontName, character: string): Glyph | undefined {
    if (/[\p{Co}\p{Cc}]/u.test(character)) return undefined;
    const lookalike = LOOKALIKES[character] ?? character;
    const spellings = character === "\u00b5" ? [character, lookalike] : [lookalike, character];
    for (const font of this.candidates(name)) {
      const text = spellings.find((spelling) => Font.of({ bytes: font }).has(spelling));
      if (text !== undefined) return { font, text };
    }
    return undefined;
  }

  private *candidates(name: FontName): Generator<Uint8Array> {
    yield name === "regular" || name === "bold" || name === "italic" ? this.face[name] : katexFont(this.assets, name);
    yield this.face.regular;
    yield katexFont(this.assets, "Main");
  }
}
