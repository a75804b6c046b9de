import { builtInPath } from "../../app/built-in.ts";
import { RATES } from "../../app/shipped-files.ts";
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
      choices: [...BUILT_IN_TEMPLATES, "rates"],
      default: "sheet",
      de: "Preisblatt, Bekanntgabe, Kundenbrief oder gesetzliche Sätze",
      en: "price sheet, public notice, customer letter or statutory rates",
    },
    ...SECTOR_OPTIONS,
    {
      flags: "--out <file>",
      de: "Zieldatei; sonst NAME.md.hbs oder rates.yaml",
      en: "the new file; NAME.md.hbs or rates.yaml otherwise",
    },
  ],
  run(terminal, name: BuiltInTemplate | "rates", options: Choice & { readonly out?: string }) {
    const [path, usual] =
      name === "rates" ? [`templates/${RATES}`, RATES] : [builtInPath(name, chosen(options)), `${name}.md.hbs`];
    const { out = usual } = options;
    createFiles(".", new Map([[out, packageAssets(path)]]));
    const line = name === "rates" ? `include: [${nameOf(out)}]` : `template: ${nameOf(out)}`;
    const use =
      name === "sheet" || name === "rates"
        ? { de: `Im Tarif: „${line}“`, en: `In the tariff: "${line}"` }
        : { de: `Bei build: --template ${out}`, en: `With build: --template ${out}` };
    terminal.print(`${out}\n\n${terminal.say(use)}`);
  },
};
