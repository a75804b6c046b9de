/** The sheet in each format, and the further files that come from the same tariff. */
import type { JSX } from "preact";
import type { Download } from "../../app/steps/downloads.ts";
import type { UnsavedText } from "../../app/steps/session.ts";
import { useTask } from "../answers.ts";
import { call, saveOffered } from "../api.ts";
import type { Sheet } from "../route.ts";
import { Findings } from "./findings.tsx";
import { Letters } from "./letters.tsx";

const LABELS: Readonly<Record<Download, string>> = {
  pdf: "PDF",
  html: "Webseite (HTML)",
  xlsx: "Rechenmappe (Excel)",
  docx: "Arbeitskopie (Word)",
  forecast: "Prognose (PDF)",
};

export function Downloads({ sheet, edits }: { sheet: Sheet; edits: readonly UnsavedText[] }): JSX.Element {
  const task = useTask();
  const save = async (kind: Download): Promise<void> => saveOffered(await call("download", { ...sheet, edits, kind }));
  return (
    <section class="card stack" aria-label="Herunterladen" aria-busy={task.isBusy}>
      <h2>Herunterladen</h2>
      <div class="buttons">
        {(Object.keys(LABELS) as Download[]).map((kind) => (
          <button key={kind} aria-disabled={task.isBusy} onClick={() => task.run(() => save(kind))}>
            {LABELS[kind]}
          </button>
        ))}
      </div>
      {task.faults.length > 0 && <Findings faults={task.faults} sheet={sheet} />}
      <Letters key={`${sheet.tariff}@${sheet.date}`} tariffs={[sheet.tariff]} date={sheet.date} edits={edits} />
    </section>
  );
}
