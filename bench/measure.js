/** What all benchmarks share: running programs, the clock, and peak memory. */
import { execFile } from "node:child_process";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { promisify } from "node:util";
import { inPackage } from "../src/tooling/paths.js";

export const PROGRAM = inPackage("dist/cli.js");

/** Node reads these certificates at each start. That can double `node -e 0`, which would flatter our ratio to it. */
const { NODE_EXTRA_CA_CERTS: _, ...ENVIRONMENT } = process.env;
const PRINT_PEAK = "data:text/javascript,process.on('exit',()=>console.error('peak',process.resourceUsage().maxRSS))";

/** Rejects unless the program succeeds. */
export const run = (program, words) => promisify(execFile)(program, words, { env: ENVIRONMENT, maxBuffer: 2 ** 28 });

export const node = (...words) => run(process.execPath, words);

export function onPath(...names) {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const paths = names.flatMap((name) => folders.flatMap((folder) => [join(folder, name), join(folder, `${name}.exe`)]));
  const path = paths.find(existsSync);
  if (!path) throw new Error(`The benchmark needs ${names[0]} on PATH.`);
  return path;
}

/** Wall-clock seconds. */
export async function timed(work) {
  const started = performance.now();
  await work();
  return (performance.now() - started) / 1000;
}

/** Seconds and peak resident megabytes of one run of our program, with all its threads. */
export async function timeAndMemory(...words) {
  let stderr;
  const seconds = await timed(async () => ({ stderr } = await node("--import", PRINT_PEAK, PROGRAM, ...words)));
  return { seconds, megabytes: Number([...stderr.matchAll(/^peak (\d+)/gm)].at(-1)[1]) / 1024 };
}

/** The median seconds of each piece of work. They take turns, so that a busy moment hits all. The first round is not counted. */
export async function interleaved(rounds, works) {
  const times = Object.fromEntries(Object.keys(works).map((name) => [name, []]));
  for (let round = 0; round <= rounds; round++)
    for (const [name, work] of Object.entries(works)) times[name].push(await timed(work));
  return Object.fromEntries(Object.entries(times).map(([name, [, ...counted]]) => [name, median(counted)]));
}

export function median(values) {
  const sorted = values.toSorted((one, other) => one - other);
  return (sorted[(values.length - 1) >> 1] + sorted[values.length >> 1]) / 2;
}

/** Runs `work` `count` times in all, in so many lanes at once. */
export async function inLanes(lanes, count, work) {
  let started = 0;
  await Promise.all(
    Array.from({ length: lanes }, async (_, lane) => {
      while (started++ < count) await work(lane);
    }),
  );
}
