import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test, vi } from "vitest";
import { Progress } from "../../src/cli/progress.ts";
import { cachedFiles } from "../../src/app/cached-files.ts";
import { WatchedFiles } from "../../src/host/watch.ts";
import { WorkerPool } from "../../src/host/worker-pool.ts";
import { writeWhole } from "../../src/host/write.ts";
import { folderWith } from "../support/cli.js";
import { refusal } from "../support/memory.js";

const DISK_FULL = "The disk fills up halfway through this.";

vi.mock("node:fs", async (original) => {
  const fs = await original();
  const writeFileSync = (path, content, options) => {
    if (content !== DISK_FULL) return fs.writeFileSync(path, content, options);
    fs.writeFileSync(path, content.slice(0, 9), options);
    throw Object.assign(new Error("no space left on device"), { code: "ENOSPC" });
  };
  return { ...fs, writeFileSync };
});

test("a full disk leaves the old file and nothing else", async () => {
  const folder = folderWith({ "a.pdf": "old" });
  const [{ hint }] = await refusal(() => writeWhole(join(folder, "a.pdf"), DISK_FULL));
  expect(hint.en).toContain("disk is full");
  expect(readdirSync(folder)).toEqual(["a.pdf"]);
  expect(readFileSync(join(folder, "a.pdf"), "utf8")).toBe("old");
});

test("a worker that crashes fails its own sheet, and the rest are built", async () => {
  const entry = `const { parentPort } = require("node:worker_threads");
    parentPort.on("message", ({ path }) => {
      if (path === "throws") throw new Error("broken");
      if (path === "exits") process.exit(3);
      parentPort.postMessage({ diagnostics: [] });
    });`;
  const pool = new WorkerPool(2, {}, join(folderWith({ "worker.cjs": entry }), "worker.cjs"));
  const outcomes = await Promise.all(["a", "b", "throws", "exits", "c", "d", "e"].map((path) => pool.build({ path })));
  await pool.close();
  expect(outcomes.map(({ diagnostics }) => diagnostics[0]?.message.en)).toEqual([
    ...Array(2).fill(undefined),
    "A fault in the program: broken",
    "A fault in the program: exit 3",
    ...Array(3).fill(undefined),
  ]);
});

test("the bytes of a written sheet are let go at once", () => {
  const bytes = new Uint8Array(50_000);
  new WorkerPool(1, {}).release({ files: [{ name: "a.pdf", bytes }] });
  expect(bytes.buffer.byteLength).toBe(0);
});

test("cached files keep what is in use, and let go of the rest", () => {
  const files = cachedFiles({ read: () => new Uint8Array(1) });
  const [font, first] = [files.read("font"), files.read("first")];
  for (let count = 0; count < 1000; count++) for (const path of [`tariff-${count}`, "font"]) files.read(path);
  expect(files.read("font")).toBe(font);
  expect(files.read("first")).not.toBe(first);
});

test.each([
  { why: "an atomic save", change: (at) => writeWhole(at("t.yaml"), "one"), isNoticed: true },
  { why: "a missing file in a missing folder", change: (at) => writeWhole(at("new/a.csv"), ""), isNoticed: true },
  { why: "a new file in a folder", change: (at) => writeFileSync(at("data/b.csv"), ""), isNoticed: true },
  { why: "the build's own output", change: (at) => writeWhole(at("data/t.pdf"), ""), isNoticed: false },
  { why: "what nobody asked for", change: (at) => mkdirSync(at("other")), isNoticed: false },
])("the watcher and $why", async ({ change, isNoticed }) => {
  const folder = folderWith({ "t.yaml": "one", "data/a.csv": "" });
  const at = (path) => join(folder, path);
  const files = new WatchedFiles();
  for (const path of ["t.yaml", "new/a.csv"]) files.read(at(path));
  files.list(at("data"));
  change(at);
  const signal = AbortSignal.timeout(isNoticed ? 30_000 : 400);
  await files.changed(signal);
  expect(signal.aborted).toBe(!isNoticed);
});

test("the progress bar shows on a terminal only", () => {
  vi.stubEnv("TERM", "xterm");
  const shownOn = (isTTY) => {
    let text = "";
    new Progress({ isTTY, write: (more) => (text += more) }).show(1, 3);
    return text;
  };
  expect(shownOn(true)).toMatch(/█{10}░{20} 1\/3/);
  expect(shownOn(false)).toBe("");
});
