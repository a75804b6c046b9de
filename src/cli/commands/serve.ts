import type { Command } from "commander";
import { fail } from "../../values/diagnostic.ts";
import type { Terminal } from "../terminal.ts";

const DEFAULT_PORT = 4724;
const HIGHEST_PORT = 65_535;

export function defineServe(program: Command, terminal: Terminal): void {
  program
    .command("serve")
    .description(
      terminal.say({ de: "einen Ordner mit Tarifen im Browser öffnen", en: "open a folder of tariffs in the browser" }),
    )
    .argument("[folder]", terminal.say({ de: "der Ordner mit den Tarifen", en: "the folder of tariffs" }), ".")
    .option(
      "--port <number>",
      terminal.say({
        de: "Port auf diesem Rechner; 0 nimmt einen freien",
        en: "the port on this machine; 0 takes a free one",
      }),
      readPort,
      DEFAULT_PORT,
    )
    .action(async (folder: string, { port }: { port: number }) => {
      const { startServer } = await import("../../server/start.ts");
      const { url } = await startServer({ folder, port });
      terminal.print(
        terminal.say({
          de: `Öffnen Sie ${url} im Browser. Strg+C beendet Preisblatt.`,
          en: `Open ${url} in your browser. Ctrl+C stops Preisblatt.`,
        }),
      );
    });
}

function readPort(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= HIGHEST_PORT) return Number(text);
  return fail({
    code: "not-a-port",
    message: { de: `„${text}“ ist kein Port.`, en: `"${text}" is not a port.` },
    hint: { de: `Nennen Sie eine Zahl von 0 bis ${HIGHEST_PORT}.`, en: `Give a number from 0 to ${HIGHEST_PORT}.` },
  });
}
