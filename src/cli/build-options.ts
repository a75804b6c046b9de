/** Reads the values of `build`'s own options. */
import type { Shard } from "../app/batch/plan.ts";
import { type Day, readDay } from "../values/day.ts";
import { type Format, FORMATS } from "../values/formats.ts";
import { refuseValue } from "./options.ts";

/** PowerShell hands `pdf,html` on as `pdf html`. A space after a dot is part of a date. */
const itemsOf = (list: string): string[] => list.trim().split(/\s*,\s*|(?<=\w)\s+/);

export function readDays(text: string, earlier: readonly Day[] = []): Day[] {
  return [...earlier, ...itemsOf(text).map(readDay)];
}

export function readFormats(text: string, earlier: readonly Format[] = []): Format[] {
  const choices = FORMATS.join(", ");
  const hint = { de: `Schreiben Sie ${choices} oder pdf,html.`, en: `Write ${choices} or pdf,html.` };
  const asked = itemsOf(text.toLowerCase()).map(
    (item) => FORMATS.find((format) => format === item) ?? refuseValue("--format", text, hint),
  );
  return FORMATS.filter((format) => asked.includes(format) || earlier.includes(format));
}

/** An empty one is most likely a shell variable that was never set. */
export function readFolder(text: string): string {
  return text || refuseValue("--out", text, { de: "Nennen Sie einen Ordner.", en: "Name a folder." });
}

export function readShard(text: string): Shard {
  const [index = 0, count = 0] = /^(\d{1,6})\/(\d{1,6})$/.exec(text)?.slice(1).map(Number) ?? [];
  if (index >= 1 && index <= count) return { index, count };
  return refuseValue("--shard", text, {
    de: "Schreiben Sie etwa 1/4 für den ersten und 4/4 für den letzten von vier Teilen.",
    en: "Write, say, 1/4 for the first and 4/4 for the last of four parts.",
  });
}
