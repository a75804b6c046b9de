/** Builds `dist/`. The steps do not depend on each other. */
import { rmSync } from "node:fs";
import { bundleCalculator } from "./bundle-calculator.js";
import { bundleProgram } from "./bundle-program.js";
import { bundleWeb } from "./bundle-web.js";
import { writeDeclarations } from "./declarations.js";
import { inPackage } from "./paths.js";

rmSync(inPackage("dist"), { recursive: true, force: true });
await Promise.all([bundleProgram(), writeDeclarations(), bundleCalculator(), bundleWeb()]);
