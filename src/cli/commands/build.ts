import type { Command } from "commander";
import { type Format, FORMATS } from "../../values/formats.ts";
import type { BatchOptions } from "../../host/batch.ts";
import type { Day } from "../../values/day.ts";
import { readDays, readFolder, readFormats, readJobs, readShard } from "../build-options.ts";
import { draftOption, indicesOption, once } from "../options.ts";
import type { Terminal } from "../terminal.ts";

interface Options extends Omit<BatchOptions, "paths" | "days" | "formats"> {
  readonly date: Day[];
  readonly format?: Format[];
  readonly watch?: boolean;
}

export function defineBuild(program: Command, terminal: Terminal): void {
  const say = (de: string, en: string): string => terminal.say({ de, en });
  program
    .command("build")
    .description(say("Preisblätter erstellen", "build price sheets"))
    .argument("<tariff...>", say("Tarifdateien oder Ordner mit Tarifen", "tariff files, or folders of them"))
    .requiredOption(
      "--date <day>",
      say(
        "Tag, für den die Preise gelten, etwa 01.01.2026; mehrfach möglich",
        "the day of the prices, such as 2026-01-01; may be repeated",
      ),
      readDays,
    )
    .option("--out <folder>", say("Zielordner", "where the files go"), readFolder, "out")
    .option(
      "--format <formats>",
      say(`${FORMATS.join(", ")} oder pdf,html; Vorgabe: pdf`, `${FORMATS.join(", ")} or pdf,html; default: pdf`),
      readFormats,
    )
    .option(
      "--template <template>",
      say("andere Vorlage: eine Datei, sheet, notice oder letter", "another template: a file, sheet, notice or letter"),
      once("--template", String),
    )
    .addOption(indicesOption(terminal))
    .addOption(draftOption(terminal))
    .option(
      "--contracts <file>",
      say("ein Blatt je Zeile dieser CSV- oder XLSX-Datei", "a sheet for each line of this CSV or XLSX file"),
      once("--contracts", String),
    )
    .option(
      "--manifest",
      say(
        "Dateien, Preise und Prüfsummen als JSON und CSV auflisten",
        "list files, prices and checksums as JSON and CSV",
      ),
    )
    .option("--shard <i/n>", say("nur den i-ten von n Teilen erstellen", "build only the i-th of n parts"), readShard)
    .option("--jobs <count>", say("so viele Blätter zugleich erstellen", "build this many sheets at once"), readJobs)
    .option("--watch", say("bei jeder Änderung neu erstellen", "build again whenever a file changes"))
    .action(async (paths: string[], { date, format, watch = false, ...options }: Options) => {
      const { build } = await import("../build-run.ts");
      await build({ ...options, paths, days: date, formats: format }, watch, terminal);
    });
}
