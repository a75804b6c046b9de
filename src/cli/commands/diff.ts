import type { Command } from "commander";
import type { SideOptions } from "../../app/diff-sides.ts";
import { diskWorld } from "../../host/disk.ts";
import { writeWhole } from "../../host/write.ts";
import { Report } from "../../values/diagnostic.ts";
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
  const { assertReplaceable, changesAsDocument, changesAsJson, changesAsMarkdown, changesAsPdf, compare } =
    await import("../../app/diff.ts");
  const { diffText } = await import("../diff-text.ts");
  const { language } = terminal;
  const report = new Report();
  const changes = compare(...(await openSides(diskWorld, typed, options, report)));
  if (options.pdf !== undefined) {
    assertReplaceable(diskWorld, options.pdf);
    writeWhole(options.pdf, await changesAsPdf(diskWorld, changes));
  }
  terminal.diagnose(report.diagnostics);
  if (options.json) terminal.printJson(changesAsJson(changes, language));
  else if (options.markdown) terminal.print(changesAsMarkdown(changes, { language }));
  else
    terminal.print(diffText(changesAsDocument(changes, language), process.stdout.isTTY && process.stdout.hasColors()));
  if (options.exitCode && changes.differs) process.exitCode = 1;
}
