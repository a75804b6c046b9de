/** The example's four sheets go through two yearly rounds together. */
import { cpSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { buildSheet } from "../../src/app/build.ts";
import { importSheet } from "../../src/app/import.ts";
import { calculateTariff } from "../../src/app/open.ts";
import { diskWorld } from "../../src/host/disk.ts";
import { Report } from "../../src/values/diagnostic.ts";
import { folderWith, preisblatt, ROOT } from "../support/cli.js";
import { EXAMPLES } from "../support/examples.js";
import { memoryWorld } from "../support/memory.js";

const SHEETS = EXAMPLES.filter(({ id }) => id.startsWith("muehlenau"));

test("they are published, compared and verified, and the final network charges follow", async () => {
  const folder = folderWith();
  cpSync(join(ROOT, "examples/stadtwerk"), folder, { recursive: true });
  const run = async (...words) => {
    const { exit, stdout, stderr } = await preisblatt(folder, words);
    expect(exit, `${words.join(" ")}: ${stderr}`).toBe(0);
    return stdout.replace(/\s+/g, " ");
  };
  const publish = (path, date) => run("publish", path, "--date", date, "--approved-by", "A. Muster");

  await publish(".", "2025-01-01");
  const changes = await publish(".", "2026-01-01");
  expect(changes).toContain("Netzentgelt 9,120 7,840 −1,280");
  expect(changes).toContain("CO₂-Kosten nach dem BEHG from 0,998 to 1,179");
  expect(changes).toContain("Mengenpreis from 2,08 €/m³ to 2,21 €/m³");

  const pdfs = ["2025", "2026"].map((year) => `archive/muehlenau-netz-${year}-01-01.pdf`);
  const { stdout } = await preisblatt(folder, ["diff", ...pdfs]);
  expect(stdout.replace(/\s+/g, " ")).toContain("Leistungspreis, Mittelspannung, unter 2.500 h im Jahr from 21,30");

  const network = join(folder, "netz/tariff.yaml");
  writeFileSync(network, readFileSync(network, "utf8").replace("provisional", "final").replace("17:00", "16:45"));
  expect(await publish("netz", "2026-01-01")).toMatch(/\{\+45\+\} bis 20:00.*It replaces the provisional sheet/);
  expect(readdirSync(join(folder, "archive/replaced"))).toContain("muehlenau-netz-2026-01-01-replaced.pdf");

  const tariffs = ["strom", "gas", "wasser", "netz"].map((name) => `${name}/tariff.yaml`);
  await run("build", ...tariffs, "--date", "2026-01-01", "--template", "letter");
  expect((await run("verify", "out", "archive")).match(/: OK/g)).toHaveLength(12);
}, 180_000);

test.each(SHEETS)("importing $id gives each price again, with its VAT", async ({ tariff, date }) => {
  const pricesOf = async (world, path) => {
    const { lines } = await calculateTariff(world, path, date, {}, new Report());
    return new Set(lines.map(({ row, text, net, gross }) => text ?? `${net}/${gross} ${row.unit}`));
  };
  const [{ bytes }] = (await buildSheet(diskWorld, tariff, date, {}, new Report())).files;
  const result = await importSheet(diskWorld.assets, { file: "alt.pdf", bytes, folder: "neu", today: date });
  const world = memoryWorld(Object.fromEntries(Array.from(result.files, ([path, each]) => [`neu/${path}`, each])));
  expect(await pricesOf(world, result.tariff)).toEqual(await pricesOf(diskWorld, tariff));
  expect(result.questions.map(({ code }) => code)).toEqual(["typed-costs"]);
});
