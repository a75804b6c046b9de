import { spawn } from "node:child_process";
import { createHash } from "node:crypto";
import { once } from "node:events";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { readDays, readFormats } from "../../src/cli/build-options.ts";
import { writeWhole } from "../../src/host/write.ts";
import { folderWith, preisblatt, PROGRAM } from "../support/cli.js";
import { DAY, TARIFF } from "./support.js";

const build = (folder, words) => preisblatt(folder, ["build", "--date", DAY, ...words.split(" ")]);
const sha256 = (...path) =>
  createHash("sha256")
    .update(readFileSync(join(...path)))
    .digest("hex");
const contracts = (count) => `id;F\n${Array.from({ length: count }, (_, index) => `${index};${index + 1}\n`).join("")}`;

function start(folder, words) {
  const child = spawn(process.execPath, [PROGRAM, "build", "--lang", "en", "--date", DAY, ...words.split(" ")], {
    cwd: folder,
  });
  onTestFinished(() => void child.kill());
  let output = "";
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (text) => (output += text));
  return { child, says: (text) => vi.waitFor(() => expect(output).toContain(text), { timeout: 50_000 }) };
}

test("a single sheet prints its path and leaves nothing else", async () => {
  const folder = folderWith({ "t.yaml": TARIFF });
  expect(await build(folder, "t.yaml")).toEqual({ exit: 0, stdout: `out/t-${DAY}.pdf\n`, stderr: "" });
  expect(readdirSync(join(folder, "out"))).toEqual([`t-${DAY}.pdf`]);
});

test("workers give the bytes of a single build, and a bad tariff stops no other", async () => {
  const folder = folderWith({
    "n/a.yaml": TARIFF.replace("6,83", "1.234,56").replace("Arbeitspreis", "Übergabestation"),
    "n/bad.yaml": TARIFF.replace("AP0 * F", "AP0 * G"),
    "n/t.yaml": TARIFF,
  });
  const run = await build(folder, "n --date 01.07.2026,2027-01-01 --jobs 2 --manifest --format pdf,html");
  expect(run.exit).toBe(2);
  expect(run.stderr).toMatch(/^n\/bad.yaml:16: error[^]*Not built: n\/bad.yaml\nBuilt 6 of 7.\n$/);
  const { sheets } = JSON.parse(readFileSync(join(folder, "out/manifest.json"), "utf8"));
  expect(sheets.map(({ status, prices }) => prices[0]?.net ?? status).join(" ")).toBe(
    "2469.12 2469.12 2469.12 failed 13.66 13.66 13.66",
  );
  await build(folder, "n/t.yaml --out single --format pdf,html");
  expect(sheets[4].files).toHaveLength(2);
  for (const { name, sha256: listed } of sheets[4].files)
    expect([sha256(folder, "out", name), sha256(folder, "single", name)]).toEqual([listed, listed]);
});

test("a warning that holds for every contract is printed once, and a shard has its own manifest", async () => {
  const tariff = TARIFF.replace("label: Arbeitspreis", "label: Arbeitspreis #1");
  const folder = folderWith({ "t.yaml": tariff, "c.csv": contracts(6) });
  const { exit, stdout, stderr } = await build(folder, "t.yaml --contracts c.csv --shard 2/3 --manifest --format html");
  expect(exit).toBe(0);
  expect(stderr.match(/warning/g)).toHaveLength(1);
  expect(stdout).toBe(`out/t-1-${DAY}.html\nout/t-4-${DAY}.html\nout/manifest-2-of-3.json\nout/manifest-2-of-3.csv\n`);
});

test("a misspelt column stops the run before anything is written", async () => {
  const folder = folderWith({ "t.yaml": TARIFF, "c.csv": "id;APO\na;7\n" });
  const { exit, stderr } = await build(folder, "t.yaml --contracts c.csv --manifest");
  expect([exit, existsSync(join(folder, "out"))]).toEqual([2, false]);
  expect(stderr).toContain('Did you mean "AP0"?');
});

test("a list may come with spaces for its commas, as PowerShell hands it on", () => {
  expect(readFormats("pdf html")).toEqual(["pdf", "html"]);
  expect(readDays("2026-01-01 1. 4. 2026 , 01.07.2026")).toEqual(["2026-01-01", "2026-04-01", "2026-07-01"]);
});

test("a run that cannot write gives up early", async () => {
  const folder = folderWith({ "t.yaml": TARIFF, "c.csv": contracts(20), out: "a file" });
  const { exit, stderr } = await build(folder, "t.yaml --contracts c.csv --format html");
  expect(exit).toBe(2);
  expect(stderr).toMatch(/Cannot write[^]*The run was stopped.\nBuilt 0 of 20/);
});

test.each(["--shard 0/2", "--shard 3/2", "--jobs 0", "--format odt", "--out=", "--contracts a.csv --contracts b.csv"])(
  "%s is refused",
  async (option) => {
    const { exit, stderr } = await build(folderWith({ "t.yaml": TARIFF }), `t.yaml ${option}`);
    expect([exit, stderr]).toEqual([2, expect.stringContaining("[bad-option]")]);
  },
);

// Windows has no signals that one program could send to another.
test.skipIf(process.platform === "win32")("Ctrl-C leaves whole PDFs and no temporary file", async () => {
  const folder = folderWith({ "t.yaml": TARIFF, "c.csv": contracts(2000) });
  const { child, says } = start(folder, "t.yaml --contracts c.csv --manifest --jobs 2");
  await says(`t-2-${DAY}.pdf`);
  child.kill("SIGINT");
  expect(await once(child, "exit")).toEqual([130, null]);
  for (const name of readdirSync(join(folder, "out")))
    expect(readFileSync(join(folder, "out", name), "latin1").trimEnd()).toMatch(/^%PDF[^]*%%EOF$/);
});

test("a killed run leaves no manifest with the prices of the files that it replaced", async () => {
  const folder = folderWith({ "t.yaml": TARIFF, "c.csv": contracts(3) });
  const words = "t.yaml --contracts c.csv --manifest --format html";
  await build(folder, words);
  writeWhole(join(folder, "t.yaml"), TARIFF.replace("6,83", "6,93"));
  writeWhole(join(folder, "c.csv"), contracts(2000));
  const { child, says } = start(folder, words);
  await says(`t-0-${DAY}.html`);
  child.kill("SIGKILL");
  await once(child, "exit");
  expect(readdirSync(join(folder, "out")).filter((name) => name.startsWith("manifest"))).toEqual([]);
});

test("a later run removes only the manifests that it makes untrue, and says so", async () => {
  const folder = folderWith({ "t.yaml": TARIFF, "c.csv": contracts(2), "out/manifest.json": "{}" });
  const run = (more = "") => build(folder, `t.yaml --contracts c.csv --format html${more}`);
  const manifests = () => readdirSync(join(folder, "out")).filter((name) => /^manifest.*json/.test(name));
  await Promise.all([run(" --manifest --shard 1/2"), run(" --manifest --shard 2/2")]);
  writeWhole(join(folder, "c.csv"), contracts(2).replace("1;2", "1;3"));
  const { exit, stderr } = await run();
  expect([exit, stderr]).toEqual([0, expect.stringContaining("out/manifest-2-of-2.csv: warning: This manifest was")]);
  expect(manifests()).toEqual(["manifest-1-of-2.json", "manifest.json"]);
});

test("--watch outlives an error and builds once the missing file is there", async () => {
  const folder = folderWith({ "t.yaml": `include: more.yaml\n${TARIFF}` });
  const { says } = start(folder, "t.yaml --watch --format html");
  await says("Waiting for changes");
  writeWhole(join(folder, "more.yaml"), "subtitle: Netz Nord\n");
  await says(`out/t-${DAY}.html`);
  expect(readFileSync(join(folder, `out/t-${DAY}.html`), "utf8")).toContain("Netz Nord");
});
