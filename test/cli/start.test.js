import { spawn } from "node:child_process";
import { once } from "node:events";
import { chmodSync, existsSync, readFileSync, rmSync, statSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { folderWith, PROGRAM } from "../support/cli.js";

/** A user's own folder, with a stand-in for the browser. */
function user() {
  const browser = '#!/bin/sh\necho "$1" >> "$HOME/opened"\n';
  const home = folderWith({ "bin/xdg-open": browser, "bin/open": browser, "Mein Netz/.keep": "", "zwei/.keep": "" });
  for (const name of ["xdg-open", "open"]) chmodSync(join(home, "bin", name), 0o755);
  const opened = () => (existsSync(join(home, "opened")) ? readFileSync(join(home, "opened"), "utf8") : "");

  /** Comes back when the browser has opened or the program has ended. */
  async function launch(words, typed = "") {
    const env = { HOME: home, PATH: join(home, "bin"), LC_ALL: "C" };
    const [before, child] = [opened(), spawn(process.execPath, [PROGRAM, ...words], { cwd: home, env })];
    const exit = once(child, "close").then(([code]) => code);
    const stop = () => (child.kill(), exit);
    onTestFinished(stop);
    let output = "";
    for (const stream of [child.stdout, child.stderr]) stream.on("data", (text) => (output += text));
    child.stdin.end(typed);
    const isDone = () => (opened() !== before && output.includes("http")) || (child.exitCode === 2 && output !== "");
    await expect.poll(isDone, { timeout: 30_000 }).toBe(true);
    return { output, exit, stop, url: opened().slice(before.length).trim() };
  }
  return { home, launch };
}

test("start asks once, finds the running program, and takes the last folder afterwards", async () => {
  const { home, launch } = user();
  const first = await launch(["start"], `Mein Nezt\n"${home}/Mein Netz" \r\n`);
  expect(first.output).toContain("Mein Nezt is not a folder");
  expect((await fetch(first.url)).status).toBe(200);
  expect(statSync(join(home, ".preisblatt")).mode & 0o077).toBe(0);

  const second = await launch(["start"]);
  expect([await second.exit, second.url]).toEqual([0, first.url]);

  await first.stop();
  const third = await launch(["start"]);
  expect(third.output).toContain(`Working folder: ${home}/Mein Netz`);
  expect(third.url).not.toBe(first.url);
  expect((await fetch(third.url)).status).toBe(200);
});

test("start asks again when the last folder is gone or on request, and proposes one", async () => {
  const { home, launch } = user();
  await (await launch(["start", "zwei"])).stop();
  expect((await launch(["start", "--choose"], "zwei\n")).output).toContain("Which folder");
  rmSync(join(home, "zwei"), { recursive: true });
  expect(await (await launch(["start"])).exit).toBe(2);
  const { output } = await launch(["start"], "\n");
  expect(output).toContain("zwei is out of reach");
  expect(output).toContain(`Working folder: ${home}/Preisblatt`);
});

test("serve --open opens the address that it prints", async () => {
  const { output, url } = await user().launch(["serve", "zwei", "--port", "0", "--open"]);
  expect(output).toContain(`Open ${url} `);
});
