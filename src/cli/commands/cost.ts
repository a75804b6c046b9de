import type { Command } from "commander";
import type { Terminal } from "../terminal.ts";

export function defineCost(program: Command, terminal: Terminal): void {
  program.command("cost").description(terminal.say({ de: "cost", en: "cost" }));
}
