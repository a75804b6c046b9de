/** Puts a finding at the field that it is about, in the form's own words. It runs in the browser. */
import type { Diagnostic, Hint, Span } from "../../values/diagnostic.ts";
import type { Path } from "./draft.ts";
import type { Page } from "./page.ts";

export interface Placed extends Diagnostic {
  /** Absent where it is about another file. */
  readonly path: Path | undefined;
}

const offsetOf = ({ line = 0, column = 9999 }: Span): number => line * 10_000 + column;

/** Takes the hint that is meant for the page, and gives keys and their values the German names that the form has. */
export function inPageWords<Each extends Diagnostic>(german: Page["german"], finding: Each): Each {
  const names = new Map(Object.entries(german));
  // A bare value, as in „role: fuel“ oder „cost“, belongs to the key that was named last.
  let last = "";
  const inGerman = (text: string): string =>
    text.replace(/„([a-z_]+)(?:: ([^“]*))?“/g, (_, word: string, value?: string) => {
      if (!names.has(word)) return `„${names.get(`${last}: ${word}`) ?? word}“`;
      last = word;
      return `„${names.get(word)}${value ? `: ${names.get(`${word}: ${value}`) ?? value}` : ""}“`;
    });
  const { de, onPage = de, ...hint }: Hint = finding.hint;
  const message = { ...finding.message, de: inGerman(finding.message.de) };
  return { ...finding, message, hint: { ...hint, de: inGerman(onPage) } };
}

/** Beside its field, a finding needs no line in the file. */
export function inFormWords<Each extends Diagnostic>({ german }: Page, finding: Each): Each {
  return { ...inPageWords(german, finding), span: undefined, related: [] };
}

/** The key that a place in a file belongs to. */
export function pathTo({ places }: Page, span: Span | undefined): Path | undefined {
  const before = places.filter((each) => each.file === span?.file && offsetOf(each) <= offsetOf(span));
  const path = before.sort((one, other) => offsetOf(one) - offsetOf(other)).at(-1)?.path;
  // A finding about the whole file points at the first key, `format`, but is not about that key.
  return path?.[0] === "format" ? [] : path;
}

export function placed(page: Page, finding: Diagnostic & { readonly key?: string }): Placed {
  const owner = pathTo(page, finding.span);
  if (!owner) return { ...finding, path: undefined };
  // A missing key has no place in the file, so its finding points at the mapping that lacks it.
  return { ...inFormWords(page, finding), path: finding.key ? [...owner, finding.key] : owner };
}
