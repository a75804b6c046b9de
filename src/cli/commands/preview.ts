import type { Command } from "commander";
import type { Terminal } from "../terminal.ts";

export function definePreview(program: Command, terminal: Terminal): void {
  program.command("preview").description(terminal.say({ de: "preview", en: "preview" }));
}
