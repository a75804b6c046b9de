/** The sheet in each format, and the further files that come from the same tariff. */
import type { JSX } from "preact";
import type { Edit } from "../../app/steps/session.ts";
import { useAnswer, useTask } from "../answers.ts";
import { call, fileAddress, saveAs } from "../api.ts";
import type { Sheet } from "../route.ts";
import { Findings } from "./findings.tsx";
import { Letters } from "./letters.tsx";

export function Downloads({ sheet, edits }: { sheet: Sheet; edits: readonly Edit[] }): JSX.Element {
  const { sheet: formats = [], further = [] } = useAnswer("downloads", {}).answer ?? {};
  const task = useTask();
  const save = async (label: string): Promise<void> => {
    const { id, name } = await call("download", { ...sheet, edits, label });
    saveAs(fileAddress(id), name);
  };
  return (
    <section class="card stack" aria-label="Herunterladen" aria-busy={task.isBusy}>
      <h2>Herunterladen</h2>
      <div class="buttons">
        {[...formats, ...further].map((label) => (
          <button key={label} aria-disabled={task.isBusy} onClick={() => task.run(() => save(label))}>
            {label}
          </button>
        ))}
      </div>
      {task.faults.length > 0 && <Findings faults={task.faults} sheet={sheet} />}
      <details>
        <summary>Kundenbriefe</summary>
        <Letters key={`${sheet.tariff}@${sheet.date}`} tariffs={[sheet.tariff]} date={sheet.date} edits={edits} />
      </details>
    </section>
  );
}
