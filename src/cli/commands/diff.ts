import type { Command } from "commander";
import type { Terminal } from "../terminal.ts";

export function defineDiff(program: Command, terminal: Terminal): void {
  program.command("diff").description(terminal.say({ de: "diff", en: "diff" }));
}
