/** The ways in which a table says that a value is not final: a flag, a remark, or a mark that a footnote explains. */
import { textOf } from "../grid/grid.ts";
import { PROVISIONAL, SAYS_PROVISIONAL, withoutFootnote } from "../words.ts";
import type { Layout } from "./layout.ts";

/** `marked` are the value and its period, `remarks` the cells beside it. */
export type IsProvisional = (marked: readonly string[], remarks: readonly string[]) => boolean;

const FOOTNOTE = /^(?:\*+|†|[([]?[\d⁰¹²³⁴-⁹][)⁾\]]|[⁰¹²³⁴-⁹]|[a-c]\))/u;

/** Equal for `¹`, `1)` and `[1]`. */
const bareMark = (mark: string): string => mark.normalize("NFKC").replace(/[ ()[\]]/g, "");

export function provisionalIn({ titles, body }: Layout): IsProvisional {
  const notes = [...titles, ...body.map(textOf)].filter((text) => SAYS_PROVISIONAL.test(text));
  const marks = new Set(notes.flatMap((note) => FOOTNOTE.exec(note) ?? []).map(bareMark));
  const hasMark = (cell: string): boolean =>
    marks.size > 0 && marks.has(bareMark(cell.slice(withoutFootnote(cell).length)));
  return (marked, remarks) =>
    marked.some((cell) => hasMark(cell) || SAYS_PROVISIONAL.test(cell)) ||
    remarks.some((cell) => PROVISIONAL.test(cell) || SAYS_PROVISIONAL.test(cell));
}
