/** Needs LibreOffice Calc (soffice) on the PATH. It gets workbooks without stored results, so it must compute each cell. */
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { pricesOf } from "../../src/engine/price-list.ts";
import { hasBilling, modelCustomers, yearlyCost } from "../../src/engine/yearly-cost.ts";
import { diskFiles, packageAssets } from "../../src/host/disk.ts";
import { Office } from "../archive/office.js";
import { folderWith } from "../support/cli.js";
import { EXAMPLES } from "../support/examples.js";
import { DAY, randomTariff } from "../workbook/random-tariffs.js";
import { opened, retyped, workbookOf } from "../workbook/support.js";

const TARIFFS = Number(process.env.WORKBOOKS ?? 8);

async function computedAfresh(workbooks) {
  const files = Object.fromEntries(workbooks.map((bytes, at) => [`${at}.xlsx`, bytes]));
  const cwd = folderWith(files);
  const profile = `-env:UserInstallation=${pathToFileURL(join(cwd, "profile")).href}`;
  const convert = ["--convert-to", "xlsx", "--outdir", "computed", ...Object.keys(files)];
  execFileSync("soffice", [profile, "--headless", ...convert], { cwd, stdio: "ignore" });
  return Promise.all(Object.keys(files).map((name) => opened(readFileSync(join(cwd, "computed", name)))));
}

function expectFiguresOf(calculation, { rows, cells }, title) {
  const wanted = {};
  const want = (name, amount) => (wanted[name.replace(/[^\p{L}\d]+/gu, "_")] = Number(String(amount)));
  for (const [at, { id, net, gross, contains }] of pricesOf(calculation).prices.entries()) {
    const [, , shownNet, , shownGross] = rows.Preise[5 + at];
    if (net !== null) expect([shownNet, shownGross], `${title}: ${id}`).toEqual([Number(net), Number(gross)]);
    if (contains) want(`Preis_${id}_Rest`, contains.rest);
  }
  for (const customer of hasBilling(calculation) ? modelCustomers(calculation.tariff) : []) {
    const { result } = yearlyCost(calculation, customer);
    if (result.kind !== "bill") continue;
    for (const { id, net } of result.lines) want(`Kosten_${customer.id}_${id}`, net);
    want(`Kosten_${customer.id}_netto`, result.net);
    want(`Kosten_${customer.id}_brutto`, result.gross);
    if (result.mixed) want(`Kosten_${customer.id}_Mischpreis_brutto`, result.mixed.gross);
  }
  const found = Object.fromEntries(Object.keys(wanted).map((name) => [name, cells[name]?.value]));
  expect(found, title).toEqual(wanted);
}

test("LibreOffice computes the engine's figures, from the inputs as written and from others", async () => {
  const cases = [];
  const add = async (bytes, inputs, check) => cases.push({ bytes: await retyped(bytes, inputs), check });
  const agreeing = (calculation, title, verdict) => (book) => {
    expectFiguresOf(calculation, book, title);
    expect(book.verdict, title).toBe(verdict);
  };

  for (const { id, tariff, date } of EXAMPLES) {
    const { bytes, calculation } = await workbookOf({ files: diskFiles, assets: packageAssets }, tariff, date);
    await add(bytes, {}, agreeing(calculation, id, "stimmt"));
  }
  for (let seed = 1; seed <= TARIFFS; seed++) {
    const first = await workbookOf(randomTariff(seed, seed), "t.yaml", DAY);
    const second = await workbookOf(randomTariff(seed, seed + 1000), "t.yaml", DAY);
    await add(first.bytes, {}, agreeing(first.calculation, `seed ${seed}`, "stimmt"));
    const { inputs } = await opened(second.bytes);
    await add(first.bytes, inputs, agreeing(second.calculation, `seed ${seed}, changed`, "weicht ab"));
  }

  const office = new Office();
  await office.archive("2026-01-01");
  office.edit("werte.csv", "110,0;120,0", "111,0;120,0");
  const held = await workbookOf(office.world, "netz.yaml", "2026-07-01");
  // 8,00 × (0,5 × 120/80 + 0,5 × 120/100)
  await add(held.bytes, { Index_Gas_2025: 120 }, ({ cells }) => expect(cells.Preis_AP_netto.value).toBe(10.8));
  const { bytes } = await workbookOf(randomTariff(1, 1), "t.yaml", DAY);
  await add(bytes, { Index_Gas_2025_10: null }, ({ cells, verdict }) =>
    expect([cells.Wert_G.value, verdict]).toEqual(["#N/A", "weicht ab"]),
  );

  const books = await computedAfresh(cases.map((each) => each.bytes));
  for (const [at, { check }] of cases.entries()) check(books[at]);
});
