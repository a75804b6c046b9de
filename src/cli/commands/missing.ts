import type { Command } from "commander";
import type { Terminal } from "../terminal.ts";

export function defineMissing(program: Command, terminal: Terminal): void {
  program.command("missing").description(terminal.say({ de: "missing", en: "missing" }));
}
