/** One cause can spoil every series of a download, or every file of a folder. A few places say enough. */
import type { Diagnostic } from "../values/diagnostic.ts";
import { groupBy } from "../values/group.ts";

const MOST_OF_A_KIND = 4;

export function fewOfEachKind(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  return groupBy(diagnostics, ({ code }) => code).flatMap((alike) => {
    const more = alike.length - MOST_OF_A_KIND;
    return alike.slice(0, MOST_OF_A_KIND).map((each, index) => {
      if (more <= 0 || index < MOST_OF_A_KIND - 1) return each;
      const { de, en } = each.message;
      const message = {
        de: `${de} Weitere Stellen dieser Art: ${more}.`,
        en: `${en} More places of this kind: ${more}.`,
      };
      return { ...each, message };
    });
  });
}
