/** A round as `publish --json` prints it, and as the library gives it. */
import type { Language } from "../../values/diagnostic.ts";
import type { RoundSheet } from "../../values/results.ts";
import { changesAsJson, type ChangesJson } from "../diff.ts";
import type { Round } from "./plan.ts";

/** `kept` is what publishing gave, and is absent if nothing was written. */
export function roundAsJson(
  { date, sheets }: Round,
  kept: ReadonlyMap<string, string> | undefined,
  language: Language,
): { date: string; published: boolean; sheets: RoundSheet<ChangesJson>[] } {
  return {
    date,
    published: kept !== undefined,
    sheets: sheets.map(({ tariff, path, sha256, action, approval, questions, changes, stayed, outdated }) => ({
      source: tariff.file,
      tariff: tariff.id,
      path,
      sha256,
      action,
      needs_approval: approval !== undefined,
      questions: questions.map(({ answer }) => answer),
      compared_with: changes?.old.file ?? null,
      changes: changes ? changesAsJson(changes, language) : null,
      stayed_in_force: stayed.map(({ name, label, value, unit, since }) => ({
        name,
        label,
        value: value.toString(),
        unit,
        since: since ?? null,
      })),
      replaced_as: kept?.get(path) ?? null,
      outdated,
    })),
  };
}
