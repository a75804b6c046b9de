/** A field for each value that a series has or lacks, and one more for any other period. */
import type { JSX } from "preact";
import { useId, useLayoutEffect, useRef, useState } from "preact/hooks";
import type { SlotView } from "../../app/entry/stock.ts";
import type { FieldFault, TypedValue } from "../../app/entry/typed.ts";
import type { Shared } from "../../app/steps/shared.ts";
import { periodInWords } from "../../values/calendar-words.ts";
import { firstDay, type Period, shiftPeriod } from "../../values/period.ts";
import { inRuns } from "../../values/period-runs.ts";
import type { Task } from "../answers.ts";
import { Empty, Faults } from "../parts/findings.tsx";
import { Concerns } from "../round/parts.tsx";
import type { Scope } from "../round/scope.ts";
import { counted, german } from "../words.ts";

/** More than three years of months are a job for a download. */
const MOST_FIELDS = 36;

/** What is typed and not saved, by the name of its field. */
export type Drafts = Readonly<Record<string, string>>;

interface Props {
  readonly slots: readonly Shared<SlotView>[];
  readonly scope: Scope;
  readonly drafts: Drafts;
  readonly onDrafts: (drafts: Drafts) => void;
  readonly task: Task;
  /** `left` is what stays once these values are saved: drafts for the fields of another day. */
  readonly onSubmit: (typed: TypedValue[], left: Drafts) => void;
}

/** A typed value with the names of its fields. */
type Entry = TypedValue & { readonly fields: Readonly<Record<"period" | "value", string>> };

const nameOf = ({ key }: SlotView, field: string): string => `${key} ${field}`;

function entriesOf(slot: SlotView, drafts: Drafts): Entry[] {
  const listed = [...slot.values.map(({ period }) => period), ...slot.missing].flatMap((period) => {
    const name = nameOf(slot, period);
    const value = drafts[name]?.trim();
    return value === undefined
      ? []
      : { slot: slot.key, period, value: value || null, fields: { period: name, value: name } };
  });
  const fields = { period: nameOf(slot, "period"), value: nameOf(slot, "value") };
  const [period = "", value = ""] = [drafts[fields.period], drafts[fields.value]];
  return (period + value).trim() ? [...listed, { slot: slot.key, period, value, fields }] : listed;
}

export function ValueForm({ slots, scope, drafts, onDrafts, task, onSubmit }: Props): JSX.Element {
  const [sent, setSent] = useState<readonly Entry[]>();
  const [form, id] = [useRef<HTMLFormElement>(null), useId()];
  const entries = slots.flatMap((slot) => entriesOf(slot, drafts));
  const faultOf = new Map(
    task.faults.map(({ field, message }: FieldFault) => [field && sent?.[field.entry]?.fields[field.part], message.de]),
  );
  useLayoutEffect(() => {
    const marked = [...(form.current?.querySelectorAll<HTMLElement>("[aria-invalid=true]") ?? [])];
    for (const each of marked) each.closest("details")?.setAttribute("open", "");
    marked[0]?.focus();
  }, [task.faults]);
  if (slots.length === 0) return <Empty title="Hier sind keine Werte einzutragen" />;

  const without = (names: readonly string[]): Drafts =>
    Object.fromEntries(Object.entries(drafts).filter(([name]) => !names.includes(name)));
  const others = without(entries.flatMap(({ fields }) => Object.values(fields)));
  const field: Field = (name, label, { saved = "", placeholder, isText }) => (
    <label key={name}>
      {label}
      <input
        class={name in drafts ? "changed" : undefined}
        inputMode={isText ? "text" : "decimal"}
        placeholder={saved ? "wird entfernt" : placeholder}
        value={drafts[name] ?? saved}
        aria-invalid={faultOf.has(name)}
        aria-describedby={faultOf.has(name) ? id : undefined}
        onInput={({ currentTarget: { value } }) =>
          onDrafts(value === saved ? without([name]) : { ...drafts, [name]: value })
        }
      />
    </label>
  );
  return (
    <form
      ref={form}
      class="card values"
      autocomplete="off"
      onSubmit={(event) => {
        event.preventDefault();
        setSent(entries);
        if (entries.length > 0) onSubmit(entries, others);
      }}
    >
      <h2>Werte eintippen</h2>
      <p class="quiet">Einen falschen Wert überschreiben Sie. Leeren Sie sein Feld, um ihn zu entfernen.</p>
      {slots.map((slot) => (
        <SlotFields key={slot.key} slot={slot} {...{ field, drafts, scope }} />
      ))}
      <div class="form-end">
        <div id={id}>
          <Faults faults={task.faults} />
        </div>
        <div class="actions">
          <span class="quiet" role="status">
            {entries.length > 0
              ? `${counted(entries.length, "Eingabe ist", "Eingaben sind")} noch nicht gespeichert.`
              : sent?.length === 0
                ? "Tragen Sie zuerst einen Wert ein."
                : "Gespeichert wird erst nach der Prüfung."}
          </span>
          {entries.length > 0 && (
            <button type="button" onClick={() => confirm("Alle Eingaben verwerfen?") && onDrafts(others)}>
              Verwerfen
            </button>
          )}
          <button class="primary" aria-disabled={task.isBusy}>
            Eingaben prüfen
          </button>
        </div>
      </div>
    </form>
  );
}

type Field = (
  name: string,
  label: string,
  options: { saved?: string; placeholder?: string; isText?: true },
) => JSX.Element;

function SlotFields({
  slot,
  field,
  drafts,
  scope,
}: {
  slot: Shared<SlotView>;
  field: Field;
  drafts: Drafts;
  scope: Scope;
}): JSX.Element {
  const { label, unit, source, series, values, missing, isDaily } = slot;
  const saved = new Map(values.map(({ period, value }) => [period, value.replace(".", ",")]));
  const needed = [...values.flatMap(({ period, isRead }) => (isRead ? period : [])), ...missing];
  const end = needed.map(firstDay).sort().at(-1);
  // A value behind the window is often one under a wrong date.
  const near = new Set([...needed, ...[...saved.keys()].filter((period) => end && firstDay(period) > end)]);
  const shown = isDaily ? [] : ([[...near], needed, missing].find(({ length }) => length <= MOST_FIELDS) ?? []);
  const further = [...saved.keys()].filter((period) => !shown.includes(period));
  const hasDraft = [...further, "period", "value"].some((each) => nameOf(slot, each) in drafts);
  const [isOpen, setOpen] = useState(hasDraft);
  const fieldsFor = (periods: readonly Period[]): JSX.Element => (
    <div class="fields">
      {periods
        .toSorted((one, other) => firstDay(one).localeCompare(firstDay(other)))
        .map((period) => field(nameOf(slot, period), periodInWords(period), { saved: saved.get(period) }))}
    </div>
  );
  const latest = values.at(-1);
  const facts = [
    series === undefined ? "steht im Tarif" : `Reihe ${series}`,
    latest && `zuletzt ${periodInWords(latest.period)}: ${[german(latest.value), unit].filter(Boolean).join("\u00a0")}`,
  ];
  const example = latest && `z. B. ${periodInWords(shiftPeriod(latest.period, 1))}`;
  return (
    <section role="group" aria-label={label}>
      <div class="slot-head">
        <h3>{label}</h3>
        <span class={missing.length > 0 ? "badge warning" : "badge good"}>
          {missing.length > 0 ? counted(missing.length, "Wert fehlt", "Werte fehlen") : "vollständig"}
        </span>
      </div>
      <p class="quiet">{facts.filter(Boolean).join(" · ")}</p>
      <Concerns tariffs={slot.tariffs} scope={scope} step="werte" />
      {source && missing.length > 0 && <p class="quiet">Quelle: {source}</p>}
      {shown.length > 0 && fieldsFor(shown)}
      {missing.length > 0 && shown.length === 0 && (
        <p>
          Es fehlen {isDaily ? "Tageswerte" : "Werte"} für {inRuns(missing)}. Laden Sie dafür am besten eine Datei hoch.
        </p>
      )}
      <details open={isOpen} onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
        <summary>Anderen Wert eintragen oder berichtigen</summary>
        <div class="fields free">
          {field(nameOf(slot, "period"), "Zeitraum", { placeholder: example, isText: true })}
          {field(nameOf(slot, "value"), "Wert", {})}
        </div>
        {(isOpen || hasDraft) && fieldsFor(further)}
      </details>
    </section>
  );
}
