/** Times `series` on a GENESIS flat file of over 50 MB with made-up values, and prints the peak memory. Build first. */
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { flatFile } from "../test/series/flat-file.js";

const PROGRAM = fileURLToPath(new URL("../dist/cli.js", import.meta.url));
const PRINT_PEAK = "data:text/javascript,process.on('exit',()=>console.error(process.resourceUsage().maxRSS))";
const [SERIES, MONTHS] = [2400, 120];

const rows = Array.from({ length: SERIES * MONTHS }, (_, index) => {
  const [series, month] = [index % SERIES, Math.floor(index / SERIES)];
  return {
    period: `${2015 + Math.floor(month / 12)}-${String((month % 12) + 1).padStart(2, "0")}`,
    value: `${90 + ((series + month) % 60)},${(series * month) % 10}`,
    code: `GP19-${100000 + series}`,
    label: `Erzeugnis „${series}“`,
  };
});

const folder = mkdtempSync(join(tmpdir(), "preisblatt-"));
try {
  const file = join(folder, "flat.csv");
  writeFileSync(file, flatFile(rows));
  console.log(`${Math.round(statSync(file).size / 1e6)} MB, ${rows.length} values`);
  for (const words of [["--select", "GP19-100005"], []]) {
    const started = performance.now();
    const command = ["--import", PRINT_PEAK, PROGRAM, "series", file, ...words];
    const { status, stderr } = spawnSync(process.execPath, command, { encoding: "utf8" });
    if (status !== 0) throw new Error(stderr);
    const seconds = ((performance.now() - started) / 1000).toFixed(1);
    console.log(
      `${words.length > 0 ? "one series" : "all series"}: ${seconds} s, ${Math.round(Number(stderr) / 1024)} MB`,
    );
  }
} finally {
  rmSync(folder, { recursive: true });
}
