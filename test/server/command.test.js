import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { packageRoot } from "../../src/host/disk.ts";

const serve = (port) => [
  join(packageRoot, "dist/cli.js"),
  "serve",
  join(packageRoot, "examples"),
  "--port",
  port,
  "--lang",
  "en",
];

test("serve prints its address, and serves the page from the package wherever it is started", async () => {
  const running = spawn(process.execPath, serve("0"), { cwd: tmpdir() });
  onTestFinished(() => running.kill());
  const [url, port] = /http:\/\/127\.0\.0\.1:(\d+)\/[\da-f]{32}\//.exec(String(await once(running.stdout, "data")));
  for (const path of ["", "handbuch", "page.js", "page.css", "icon.svg", "fonts/regular.ttf"])
    expect((await fetch(url + path)).status, path).toBe(200);

  const second = spawnSync(process.execPath, serve(port), { encoding: "utf8" });
  expect([second.status, second.stderr]).toEqual([2, expect.stringContaining(`Port ${port} is already in use.`)]);
});

test("serve refuses a port that is none", () => {
  const { status, stderr } = spawnSync(process.execPath, serve("80x"), { encoding: "utf8" });
  expect([status, stderr]).toEqual([2, expect.stringContaining('"80x" is not a port.')]);
});
