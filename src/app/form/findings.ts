/** Puts a finding at the field that it is about, in the form's own words. It runs in the browser. */
import type { Diagnostic, Span } from "../../values/diagnostic.ts";
import type { Path } from "./draft.ts";
import type { Page } from "./page.ts";

export interface Placed extends Diagnostic {
  /** Absent where it is about another file. */
  readonly path: Path | undefined;
}

const offsetOf = ({ line = 0, column = 9999 }: Span): number => line * 10_000 + column;

/** Lines to type into the file, which the form writes itself. */
const YAML_LINES = /:\n[^]*\n/;
const ABOUT_YAML = /: …“|\n/;

/** Keys and their values get the form's German names. */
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
  const sentences = finding.hint.de.replace(YAML_LINES, ". ").split(/(?<=\.) (?=\p{Lu})/u);
  const advice = sentences.filter((each) => !ABOUT_YAML.test(each));
  const message = { ...finding.message, de: inGerman(finding.message.de) };
  const hint = { ...finding.hint, de: inGerman(advice.join(" ")) };
  return { ...finding, message, hint };
}

/** Beside its field, a finding needs no line in the file. */
export function inFormWords<Each extends Diagnostic>({ german }: Page, finding: Each): Each {
  return { ...inPageWords(german, finding), span: undefined, related: [] };
}

/** The key that a place in a file belongs to. */
export function pathTo({ places }: Page, span: Span | undefined): Path | undefined {
  const before = places.filter((each) => each.file === span?.file && offsetOf(each) <= offsetOf(span));
  const path = before.sort((one, other) => offsetOf(one) - offsetOf(other)).at(-1)?.path;
  // The file as a whole has the place of its first key.
  return path?.[0] === "format" ? [] : path;
}

export function placed(page: Page, finding: Diagnostic): Placed {
  const owner = pathTo(page, finding.span);
  if (!owner) return { ...finding, path: undefined };
  const missing = finding.code === "missing-key" ? /^Hier fehlt „(\w+)“/.exec(finding.message.de)?.[1] : undefined;
  return { ...inFormWords(page, finding), path: missing ? [...owner, missing] : owner };
}
