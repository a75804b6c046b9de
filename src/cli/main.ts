#!/usr/bin/env node
import { run } from "./program.ts";

// A reader that stops early, such as `head`, is no fault.
process.stdout.on("error", () => process.exit());

void run(process.argv.slice(2));
