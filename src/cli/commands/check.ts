import type { Command } from "commander";
import type { Terminal } from "../terminal.ts";

export function defineCheck(program: Command, terminal: Terminal): void {
  program.command("check").description(terminal.say({ de: "check", en: "check" }));
}
