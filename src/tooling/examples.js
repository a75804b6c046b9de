/** Builds the examples into `out/`, each for a date that its index values cover. */
import { spawnSync } from "node:child_process";
import { cpSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

for (const { id, folder = id, date } of JSON.parse(readFileSync("examples/dates.json", "utf8"))) {
  const words = ["dist/cli.js", "build", `examples/${folder}/tariff.yaml`, "--date", date, "--format", "pdf,html"];
  if (spawnSync(process.execPath, words, { stdio: "inherit" }).status !== 0) process.exitCode = 1;
}

// The website and the billing list read an archive, so a copy of one example is published.
const { publish, site } = await import("../../dist/index.js");
const copy = mkdtempSync(join(tmpdir(), "preisblatt-"));
cpSync("examples", copy, { recursive: true });
for (const date of ["2025-01-01", "2026-01-01", "2027-01-01"])
  await publish([join(copy, "lindenhof")], date, { approvedBy: "Erika Beispiel" });
await site(copy, { date: "2026-12-01", out: "out/site" });
rmSync(copy, { recursive: true });
console.log("out/site/index.html");
