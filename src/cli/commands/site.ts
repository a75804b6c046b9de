import { diskWorld } from "../../host/disk.ts";
import { today } from "../../host/today.ts";
import type { Day } from "../../values/day.ts";
import { Report } from "../../values/diagnostic.ts";
import { joinPath } from "../../values/files.ts";
import type { Subcommand } from "../command.ts";
import { DATE, FOLDER } from "../options.ts";

export const siteCommand: Subcommand = {
  name: "site",
  de: "die Website mit allen veröffentlichten Preisblättern erstellen",
  en: "build the website of all published sheets",
  inputs: [
    FOLDER,
    { flags: "--out <folder>", default: "out/site", de: "der Ordner zum Hochladen", en: "the folder to upload" },
    { ...DATE, de: "Tag, an dem die Website online geht; ohne ihn heute", en: "the day it goes online, if not today" },
  ],
  async run(terminal, folder: string, { out, date = today() }: { readonly out: string; readonly date?: Day }) {
    const { siteFiles } = await import("../../app/outlets/site.ts");
    const { writeSite } = await import("../../host/site-folder.ts");
    const report = new Report();
    writeSite(out, await siteFiles(diskWorld, folder, date, report));
    terminal.diagnose(report.diagnostics);
    terminal.print(joinPath(out, "index.html"));
  },
};
