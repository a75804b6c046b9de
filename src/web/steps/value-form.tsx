/** A field for each missing value, and one more for any other period. */
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { SlotView } from "../../server/values/slots.ts";
import type { TypedValue } from "../../server/values/typed.ts";
import { periodInWords } from "../../values/calendar-words.ts";
import { shiftPeriod } from "../../values/period.ts";
import { inRuns } from "../../values/period-runs.ts";
import type { Task } from "../answers.ts";
import { Empty, Faults } from "../parts/findings.tsx";
import { counted, german } from "../words.ts";

/** More than two years of months are a job for a download. */
const MOST_FIELDS = 24;

interface Props {
  readonly slots: readonly SlotView[];
  readonly task: Task;
  readonly onSubmit: (typed: TypedValue[]) => void;
}

export function ValueForm({ slots, task, onSubmit }: Props): JSX.Element {
  const [wasEmpty, setEmpty] = useState(false);
  if (slots.length === 0) return <Empty title="Dieser Tarif liest keine Indexwerte" />;
  const submit = (form: HTMLFormElement): void => {
    const data = new FormData(form);
    const field = (...name: string[]): string => (data.get(name.join(" ")) as string | null) ?? "";
    const typed = slots
      .flatMap(({ key: slot, missing }, index) => [
        ...missing.map((period) => ({ slot, period, value: field(String(index), period) })),
        { slot, period: field(String(index), "period"), value: field(String(index), "value") },
      ])
      .filter(({ value }) => value.trim() !== "");
    setEmpty(typed.length === 0);
    if (typed.length > 0) onSubmit(typed);
  };
  return (
    <form
      class="card values"
      autocomplete="off"
      onSubmit={(event) => {
        event.preventDefault();
        submit(event.currentTarget);
      }}
    >
      <h2>Werte eintippen</h2>
      {slots.map((slot, index) => (
        <SlotFields key={slot.key} slot={slot} index={index} />
      ))}
      <div class="form-end">
        <Faults faults={task.faults} />
        <div class="actions">
          <span class="quiet" role="status">
            {wasEmpty ? "Tragen Sie zuerst einen Wert ein." : "Gespeichert wird erst nach der Prüfung."}
          </span>
          <button class="primary" aria-disabled={task.isBusy}>
            Eingaben prüfen
          </button>
        </div>
      </div>
    </form>
  );
}

function SlotFields({ slot, index }: { slot: SlotView; index: number }): JSX.Element {
  const { label, unit, source, series, latest, missing, isDaily } = slot;
  const hasFields = !isDaily && missing.length <= MOST_FIELDS;
  const facts = [
    series === undefined ? "steht im Tarif" : `Reihe ${series}`,
    latest && `zuletzt ${periodInWords(latest.period)}: ${[german(latest.value), unit].filter(Boolean).join("\u00a0")}`,
  ];
  return (
    <section role="group" aria-label={label}>
      <div class="slot-head">
        <h3>{label}</h3>
        <span class={missing.length > 0 ? "badge warning" : "badge good"}>
          {missing.length > 0 ? counted(missing.length, "Wert fehlt", "Werte fehlen") : "vollständig"}
        </span>
      </div>
      <p class="quiet">{facts.filter(Boolean).join(" · ")}</p>
      {source && missing.length > 0 && <p class="quiet">Quelle: {source}</p>}
      {missing.length > 0 &&
        (hasFields ? (
          <div class="fields">
            {missing.map((period) => (
              <label key={period}>
                {periodInWords(period)}
                <input name={`${index} ${period}`} inputMode="decimal" />
              </label>
            ))}
          </div>
        ) : (
          <p>
            Es fehlen {isDaily ? "Tageswerte" : "Werte"} für {inRuns(missing)}. Laden Sie dafür am besten eine Datei
            hoch.
          </p>
        ))}
      <details>
        <summary>Anderen Wert eintragen oder berichtigen</summary>
        <div class="fields">
          <label>
            Zeitraum
            <input
              name={`${index} period`}
              placeholder={latest && `z. B. ${periodInWords(shiftPeriod(latest.period, 1))}`}
            />
          </label>
          <label>
            Wert
            <input name={`${index} value`} inputMode="decimal" />
          </label>
        </div>
      </details>
    </section>
  );
}
