/** Ties typed footnotes to their marks: raised numbers or letters, and stars. */
import type { OldFootnote } from "../old-sheet.ts";
import type { Part } from "./layout.ts";
import { type Letters, noteMark, passageOf, plain, replaced } from "./letters.ts";

const RAISED_DIGITS = "⁰¹²³⁴⁵⁶⁷⁸⁹";
const RAISED = `[${RAISED_DIGITS}]{1,2}⁾?|[ᵃᵇᶜᵈᵉ]⁾`;
const OPENING = new RegExp(String.raw`^(${RAISED}|\*{1,4}\)?|\d\d?\)|\d(?= \p{Lu}.*\.$))\s*(?=\S)`, "u");
/** The exponent of m² is no mark, and neither is a star that multiplies or stands inside a word. */
const MARK = new RegExp(
  String.raw`(?<=\S) ?(?!(?<=(?<!\p{L})[ck]?m ?)[²³](?!⁾))(?:(?:${RAISED})(?:,(?=${RAISED}))?|\*{1,4}\)?(?=$|[\s.,:;)])(?! [\d(]))`,
  "gu",
);

const keyOf = (mark: string): string => mark.normalize("NFKC").replace(/[\s),]/g, "");

/** Raised marks get characters of their own. So "m³" has one spelling, and 12,50¹ is never read as 12,501. */
function withRaisedSigns(letters: Letters): Letters {
  return letters.map((letter, index) => {
    if (!letter.sup) return letter;
    const isLettered = letters[index + 1]?.char === ")" && !letters[index - 1]?.sup;
    const char = `${RAISED_DIGITS}⁾${isLettered ? "ᵃᵇᶜᵈᵉ" : ""}`["0123456789)abcde".indexOf(letter.char)];
    return char || /[*,\s]/.test(letter.char) ? { ...letter, sup: false, char: char ?? letter.char } : letter;
  });
}

function mapLetters(part: Part, change: (letters: Letters) => Letters): Part {
  if (part.kind === "picture") return part;
  if (part.kind === "text") return { ...part, letters: change(part.letters) };
  return { ...part, rows: part.rows.map((row) => row.map((cell) => ({ ...cell, letters: change(cell.letters) }))) };
}

export function withFootnotes(read: readonly Part[]): { parts: Part[]; footnotes: OldFootnote[] } {
  const parts = read.map((part) => mapLetters(part, withRaisedSigns));
  const openings = parts.flatMap((part, index) => {
    const [opening, mark = ""] = (part.kind === "text" && OPENING.exec(plain(part.letters))) || [];
    if (!opening || part.kind !== "text") return [];
    const note: OldFootnote = { mark: keyOf(mark), passage: passageOf(part.letters.slice(opening.length), part.place) };
    const leadsTable = parts[index + 1]?.kind === "table" && /(:|[^.])$/.test(note.passage.text);
    return [{ note, index, isSure: !/^\d/.test(mark), leadsTable }];
  });
  // A number on the line is a clause's or an item's, if a raised one says the same.
  const candidates = openings.filter(
    ({ isSure, note }) => isSure || !openings.some((other) => other.isSure && other.note.mark === note.mark),
  );
  // A footnote cannot hold a table. Numbering the others anew would give two notes one mark, so all stay as typed.
  if (candidates.some(({ leadsTable, isSure, note }) => leadsTable && isSure && /\d/.test(note.mark)))
    return { parts, footnotes: [] };

  const used = new Set<(typeof candidates)[number]>();
  const marked = parts.map((part, index) =>
    mapLetters(part, (letters) =>
      replaced(letters, MARK, (mark) => {
        const isTimes = plain(mark).includes("*") && plain(letters).includes("=");
        const named = candidates.filter(({ note }) => !isTimes && note.mark === keyOf(plain(mark)));
        // Each page may count from 1 again.
        const meant = named.find((each) => each.index > index) ?? named.findLast((each) => each.index < index);
        if (!meant) return mark;
        used.add(meant);
        return [noteMark(meant.note)];
      }),
    ),
  );
  const notes = candidates.filter((each) => used.has(each));
  const taken = new Set(notes.map(({ index }) => index));
  return { parts: marked.filter((_, index) => !taken.has(index)), footnotes: notes.map(({ note }) => note) };
}
