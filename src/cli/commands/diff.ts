import type { SideOptions } from "../../app/diff-sides.ts";
import { diskWorld } from "../../host/disk.ts";
import { writeWhole } from "../../host/write.ts";
import { Report } from "../../values/diagnostic.ts";
import type { Subcommand } from "../command.ts";
import { AS_JSON, DATE, DRAFT, INDICES, SET } from "../options.ts";

interface Options extends SideOptions {
  readonly json?: boolean;
  readonly markdown?: boolean;
  readonly pdf?: string;
  readonly exitCode?: boolean;
}

export const diffCommand: Subcommand = {
  name: "diff",
  de: "zwei Preisblätter vergleichen",
  en: "compare two price sheets",
  inputs: [
    { flags: "<old>", de: "ein PDF, eine Word-Datei oder TARIF@DATUM", en: "a PDF, a Word file or TARIFF@DATE" },
    {
      flags: "[new]",
      de: "ebenso; fehlt es, wird der Tarif mit seiner vorigen Anpassung verglichen",
      en: "the same; without it, the tariff is compared with its previous adjustment",
    },
    DATE,
    INDICES,
    DRAFT,
    SET,
    { ...AS_JSON, conflicts: ["markdown"] },
    { flags: "--markdown", de: "Ausgabe als Markdown", en: "print Markdown" },
    {
      flags: "--pdf <file>",
      de: "die Änderungsübersicht als PDF schreiben",
      en: "write the Änderungsübersicht as a PDF",
    },
    { flags: "--exit-code", de: "mit 1 enden, wenn etwas abweicht", en: "exit with 1 if anything differs" },
  ],
  async run(terminal, first: string, second: string | undefined, options: Options) {
    const { openSides } = await import("../../app/diff-sides.ts");
    const { assertReplaceable, changesAsDocument, changesAsJson, changesAsMarkdown, changesAsPdf, compareFiles } =
      await import("../../app/diff.ts");
    const { diffText } = await import("../diff-text.ts");
    const { language } = terminal;
    const report = new Report();
    const changes = await compareFiles(diskWorld, await openSides(diskWorld, [first, second], options, report));
    if (options.pdf !== undefined) {
      assertReplaceable(diskWorld, options.pdf);
      writeWhole(options.pdf, await changesAsPdf(diskWorld, changes));
    }
    terminal.diagnose(report.diagnostics);
    if (options.json) terminal.printJson(changesAsJson(changes, language));
    else if (options.markdown) terminal.print(changesAsMarkdown(changes, { language }));
    else terminal.print(diffText(changesAsDocument(changes, language), terminal.hasColors));
    if (options.exitCode && changes.differs) process.exitCode = 1;
  },
};
