import { distance } from "fastest-levenshtein";
import type { Localized } from "./diagnostic.ts";

const MOST_LISTED = 12;

/** The known word that `typed` is most likely a slip for, if any is close. */
export function nearest(typed: string, known: Iterable<string>): string | undefined {
  let best: string | undefined;
  let leastEdits = Math.max(2, Math.floor(typed.length / 3)) + 1;
  for (const candidate of known) {
    const edits = distance(typed.toLowerCase(), candidate.toLowerCase());
    if (edits < leastEdits && edits < Math.max(typed.length, candidate.length)) [best, leastEdits] = [candidate, edits];
  }
  return best;
}

/** The hint for an unknown word: the nearest known one, or else the choice. */
export function suggest(typed: string, known: Iterable<string>): Localized {
  const all = [...new Set(known)];
  const best = nearest(typed, all);
  if (best !== undefined) return { de: `Meinten Sie „${best}“?`, en: `Did you mean "${best}"?` };
  if (all.length === 0)
    return { de: "Legen Sie es an, oder entfernen Sie es hier.", en: "Define it, or remove it here." };
  const listed = all.slice(0, MOST_LISTED).join(", ") + (all.length > MOST_LISTED ? ", …" : "");
  return { de: `Zur Wahl stehen: ${listed}.`, en: `Choose from: ${listed}.` };
}
