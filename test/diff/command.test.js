import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { openSides } from "../../src/app/diff-sides.ts";
import { Report } from "../../src/values/diagnostic.ts";
import { folderWith, preisblatt } from "../support/cli.js";
import { memoryFiles, memoryWorld, refusal } from "../support/memory.js";
import { HEAD } from "../support/tariff.js";
import { edited, INDICES, TARIFF } from "./support.js";

const FILES = { "t.yaml": HEAD + TARIFF, "indices.csv": INDICES };
const daysOf = async (typed, options = {}, world = memoryWorld(FILES)) =>
  (await openSides(world, typed, options, new Report())).map(({ document }) => document.date);

test("one tariff is compared with its previous adjustment", async () => {
  expect(await daysOf(["t.yaml@01.03.2026"])).toEqual(["2025-01-01", "2026-03-01"]);
  expect(await daysOf(["t.yaml"], { date: "2026-01-01" })).toEqual(["2025-01-01", "2026-01-01"]);
});

test("a path may have a drive and an @", async () => {
  const inner = memoryFiles(FILES);
  const local = (path) => path.replace(/^C:[/\\]a@b/, ".").replaceAll("\\", "/");
  const files = { read: (path) => inner.read(local(path)), list: (path) => inner.list(local(path)), locate: local };
  const typed = ["C:\\a@b\\t.yaml@2025-01-01", "C:/a@b/t.yaml@2026-01-01"];
  expect(await daysOf(typed, {}, { ...memoryWorld({}), files })).toEqual(["2025-01-01", "2026-01-01"]);
});

test.each([
  [["t.yaml"], ["diff-needs-day"]],
  [["old.pdf"], ["diff-needs-two"]],
  [["old.pdf@2025-01-01", "t.yaml@2026-01-01"], ["diff-pdf-with-day"]],
  [["t.yaml@2026-02-30"], ["not-a-day"]],
  [
    ["old.pdf", "u.yaml@2026-01-01"],
    ["file-not-found", "file-not-found"],
  ],
])("refuses %j", async (typed, codes) => {
  expect((await refusal(() => daysOf(typed))).map(({ code }) => code)).toEqual(codes);
});

test("a first price has no previous adjustment", async () => {
  const world = memoryWorld({
    ...FILES,
    "t.yaml": edited(FILES["t.yaml"], ["adjust: yearly", "adjust: yearly\n    since: 2026-01-01"]),
  });
  expect(await refusal(() => daysOf(["t.yaml@2026-06-01"], {}, world))).toMatchObject([
    { code: "no-earlier-adjustment" },
  ]);
});

test("a published PDF is history, and is never written over", async () => {
  const folder = folderWith(FILES);
  const old = "out/t-2025-01-01.pdf";
  await preisblatt(folder, ["build", "t.yaml", "--date", "2025-01-01"]);
  const published = readFileSync(join(folder, old));
  expect(await preisblatt(folder, ["diff", old, "t.yaml@2025-01-01", "--exit-code"])).toMatchObject({ exit: 0 });

  writeFileSync(join(folder, "indices.csv"), edited(INDICES, ["2024;120,0", "2024;121,0"]));
  const { exit, stdout } = await preisblatt(folder, ["diff", old, "t.yaml@2026-01-01", "--exit-code"]);
  expect(exit).toBe(1);
  expect(stdout).toMatch(/Arbeitspreis +net +11,90 +12,65 +\+0,75 +\+6,3/);

  expect(await preisblatt(folder, ["diff", "t.yaml@2026-01-01", "--pdf", old])).toMatchObject({ exit: 2 });
  expect(readFileSync(join(folder, old)).equals(published)).toBe(true);
});

test("an earlier Änderungsübersicht is replaced", async () => {
  const folder = folderWith(FILES);
  const written = async (day) => {
    expect(await preisblatt(folder, ["diff", `t.yaml@${day}`, "--pdf", "changes.pdf"])).toMatchObject({ exit: 0 });
    return readFileSync(join(folder, "changes.pdf"));
  };
  expect((await written("2025-01-01")).equals(await written("2026-01-01"))).toBe(false);
});
