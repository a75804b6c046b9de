/** Step 5: what changes against the last published sheet, or against any PDF. */
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Against } from "../../app/steps/comparison.ts";
import { longDay } from "../../values/calendar-words.ts";
import { useAnswer, useTask } from "../answers.ts";
import { upload } from "../api.ts";
import type { StepProps } from "../buffers.ts";
import { useKept } from "../kept.ts";
import { ChangeSummary } from "../parts/change-summary.tsx";
import { Derivation, type Explained } from "../parts/derivation.tsx";
import { FileDrop } from "../parts/file-drop.tsx";
import { Empty, Faults, Notice, Pending } from "../parts/findings.tsx";
import { Pages } from "../parts/pages.tsx";

export function CompareStep({ sheet, buffers: { edits } }: StepProps): JSX.Element {
  const [uploaded, setUploaded] = useKept<{ upload: string; name: string } | undefined>(
    `upload ${sheet.tariff}`,
    undefined,
  );
  const [picked, setPicked] = useState<Against>();
  const chosen = picked ?? uploaded;
  const { answer, faults, isStale } = useAnswer("comparison", { ...sheet, edits, against: chosen });
  const task = useTask();
  const [explained, setExplained] = useState<Explained>();
  if (!answer) return <Pending faults={faults} sheet={sheet} />;
  const { archive, changes, pdf, isForeign } = answer;
  const against = chosen ?? answer.against;
  return (
    <div class="split" aria-busy={isStale}>
      <aside class="stack" aria-label="Auswahl und Ergebnis">
        {(against || archive.length > 0) && (
          <section class="card stack">
            <label>
              Vergleichen mit
              <select
                value={against && "path" in against ? against.path : ""}
                onChange={({ currentTarget: { value } }) => setPicked(value ? { path: value } : undefined)}
              >
                {(uploaded || !against) && <option value="">{uploaded?.name ?? "Bitte wählen"}</option>}
                {against && "path" in against && !archive.some(({ path }) => path === against.path) && (
                  <option value={against.path}>Das eingelesene Preisblatt</option>
                )}
                {archive.map(({ path, date }) => (
                  <option value={path}>Veröffentlicht zum {longDay(date)}</option>
                ))}
              </select>
            </label>
            {isForeign && (
              <Notice tone="warning">
                <strong>Ein anderer Versorger?</strong> Diese Datei nennt Ihr Unternehmen nicht. Prüfen Sie, ob es die
                richtige ist.
              </Notice>
            )}
            {changes && <ChangeSummary changes={changes} onPick={setExplained} />}
          </section>
        )}
        <Faults faults={[...answer.faults, ...task.faults]} />
        <FileDrop
          title="Ein PDF oder eine Word-Datei zum Vergleich hierher ziehen"
          hint="Auch ein PDF, das nicht mit Preisblatt erstellt wurde, oder die geprüfte Arbeitskopie. Die Datei wird nicht gespeichert."
          accept=".pdf,.docx"
          onFile={(file) =>
            task.run(() =>
              upload(file)
                .then(setUploaded)
                .then(() => setPicked(undefined)),
            )
          }
        />
      </aside>
      {pdf ? (
        <Pages pdf={pdf} title="Änderungsübersicht" name={`aenderungen-${sheet.date}.pdf`} />
      ) : (
        <Empty title={against ? "Dieser Vergleich ist nicht möglich" : "Noch nichts zum Vergleichen"}>
          <p>
            {against
              ? "Wählen Sie eine andere Datei."
              : "Im Archiv liegt kein früheres Preisblatt dieses Tarifs. Ziehen Sie das bisherige PDF auf diese Seite."}
          </p>
        </Empty>
      )}
      {explained && (
        <Derivation sheet={sheet} edits={edits} price={explained} onClose={() => setExplained(undefined)} />
      )}
    </div>
  );
}
