import { rmSync, utimesSync } from "node:fs";
import { expect, test } from "vitest";
import { publish } from "../../src/index.ts";
import { preisblatt } from "../support/cli.js";
import { APPROVED, hashOf, pdfsIn, supplier, TARIFF } from "./support.js";

const ROUND = ["publish", ".", "--date", "2025-01-01", "--approved-by", "Jana Justiz"];

test("it shows the changes first, and names the option that is missing", async () => {
  const { folder, nord, edit } = supplier();
  await publish(nord, "2025-01-01", APPROVED);
  edit("nord.yaml", "Arbeitspreis", "Wärmepreis");
  const words = ["publish", "nord.yaml", "--date", "2026-01-01"];
  const refused = await preisblatt(folder, words);
  expect(refused).toMatchObject({ exit: 2, stderr: expect.stringContaining("--approved-by") });
  expect(refused.stdout).toMatch(/To approve.*8,80.*Nothing was published/s);
  const looked = await preisblatt(folder, [...words, "--dry-run", "--json"]);
  expect(looked.exit).toBe(0);
  expect(JSON.parse(looked.stdout)).toMatchObject({ published: false, sheets: [{ needs_approval: true }] });
  expect(pdfsIn(folder)).toEqual(["archive/nord-2025-01-01.pdf"]);
}, 60_000);

test("the starter's made-up values are not published", async () => {
  const { folder } = supplier();
  await preisblatt(folder, ["init", "neu"]);
  const { exit, stderr } = await preisblatt(folder, [
    "publish",
    "neu",
    "--date",
    "2027-01-01",
    "--approved-by",
    "Recht",
  ]);
  expect([exit, stderr, pdfsIn(folder)]).toEqual([2, expect.stringMatching(/neu\/indices.*made-up/s), []]);
}, 60_000);

test("a process that is killed between two sheets has published neither", async () => {
  const killer = `const fs = require("node:fs/promises"), { rename } = fs;
    fs.rename = (from, to) => to.endsWith("sued-2025-01-01.pdf") ? process.kill(process.pid, "SIGKILL") : rename(from, to);`;
  const { folder, at } = supplier({ "sued.yaml": TARIFF, "killer.cjs": killer });
  await preisblatt(folder, ROUND, { NODE_OPTIONS: "--require ./killer.cjs" });
  expect(pdfsIn(folder)).toEqual(["archive/nord-2025-01-01.pdf"]);
  for (const words of [
    ["calc", "nord.yaml", "--date", "2025-01-01"],
    ["verify", "archive"],
  ])
    expect(await preisblatt(folder, words)).toMatchObject({ exit: 2, stderr: expect.stringContaining("interrupted") });
  // Spares the wait until the dead owner's lock is stale.
  utimesSync(at("archive/.lock"), 0, 0);
  expect((await preisblatt(folder, ROUND)).exit).toBe(0);
  expect((await preisblatt(folder, ["verify", "archive"])).stdout.match(/: OK/g)).toHaveLength(2);
}, 60_000);

test("of two processes that publish one day, one wins; a third with another tariff waits its turn", async () => {
  // Each one holds the lock long enough for the others to meet it.
  const slow = `const fs = require("node:fs/promises"), { writeFile } = fs;
    fs.writeFile = (...given) => new Promise((done) => setTimeout(done, 300)).then(() => writeFile(...given));`;
  const other = "Jahr;Brennstoff;Markt\n2023;102,0;101,0\n2024;108,0;104,0\n";
  const { folder, at, json } = supplier({ "sued.yaml": TARIFF, "andere.csv": other, "slow.cjs": slow });
  const run = (tariff, name, ...more) =>
    preisblatt(folder, ["publish", tariff, "--date", "2025-01-01", "--approved-by", name, ...more], {
      NODE_OPTIONS: "--require ./slow.cjs",
    });
  const [one, two, third] = await Promise.all([
    run("nord.yaml", "Eins"),
    run("nord.yaml", "Zwei", "--indices", "andere.csv"),
    run("sued.yaml", "Drei"),
  ]);
  expect([one.exit + two.exit, third.exit]).toEqual([2, 0]);
  expect(json("archive/internal/nord-2025-01-01.log.json")).toMatchObject({
    approved_by: one.exit === 0 ? "Eins" : "Zwei",
    sha256: hashOf(at("archive/nord-2025-01-01.pdf")),
  });
  expect(pdfsIn(folder)).toEqual(["archive/nord-2025-01-01.pdf", "archive/sued-2025-01-01.pdf"]);
}, 60_000);

test("verify of a folder misses a deleted sheet, and refuses a folder without PDFs", async () => {
  const { folder, at, nord } = supplier();
  for (const day of ["2025-01-01", "2026-01-01"]) await publish(nord, day, APPROVED);
  const withdrawal = [
    "withdraw",
    "nord.yaml",
    "--date",
    "2026-01-01",
    "--reason",
    "Zu früh",
    "--approved-by",
    "Vorstand",
  ];
  expect((await preisblatt(folder, withdrawal)).stdout).toContain("archive/withdrawn/nord-2026-01-01-withdrawn.pdf");
  expect((await preisblatt(folder, ["verify", "archive", "archive/withdrawn"])).exit).toBe(0);
  expect(await preisblatt(folder, ["verify", "."])).toMatchObject({
    exit: 2,
    stderr: expect.stringContaining("no PDF"),
  });
  rmSync(at("archive/nord-2025-01-01.pdf"));
  const { exit, stderr } = await preisblatt(folder, ["verify", "archive"]);
  expect([exit, stderr]).toEqual([2, expect.stringContaining("nord-2025-01-01.pdf does not exist")]);
}, 60_000);
