/** One key: its label, its value or values, where they come from, and what is wrong with them. */
import type { JSX } from "preact";
import { useId, useState } from "preact/hooks";
import type { Field } from "../../app/form/page.ts";
import { shortDay } from "../../values/calendar-words.ts";
import { parseDay } from "../../values/day.ts";
import type { Diagnostic } from "../../values/diagnostic.ts";
import { faultsOf } from "../api.ts";
import { Faults, Findings } from "../parts/findings.tsx";
import { changeDate } from "../route.ts";
import { alsoFor } from "./changes.tsx";
import { type Form, isBelow } from "./context.ts";
import { Control } from "./controls.tsx";

const focus = (input: HTMLElement | null): void => input?.focus();

export function FieldView({ field, form }: { field: Field; form: Form }): JSX.Element {
  const { path, label, help, entries, keyed, origins, control } = field;
  const id = useId();
  const [faults, setFaults] = useState<readonly Diagnostic[]>([]);
  /** The date or name of an entry that is being added. */
  const [fresh, setFresh] = useState<string>();
  const findings = form.findings.filter((each) => isBelow(each, field));
  const later = entries.flatMap(({ key }) => parseDay(key ?? "") ?? []).find((day) => day > form.request.date);
  const send = (key: string | undefined, text: string): Promise<boolean> => {
    setFaults([]);
    return form.send({ path, key, text }).catch((thrown: unknown) => (setFaults(faultsOf(thrown)), false));
  };
  const add = async (text: string): Promise<boolean> => {
    const isDone = await send(fresh?.trim(), text);
    if (isDone) setFresh(undefined);
    return isDone;
  };
  const view = (name: string, text: string, onCommit: (text: string) => Promise<boolean>, key = ""): JSX.Element => {
    const errors = findings.filter(({ severity }) => severity === "error").map((each) => each.path?.[path.length]);
    const isInvalid = errors.some((at) => !at || !key || (parseDay(at) ?? at) === (parseDay(key) ?? key));
    const aria = { "aria-label": name, "aria-describedby": id, "aria-invalid": isInvalid };
    return <Control {...{ field, form, text, aria, onCommit }} />;
  };
  const isSingle = entries.length === 1 && !entries[0]?.key;
  const canAdd = keyed && (!isSingle || control === "amounts" || (control === "formulas" && entries[0]?.text));
  const more = keyed === "dates" ? "Eintrag mit Datum" : "Weiterer Eintrag";
  const keyName = keyed === "dates" ? "Datum oder Zeitraum" : control === "wording" ? "Name" : "Zeitpunkt";
  return (
    <div class="field" data-path={path.join()}>
      <div class="form-head">
        <span>{label}</span>
        {canAdd && fresh === undefined && (
          <button class="link" aria-label={`${label}: ${more}`} onClick={() => setFresh("")}>
            {more}
          </button>
        )}
      </div>
      {entries.map(({ key, text, label: name = key }) =>
        key ? (
          <div class="keyed" key={key}>
            <span>{keyed === "dates" && key.includes(".") ? `ab ${key}` : name}</span>
            <div>{view(`${label} ${name}`, text, (typed) => send(key, typed), key)}</div>
            <button class="link" aria-label={`${label} ${name} entfernen`} onClick={() => void send(key, "")}>
              ×
            </button>
          </div>
        ) : (
          view(label, text, (typed) => send(undefined, typed))
        ),
      )}
      {fresh !== undefined && (
        <div class="keyed">
          <input
            ref={focus}
            aria-label={`${label}: ${keyName}`}
            placeholder={keyed === "dates" ? "TT.MM.JJJJ" : keyName}
            onInput={({ currentTarget }) => setFresh(currentTarget.value)}
          />
          <div>{fresh.trim() && view(`${label}: neuer Wert`, "", add)}</div>
          <button class="link" aria-label="Eintrag verwerfen" onClick={() => setFresh(undefined)}>
            ×
          </button>
        </div>
      )}
      <div id={id}>
        <small>
          {help}{" "}
          {field.isList &&
            field.choices.length === 0 &&
            control !== "series" &&
            (control === "columns" ? "Eine Leerzeile trennt die Spalten." : "Ein Eintrag je Zeile.")}
        </small>
        {later && (
          <button class="link" onClick={() => changeDate(later)}>
            Vorschau für den {shortDay(later)} zeigen
          </button>
        )}
        {field.isFromPrice && <small class="origin">Vom Preis übernommen.</small>}
        {origins.map(({ file, sharing }) => (
          <small class="origin">
            Aus {file}
            {sharing.length > 0 && `; gilt auch für ${alsoFor(sharing)}`}.
          </small>
        ))}
        {findings.length > 0 && <Findings faults={findings} sheet={form.request} />}
      </div>
      <Faults faults={faults} />
    </div>
  );
}
