/** Runs one command. Exit 0 is success, 1 a finding, 2 bad input or usage; no user ever sees a stack trace. */
import { Command, CommanderError } from "commander";
import { crashed } from "../host/crash.ts";
import { packageJson } from "../host/disk.ts";
import { InputError, type Language } from "../values/diagnostic.ts";
import { addInputs, type Input } from "./command.ts";
import { billingCommand } from "./commands/billing.ts";
import { buildCommand } from "./commands/build.ts";
import { calcCommand } from "./commands/calc.ts";
import { checkCommand } from "./commands/check.ts";
import { costCommand } from "./commands/cost.ts";
import { diffCommand } from "./commands/diff.ts";
import { fetchCommand } from "./commands/fetch.ts";
import { forecastCommand } from "./commands/forecast.ts";
import { importCommand } from "./commands/import.ts";
import { initCommand } from "./commands/init.ts";
import { missingCommand } from "./commands/missing.ts";
import { previewCommand } from "./commands/preview.ts";
import { publishCommand } from "./commands/publish.ts";
import { rebaseCommand } from "./commands/rebase.ts";
import { seriesCommand } from "./commands/series.ts";
import { serveCommand } from "./commands/serve.ts";
import { siteCommand } from "./commands/site.ts";
import { startCommand } from "./commands/start.ts";
import { templateCommand } from "./commands/template.ts";
import { verifyCommand } from "./commands/verify.ts";
import { withdrawCommand } from "./commands/withdraw.ts";
import { expandPatterns } from "./patterns.ts";
import { Terminal } from "./terminal.ts";
import { GermanCommand } from "./usage.ts";

/** In the order of the help text. Each command loads its heavy parts only when it runs. */
const COMMANDS = [
  initCommand,
  importCommand,
  buildCommand,
  calcCommand,
  checkCommand,
  costCommand,
  diffCommand,
  forecastCommand,
  publishCommand,
  withdrawCommand,
  verifyCommand,
  billingCommand,
  siteCommand,
  seriesCommand,
  missingCommand,
  fetchCommand,
  rebaseCommand,
  templateCommand,
  previewCommand,
  serveCommand,
  startCommand,
];

const GLOBAL_OPTIONS: readonly Input[] = [
  { flags: "--lang <language>", choices: ["de", "en"], de: "Sprache der Meldungen", en: "the language of messages" },
  {
    flags: "--annotations <system>",
    choices: ["github"],
    de: "Meldungen als Anmerkungen für die CI",
    en: "give diagnostics as annotations for CI",
  },
];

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
  const showHelp = terminal.say({ de: "Hilfe anzeigen", en: "show help" });
  const program = new (terminal.language === "de" ? GermanCommand : Command)("preisblatt")
    .description(
      terminal.say({
        de: "Erstellt Preisblätter aus einem Tarif und Indexwerten.",
        en: "Makes German price sheets from a tariff and index values.",
      }),
    )
    .version(packageJson().version, "-V, --version", terminal.say({ de: "Version anzeigen", en: "show the version" }))
    .on("option:annotations", () => (terminal.annotates = true))
    .helpOption("-h, --help", showHelp)
    .helpCommand("help [command]", showHelp)
    .configureHelp({ showGlobalOptions: true })
    .showHelpAfterError(terminal.say({ de: "(--help zeigt den Aufruf)", en: "(--help shows the usage)" }))
    .configureOutput({ writeOut: (text) => terminal.write(text) })
    .exitOverride();
  addInputs(program, GLOBAL_OPTIONS, terminal);
  for (const { name, inputs, run: act, ...help } of COMMANDS) {
    const command = program.command(name).description(terminal.say(help));
    addInputs(command, inputs, terminal).action(async (...given: unknown[]) => {
      // An argument that takes several values is a list of paths.
      const expanded = given.map(async (each) => (Array.isArray(each) ? expandPatterns(each) : each));
      await act(terminal, ...(await Promise.all(expanded)));
    });
  }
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
