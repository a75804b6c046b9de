import { type Command, Option } from "commander";
import { CI_FILES, ciFiles, type CiSystem, starterFiles } from "../../app/starter.ts";
import { createFiles } from "../../host/create.ts";
import { diskWorld } from "../../host/disk.ts";
import { today } from "../../host/today.ts";
import { yearOf } from "../../values/day.ts";
import { joinPath, nameOf } from "../../values/files.ts";
import type { Terminal } from "../terminal.ts";

export function defineInit(program: Command, terminal: Terminal): void {
  const ciHelp = {
    de: "statt eines Tarifs den Workflow für Vorschauen anlegen",
    en: "write the workflow for previews in place of a tariff",
  };
  program
    .command("init")
    .description(terminal.say({ de: "einen kommentierten Tarif anlegen", en: "start a commented tariff" }))
    .argument("[folder]", terminal.say({ de: "wo er liegen soll", en: "where to put it" }), ".")
    .addOption(new Option("--ci <system>", terminal.say(ciHelp)).choices(Object.keys(CI_FILES)))
    .action((folder: string, { ci }: { readonly ci?: CiSystem }) => {
      const { assets, files } = diskWorld;
      for (const path of createFiles(
        folder,
        ci ? ciFiles(assets, ci) : starterFiles(assets, today(), nameOf(files.locate(folder))),
      ))
        terminal.print(path);
      if (ci) return;
      const tariff = joinPath(folder, "tariff.yaml");
      const next = `preisblatt build ${tariff.includes(" ") ? `"${tariff}"` : tariff} --date ${yearOf(today()) + 1}-01-01`;
      terminal.print(terminal.say({ de: `\nWeiter mit: ${next}`, en: `\nNext: ${next}` }));
    });
}
