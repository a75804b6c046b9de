/** Runs one command. Exit 0 is success, 1 a finding, 2 bad input or usage; no user ever sees a stack trace. */
import { Command, CommanderError, Option } from "commander";
import { crashed } from "../host/crash.ts";
import { packageAssets } from "../host/disk.ts";
import { InputError, type Language } from "../values/diagnostic.ts";
import { decodeText } from "../values/source.ts";
import { COMMANDS } from "./commands/all.ts";
import { Terminal } from "./terminal.ts";
import { GermanCommand } from "./usage.ts";

export async function run(words: readonly string[]): Promise<void> {
  const terminal = new Terminal(languageOf(words));
  try {
    await programFor(terminal).parseAsync(words, { from: "user" });
  } catch (thrown) {
    if (thrown instanceof InputError) terminal.diagnose(thrown.diagnostics);
    else if (!(thrown instanceof CommanderError)) terminal.diagnose([crashed(thrown)]);
    process.exitCode = thrown instanceof CommanderError && thrown.exitCode === 0 ? 0 : 2;
  }
}

function programFor(terminal: Terminal): Command {
  const { version } = JSON.parse(decodeText(packageAssets("package.json"))) as { version: string };
  const showHelp = terminal.say({ de: "Hilfe anzeigen", en: "show help" });
  const program = new (terminal.language === "de" ? GermanCommand : Command)("preisblatt")
    .description(
      terminal.say({
        de: "Erstellt Preisblätter aus einem Tarif und Indexwerten.",
        en: "Makes German price sheets from a tariff and index values.",
      }),
    )
    .version(version, "-V, --version", terminal.say({ de: "Version anzeigen", en: "show the version" }))
    .addOption(
      new Option(
        "--lang <language>",
        terminal.say({ de: "Sprache der Meldungen", en: "the language of messages" }),
      ).choices(["de", "en"]),
    )
    .addOption(
      new Option(
        "--annotations <system>",
        terminal.say({ de: "Meldungen als Anmerkungen für die CI", en: "give diagnostics as annotations for CI" }),
      ).choices(["github"]),
    )
    .on("option:annotations", () => (terminal.annotates = true))
    .helpOption("-h, --help", showHelp)
    .helpCommand("help [command]", showHelp)
    .configureHelp({ showGlobalOptions: true })
    .showHelpAfterError(terminal.say({ de: "(--help zeigt den Aufruf)", en: "(--help shows the usage)" }))
    .configureOutput({ writeOut: (text) => terminal.write(text) })
    .exitOverride();
  for (const define of COMMANDS) define(program, terminal);
  return program;
}

/** Read ahead of the parser, because help texts and the parser's own complaints need it. */
function languageOf(words: readonly string[]): Language {
  const asked = /(?:^|\n)--lang[=\n](de|en)(?:\n|$)/.exec(words.join("\n"))?.[1];
  const { LC_ALL, LC_MESSAGES, LANG } = process.env;
  const locale = asked ?? (LC_ALL || LC_MESSAGES || LANG || systemLocale());
  return locale.toLowerCase().startsWith("de") ? "de" : "en";
}

/** `Intl` is slow to start, and on Linux it knows no more than the environment does. */
const systemLocale = (): string =>
  process.platform === "linux" ? "en" : Intl.DateTimeFormat().resolvedOptions().locale;
