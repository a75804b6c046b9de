import { join } from "node:path";
import { ROOT } from "./cli.js";

/** Each example with two dates a year apart that its index values cover. `npm start` builds the later one. */
export const EXAMPLES = [
  { id: "lindenhof", before: "2026-01-01", date: "2027-01-01" },
  { id: "erlengrund", before: "2025-01-01", date: "2026-01-01" },
  { id: "talblick", before: "2025-01-01", date: "2026-01-01" },
  { id: "hafenstadt", before: "2021-01-01", date: "2022-01-01" },
].map((example) => ({
  ...example,
  folder: join(ROOT, "examples", example.id),
  tariff: join(ROOT, "examples", example.id, "tariff.yaml"),
}));
