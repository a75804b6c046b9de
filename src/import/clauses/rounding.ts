/** What a sheet says about rounding: "auf zwei Nachkommastellen kaufmännisch gerundet". */

export interface RoundingRule {
  /** A term is a part of the formula, such as a quotient or the sum in brackets. */
  readonly of: "price" | "index" | "term";
  /** The words that say what is rounded. */
  readonly subject: string;
  readonly steps: string[];
}

const COUNTS = ["null", "ein", "zwei", "drei", "vier", "fünf", "sechs"];
const PLACES = /auf (?:\p{Ll}+ )?(\d|eine?|zwei|drei|vier|fünf|sechs) (?:Nachkomma|Dezimal|Komma)?[sS]tellen?/u;
const SUBJECTS = [
  ["term", /Faktor|faktor|Quotient|Summand|Klammer|Verhältnis|Elemente|Glieder|Zwischen/],
  ["index", /Inde?[xi]|index|Mittelwert|Durchschnitt|Die Werte/],
  ["price", /[pP]reis|Ergebnis|[eE]ntgelt/],
] as const;

export function roundingsIn(sentence: string): RoundingRule[] {
  const parts = sentence.split(PLACES);
  const rules: RoundingRule[] = [];
  if (!/rund|abgeschnitten|angegeben/i.test(sentence)) return rules;
  for (let at = 1; at < parts.length; at += 2) {
    const [subject = "", count = "", after = ""] = parts.slice(at - 1);
    const of = SUBJECTS.find(([, words]) => words.test(subject))?.[0];
    if (of && !/brutto/i.test(subject)) rules.push({ of, subject, steps: [] });
    const places = /\d/.test(count) ? count : COUNTS.findIndex((word) => count.startsWith(word));
    const [verb = ""] = after.split(/,| und (?!ab)/);
    const isCut = /abgeschnitten|ohne (?:Auf- und Ab)?[rR]undung|(?<!(?:oder|bzw\.|und) )abgerundet/.test(verb);
    const mode = isCut ? "down " : /(?<!(?:oder|bzw\.|und) )aufgerundet/.test(verb) ? "up " : "";
    // Places that are only computed before the rounding change nothing.
    const isComputed = !isCut && /rechnet|ermittelt/.test(verb) && !/rund/.test(verb) && at + 2 < parts.length;
    if (!isComputed && !/brutto/i.test(subject)) rules.at(-1)?.steps.push(mode + places);
  }
  return rules.filter(({ steps }) => steps.length > 0);
}
