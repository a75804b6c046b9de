import { diskFiles } from "../../host/disk.ts";
import type { WithdrawRequest } from "../../host/publish.ts";
import { Report } from "../../values/diagnostic.ts";
import type { Subcommand } from "../command.ts";
import { AS_JSON, REQUIRED_DATE, TARIFF } from "../options.ts";

export const withdrawCommand: Subcommand = {
  name: "withdraw",
  de: "ein veröffentlichtes Preisblatt zurückziehen",
  en: "withdraw a published sheet",
  inputs: [
    TARIFF,
    REQUIRED_DATE,
    {
      flags: "--reason <text>",
      required: true,
      once: true,
      de: "der Grund, für das Archiv",
      en: "the reason, for the archive",
    },
    { flags: "--approved-by <name>", required: true, once: true, de: "wer das entschieden hat", en: "who decided it" },
    { flags: "--requested-by <name>", once: true, de: "wer das beantragt hat", en: "who asked for it" },
    AS_JSON,
  ],
  async run(terminal, tariff: string, options: Omit<WithdrawRequest, "tariff"> & { readonly json?: boolean }) {
    const { withdrawSheet } = await import("../../host/publish.ts");
    const report = new Report();
    const { path, keptAs } = await withdrawSheet(diskFiles, { ...options, tariff }, report);
    terminal.diagnose(report.diagnostics);
    const done = {
      de: `Zurückgezogen: ${path}, aufbewahrt als ${keptAs}`,
      en: `Withdrawn: ${path}, kept as ${keptAs}`,
    };
    if (options.json) terminal.printJson({ path, withdrawn_as: keptAs });
    else terminal.print(terminal.say(done));
  },
};
