import type { Command } from "commander";
import type { Terminal } from "../terminal.ts";

export function defineFetch(program: Command, terminal: Terminal): void {
  program.command("fetch").description(terminal.say({ de: "fetch", en: "fetch" }));
}
