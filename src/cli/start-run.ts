/** Finds the working folder and the program that serves it, and starts one if there is none. */
import { mkdirSync } from "node:fs";
import { homedir } from "node:os";
import { join, resolve } from "node:path";
import { createInterface } from "node:readline";
import { writing } from "../host/disk-problem.ts";
import { diskFiles } from "../host/disk.ts";
import { notAFolder } from "../host/folder.ts";
import { openBrowser } from "../host/open-browser.ts";
import { earlierStarts, isRunning, rememberStart } from "../host/started.ts";
import { error, fail, type Problem, Report } from "../values/diagnostic.ts";
import type { Terminal } from "./terminal.ts";

const isFolder = (path: string): boolean => new Report().attempt(() => diskFiles.list(path)) !== undefined;

export async function start(terminal: Terminal, given: string | undefined, mustAsk: boolean): Promise<void> {
  const last = mustAsk ? undefined : earlierStarts()[0]?.folder;
  const isLastThere = last !== undefined && isFolder(last);
  if (given === undefined && last !== undefined && !isLastThere) terminal.diagnose([error(outOfReach(last))]);
  const folder = resolve(given ?? (isLastThere ? last : await askForFolder(terminal)));

  const earlier = earlierStarts().find((each) => each.folder === folder);
  const running = earlier && (await isRunning(earlier)) ? earlier : undefined;
  const { startServer } = await import("../server/start.ts");
  const { url } = running ?? (await startServer({ folder, port: 0 }));
  // A profile that cannot be written costs a question next time, and must not keep anyone from working.
  new Report().attempt(() => rememberStart(running ?? { folder, url, pid: process.pid }));
  const about = { de: `Arbeitsordner: ${folder}\nAdresse: ${url}`, en: `Working folder: ${folder}\nAddress: ${url}` };
  terminal.print(`${terminal.say(about)}\n\n${terminal.say(running ? ALREADY_RUNNING : KEEP_OPEN)}`);
  openBrowser(url);
}

async function askForFolder(terminal: Terminal): Promise<string> {
  const proposed = join(homedir(), "Preisblatt");
  const question = terminal.say({
    de: `In welchem Ordner sollen Ihre Preisblätter liegen?\nZiehen Sie den Ordner in dieses Fenster, und drücken Sie die Eingabetaste.\nMit der Eingabetaste allein nehmen Sie ${proposed}.`,
    en: `Which folder is to hold your price sheets?\nDrag the folder into this window, and press Enter.\nEnter alone takes ${proposed}.`,
  });
  terminal.print(question);
  const lines = createInterface({ input: process.stdin });
  try {
    for await (const line of lines) {
      // Dragging, and the Explorer's "Copy as path", put quotes around it.
      const typed = line.trim().replace(/^(["'])(.*)\1$/, "$2");
      if (typed === "") writing(proposed, () => mkdirSync(proposed, { recursive: true }));
      if (isFolder(typed || proposed)) return typed || proposed;
      terminal.diagnose([error(notAFolder(typed))]);
      terminal.print(question);
    }
  } finally {
    lines.close();
  }
  return fail(NO_ANSWER);
}

const KEEP_OPEN = {
  de: "Preisblatt öffnet sich im Browser. Lassen Sie dieses Fenster offen, solange Sie arbeiten.",
  en: "Preisblatt opens in the browser. Leave this window open while you work.",
};
const ALREADY_RUNNING = {
  de: "Preisblatt läuft schon und öffnet sich im Browser.",
  en: "Preisblatt is running already, and opens in the browser.",
};

const outOfReach = (folder: string): Problem => ({
  code: "last-folder-gone",
  message: {
    de: `Ihr letzter Arbeitsordner ${folder} ist nicht erreichbar.`,
    en: `Your last working folder ${folder} is out of reach.`,
  },
  hint: {
    de: "Verbinden Sie das Laufwerk und starten Sie noch einmal, oder wählen Sie einen anderen Ordner.",
    en: "Connect the drive and start again, or choose another folder.",
  },
});

const NO_ANSWER: Problem = {
  code: "no-working-folder",
  message: { de: "Es wurde kein Arbeitsordner gewählt.", en: "No working folder was chosen." },
  hint: { de: "Starten Sie noch einmal, und nennen Sie den Ordner.", en: "Start again, and name the folder." },
};
