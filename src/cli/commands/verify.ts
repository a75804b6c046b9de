import type { Command } from "commander";
import type { Terminal } from "../terminal.ts";

export function defineVerify(program: Command, terminal: Terminal): void {
  program.command("verify").description(terminal.say({ de: "verify", en: "verify" }));
}
