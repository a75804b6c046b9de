import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { closeSync, existsSync, openSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { folderWith, preisblatt, PROGRAM } from "../support/cli.js";
import { INDICES, TARIFF } from "../support/served.js";

const FILES = { "t.yaml": TARIFF, "indices.csv": INDICES };
const SHEET = "t.yaml --date 2026-01-01";

describe.skipIf(!existsSync("/dev/full"))("output that cannot be written", () => {
  test.each([
    `calc ${SHEET} --json`,
    `check ${SHEET} --json`,
    `build ${SHEET} --format html`,
    "serve --port 0",
    "--help",
  ])("ends %s with exit 2", (words) => {
    const full = openSync("/dev/full", "w");
    const options = { cwd: folderWith(FILES), stdio: ["ignore", full, "pipe"], encoding: "utf8", timeout: 50_000 };
    const { status, stderr } = spawnSync(process.execPath, [PROGRAM, ...words.split(" "), "--lang", "en"], options);
    closeSync(full);
    expect([status, stderr]).toEqual([2, expect.stringContaining("Cannot write stdout (ENOSPC).")]);
  });

  test("is noticed when a file takes only the first part", () => {
    const words = ["-c", 'ulimit -f 1; exec "$@" > help.txt', "sh", process.execPath, PROGRAM, "--help"];
    const { status, stderr } = spawnSync("sh", words, { cwd: folderWith(), encoding: "utf8" });
    expect([status, stderr]).toEqual([2, expect.stringContaining("EFBIG")]);
  });
});

test("a reader that stops early is no fault", async () => {
  const child = spawn(process.execPath, [PROGRAM, "calc", ...SHEET.split(" ")], { cwd: folderWith(FILES) });
  child.stdout.destroy();
  expect(await once(child, "exit")).toEqual([0, null]);
});

test.each([
  ["calk", "unbekannter Befehl 'calk'\n(Meinten Sie calc?)"],
  [`calc ${SHEET} --jsn`, "unbekannte Option '--jsn'\n(Meinten Sie --json?)"],
  ["calc --date 2026-01-01", "das Argument 'tariff' fehlt"],
  ["calc t.yaml --date", "der Option '--date <day>' fehlt ihr Wert"],
  [`calc ${SHEET} u.yaml`, "zu viele Argumente: 2 statt 1."],
  ["init --ci x", "'x' passt nicht zu '--ci <system>'. Zur Wahl stehen github, gitlab, github-site, gitlab-site."],
  ["template x", "'x' passt nicht zu 'name'. Zur Wahl stehen sheet, notice, letter, rates."],
  ["diff a b --json --markdown", "die Option '--json' verträgt sich nicht mit '--markdown'"],
])("the complaint about %s is German", async (words, complaint) => {
  const { exit, stderr } = await preisblatt(folderWith(), ["--lang", "de", ...words.split(" ")]);
  expect([exit, stderr]).toEqual([2, `Fehler: ${complaint}\n(--help zeigt den Aufruf)\n`]);
});

test("the help is German", async () => {
  const { stdout } = await preisblatt(folderWith(), ["template", "--help", "--lang", "de"]);
  expect(stdout).toMatch(/^Aufruf:[^]*Argumente:[^]*Vorgabe:[^]*Optionen:[^]*Allgemeine Optionen:/);
  expect(stdout).not.toMatch(/choices|default/);
});
