/** Two programs on one folder, as on a shared drive. Within one process, saves could never overlap. */
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, readdirSync, readFileSync, utimesSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { folderWith, PROGRAM } from "../support/cli.js";
import { codesOf, COMPLETE, serve, TARIFF } from "../support/served.js";

const RACES = 150;

async function startOn(folder) {
  const child = spawn(process.execPath, [PROGRAM, "serve", folder, "--port", "0"]);
  onTestFinished(async () => {
    if (child.kill()) await once(child, "exit");
  });
  const [url] = /http:\S+/.exec(String(await once(child.stdout, "data")));
  const headers = { Origin: new URL(url).origin };
  return async (name, request) =>
    (await fetch(`${url}api/${name}`, { method: "POST", headers, body: JSON.stringify(request) })).json();
}

test("of two saves at once, one is kept and the other is refused", async () => {
  const folder = folderWith({ "nord/text.md": "" });
  const [outer, inner] = await Promise.all([startOn(folder), startOn(join(folder, "nord"))]);
  let { version } = await inner("readText", { path: "text.md" });
  const lost = [];
  for (let race = 0; race < RACES; race++) {
    const answers = await Promise.all([
      outer("saveTexts", { files: [{ path: "nord/text.md", version, text: `außen ${race}` }] }),
      inner("saveTexts", { files: [{ path: "text.md", version, text: `innen ${race}` }] }),
    ]);
    const saved = answers.filter(({ diagnostics }) => !diagnostics);
    const onDisk = readFileSync(join(folder, "nord/text.md"), "utf8");
    if (saved.length > 1) lost.push(race);
    ({ version } = saved.flatMap(({ files }) => files).find(({ text }) => text === onDisk));
  }
  expect(lost).toEqual([]);
  expect(readdirSync(join(folder, "nord"))).toEqual(["text.md"]);
});

test("no way of saving passes another's lock, and the lock of a killed server expires", async () => {
  const tariff = TARIFF.replace("sector: heat\n", "");
  const { call, read, folder } = await serve({ [COMPLETE.tariff]: tariff });
  const lock = join(folder, "nord/.tariff.yaml.lock");
  mkdirSync(lock);
  const edit = { ...(await call("readText", { path: COMPLETE.tariff })), text: TARIFF };
  const requests = {
    saveTexts: { files: [edit] },
    adoptTemplate: COMPLETE,
    setSector: { ...COMPLETE, sector: "heat" },
  };
  for (const [name, request] of Object.entries(requests))
    expect(codesOf(await call(name, request)), name).toEqual(["file-busy"]);
  expect(read(COMPLETE.tariff)).toBe(tariff);
  expect(readdirSync(join(folder, "nord"))).toEqual([".tariff.yaml.lock", "indices.csv", "tariff.yaml"]);

  utimesSync(lock, 0, 0);
  await call("saveTexts", { files: [edit] });
  expect(read(COMPLETE.tariff)).toBe(TARIFF);
});
