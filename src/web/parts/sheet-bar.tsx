import type { JSX } from "preact";
import type { TariffSummary } from "../../app/steps/overview.ts";
import type { Edit } from "../../app/steps/session.ts";
import { addressOf, changeDate, type Sheet } from "../route.ts";
import { counted } from "../words.ts";
import { DateField } from "./date-field.tsx";

interface Props {
  readonly sheet: Sheet;
  readonly summary: TariffSummary | undefined;
  readonly edits: readonly Edit[];
}

/** Which sheet all steps are about: the tariff, and the date to pick. */
export function SheetBar({ sheet, summary, edits }: Props): JSX.Element {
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
      <DateField label="Preise gültig ab" date={sheet.date} onPick={changeDate} />
    </div>
  );
}
