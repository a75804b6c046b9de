/** Styled text as a list of letters, so that an index into its plain text also cuts its styles. */
import type { Emphasis, OldFootnote, Passage, Place, Span } from "../old-sheet.ts";

export type Style = Partial<Readonly<Record<Emphasis | "equation", boolean>>> & { readonly note?: OldFootnote };
/** `char` is one UTF-16 unit. */
export type Letter = Style & { readonly char: string };
export type Letters = readonly Letter[];

const KINDS = ["bold", "italic", "sub", "sup", "equation"] as const;
/** Word takes bullets and signs from the fonts Symbol and Wingdings, which keep them among the private characters. */
const SYMBOL_SIGNS: Readonly<Record<string, string>> = { "\uf0b4": "×", "\uf0d7": "·", "\uf0a3": "≤", "\uf0b3": "≥" };

const plainSign = (sign: string): string =>
  /[\uf020-\uf03e\uf05b\uf05d]/.test(sign)
    ? String.fromCharCode(sign.charCodeAt(0) - 0xf000)
    : (SYMBOL_SIGNS[sign] ?? "•");

/** Ligatures, mathematical italics and subscript digits become ordinary letters. */
export function lettersOf(text: string, style: Style = {}): Letter[] {
  return text
    .replace(/[ﬀ-ﬆℎ\u{1d400}-\u{1d7ff}]/gu, (each) => each.normalize("NFKC"))
    .replace(/[\ue000-\uf8ff]/g, plainSign)
    .replace(/[‐‑]/g, "-")
    .replace(/[^\S\t\n]/g, " ")
    .replace(/[^\P{Cc}\t\n]|\p{Cf}/gu, "")
    .split("")
    .map((char) => (/[₀-₉]/.test(char) ? { ...style, sub: true, char: char.normalize("NFKC") } : { ...style, char }));
}

export const noteMark = (note: OldFootnote): Letter => ({ char: "\u2063", note });
export const plain = (letters: Letters): string => letters.reduce((text, { char }) => text + char, "");
export const isBlank = (letters: Letters): boolean => letters.every(({ char }) => char.trim() === "");
export const isBold = ({ letters }: { readonly letters: Letters }): boolean =>
  letters.every(({ bold, char }) => bold || !/\p{L}/u.test(char));

export function trimmed(letters: Letters): Letters {
  const text = plain(letters);
  return letters.slice(text.length - text.trimStart().length, text.trimEnd().length);
}

export const joined = (parts: readonly Letters[], between = " "): Letters =>
  parts.filter((part) => !isBlank(part)).flatMap((part, index) => (index > 0 ? [{ char: between }, ...part] : part));

/** `pattern` must be global. */
export function replaced(letters: Letters, pattern: RegExp, change: (found: Letters, at: number) => Letters): Letters {
  const parts: Letters[] = [];
  let end = 0;
  for (const { index, 0: found } of plain(letters).matchAll(pattern)) {
    parts.push(letters.slice(end, index), change(letters.slice(index, index + found.length), index));
    end = index + found.length;
  }
  return [...parts, letters.slice(end)].flat();
}

/** The pieces between the matches of a global pattern. */
export function split(letters: Letters, pattern: RegExp): Letters[] {
  const cuts = [...plain(letters).matchAll(pattern)];
  const starts = [0, ...cuts.map((cut) => cut.index + cut[0].length)];
  return starts.map((start, index) => letters.slice(start, cuts[index]?.index));
}

export const isHyphenated = (line: string): boolean => /[\p{L}\d]-$/u.test(line);

/** Undoes hyphenation, but not in `Mess- und Verrechnungspreis` or `Basis-Arbeitspreis`. */
export function joinLines(lines: readonly Letters[]): Letters {
  const filled = lines.map(trimmed).filter((line) => line.length > 0);
  return filled.flatMap((line, index) => {
    const [text, next] = [plain(line), plain(filled[index + 1] ?? [])];
    if (next === "") return line;
    if (!isHyphenated(text) || /^(und|oder|bzw|sowie|bis|u\.)(?!\p{L})/u.test(next)) return [...line, { char: " " }];
    return /^\p{Ll}/u.test(next) && /\p{L}-$/u.test(text) && !/(www\.|https?:|@)\S*$/.test(text)
      ? line.slice(0, -1)
      : line;
  });
}

export function passageOf(letters: Letters, place: Place): Passage {
  const whole = trimmed(letters);
  const tidy = replaced(whole, /\s+/g, (gap, at) => {
    const shared = KINDS.filter((kind) => whole[at - 1]?.[kind] && whole[at + gap.length]?.[kind]);
    return [
      { ...Object.fromEntries(shared.map((kind) => [kind, true])), char: plain(gap).includes("\n") ? "\n" : " " },
    ];
  });
  const spans: Span[] = [];
  const starts = new Map<(typeof KINDS)[number], number>();
  let text = "";
  for (const letter of [...tidy, { char: "" } as Letter]) {
    if (letter.note) {
      spans.push({ kind: "note", note: letter.note, start: text.length, end: text.length });
      continue;
    }
    for (const kind of KINDS) {
      const start = starts.get(kind);
      if (letter[kind] && start === undefined) starts.set(kind, text.length);
      if (!letter[kind] && start !== undefined && starts.delete(kind)) spans.push({ kind, start, end: text.length });
    }
    text += letter.char;
  }
  return { text, place, spans: spans.sort((a, b) => a.start - b.start) };
}
