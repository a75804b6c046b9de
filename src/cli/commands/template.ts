import { builtInPath } from "../../app/built-in.ts";
import { createFiles } from "../../host/create.ts";
import { packageAssets } from "../../host/disk.ts";
import type { Choice } from "../../tariff/sector.ts";
import { BUILT_IN_TEMPLATES, type BuiltInTemplate } from "../../tariff/sectors/profile.ts";
import { nameOf } from "../../values/files.ts";
import type { Subcommand } from "../command.ts";
import { chosen, SECTOR_OPTIONS } from "../sector-options.ts";

export const templateCommand: Subcommand = {
  name: "template",
  de: "eine eingebaute Vorlage zum Bearbeiten kopieren",
  en: "copy a built-in template to start from",
  inputs: [
    {
      flags: "[name]",
      choices: BUILT_IN_TEMPLATES,
      default: "sheet",
      de: "Preisblatt, Bekanntgabe oder Kundenbrief",
      en: "price sheet, public notice or customer letter",
    },
    ...SECTOR_OPTIONS,
    { flags: "--out <file>", de: "Zieldatei; sonst NAME.md.hbs", en: "the new file; NAME.md.hbs otherwise" },
  ],
  run(terminal, name: BuiltInTemplate, { out = `${name}.md.hbs`, ...choice }: Choice & { readonly out?: string }) {
    createFiles(".", new Map([[out, packageAssets(builtInPath(name, chosen(choice)))]]));
    const use =
      name === "sheet"
        ? { de: `Im Tarif: „template: ${nameOf(out)}“`, en: `In the tariff: "template: ${nameOf(out)}"` }
        : { de: `Bei build: --template ${out}`, en: `With build: --template ${out}` };
    terminal.print(`${out}\n\n${terminal.say(use)}`);
  },
};
