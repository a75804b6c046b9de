import { composeTariff } from "../../src/app/build.ts";
import { calculateTariff } from "../../src/app/open.ts";
import { pricesOf } from "../../src/engine/price-list.ts";
import { plainText } from "../../src/sheet/text.ts";
import { textsOf } from "../../src/sheet/walk.ts";
import { Report } from "../../src/values/diagnostic.ts";
import { memoryWorld } from "./memory.js";

/** Four lines, so that the body of a test's tariff starts on line 5. */
export const HEAD = "format: 1\ntitle: Preisblatt\nsupplier: { name: Wärme Beispielstadt GmbH }\nindices: [.]\n";

const worldOf = (body, files) =>
  memoryWorld({ "t.yaml": HEAD + body.replace(/^\n/, ""), "none.csv": "Zeitraum;Leer\n2000;1,0\n", ...files });

/** Computes a tariff given by its body. `files` are further files beside it, such as index files. */
export async function calculated(body, day, { files, report = new Report(), ...options } = {}) {
  return calculateTariff(worldOf(body, files), "t.yaml", day, options, report);
}

/** The entries of `calc --json`, by id. */
export async function priced(body, day, options) {
  const { prices } = pricesOf(await calculated(body, day, options));
  return Object.fromEntries(prices.map((price) => [price.id, price]));
}

/** The sheet for a tariff given by its body, from the built-in template unless `text` is one. */
export async function composed(body, day, { files, text, report = new Report(), ...options } = {}) {
  const world = worldOf(body, { ...files, ...(text !== undefined && { "sheet.md.hbs": text }) });
  return composeTariff(
    world,
    "t.yaml",
    day,
    { ...(text !== undefined && { template: "sheet.md.hbs" }), ...options },
    report,
  );
}

/** All that a document says, a line for each paragraph or cell, with ordinary spaces. */
export const wordsOf = (document) =>
  textsOf(document).map(plainText).filter(Boolean).join("\n").replaceAll("\u00a0", " ");

/** An index file with one value for each month from `first` on. */
export function monthly(name, first, values) {
  const [year, month] = first.split("-").map(Number);
  const lines = values.map(
    (value, index) => `${new Date(Date.UTC(year, month - 1 + index)).toISOString().slice(0, 7)};${value}`,
  );
  return `Zeitraum;${name}\n${lines.join("\n")}\n`;
}
