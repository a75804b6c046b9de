/** Puts a finding at the field that it is about, in the form's own words. It runs in the browser. */
import type { Diagnostic, Span } from "../../values/diagnostic.ts";
import type { Path } from "./draft.ts";
import type { Page } from "./page.ts";

export interface Placed extends Diagnostic {
  /** Absent where it is about another file. */
  readonly path: Path | undefined;
}

const offsetOf = ({ line = 0, column = 9999 }: Span): number => line * 10_000 + column;

/** A sentence that tells what to type into the file. */
const ABOUT_YAML = /„#? ?[a-z_ ]+: |\n|\[/;

export function placed({ places, german }: Page, finding: Diagnostic): Placed {
  const { span, code, message, hint } = finding;
  const before = places.filter((each) => each.file === span?.file && offsetOf(each) <= offsetOf(span));
  const owner = before.sort((one, other) => offsetOf(one) - offsetOf(other)).at(-1)?.path;
  if (!owner) return { ...finding, path: undefined };
  const missing = code === "missing-key" ? /^Hier fehlt „(\w+)“/.exec(message.de)?.[1] : undefined;
  // The file as a whole has the place of its first key.
  const isWhole = owner[0] === "format";
  const inGerman = (text: string): string =>
    text.replace(/„([a-z_]+)“/g, (quoted, key: string) => (Object.hasOwn(german, key) ? `„${german[key]}“` : quoted));
  const advice = hint.de.split(/(?<=\.) (?=\p{Lu})/u).filter((sentence) => !ABOUT_YAML.test(sentence));
  return {
    ...finding,
    path: [...(isWhole ? [] : owner), ...(missing ? [missing] : [])],
    message: { ...message, de: inGerman(message.de) },
    hint: { ...hint, de: inGerman(advice.join(" ")) },
  };
}
