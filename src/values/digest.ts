/** One cause can spoil every line of a download, or every sheet of a batch. Of each kind, a reader gets about a screen. */
import { type Diagnostic, placeOf } from "./diagnostic.ts";

const SHOWN_IN_FULL = 5;
const LISTED_BY_PLACE = 20;
/** More diagnostics of one kind than these change nothing that is shown, so nobody needs to collect them. */
export const ENOUGH_OF_A_KIND: number = SHOWN_IN_FULL + LISTED_BY_PLACE + 1;

export class Digest {
  private readonly kinds = new Map<string, Map<string, Diagnostic>>();

  /** Those to show in full: the first few of each kind, each once. */
  admit(diagnostics: readonly Diagnostic[]): Diagnostic[] {
    return diagnostics.filter((each) => {
      const kind = `${each.severity} ${each.code}`;
      const key = [each.span && placeOf(each.span), each.span?.column, each.message.en].join("\n");
      const known = this.kinds.get(kind) ?? new Map<string, Diagnostic>();
      if (known.has(key) || known.size === ENOUGH_OF_A_KIND) return false;
      this.kinds.set(kind, known.set(key, each));
      return known.size <= SHOWN_IN_FULL;
    });
  }

  /** For each kind, one diagnostic with the places of those that were held back. */
  rest(): Diagnostic[] {
    return [...this.kinds.values()].flatMap((known) => {
      const held = [...known.values()].slice(SHOWN_IN_FULL);
      const [first, second] = held;
      if (!first || !second) return held;
      const places = held.map(({ span }, at) => (span && at < LISTED_BY_PLACE ? placeOf(span) : "…"));
      const list = [...new Set(places)].join(", ");
      const message = { de: `Weitere Stellen dieser Art: ${list}`, en: `More places of this kind: ${list}` };
      return { severity: first.severity, code: first.code, message, hint: CORRECT_AND_REPEAT };
    });
  }
}

export function digestOf(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  const digest = new Digest();
  return [...digest.admit(diagnostics), ...digest.rest()];
}

const CORRECT_AND_REPEAT = {
  de: "Beheben Sie zuerst die gezeigten Stellen. Danach erscheinen die nächsten.",
  en: "Put right the places that are shown. The next ones then appear.",
};
