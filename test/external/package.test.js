/** The package as users get it: a fresh clone, a tarball, and an install from git. Needs git and npm's registry. */
import { execFileSync, execSync, spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { ROOT } from "../support/cli.js";
import { EXAMPLES } from "../support/examples.js";

const scratch = mkdtempSync(join(tmpdir(), "preisblatt mit Lücke "));
const clone = join(scratch, "clone");
const year = new Date().getFullYear();
const [thisYear, nextYear] = [`${year}-01-01`, `${year + 1}-01-01`];

/** Through a shell, since npm is a script on Windows. Throws unless the command succeeds. */
const run = (cwd, command) =>
  execSync(command, { cwd, encoding: "utf8", stdio: "pipe", env: { ...process.env, LC_ALL: "C" } });

// A repository of its own holds the files as they are now, committed or not.
beforeAll(() => {
  const isMade = (path) => [".git", "node_modules", "dist", "out"].some((name) => path === join(ROOT, name));
  cpSync(ROOT, clone, { recursive: true, filter: (path) => !isMade(path) });
  run(clone, "git init --quiet && git add --all");
  run(clone, "git -c user.name=Test -c user.email=test@example.org -c commit.gpgsign=false commit --quiet -m Test");
});

afterAll(() => rmSync(scratch, { recursive: true, force: true }));

test("on a fresh clone, npm start installs what it needs and builds the examples", () => {
  run(clone, "npm start");
  for (const { id, date } of EXAMPLES) expect(readdirSync(join(clone, "out"))).toContain(`${id}-${date}.pdf`);
  for (const format of ["xlsx", "docx"])
    expect(readdirSync(join(clone, "out"))).toContain(`${EXAMPLES[0].id}-${EXAMPLES[0].date}.${format}`);
  expect(run(clone, "git status --porcelain")).toBe("");
});

function tarball() {
  run(clone, `npm pack --pack-destination "${scratch}"`);
  return join(
    scratch,
    readdirSync(scratch).find((name) => name.endsWith(".tgz")),
  );
}

const USE_FROM_TYPESCRIPT = `
import { build, buildAll, calc, InputError, type Prices, verify } from "preisblatt";

const prices: Prices = await calc("tariff.yaml", "${nextYear}");
// @ts-expect-error An amount is no number.
const net: number | null | undefined = prices.prices[0]?.net;
const [pdf] = (await build("tariff.yaml", "${nextYear}")).files;
const batch = await buildAll(["tariff.yaml"], ["${thisYear}", "${nextYear}"], { out: "batch", jobs: 2 });
console.log(JSON.stringify({
  net,
  verified: pdf && (await verify(pdf.bytes)).ok,
  batch: batch.ok,
  refused: await calc("none.yaml", "${nextYear}").catch((thrown: unknown) => thrown instanceof InputError),
}));
`;

describe.each([
  { from: "tarball", source: tarball },
  { from: "git", source: () => `git+${pathToFileURL(clone).href}` },
])("installed from $from", ({ from, source }) => {
  const folder = join(scratch, from);
  const installed = join(folder, "node_modules/preisblatt");
  const preisblatt = (words) => run(folder, `npx --no -- preisblatt ${words}`);

  beforeAll(() => {
    mkdirSync(folder);
    writeFileSync(join(folder, "package.json"), '{ "private": true, "type": "module" }');
    run(folder, `npm install --no-audit "${source()}"`);
    preisblatt("init");
  });

  test("it has the notices and the list of what it bundles, and no source", () => {
    const notices = readFileSync(join(installed, "dist/LICENSES.txt"), "utf8");
    for (const name of ["katex", "pdfkit", "fontkit", "yaml"]) expect(notices).toMatch(new RegExp(`^${name} \\d`, "m"));
    expect(existsSync(join(installed, "src"))).toBe(false);
    const { components } = JSON.parse(readFileSync(join(installed, "dist/bom.cdx.json"), "utf8"));
    expect(components).toContainEqual(expect.objectContaining({ name: "pdfkit" }));
  });

  test("it builds with workers, verifies and compares", () => {
    const words = `build tariff.yaml --date ${thisYear} --date ${nextYear} --jobs 2 --format pdf,html`;
    const [old, , current, page] = preisblatt(words).trim().split("\n");
    expect(readFileSync(join(folder, page), "utf8")).toContain("<script>");
    expect(preisblatt(`verify ${current}`)).toContain("OK");
    expect(preisblatt(`diff ${old} ${current}`)).toContain("Arbeitspreis");
  });

  test("it serves the browser page", async () => {
    const server = spawn(process.execPath, [join(installed, "dist/cli.js"), "serve", "--port", "0"], { cwd: folder });
    onTestFinished(async () => {
      if (server.kill()) await once(server, "exit");
    });
    const [url] = /http:\/\/127\.0\.0\.1:\S+/.exec(String(await once(server.stdout, "data")));
    for (const path of ["", "handbuch", "page.js", "page.css", "fonts/regular.ttf"])
      expect((await fetch(url + path)).status, path).toBe(200);
  });

  test("the library works from strict TypeScript, with no other types installed", () => {
    const node = (...words) => execFileSync(process.execPath, words, { cwd: folder, encoding: "utf8" });
    const compiler = join(ROOT, "node_modules/typescript/bin/tsc");
    const strict = ["--strict", "--exactOptionalPropertyTypes", "--skipLibCheck", "false", "--target", "es2022"];
    writeFileSync(join(folder, "use.ts"), USE_FROM_TYPESCRIPT);
    node(compiler, "use.ts", ...strict, "--module", "preserve", "--noEmit");
    node(compiler, "use.ts", ...strict, "--module", "nodenext");
    const [{ net }] = JSON.parse(preisblatt(`calc tariff.yaml --date ${nextYear} --json`)).prices;
    expect(JSON.parse(node("use.js"))).toEqual({ net, verified: true, batch: true, refused: true });
  });
});
