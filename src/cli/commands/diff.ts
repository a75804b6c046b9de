import type { Command } from "commander";
import type { SideOptions } from "../../app/diff-sides.ts";
import { diskWorld } from "../../host/disk.ts";
import { writeWhole } from "../../host/write.ts";
import { fail, type Problem, Report } from "../../values/diagnostic.ts";
import { dateOption, draftOption, indicesOption, jsonOption } from "../options.ts";
import type { Terminal } from "../terminal.ts";

interface Options extends SideOptions {
  readonly json?: boolean;
  readonly markdown?: boolean;
  readonly pdf?: string;
  readonly exitCode?: boolean;
}

export function defineDiff(program: Command, terminal: Terminal): void {
  const say = (de: string, en: string): string => terminal.say({ de, en });
  program
    .command("diff")
    .description(say("zwei Preisblätter vergleichen", "compare two price sheets"))
    .argument("<old>", say("ein PDF oder TARIF@DATUM", "a PDF or TARIFF@DATE"))
    .argument(
      "[new]",
      say(
        "ebenso; fehlt es, wird der Tarif mit seiner vorigen Anpassung verglichen",
        "the same; without it, the tariff is compared with its previous adjustment",
      ),
    )
    .addOption(dateOption(terminal))
    .addOption(indicesOption(terminal))
    .addOption(draftOption(terminal))
    .addOption(jsonOption(terminal).conflicts("markdown"))
    .option("--markdown", say("Ausgabe als Markdown", "print Markdown"))
    .option("--pdf <file>", say("die Änderungsübersicht als PDF schreiben", "write the Änderungsübersicht as a PDF"))
    .option("--exit-code", say("mit 1 enden, wenn etwas abweicht", "exit with 1 if anything differs"))
    .action((first: string, second: string | undefined, options: Options) => diff([first, second], options, terminal));
}

async function diff(typed: [string, string | undefined], options: Options, terminal: Terminal): Promise<void> {
  const { openSides } = await import("../../app/diff-sides.ts");
  const { changesAsDocument, changesAsJson, changesAsMarkdown, changesAsPdf, compare } =
    await import("../../app/diff.ts");
  const { diffText } = await import("../diff-text.ts");
  const { language } = terminal;
  const report = new Report();
  const sides = await openSides(diskWorld, typed, options, report);
  const changes = compare(...sides);
  if (options.pdf !== undefined) {
    const target = diskWorld.files.locate(options.pdf);
    if (sides.some(({ file }) => diskWorld.files.locate(file) === target)) fail(WOULD_REPLACE, { file: options.pdf });
    writeWhole(options.pdf, await changesAsPdf(diskWorld, changes));
  }
  terminal.diagnose(report.diagnostics);
  if (options.json) terminal.printJson(changesAsJson(changes, language));
  else if (options.markdown) terminal.print(changesAsMarkdown(changes, { language }));
  else
    terminal.print(diffText(changesAsDocument(changes, language), process.stdout.isTTY && process.stdout.hasColors()));
  if (options.exitCode && changes.differs) process.exitCode = 1;
}

const WOULD_REPLACE: Problem = {
  code: "diff-would-replace",
  message: {
    de: "Die Änderungsübersicht würde eine der verglichenen Dateien ersetzen.",
    en: "The Änderungsübersicht would replace one of the files that are compared.",
  },
  hint: { de: "Nennen Sie bei --pdf eine andere Datei.", en: "Name another file with --pdf." },
};
