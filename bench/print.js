/** Peak memory of one print file, for a number of letters and for ten times as many. */
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { inPackage } from "../src/tooling/paths.js";
import { timeAndMemory } from "./measure.js";

const line = (at) =>
  `K-${at};Kundin ${at};Am Hang ${1 + (at % 90)};${String(1067 + ((at * 7919) % 98000)).padStart(5, "0")};Talblick;${8000 + 3 * at}\n`;

export async function measurePrint(folder, letters) {
  const [contracts, file] = [join(folder, "letters.csv"), join(folder, "letters.pdf")];
  const measure = async (count) => {
    writeFileSync(
      contracts,
      `id;Name;Straße;PLZ;Ort;kWh\n${Array.from({ length: count }, (_, at) => line(at)).join("")}`,
    );
    const options = ["--date", "2026-01-01", "--contracts", contracts, "--print", file, "--sort", "PLZ"];
    return { count, ...(await timeAndMemory("build", inPackage("examples/talblick"), ...options)) };
  };
  return { small: await measure(letters), large: await measure(10 * letters) };
}
