import { Argument, type Command } from "commander";
import { BUILT_IN_TEMPLATES, builtInPath } from "../../app/built-in.ts";
import { createFiles } from "../../host/create.ts";
import { packageAssets } from "../../host/disk.ts";
import { nameOf } from "../../values/files.ts";
import type { Terminal } from "../terminal.ts";

export function defineTemplate(program: Command, terminal: Terminal): void {
  const which = { de: "Preisblatt, Bekanntgabe oder Kundenbrief", en: "price sheet, public notice or customer letter" };
  program
    .command("template")
    .description(
      terminal.say({
        de: "eine eingebaute Vorlage zum Bearbeiten kopieren",
        en: "copy a built-in template to start from",
      }),
    )
    .addArgument(new Argument("[name]", terminal.say(which)).choices(BUILT_IN_TEMPLATES).default("sheet"))
    .option(
      "--out <file>",
      terminal.say({ de: "Zieldatei; sonst NAME.md.hbs", en: "the new file; NAME.md.hbs otherwise" }),
    )
    .action((name: string, { out = `${name}.md.hbs` }: { readonly out?: string }) => {
      createFiles(".", new Map([[out, packageAssets(builtInPath(name))]]));
      const use =
        name === "sheet"
          ? { de: `Im Tarif: „template: ${nameOf(out)}“`, en: `In the tariff: "template: ${nameOf(out)}"` }
          : { de: `Bei build: --template ${out}`, en: `With build: --template ${out}` };
      terminal.print(`${out}\n\n${terminal.say(use)}`);
    });
}
