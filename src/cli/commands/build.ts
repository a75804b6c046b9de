import { type Format, FORMATS } from "../../values/formats.ts";
import type { BatchOptions } from "../../host/batch.ts";
import type { Day } from "../../values/day.ts";
import { readDays, readFolder, readFormats, readShard } from "../build-options.ts";
import type { Subcommand } from "../command.ts";
import { DRAFT, INDICES, SET, TARIFFS_OR_FOLDERS, wholeNumber } from "../options.ts";

interface Options extends Omit<BatchOptions, "paths" | "days" | "formats"> {
  readonly date: Day[];
  readonly format?: Format[];
  readonly watch?: boolean;
  readonly print?: string;
  readonly sort?: string;
}

const MAX_JOBS = 64;

export const buildCommand: Subcommand = {
  name: "build",
  de: "Preisblätter erstellen",
  en: "build price sheets",
  inputs: [
    TARIFFS_OR_FOLDERS,
    {
      flags: "--date <day>",
      required: true,
      read: readDays,
      de: "Tag, für den die Preise gelten, etwa 01.01.2026; mehrfach möglich",
      en: "the day of the prices, such as 2026-01-01; may be repeated",
    },
    { flags: "--out <folder>", read: readFolder, default: "out", de: "Zielordner", en: "where the files go" },
    {
      flags: "--format <formats>",
      read: readFormats,
      de: `${FORMATS.join(", ")} oder pdf,html; Vorgabe: pdf`,
      en: `${FORMATS.join(", ")} or pdf,html; default: pdf`,
    },
    {
      flags: "--template <template>",
      once: true,
      de: "andere Vorlage: eine Datei, sheet, notice oder letter",
      en: "another template: a file, sheet, notice or letter",
    },
    INDICES,
    DRAFT,
    SET,
    {
      flags: "--contracts <file>",
      once: true,
      de: "ein Blatt je Zeile dieser CSV- oder XLSX-Datei",
      en: "a sheet for each line of this CSV or XLSX file",
    },
    {
      flags: "--print <file>",
      once: true,
      conflicts: ["out", "format", "manifest", "shard", "jobs", "watch"],
      de: "die Briefe aller Verträge in dieser einen PDF-Datei, für den beidseitigen Druck",
      en: "the letters of all contracts in this one PDF file, for duplex printing",
    },
    {
      flags: "--sort <column>",
      once: true,
      de: "die Druckdatei nach dieser Spalte ordnen, etwa PLZ",
      en: "order the print file by this column, such as PLZ",
    },
    {
      flags: "--manifest",
      de: "Dateien, Preise und Prüfsummen als JSON und CSV auflisten",
      en: "list files, prices and checksums as JSON and CSV",
    },
    {
      flags: "--shard <i/n>",
      read: readShard,
      de: "nur den i-ten von n Teilen erstellen",
      en: "build only the i-th of n parts",
    },
    {
      flags: "--jobs <count>",
      read: wholeNumber("--jobs", 1, MAX_JOBS),
      de: "so viele Blätter zugleich erstellen",
      en: "build this many sheets at once",
    },
    { flags: "--watch", de: "bei jeder Änderung neu erstellen", en: "build again whenever a file changes" },
  ],
  async run(terminal, paths: string[], { date, format, watch = false, ...options }: Options) {
    const { build, print } = await import("../build-run.ts");
    if (options.print !== undefined || options.sort !== undefined)
      await print({ ...options, paths, days: date }, terminal);
    else await build({ ...options, paths, days: date, formats: format }, watch, terminal);
  },
};
