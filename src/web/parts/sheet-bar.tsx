import type { JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import type { TariffSummary } from "../../server/overview.ts";
import type { Edit } from "../../server/workspace.ts";
import { parseDay } from "../../values/day.ts";
import { addressOf, type Sheet, type Step } from "../route.ts";
import { counted } from "../words.ts";

interface Props {
  readonly step: Step;
  readonly sheet: Sheet;
  readonly summary: TariffSummary | undefined;
  readonly edits: readonly Edit[];
}

/** Which sheet all steps are about: the tariff, and the date to pick. */
export function SheetBar({ step, sheet, summary, edits }: Props): JSX.Element {
  // Not bound to the route on every render, which would undo a date that is half typed.
  const field = useRef<HTMLInputElement>(null);
  const show = (): void => {
    if (field.current && field.current.value !== sheet.date) field.current.value = sheet.date;
  };
  useEffect(show, [sheet.date]);
  const pick = (): void => {
    const date = parseDay(field.current?.value ?? "");
    if (date) location.replace(addressOf(step, { ...sheet, date }));
  };
  const [unsaved] = edits;
  return (
    <div class="sheet-bar">
      <div class="titles">
        <h1>{summary?.title ?? sheet.tariff}</h1>
        <p class="quiet">{[summary?.subtitle, summary?.supplier].filter(Boolean).join(" · ") || sheet.tariff}</p>
      </div>
      {unsaved && (
        <a class="badge warning" href={addressOf("bearbeiten", sheet, { file: unsaved.path })}>
          {counted(edits.length, "Datei", "Dateien")} nicht gespeichert
        </a>
      )}
      <label class="inline">
        Preise gültig ab
        <input ref={field} type="date" min="1900-01-01" max="2199-12-31" onInput={pick} onBlur={show} />
      </label>
    </div>
  );
}
