/** A round as `publish --json` prints it, and as the library gives it. */
import type { Language } from "../../values/diagnostic.ts";
import { changesAsJson, type ChangesJson } from "../diff.ts";
import type { PlannedSheet, Question, Round } from "./plan.ts";

export interface SheetJson extends Pick<PlannedSheet, "path" | "sha256" | "action" | "outdated"> {
  readonly source: string;
  readonly tariff: string;
  readonly needs_approval: boolean;
  readonly questions: readonly Question["answer"][];
  readonly compared_with: string | null;
  readonly changes: ChangesJson | null;
  readonly stayed_in_force: readonly (Record<"name" | "label" | "value" | "unit", string> & { since: string | null })[];
  readonly replaced_as: string | null;
}

/** `kept` is what publishing gave, and is absent if nothing was written. */
export function roundAsJson(
  { date, sheets }: Round,
  kept: ReadonlyMap<string, string> | undefined,
  language: Language,
): { date: string; published: boolean; sheets: SheetJson[] } {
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
