import { readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "./cli.js";

/** Each example with two dates a year apart, `before` and `date`, that its index values cover. */
export const EXAMPLES = JSON.parse(readFileSync(join(ROOT, "examples/dates.json"), "utf8")).map((example) => {
  const folder = join(ROOT, "examples", example.folder ?? example.id);
  return { ...example, folder, tariff: join(folder, "tariff.yaml") };
});
