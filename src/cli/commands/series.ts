import type { Command } from "commander";
import type { Terminal } from "../terminal.ts";

export function defineSeries(program: Command, terminal: Terminal): void {
  program.command("series").description(terminal.say({ de: "series", en: "series" }));
}
