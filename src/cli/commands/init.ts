import { CI_FILES, ciFiles, type CiSystem, RATES } from "../../app/shipped-files.ts";
import { createFiles } from "../../host/create.ts";
import { diskWorld } from "../../host/disk.ts";
import { today } from "../../host/today.ts";
import type { Choice } from "../../tariff/sector.ts";
import { yearOf } from "../../values/day.ts";
import { joinPath, nameOf } from "../../values/files.ts";
import type { Subcommand } from "../command.ts";
import { chosen, SECTOR_OPTIONS } from "../sector-options.ts";

export const initCommand: Subcommand = {
  name: "init",
  de: "einen kommentierten Tarif anlegen",
  en: "start a commented tariff",
  inputs: [
    { flags: "[folder]", default: ".", de: "wo er liegen soll", en: "where to put it" },
    ...SECTOR_OPTIONS,
    {
      flags: "--ci <system>",
      choices: Object.keys(CI_FILES),
      conflicts: ["sector", "offer"],
      de: "statt eines Tarifs den Workflow für Vorschauen oder die Website anlegen",
      en: "write the workflow for previews or the website in place of a tariff",
    },
  ],
  async run(terminal, folder: string, { ci, ...choice }: Choice & { readonly ci?: CiSystem }) {
    const { starterFiles } = await import("../../app/starter.ts");
    const { assets, files } = diskWorld;
    const contents = ci
      ? ciFiles(assets, ci)
      : starterFiles(assets, today(), nameOf(files.locate(folder)), chosen(choice));
    for (const path of createFiles(folder, contents)) terminal.print(path);
    if (ci) return;
    const tariff = joinPath(folder, "tariff.yaml");
    // Next year's levies are not in the file yet, and only a draft does without them.
    const draft = contents.has(RATES) ? " --draft" : "";
    const next = `preisblatt build ${tariff.includes(" ") ? `"${tariff}"` : tariff} --date ${yearOf(today()) + 1}-01-01${draft}`;
    terminal.print(terminal.say({ de: `\nWeiter mit: ${next}`, en: `\nNext: ${next}` }));
  },
};
