/** What a double click runs: the browser page on the working folder, with no option to know. */
import type { Subcommand } from "../command.ts";

export const startCommand: Subcommand = {
  name: "start",
  de: "den Arbeitsordner im Browser öffnen, wie mit einem Doppelklick",
  en: "open the working folder in the browser, as a double click does",
  inputs: [
    {
      flags: "[folder]",
      de: "der Arbeitsordner; Vorgabe: der vom letzten Mal",
      en: "the working folder; default: the last one",
    },
    { flags: "--choose", de: "nach dem Ordner fragen", en: "ask for the folder" },
  ],
  async run(terminal, folder: string | undefined, { choose = false }: { choose?: boolean }) {
    const { start } = await import("../start-run.ts");
    await start(terminal, folder, choose);
  },
};
