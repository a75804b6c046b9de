import type { Command } from "commander";
import { cachedFiles } from "../../host/cached-files.ts";
import { crashed } from "../../host/crash.ts";
import { diskWorld } from "../../host/disk.ts";
import { today } from "../../host/today.ts";
import { hasErrors } from "../../preview/model.ts";
import { inOrderOfAttention, statusInWords, tally } from "../../preview/wording.ts";
import type { Day } from "../../values/day.ts";
import { Report } from "../../values/diagnostic.ts";
import { joinPath } from "../../values/files.ts";
import { dateOption } from "../options.ts";
import type { Terminal } from "../terminal.ts";
import { textTable } from "../text-table.ts";

interface Options {
  readonly date?: Day;
  readonly base?: string;
  readonly archive?: string;
  readonly out: string;
}

const HELP = {
  command: {
    de: "alle Tarife als Entwurf erstellen und zeigen, was sich ändert",
    en: "build all tariffs as drafts, and show what changes",
  },
  folder: { de: "der Ordner mit den Tarifen", en: "the folder with the tariffs" },
  date: {
    de: "Tag der Preise; ohne ihn die nächste Anpassung jedes Tarifs, und heute, wo keine bevorsteht",
    en: "the day of the prices; without it each tariff's next adjustment, and today where none is ahead",
  },
  base: { de: "Branch, Tag oder Commit zum Vergleich", en: "the branch, tag or commit to compare with" },
  archive: {
    de: "Ordner mit den veröffentlichten PDFs; ohne ihn archive im Ordner der Tarife",
    en: "the folder with the published PDFs; without it, archive in the tariffs' folder",
  },
  out: {
    de: "Zielordner; die vorige Vorschau darin wird ersetzt",
    en: "where the files go, replacing the last preview",
  },
};

export function definePreview(program: Command, terminal: Terminal): void {
  const date = dateOption(terminal);
  date.description = terminal.say(HELP.date);
  program
    .command("preview")
    .description(terminal.say(HELP.command))
    .argument("[folder]", terminal.say(HELP.folder), ".")
    .addOption(date)
    .option("--base <revision>", terminal.say(HELP.base))
    .option("--archive <folder>", terminal.say(HELP.archive))
    .option("--out <folder>", terminal.say(HELP.out), "out/preview")
    .action((folder: string, options: Options) => runPreview(terminal, folder, options));
}

async function runPreview(terminal: Terminal, folder: string, options: Options): Promise<void> {
  const { startPreviewFolder } = await import("../../host/preview-folder.ts");
  const { openRevision } = await import("../../host/git-files.ts");
  const { preview } = await import("../../app/preview/preview.ts");
  const { withProvision } = await import("../../app/check.ts");

  // First of all, so that a run that fails leaves no earlier result behind.
  const write = startPreviewFolder(options.out);
  const base = options.base === undefined ? undefined : openRevision(folder, options.base);
  const world = { ...diskWorld, files: cachedFiles(diskWorld.files) };
  const settings = { ...options, base, today: today(), language: terminal.language, crashed };
  const result = await preview(world, folder, settings, write);

  const listed = inOrderOfAttention(result);
  // A fault in a shared file is told once.
  const findings = new Report();
  for (const tariff of listed) findings.add(...tariff.findings.map(withProvision));
  terminal.diagnose(findings.diagnostics);
  const rows = listed.map((tariff) => [
    terminal.say(statusInWords(tariff)),
    tariff.name,
    tariff.draft?.day ?? "",
    tariff.touched.map(({ path }) => path).join(", "),
  ]);
  if (rows.length > 0) terminal.print(textTable(rows, "llll"));
  terminal.print(`${terminal.say(tally(result))}\n${joinPath(options.out, "index.html")}`);
  if (listed.some(hasErrors)) process.exitCode = listed.some(({ status }) => status === "failed") ? 2 : 1;
}
