import type { Command } from "commander";
import type { Terminal } from "../terminal.ts";

export function defineTemplate(program: Command, terminal: Terminal): void {
  program.command("template").description(terminal.say({ de: "template", en: "template" }));
}
