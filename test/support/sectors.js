import { readFileSync } from "node:fs";
import { join } from "node:path";
import { composeTariff } from "../../src/app/build.ts";
import { checkSheet } from "../../src/app/check.ts";
import { flattened } from "../../src/sheet/table.ts";
import { plainText } from "../../src/sheet/text.ts";
import { blocksIn, textsOf } from "../../src/sheet/walk.ts";
import { Report } from "../../src/values/diagnostic.ts";
import { ROOT } from "./cli.js";
import { memoryWorld } from "./memory.js";

export const starter = (name) => readFileSync(join(ROOT, `templates/starter/${name}.yaml`), "utf8");

const plain = (text) => plainText(text).replace(/\s+/g, " ");
const lineOf = (cells) => cells.map(({ text }) => plain(text)).join("|");

/** A whole tariff's document, with the heads and rows of its tables as `cell|cell`. `text` is a template of its own. */
export async function sheetOf(tariff, { day = "2026-01-01", text, template = text && "own.md.hbs" } = {}) {
  const world = memoryWorld({ "t.yaml": tariff, ...(text && { "own.md.hbs": text }) });
  const composed = await composeTariff(world, "t.yaml", day, { template }, new Report());
  const tables = blocksIn(composed.document.blocks).filter(({ kind }) => kind === "table");
  return {
    world,
    composed,
    words: textsOf(composed.document).map(plain).join("\n"),
    rows: tables.map(flattened).flatMap(({ head, rows }) => [lineOf(head), ...rows.map(({ cells }) => lineOf(cells))]),
    findings: checkSheet(world, composed).map(({ severity, code, message }) => `${severity} ${code}: ${message.en}`),
  };
}
