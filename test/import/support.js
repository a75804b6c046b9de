import { checkTariff } from "../../src/app/check.ts";
import { composeSheet } from "../../src/app/compose.ts";
import { importSheet } from "../../src/app/import.ts";
import { calculateTariff } from "../../src/app/open.ts";
import { Report } from "../../src/values/diagnostic.ts";
import { memoryWorld } from "../support/memory.js";
import { wordsOf } from "../support/tariff.js";

export const HEAD = "Preisblatt Fernwärme\nStadtwerke Lindach GmbH\ngültig ab 01.01.2026\n\n";

/** A table as plain text has it, from rows whose cells are parted by ` | `. */
export const table = (...rows) => `${rows.map((row) => row.replaceAll(/ ?\| ?/g, "\t")).join("\n")}\n\n`;

/** Imports a text, and opens the new files as a user would, perhaps after an `edit` of the tariff. */
export async function imported(text) {
  const request = { file: "alt.txt", bytes: Buffer.from(text), folder: "netz", today: "2030-06-15" };
  const result = await importSheet(memoryWorld({}).assets, request);
  const worldAfter = (edit) =>
    memoryWorld(
      Object.fromEntries(
        Array.from(result.files, ([path, content]) => [
          `netz/${path}`,
          path === "tariff.yaml" ? edit(content) : content,
        ]),
      ),
    );
  const open = async ({ edit = String, day = result.day } = {}) => {
    const [world, report] = [worldAfter(edit), new Report()];
    const calculation = await calculateTariff(world, result.tariff, day, {}, report);
    const prices = calculation.lines.map(({ row, text: words, net, gross }) => [
      row.id,
      words ?? `${net}/${gross} ${row.unit}`,
    ]);
    const { document } = composeSheet(world, calculation, {}, report);
    return { prices: Object.fromEntries(prices), text: wordsOf(document), tariff: calculation.tariff };
  };
  const errors = async (edit = String) =>
    (await checkTariff(worldAfter(edit), result.tariff, result.day)).flatMap(({ severity, code }) =>
      severity === "error" ? code : [],
    );
  const { prices } = await open();
  return { ...result, prices, open, errors, asked: result.questions.map(({ code }) => code) };
}
