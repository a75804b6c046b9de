import type { Command } from "commander";
import { diskFiles } from "../../host/disk.ts";
import type { WithdrawRequest } from "../../host/publish.ts";
import { Report } from "../../values/diagnostic.ts";
import { dateOption, jsonOption, once, tariffArgument } from "../options.ts";
import type { Terminal } from "../terminal.ts";

export function defineWithdraw(program: Command, terminal: Terminal): void {
  const say = (de: string, en: string): string => terminal.say({ de, en });
  program
    .command("withdraw")
    .description(say("ein veröffentlichtes Preisblatt zurückziehen", "withdraw a published sheet"))
    .addArgument(tariffArgument(terminal))
    .addOption(dateOption(terminal).makeOptionMandatory())
    .requiredOption(
      "--reason <text>",
      say("der Grund, für das Archiv", "the reason, for the archive"),
      once("--reason", String),
    )
    .requiredOption(
      "--approved-by <name>",
      say("wer das entschieden hat", "who decided it"),
      once("--approved-by", String),
    )
    .addOption(jsonOption(terminal))
    .action(async (tariff: string, options: Omit<WithdrawRequest, "tariff"> & { readonly json?: boolean }) => {
      const { withdrawSheet } = await import("../../host/publish.ts");
      const report = new Report();
      const { path, keptAs } = await withdrawSheet(diskFiles, { ...options, tariff }, report);
      terminal.diagnose(report.diagnostics);
      if (options.json) terminal.printJson({ path, withdrawn_as: keptAs });
      else
        terminal.print(
          say(`Zurückgezogen: ${path}, aufbewahrt als ${keptAs}`, `Withdrawn: ${path}, kept as ${keptAs}`),
        );
    });
}
