import type { Command } from "commander";
import type { Terminal } from "../terminal.ts";

export function defineInit(program: Command, terminal: Terminal): void {
  program.command("init").description(terminal.say({ de: "init", en: "init" }));
}
