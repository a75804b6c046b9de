import { cachedFiles } from "../../app/cached-files.ts";
import { crashed } from "../../host/crash.ts";
import { diskWorld } from "../../host/disk.ts";
import { today } from "../../host/today.ts";
import { hasErrors } from "../../preview/model.ts";
import { inOrderOfAttention, statusInWords, tally } from "../../preview/wording.ts";
import type { Day } from "../../values/day.ts";
import { Report } from "../../values/diagnostic.ts";
import { joinPath } from "../../values/files.ts";
import type { Subcommand } from "../command.ts";
import { DATE, FOLDER } from "../options.ts";
import type { Terminal } from "../terminal.ts";
import { textTable } from "../text-table.ts";

interface Options {
  readonly date?: Day;
  readonly base?: string;
  readonly archive?: string;
  readonly out: string;
}

export const previewCommand: Subcommand = {
  name: "preview",
  de: "alle Tarife als Entwurf erstellen und zeigen, was sich ändert",
  en: "build all tariffs as drafts, and show what changes",
  inputs: [
    FOLDER,
    {
      ...DATE,
      de: "Tag der Preise; ohne ihn die nächste Anpassung jedes Tarifs, und heute, wo keine bevorsteht",
      en: "the day of the prices; without it each tariff's next adjustment, and today where none is ahead",
    },
    {
      flags: "--base <revision>",
      de: "Branch, Tag oder Commit zum Vergleich",
      en: "the branch, tag or commit to compare with",
    },
    {
      flags: "--archive <folder>",
      de: "Ordner mit den veröffentlichten PDFs; ohne ihn archive im Ordner der Tarife",
      en: "the folder with the published PDFs; without it, archive in the tariffs' folder",
    },
    {
      flags: "--out <folder>",
      default: "out/preview",
      de: "Zielordner; die vorige Vorschau darin wird ersetzt",
      en: "where the files go, replacing the last preview",
    },
  ],
  run: runPreview,
};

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
