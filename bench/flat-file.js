/** Reads a GENESIS flat file with made-up values: 2,400 series make over 50 MB. */
import { statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { flatFile } from "../test/series/flat-file.js";
import { timeAndMemory } from "./measure.js";

const MONTHS = 120;

export async function measureFlatFile(folder, seriesCount) {
  const rows = Array.from({ length: seriesCount * MONTHS }, (_, index) => {
    const [series, month] = [index % seriesCount, Math.floor(index / seriesCount)];
    return {
      period: `${2015 + Math.floor(month / 12)}-${String((month % 12) + 1).padStart(2, "0")}`,
      value: `${90 + ((series + month) % 60)},${(series * month) % 10}`,
      code: `GP19-${100000 + series}`,
      label: `Erzeugnis „${series}“`,
    };
  });
  const file = join(folder, "flat.csv");
  writeFileSync(file, flatFile(rows));
  return { size: statSync(file).size / 1e6, ...(await timeAndMemory("series", file, "--select", "GP19-100005")) };
}
