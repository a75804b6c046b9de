import { fail } from "../../values/diagnostic.ts";
import type { Subcommand } from "../command.ts";

const DEFAULT_PORT = 4724;
const HIGHEST_PORT = 65_535;

export const serveCommand: Subcommand = {
  name: "serve",
  de: "einen Ordner mit Tarifen im Browser öffnen",
  en: "open a folder of tariffs in the browser",
  inputs: [
    { flags: "[folder]", default: ".", de: "der Ordner mit den Tarifen", en: "the folder of tariffs" },
    {
      flags: "--port <number>",
      read: readPort,
      default: DEFAULT_PORT,
      de: "Port auf diesem Rechner; 0 nimmt einen freien",
      en: "the port on this machine; 0 takes a free one",
    },
    { flags: "--open", de: "auch den Browser öffnen", en: "open the browser too" },
  ],
  async run(terminal, folder: string, { port, open }: { port: number; open?: true }) {
    const { startServer } = await import("../../server/start.ts");
    const { url } = await startServer({ folder, port });
    const de = `Öffnen Sie ${url} im Browser. Strg+C beendet Preisblatt.`;
    terminal.print(terminal.say({ de, en: `Open ${url} in your browser. Ctrl+C stops Preisblatt.` }));
    if (open) (await import("../../host/open-browser.ts")).openBrowser(url);
  },
};

function readPort(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= HIGHEST_PORT) return Number(text);
  return fail({
    code: "not-a-port",
    message: { de: `„${text}“ ist kein Port.`, en: `"${text}" is not a port.` },
    hint: { de: `Nennen Sie eine Zahl von 0 bis ${HIGHEST_PORT}.`, en: `Give a number from 0 to ${HIGHEST_PORT}.` },
  });
}
