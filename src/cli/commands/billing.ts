import { diskFiles } from "../../host/disk.ts";
import { writeAll } from "../../host/write.ts";
import type { Day } from "../../values/day.ts";
import { Report } from "../../values/diagnostic.ts";
import { joinPath } from "../../values/files.ts";
import type { Subcommand } from "../command.ts";
import { AS_JSON, DATE, FOLDER } from "../options.ts";

export const billingCommand: Subcommand = {
  name: "billing",
  de: "die veröffentlichten Preise für die Abrechnung auflisten",
  en: "list the published prices for the billing system",
  inputs: [
    FOLDER,
    { flags: "--out <folder>", default: "out", de: "Zielordner für CSV und JSON", en: "where CSV and JSON go" },
    { ...DATE, de: "nur Preise, die an diesem Tag oder später gelten", en: "only prices of this day or later" },
    { ...AS_JSON, conflicts: ["out"] },
  ],
  async run(terminal, folder: string, options: { readonly out: string; readonly date?: Day; readonly json?: boolean }) {
    const { billingList } = await import("../../app/outlets/billing-list.ts");
    const report = new Report();
    const { prices, csv, json } = await billingList(diskFiles, folder, report, options.date);
    terminal.diagnose(report.diagnostics);
    if (options.json) return terminal.printJson({ format: 1, prices });
    const files = [csv, json].map(({ name, bytes }) => ({ path: joinPath(options.out, name), content: bytes }));
    writeAll(files);
    for (const { path } of files) terminal.print(path);
  },
};
