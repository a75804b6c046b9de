/** What the import could not read or prove. It never guesses, so a person has to answer. */
import type { Amount } from "../values/amount.ts";
import type { Language, Problem } from "../values/diagnostic.ts";
import type { Passage, Place, Range } from "./old-sheet.ts";

/** Its `message` says what is open, and its `hint` what to do in the new files. */
export interface Question extends Problem {
  /** Absent where the sheet as a whole is meant. */
  readonly place?: Place;
  /** The old sheet's words that it is about. */
  readonly words?: string;
  /** Where a figure of the old sheet is not the one that follows from the rest of it. */
  readonly printed?: Amount;
  readonly computed?: Amount;
}

const CONTEXT = 60;

/** A question about a passage. Of a long one it quotes the whole words around `range`. */
export function ask(problem: Problem, { text, place }: Passage, range: Range = { start: 0, end: CONTEXT }): Question {
  const [from, to] = [Math.max(0, range.start - CONTEXT), range.end + CONTEXT];
  let words = text.slice(from, to).replaceAll("\n", " ");
  if (from > 0) words = words.replace(/^\S* /, "… ");
  if (to < text.length) words = words.replace(/ \S*$/, " …");
  return { ...problem, place, words };
}

/** Such as `Seite 2, „Messpreis | 148,00 | 167,12“`; empty if the sheet as a whole is meant. */
export function whereOf({ place, words }: Question, language: Language): string {
  const [page, line, quoted] = language === "de" ? ["Seite", "Zeile", `„${words}“`] : ["page", "line", `"${words}"`];
  const where = place && ("page" in place ? `${page} ${place.page}` : `${line} ${place.line}`);
  return [where, words && quoted].filter(Boolean).join(", ");
}
