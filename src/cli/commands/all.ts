import type { Command } from "commander";
import type { Terminal } from "../terminal.ts";
import { defineBuild } from "./build.ts";
import { defineCalc } from "./calc.ts";
import { defineCheck } from "./check.ts";
import { defineCost } from "./cost.ts";
import { defineDiff } from "./diff.ts";
import { defineFetch } from "./fetch.ts";
import { defineInit } from "./init.ts";
import { defineMissing } from "./missing.ts";
import { definePreview } from "./preview.ts";
import { definePublish } from "./publish.ts";
import { defineRebase } from "./rebase.ts";
import { defineSeries } from "./series.ts";
import { defineServe } from "./serve.ts";
import { defineTemplate } from "./template.ts";
import { defineVerify } from "./verify.ts";
import { defineWithdraw } from "./withdraw.ts";

/** In the order of the help text. Each command loads its heavy parts only when it runs. */
export const COMMANDS: readonly ((program: Command, terminal: Terminal) => void)[] = [
  defineInit,
  defineBuild,
  defineCalc,
  defineCheck,
  defineCost,
  defineDiff,
  definePublish,
  defineWithdraw,
  defineVerify,
  defineSeries,
  defineMissing,
  defineFetch,
  defineRebase,
  defineTemplate,
  definePreview,
  defineServe,
];
