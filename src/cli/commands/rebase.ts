import type { Command } from "commander";
import type { Terminal } from "../terminal.ts";

export function defineRebase(program: Command, terminal: Terminal): void {
  program.command("rebase").description(terminal.say({ de: "rebase", en: "rebase" }));
}
