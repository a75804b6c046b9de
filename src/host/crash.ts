import { type Diagnostic, error } from "../values/diagnostic.ts";
import { systemCodeOf } from "./disk-problem.ts";

/** A fault of the program in words, with no stack trace unless it is asked for. `file` is what was being worked on. */
export function crashed(thrown: unknown, file?: string): Diagnostic {
  const detail = process.env.PREISBLATT_DEBUG ? "stack" : "message";
  const cause = thrown instanceof Error ? (thrown[detail] ?? thrown.message) : String(thrown);
  const message = { de: `Fehler im Programm: ${cause}`, en: `A fault in the program: ${cause}` };
  const hint =
    systemCodeOf(thrown) === "ERR_WORKER_OUT_OF_MEMORY"
      ? {
          de: "Verkleinern Sie die Indexdateien, oder erstellen Sie dieses Preisblatt einzeln.",
          en: "Make the index files smaller, or build this sheet on its own.",
        }
      : {
          de: "Bitte melden Sie ihn mit Ihren Dateien (PREISBLATT_DEBUG=1 zeigt Einzelheiten).",
          en: "Please report it with your files. PREISBLATT_DEBUG=1 shows the details.",
        };
  return error({ code: "internal", message, hint }, file === undefined ? undefined : { file });
}
