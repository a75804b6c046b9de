/** Builds the examples into `out/`, each for a date that its index values cover. */
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";

for (const { id, folder = id, date } of JSON.parse(readFileSync("examples/dates.json", "utf8"))) {
  const words = ["dist/cli.js", "build", `examples/${folder}/tariff.yaml`, "--date", date, "--format", "pdf,html"];
  if (spawnSync(process.execPath, words, { stdio: "inherit" }).status !== 0) process.exitCode = 1;
}
