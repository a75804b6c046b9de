/** The zip for Windows, under Wine. `WINDOWS_NODE` names a node.exe. There Node can write to files, but not to pipes. */
import { execFileSync, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  openSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import AdmZip from "adm-zip";
import { afterAll, beforeAll, expect, test } from "vitest";
import { preisblatt, ROOT } from "../support/cli.js";

const scratch = mkdtempSync(join(tmpdir(), "preisblatt-wine-"));
const [program, work] = ["Preisblatt für Büro", "Wärme (Süd)"].map((name) => join(scratch, name));
const opened = join(scratch, "opened.txt");
const onWindows = (path) => `Z:${path.replaceAll("/", "\\")}`;
const env = {
  ...process.env,
  WINEPREFIX: join(scratch, "wine"),
  WINEPATH: onWindows(program),
  WINEDEBUG: "-all",
  WINEDLLOVERRIDES: "mscoree,mshtml=",
  LC_ALL: "C.UTF-8",
  PATH: `${join(scratch, "bin")}:${process.env.PATH}`,
};
const DATE = `${new Date().getFullYear() + 1}-01-01`;
const SUCCESS = { exit: 0, output: expect.not.stringMatching(/error|Fehler/) };
const portable = (...words) =>
  spawnSync(process.execPath, [join(ROOT, "src/tooling/portable.js"), ...words], { encoding: "utf8" });

let runs = 0;

/** `exit` and `output` can be asked while it runs. */
function launch(launcher, words = [], typed = "") {
  const [input, output] = ["in", "out"].map((name) => join(scratch, `${name}-${runs++}.txt`));
  writeFileSync(input, typed);
  const stdio = [openSync(input, "r"), openSync(output, "a"), openSync(output, "a")];
  const command = ["cmd", "/c", launcher, ...words];
  const exit = once(spawn("wine", command, { cwd: work, env, stdio }), "exit").then(([code]) => code);
  return { exit, output: () => readFileSync(output, "utf8") };
}

async function run(...words) {
  const { exit, output } = launch("preisblatt.cmd", words);
  return { exit: await exit, output: output() };
}

beforeAll(() => {
  const made = portable(process.env.WINDOWS_NODE);
  expect(made.status, made.stderr).toBe(0);
  new AdmZip(made.stdout.trim()).extractAllTo(program);
  for (const folder of [work, join(scratch, "bin")]) mkdirSync(folder);
  // Wine hands an address to this program, which stands in for the browser.
  writeFileSync(join(scratch, "bin/xdg-open"), `#!/bin/sh\necho "$1" >> "${opened}"\n`, { mode: 0o755 });
  execFileSync("wine", ["winecfg", "-v", "win10"], { env, stdio: "ignore" });
});

afterAll(() => {
  // It ends the programs of this test's own prefix, and no others.
  spawnSync("wineserver", ["--kill"], { env, stdio: "ignore" });
  spawnSync("wineserver", ["--wait"], { env, stdio: "ignore" });
  rmSync(scratch, { recursive: true, force: true });
});

test("a file that is no program for Windows makes no zip", () => {
  for (const words of [[], ["none.exe"], [process.execPath]])
    expect(portable(...words)).toMatchObject({ status: 2, stderr: expect.stringContaining("npm run portable --") });
});

test("the zip has the handbook, the licences and launchers with Windows' line ends", () => {
  expect(readFileSync(join(program, "Handbuch.html"), "utf8")).toContain('<h1 id="starten">');
  expect(readdirSync(join(program, "Lizenzen"))).toEqual(
    expect.arrayContaining([
      "Preisblatt-LICENSE.txt",
      "Node-LICENSE.txt",
      "dist-LICENSES.txt",
      "fonts-SourceSans3-LICENSE.txt",
    ]),
  );
  for (const name of readdirSync(program).filter((each) => each.endsWith(".cmd")))
    expect(readFileSync(join(program, name), "latin1"), name).toMatch(/^([ -~]*\r\n)+$/);
});

test("the command line builds the same bytes as here, publishes, and expands a star", async () => {
  expect(await run("init", "Nähe")).toEqual(SUCCESS);
  const build = ["build", "Nähe", "--date", DATE, "--format", "pdf,html", "--out"];
  expect(await run(...build, "Blätter")).toEqual(SUCCESS);
  await preisblatt(work, [...build, "here"]);
  const names = readdirSync(join(work, "here"));
  expect(names).toHaveLength(2);
  for (const name of names)
    expect(readFileSync(join(work, "Blätter", name)).equals(readFileSync(join(work, "here", name))), name).toBe(true);
  expect(await run("verify", "Blätter\\*.pdf")).toMatchObject({ exit: 0, output: expect.stringContaining("OK") });
  expect(await run("verify", "fehlt.pdf")).toMatchObject({ exit: 2 });

  const fixed = "format: 1\r\ntitle: Preise\r\nsector: water\r\nsupplier: { name: Werk }\r\n";
  writeFileSync(join(work, "süd.yaml"), `${fixed}prices:\r\n  MP: { label: Wasser, unit: €/m³, net: "2,10" }\r\n`);
  const publish = ["publish", "süd.yaml", "--date", DATE, "--approved-by", "Müller"];
  expect(await run(...publish)).toEqual(SUCCESS);
  writeFileSync(join(work, "süd.yaml"), readFileSync(join(work, "süd.yaml"), "utf8").replace("2,10", "2,20"));
  expect(await run(...publish, "--correct", "Tippfehler")).toEqual(SUCCESS);
  expect(readdirSync(join(work, "archive/replaced"))).not.toEqual([]);
  expect(await run("verify", "archive")).toEqual(SUCCESS);
});

test("a double click asks for the folder and opens the browser, and a second one finds the program", async () => {
  const addresses = () => (existsSync(opened) ? readFileSync(opened, "utf8").trim().split("\n") : []);
  const first = launch("Preisblatt starten.cmd", [], `"${onWindows(work)}"\r\n`);
  await expect.poll(addresses, { timeout: 120_000 }).toHaveLength(1);
  expect(first.output()).toContain("In welchem Ordner");
  const [url] = addresses();
  for (const path of ["", "page.js", "api/revision"]) expect((await fetch(url + path)).status, path).toBe(200);

  const second = launch("Preisblatt starten.cmd");
  await expect.poll(second.output, { timeout: 60_000 }).toContain("läuft schon");
  expect(await second.exit).toBe(0);
  await expect.poll(addresses, { timeout: 60_000 }).toEqual([url, url]);
});
