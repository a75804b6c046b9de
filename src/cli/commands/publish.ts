import type { Command } from "commander";
import { dateOption, indicesOption, jsonOption, once } from "../options.ts";
import type { PublishOptions } from "../publish-run.ts";
import type { Terminal } from "../terminal.ts";

export function definePublish(program: Command, terminal: Terminal): void {
  const say = (de: string, en: string): string => terminal.say({ de, en });
  program
    .command("publish")
    .description(say("Preisblätter ins Archiv legen: alle oder keines", "put sheets into the archive: all or none"))
    .argument("<tariff...>", say("Tarifdateien oder Ordner mit Tarifen", "tariff files, or folders of them"))
    .addOption(dateOption(terminal).makeOptionMandatory())
    .option(
      "--approved-by <name>",
      say("wer die Blätter freigegeben hat", "who approved the sheets"),
      once("--approved-by", String),
    )
    .option(
      "--correct <reason>",
      say(
        "das Blatt dieses Tages berichtigen; der Grund wird abgedruckt",
        "replace that day's sheet; the reason is printed on it",
      ),
      once("--correct", String),
    )
    .option("--unchanged", say("auch wenn sich nichts ändert", "even if nothing changes"))
    .option(
      "--backdate",
      say("auch wenn schon ein späterer Tag veröffentlicht ist", "even if a later day is published"),
    )
    .option("--dry-run", say("nur zeigen, nichts schreiben", "only show, and write nothing"))
    .addOption(indicesOption(terminal))
    .addOption(jsonOption(terminal))
    .action(async (paths: string[], options: PublishOptions) => {
      const { publish } = await import("../publish-run.ts");
      await publish(paths, options, terminal);
    });
}
