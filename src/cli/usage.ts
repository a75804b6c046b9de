/** Commander speaks English only. This gives its help and its complaints in German. */
import type { Command } from "commander";
import { writeOutput } from "./standard-output.ts";
import type { Terminal } from "./terminal.ts";

const GERMAN: readonly (readonly [RegExp, string])[] = [
  [/^Usage:/, "Aufruf:"],
  [/^Arguments:/m, "Argumente:"],
  [/^Options:/m, "Optionen:"],
  [/^Global Options:/m, "Allgemeine Optionen:"],
  [/^Commands:/m, "Befehle:"],
  [/\bchoices:/g, "zur Wahl:"],
  [/\bdefault:/g, "Vorgabe:"],
  [/^error:/, "Fehler:"],
  [/unknown option/, "unbekannte Option"],
  [/unknown command/, "unbekannter Befehl"],
  [/missing required argument (\S+)/, "das Argument $1 fehlt"],
  [/required option ('.*') not specified/, "die Option $1 fehlt"],
  [/option ('.*') argument missing/, "der Option $1 fehlt ihr Wert"],
  [/option ('.*') argument ('.*') is invalid\./, "$2 passt nicht zur Option $1."],
  [/option ('.*') cannot be used with option/, "die Option $1 verträgt sich nicht mit"],
  [/too many arguments(?: for ('.*'))?\. Expected (\d+) arguments? but got (\d+)/, "zu viele Argumente: $3 statt $2"],
  [/Allowed choices are/, "Zur Wahl stehen"],
  [/Did you mean (?:one of )?/, "Meinten Sie "],
];

export function localizeUsage(program: Command, terminal: Terminal): void {
  const translate = (text: string): string =>
    terminal.language === "de" ? GERMAN.reduce((done, [english, german]) => done.replace(english, german), text) : text;
  const showHelp = terminal.say({ de: "Hilfe anzeigen", en: "show help" });
  program
    .helpOption("-h, --help", showHelp)
    .helpCommand("help [command]", showHelp)
    .configureHelp({ showGlobalOptions: true })
    .showHelpAfterError(terminal.say({ de: "(--help zeigt den Aufruf)", en: "(--help shows the usage)" }))
    .configureOutput({
      writeOut: (text) => writeOutput(translate(text)),
      writeErr: (text) => process.stderr.write(translate(text)),
    });
}
