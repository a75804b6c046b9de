/** From a contracts file to the letters, as one file for the printer. */
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { useTask } from "../answers.ts";
import { type AnswerOf, call, type RequestOf, saveOffered, upload } from "../api.ts";
import { FileDrop } from "./file-drop.tsx";
import { Faults, Findings, Notice } from "./findings.tsx";

type Chosen = AnswerOf<"contracts"> & RequestOf<"contracts"> & { readonly sort: string };

type Props = Pick<RequestOf<"letters">, "tariffs" | "date" | "edits"> & { readonly isOpen?: true };

export function Letters({ isOpen, ...sheets }: Props): JSX.Element {
  const [chosen, setChosen] = useState<Chosen>();
  const [made, setMade] = useState<AnswerOf<"letters">>();
  const task = useTask();
  const take = async (file: File): Promise<void> => {
    setChosen(undefined);
    setMade(undefined);
    const contracts = await upload(file);
    const found = await call("contracts", { contracts });
    setChosen({ ...found, contracts, sort: found.columns.includes("PLZ") ? "PLZ" : "" });
  };
  const print = async ({ contracts, sort }: Chosen): Promise<void> => {
    setMade(undefined);
    const file = await call("letters", { ...sheets, contracts, sort: sort || undefined });
    saveOffered(file);
    setMade(file);
  };
  return (
    // A file can be dropped anywhere on the page, also while this is folded.
    <details open={isOpen ?? (!!chosen || task.faults.length > 0)}>
      <summary>Kundenbriefe</summary>
      <div class="stack" aria-busy={task.isBusy}>
        <FileDrop
          title={chosen ? `${chosen.contracts.name} (Verträge: ${chosen.count})` : "Vertragsliste hier ablegen"}
          hint={`Excel oder CSV mit den Spalten id, ${sheets.tariffs.length > 1 ? "Tarif, " : ""}Name, Straße, PLZ und Ort. Mit Verbrauch und Leistung nennt jeder Brief Jahreskosten und Abschlag.`}
          accept=".csv,.xlsx,.txt"
          onFile={(file) => task.run(() => take(file))}
        />
        {chosen && (
          <>
            <label>
              Sortieren nach
              <select
                value={chosen.sort}
                onChange={({ currentTarget }) => setChosen({ ...chosen, sort: currentTarget.value })}
              >
                <option value="">Reihenfolge der Datei</option>
                {chosen.columns.map((column) => (
                  <option value={column}>{column}</option>
                ))}
              </select>
            </label>
            <button aria-disabled={task.isBusy} onClick={() => task.run(() => print(chosen))}>
              {task.isBusy ? "Briefe werden erstellt …" : "Druckdatei herunterladen"}
            </button>
          </>
        )}
        {task.isBusy && <progress aria-label="Wird erstellt" />}
        {made && (
          <Notice tone="good">
            Briefe: {made.letters}, Blätter: {made.pages / 2}. Drucken Sie beidseitig und in tatsächlicher Größe.
          </Notice>
        )}
        {made && made.warnings.length > 0 && <Findings faults={made.warnings} />}
        <Faults faults={task.faults} />
      </div>
    </details>
  );
}
