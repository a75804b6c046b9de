import type { JSX } from "preact";
import type { TariffSummary } from "../../app/round/overview.ts";
import type { UnsavedText } from "../../app/steps/session.ts";
import type { Scope } from "./scope.ts";
import { addressOf, changeDate } from "../route.ts";
import { counted } from "../words.ts";
import { DateField } from "../parts/date-field.tsx";

interface Props {
  readonly scope: Scope;
  readonly summary: TariffSummary | undefined;
  readonly edits: readonly UnsavedText[];
}

/** Which sheets the step is about: the tariff or the round, and the date to pick. */
export function SheetBar({ scope: { sheet, tariffs, date }, summary, edits }: Props): JSX.Element {
  const [[unsaved], [tariff]] = [edits, tariffs];
  return (
    <div class="sheet-bar">
      <div class="titles">
        <h1>{sheet ? (summary?.title ?? tariff) : `Runde mit ${tariffs.length} Tarifen`}</h1>
        <p class="quiet">{[summary?.subtitle, summary?.supplier].filter(Boolean).join(" · ") || sheet?.tariff}</p>
      </div>
      {sheet && !!summary?.questions && (
        <a class="badge warning to-questions" href={addressOf("fragen", sheet)}>
          {counted(summary.questions, "offene Frage", "offene Fragen")}
        </a>
      )}
      {unsaved && (
        <a class="badge warning" href={addressOf("bearbeiten", { tariff, date }, { file: unsaved.path })}>
          {counted(edits.length, "Datei", "Dateien")} nicht gespeichert
        </a>
      )}
      <DateField label="Preise gültig ab" date={date} onPick={changeDate} />
    </div>
  );
}
