import { cpSync, existsSync, readdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { folderWith, preisblatt, ROOT } from "../support/cli.js";
import { commitAll, edit, git, PROJECT, put, repositoryWith, textOf } from "./support.js";

const DATE = ["--date", "2026-01-01"];
const filesIn = (folder) => readdirSync(join(folder, "out/preview")).filter((name) => !name.startsWith("."));

test("works from a subfolder, names a linked file by its own path, and leaves the repository as it was", async () => {
  const folder = repositoryWith(PROJECT);
  symlinkSync("../gemeinsam", join(folder, "süd ost/geteilt"));
  edit(folder, "süd ost/tariff.yaml", "../gemeinsam/werk", "geteilt/werk");
  commitAll(folder);
  edit(folder, "gemeinsam/werk.yaml", "Beispielstadt", "Musterstadt");
  const { exit, stdout, stderr } = await preisblatt(join(folder, "süd ost"), ["preview", ...DATE, "--base", "main"]);
  expect({ exit, stderr }).toEqual({ exit: 0, stderr: "" });
  expect(stdout).toBe(
    "changed  süd ost  2026-01-01  ../gemeinsam/werk.yaml\n1 tariff: 1 changed.\nout/preview/index.html\n",
  );
  expect(git(folder, "status", "--short")).toBe("M gemeinsam/werk.yaml");
});

test("a bad tariff fails the run and stops no other; nothing of an earlier run stays, and a user's file does", async () => {
  const folder = repositoryWith(PROJECT);
  edit(folder, "gemeinsam/steuern.md.hbs", "Steuern", "Abgaben");
  const run = (base) => preisblatt(folder, ["preview", ...DATE, "--base", base]);
  expect((await run("main")).exit).toBe(0);
  expect(filesIn(folder)).toContain("nord-2026-01-01-basis-seite-1-neu.png");

  put(folder, "out/preview/notiz.txt", "meine");
  edit(folder, "nord/tariff.yaml", "I/I0", "I/IO");
  const { exit, stderr } = await run("main");
  expect(exit).toBe(2);
  expect(stderr).toMatch(/^nord\/tariff.yaml:15: error/);
  expect(textOf(folder, "out/preview/summary.md")).toContain("### nord: not built");
  expect(filesIn(folder).map((name) => name.normalize())).toEqual([
    "index.html",
    "notiz.txt",
    "summary.md",
    "süd ost-2026-01-01-entwurf.pdf",
  ]);

  expect(await run("mian")).toMatchObject({ exit: 2, stderr: expect.stringContaining("[unknown-revision]") });
  expect(filesIn(folder)).toEqual(["notiz.txt"]);
});

test("an error of check gives exit 1, even in an unchanged tariff, and comes as an annotation", async () => {
  const folder = repositoryWith(PROJECT);
  edit(folder, "nord/tariff.yaml", "50,00 * (0,5 +", "GP0 * (0,6 +");
  edit(folder, "nord/tariff.yaml", "  I0:", "  GP0: 50,00\n  I0:");
  commitAll(folder);
  const cwd = join(folder, "nord");
  const { exit, stderr } = await preisblatt(cwd, ["preview", ...DATE, "--base", "HEAD", "--annotations", "github"]);
  expect(exit).toBe(1);
  expect(stderr).toMatch(/^::error file=nord\/tariff.yaml,line=16,.*title=Preisblatt%3A weights::tariff.yaml:16: /);
  expect(textOf(cwd, "out/preview/summary.md")).toMatch(
    /nord: unchanged, with errors[^]*\*\*Error\*\* `tariff.yaml:16`/,
  );
});

test("any command annotates, each diagnostic on one line", async () => {
  const folder = repositoryWith({ "a,b 100%/t.yaml": "format: 1\ntitel: 5 % ::warning::x\n" });
  const { exit, stderr } = await preisblatt(folder, ["--annotations=github", "calc", "a,b 100%/t.yaml", ...DATE]);
  expect(exit).toBe(2);
  for (const line of stderr.trimEnd().split("\n")) expect(line).toMatch(/^::error file=a%2Cb 100%25\/t.yaml,[^:]*::\S/);
  expect(stderr).toContain("line=2,col=1,endColumn=5,");
  expect(stderr).toContain("%0A  2 | titel: 5 %25 ::warning::x%0A");
});

test("needs git only for --base", async () => {
  const folder = repositoryWith(PROJECT);
  const noGit = { PATH: folderWith() };
  expect((await preisblatt(folder, ["preview", "nord", ...DATE], noGit)).exit).toBe(0);
  const refused = await preisblatt(folder, ["preview", "--base", "main"], noGit);
  expect(refused).toMatchObject({ exit: 2, stderr: expect.stringContaining("[no-git]") });
});

test("does not write into a folder with other files", async () => {
  const folder = folderWith({ ...PROJECT, "web/index.html": "meine" });
  const refused = await preisblatt(folder, ["preview", "--out", "web"]);
  expect(refused).toMatchObject({ exit: 2, stderr: expect.stringContaining("[preview-folder-in-use]") });
  expect(readdirSync(join(folder, "web"))).toEqual(["index.html"]);
});

test("in the examples, a shared text block reaches the sheets that use it", { timeout: 180_000 }, async () => {
  const folder = repositoryWith({});
  cpSync(join(ROOT, "examples"), folder, { recursive: true });
  commitAll(folder);
  edit(folder, "common/abgaben.md.hbs", "Steuern", "neue Steuern");
  await preisblatt(folder, ["preview", ...DATE, "--base", "main"]);
  const summary = textOf(folder, "out/preview/summary.md");
  expect(summary).toMatch(/\| `common\/abgaben.md.hbs` \| erlengrund, (hafenstadt, )?lindenhof \|/);
  expect(summary).toContain("<ins>neue</ins> Steuern");
  expect(summary).not.toContain("talblick");
  expect(existsSync(join(folder, "out/preview/talblick-2026-01-01-entwurf.pdf"))).toBe(true);
});
