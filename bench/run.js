/** `npm run bench [-- --quick]`. docs/performance.md gives the method. */
import { mkdtempSync, rmSync } from "node:fs";
import { availableParallelism, cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { measureArchive } from "./archive.js";
import { contendersIn } from "./contenders.js";
import { measureFlatFile } from "./flat-file.js";
import { interleaved, median, onPath, run } from "./measure.js";
import { measurePrint } from "./print.js";
import { report } from "./report.js";
import { measureRound } from "./round.js";
import { measureScaling } from "./scaling.js";

const FULL = {
  rounds: 11,
  batches: 5,
  sheets: 1000,
  tariffs: 400,
  flatSeries: 2400,
  scaling: { rows: 100, pages: 20, adjustments: 120 },
};
const QUICK = {
  rounds: 3,
  batches: 1,
  sheets: 40,
  tariffs: 20,
  flatSeries: 240,
  scaling: { rows: 20, pages: 4, adjustments: 24 },
};
/** As many as a batch takes unasked. */
const LANES = Math.min(availableParallelism(), 4);

const { quick } = parseArgs({ options: { quick: { type: "boolean" } } }).values;
const sizes = quick ? QUICK : FULL;

function step(name, work) {
  console.error(`${name} …`);
  return work();
}

/**
 * The machine's speed drifts, so each of our batches stands between two of Typst and is compared with just those.
 * A peer's rate does not depend on the length of its batch, so it makes fewer sheets.
 */
async function measureRates({ preisblatt, typst, chromium, pdfmake }, count, rounds) {
  const [many, few] = [count / 5, LANES * Math.ceil(count / 50)];
  const [ours, typsts] = [[], [many / (await typst(many))]];
  while (ours.length < rounds) {
    ours.push(await preisblatt(count));
    typsts.push(many / (await typst(many)));
  }
  const [seconds, megabytes] = ["seconds", "megabytes"].map((key) => median(ours.map((each) => each[key])));
  return {
    againstTypst: ours.map((each, at) => count / each.seconds / median(typsts.slice(at, at + 2))),
    rates: {
      preisblatt: count / seconds,
      typst: median(typsts),
      chromium: few / (await chromium(few)),
      pdfmake: few / (await pdfmake(few)),
    },
    small: { count, seconds, megabytes },
  };
}

const folder = mkdtempSync(join(tmpdir(), "preisblatt-bench-"));
try {
  const { cold, batch } = await contendersIn(folder, LANES);
  const count = 10 * sizes.sheets;
  const results = {
    cold: await step("Cold starts", () => interleaved(sizes.rounds, cold)),
    ...(await step("Batches", () => measureRates(batch, sizes.sheets, sizes.batches))),
    large: { count, ...(await step("The long batch", () => batch.preisblatt(count))) },
    print: await step("The print file", () => measurePrint(folder, sizes.sheets)),
    archive: await step("The archive", () => measureArchive(folder, sizes.rounds)),
    round: await step("The round", () => measureRound(folder, sizes.tariffs)),
    flatFile: await step("The flat file", () => measureFlatFile(folder, sizes.flatSeries)),
    scaling: await step("Scaling", () => measureScaling(folder, sizes.scaling, Math.min(sizes.rounds, 5))),
  };
  const typst = (await run(onPath("typst"), ["--version"])).stdout.trim();
  console.log(`${LANES} cores of ${cpus()[0]?.model}, ${process.platform}, Node ${process.versions.node}, ${typst}.\n`);
  console.log(await report(results));
  if (quick) console.log("This was a quick run: its batches are too short to judge by.");
} finally {
  rmSync(folder, { recursive: true, force: true });
}
