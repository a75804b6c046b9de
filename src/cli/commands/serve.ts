import type { Command } from "commander";
import type { Terminal } from "../terminal.ts";

export function defineServe(program: Command, terminal: Terminal): void {
  program.command("serve").description(terminal.say({ de: "serve", en: "serve" }));
}
