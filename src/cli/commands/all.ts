import type { Command } from "commander";
import type { Terminal } from "../terminal.ts";
import { defineBuild } from "./build.ts";
import { defineCalc } from "./calc.ts";
import { defineFetch } from "./fetch.ts";
import { defineSeries } from "./series.ts";

/** In the order of the help text. Each command loads its heavy parts only when it runs. */
export const COMMANDS: readonly ((program: Command, terminal: Terminal) => void)[] = [
  defineBuild,
  defineCalc,
  defineSeries,
  defineFetch,
];
