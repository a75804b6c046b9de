import { cpSync, rmSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { planRound } from "../../src/app/publish/plan.ts";
import { diskFiles, diskWorld } from "../../src/host/disk.ts";
import { publishRound, recoverArchives } from "../../src/host/publish.ts";
import { calc, publish } from "../../src/index.ts";
import { folderWith } from "../support/cli.js";
import { APPROVED, contentsOf, refusalOf, supplier, TARIFF } from "./support.js";

const disk = vi.hoisted(() => ({ before: undefined }));

vi.mock("node:fs/promises", async (original) => {
  const real = await original();
  const watched =
    (name) =>
    async (...given) => (disk.before?.(name), real[name](...given));
  return { ...real, writeFile: watched("writeFile"), rename: watched("rename"), rm: watched("rm") };
});

/** Two sheets in two archives, so that files move both ways and there are two journals. */
async function correction() {
  const { folder, edit } = supplier({ "sued.yaml": `archive: fertig\n${TARIFF}` });
  await publish([folder], "2025-01-01", APPROVED);
  edit("werte.csv", "2024;106,0", "2024;108,0");
  onTestFinished(() => (disk.before = undefined));
  return { folder, round: await planRound(diskWorld, { paths: [folder], date: "2025-01-01", correct: "Index" }) };
}

/** What a kill would leave before each change of the disk. The locks have gone stale. */
async function statesDuring(folder, work) {
  const states = [];
  disk.before = () => {
    states.push(folderWith());
    cpSync(folder, states.at(-1), { recursive: true });
    for (const archive of ["archive", "fertig"])
      rmSync(join(states.at(-1), archive, ".lock"), { recursive: true, force: true });
  };
  await work();
  disk.before = undefined;
  return states;
}

const pricesIn = (folder) =>
  Promise.all(
    ["nord.yaml", "sued.yaml"].map((name) =>
      calc(join(folder, name), "2025-01-01").then(
        ({ prices }) => prices[0].net,
        ({ diagnostics }) => diagnostics[0].code,
      ),
    ),
  );

test("after a kill at any step, no reader sees half a round, and the next writer finds all or nothing", async () => {
  const { folder, round } = await correction();
  const old = contentsOf(folder);
  const states = await statesDuring(folder, () => publishRound(diskFiles, round, APPROVED));
  const now = contentsOf(folder);
  const outcomes = [];
  for (const state of states) {
    const seen = await pricesIn(state);
    await recoverArchives(diskFiles, [join(state, "sued.yaml"), join(state, "nord.yaml")]);
    const [price, other] = await pricesIn(state);
    expect(other).toBe(price);
    expect(contentsOf(state)).toEqual(price === "8.40" ? old : now);
    for (const each of seen) expect([price, "archive-unfinished"]).toContain(each);
    outcomes.push(price);
  }
  expect([...new Set(outcomes)]).toEqual(["8.40", "8.48"]);
}, 120_000);

test("taking a round back can itself be killed", async () => {
  const { folder, round } = await correction();
  const old = contentsOf(folder);
  const states = await statesDuring(folder, () => publishRound(diskFiles, round, APPROVED));
  const now = JSON.stringify(contentsOf(folder));
  const allMoved = states.find((state) => JSON.stringify(contentsOf(state)) === now);
  for (const state of await statesDuring(allMoved, () => recoverArchives(diskFiles, [allMoved]))) {
    await recoverArchives(diskFiles, [state]);
    expect(contentsOf(state)).toEqual(old);
  }
}, 120_000);

test("a file that a virus scanner locks for a moment is published all the same", async () => {
  const { folder, round } = await correction();
  let renames = 0;
  disk.before = (name) => {
    if (name === "rename" && renames++ % 2 === 0) throw Object.assign(new Error("locked"), { code: "EPERM" });
  };
  await publishRound(diskFiles, round, APPROVED);
  expect(await pricesIn(folder)).toEqual(["8.48", "8.48"]);
});

test("a file that cannot be written or moved, at any step, leaves the archives as they were", async () => {
  const { folder, round } = await correction();
  const old = contentsOf(folder);
  let failing = 0;
  for (; ; failing++) {
    let step = 0;
    disk.before = (name) => {
      if (name !== "rm" && step++ === failing) throw Object.assign(new Error("the drive fails"), { code: "EIO" });
    };
    const codes = await refusalOf(publishRound(diskFiles, round, APPROVED));
    if (codes.length === 0) break;
    expect([codes, contentsOf(folder)]).toEqual([["cannot-write"], old]);
  }
  expect(failing).toBeGreaterThan(20);
  expect(await pricesIn(folder)).toEqual(["8.48", "8.48"]);
}, 120_000);
