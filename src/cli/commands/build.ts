import type { Command } from "commander";
import { diskWorld } from "../../host/disk.ts";
import { writeWhole } from "../../host/write.ts";
import type { Day } from "../../values/day.ts";
import { Report } from "../../values/diagnostic.ts";
import { joinPath } from "../../values/files.ts";
import { dateOption, draftOption, indicesOption, tariffArgument } from "../options.ts";
import type { Terminal } from "../terminal.ts";

interface Options {
  readonly date: Day;
  readonly out: string;
  readonly indices?: string[];
  readonly draft?: boolean;
  readonly template?: string;
  readonly format: string;
}

export function defineBuild(program: Command, terminal: Terminal): void {
  program
    .command("build")
    .description(terminal.say({ de: "Preisblätter erstellen", en: "build price sheets" }))
    .addArgument(tariffArgument(terminal))
    .addOption(dateOption(terminal).makeOptionMandatory())
    .option("--out <folder>", terminal.say({ de: "Zielordner", en: "where the files go" }), "out")
    .option("--format <formats>", "pdf, html", "pdf")
    .option(
      "--template <template>",
      terminal.say({
        de: "andere Vorlage: eine Datei, sheet, notice oder letter",
        en: "another template: a file, sheet, notice or letter",
      }),
    )
    .addOption(indicesOption(terminal))
    .addOption(draftOption(terminal))
    .action(async (path: string, options: Options) => {
      const { buildSheet } = await import("../../app/build.ts");
      const report = new Report();
      const formats = (["pdf", "html"] as const).filter((each) => options.format.split(",").includes(each));
      const { files } = await buildSheet(diskWorld, path, options.date, { ...options, formats }, report);
      terminal.diagnose(report.diagnostics);
      for (const { name, bytes } of files) {
        writeWhole(joinPath(options.out, name), bytes);
        terminal.print(joinPath(options.out, name));
      }
    });
}
