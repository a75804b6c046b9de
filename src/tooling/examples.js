/** Builds the examples into `out/`, each for a date that its index values cover. */
import { spawnSync } from "node:child_process";
import { cp, mkdtemp, readFile, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";

const examples = JSON.parse(await readFile("examples/dates.json", "utf8"));
for (const [at, { id, folder = id, date }] of examples.entries()) {
  const formats = at === 0 ? "pdf,html,xlsx,docx" : "pdf,html";
  const words = ["dist/cli.js", "build", `examples/${folder}/tariff.yaml`, "--date", date, "--format", formats];
  if (spawnSync(process.execPath, words, { stdio: "inherit" }).status !== 0) process.exitCode = 1;
}

// The website and the billing list read an archive, so a copy of some examples is published.
const { billing, publish, site } = await import("../../dist/index.js");
const copy = await mkdtemp(join(tmpdir(), "preisblatt-"));
await cp("examples", copy, { recursive: true });
const PUBLISHED = {
  erlengrund: ["2025-01-01", "2025-04-01", "2025-07-01", "2025-10-01", "2026-01-01"],
  "stadtwerk/strom": ["2025-01-01", "2026-01-01"],
};
for (const [folder, dates] of Object.entries(PUBLISHED))
  for (const date of dates) await publish([join(copy, folder)], date, { approvedBy: "Erika Beispiel" });
await site(copy, { date: "2025-12-01", out: "out/site" });
for (const { name, bytes } of (await billing(copy)).files) await writeFile(join("out", name), bytes);
await rm(copy, { recursive: true });
console.log("out/abrechnungsliste.csv\nout/site/index.html");
