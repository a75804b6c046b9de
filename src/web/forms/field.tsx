/** One key: its label, its value or values, where they come from, and what is wrong with them. */
import type { JSX } from "preact";
import { useId, useState } from "preact/hooks";
import type { Field } from "../../app/form/page.ts";
import type { Diagnostic } from "../../values/diagnostic.ts";
import { faultsOf } from "../api.ts";
import { Faults, Findings } from "../parts/findings.tsx";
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
  const findings = form.findings
    .filter((each) => isBelow(each, field))
    .map((each) => ({ ...each, span: undefined, related: [] }));
  const send = (key: string | undefined, text: string): Promise<boolean> => {
    setFaults([]);
    return form.send({ path, key, text }).catch((thrown: unknown) => (setFaults(faultsOf(thrown)), false));
  };
  const view = (name: string, text: string, onCommit: (text: string) => Promise<boolean>): JSX.Element => (
    <Control
      {...{ field, form, text, onCommit }}
      aria={{
        "aria-label": name,
        "aria-describedby": id,
        "aria-invalid": findings.some(({ severity }) => severity === "error"),
      }}
    />
  );
  const isSingle = entries.length === 1 && !entries[0]?.key;
  const canAdd = keyed && (!isSingle || control === "amounts" || (control === "formulas" && entries[0]?.text));
  const keyName = keyed === "dates" ? "Datum oder Zeitraum" : control === "wording" ? "Name" : "Zeitpunkt";
  return (
    <div class="field">
      <div class="form-head">
        <span>{label}</span>
        {canAdd && fresh === undefined && (
          <button class="link" aria-label={`${label}: weiterer Eintrag`} onClick={() => setFresh("")}>
            Weiterer Eintrag
          </button>
        )}
      </div>
      {entries.map(({ key, text }) =>
        key ? (
          <div class="keyed" key={key}>
            <span>{keyed === "dates" && key.includes(".") ? `ab ${key}` : key}</span>
            <div>{view(`${label} ${key}`, text, (typed) => send(key, typed))}</div>
            <button class="link" aria-label={`${label} ${key} entfernen`} onClick={() => void send(key, "")}>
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
          <div>
            {fresh.trim() &&
              view(
                `${label}: neuer Wert`,
                "",
                async (typed) => (await send(fresh.trim(), typed)) && (setFresh(undefined), true),
              )}
          </div>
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
