import { wholeRecordOf } from "../../src/record/write.ts";
import { describe, expect, test } from "vitest";
import { composeTariff } from "../../src/app/build.ts";
import { changesAsJson, compare, sideOfPdf, sideOfSheet } from "../../src/app/diff.ts";
import { render } from "../../src/app/render.ts";
import { diskWorld } from "../../src/host/disk.ts";
import { saysProvisional } from "../../src/sheet/notices.ts";
import { Report } from "../../src/values/diagnostic.ts";
import { EXAMPLES } from "../support/examples.js";
import { composed } from "../support/tariff.js";
import { byId, edited, INDICES, jsonOf, side, TARIFF } from "./support.js";

const after = async (...edits) => byId(await jsonOf({}, { body: edited(TARIFF, ...edits) }));

test("gives the change, its causes and what it costs a year", async () => {
  const json = await jsonOf({ day: "2025-01-01" }, {});
  expect(byId(json).AP).toMatchObject({
    status: "changed",
    change: "0.75",
    percent: "6.3",
    gross_change: "0.89",
    causes: { G: "0.6000", M: "0.1500" },
    fuel_share: "80.0",
  });
  // 27.000 kWh at 11,90 and at 12,65 ct, plus 19 %.
  expect(json.costs[0]).toMatchObject({ old: "3823.47", new: "4064.45", change: "240.98" });
});

test("a VAT change alone is a change", async () => {
  const { AP } = byId(await jsonOf({ day: "2024-03-01" }, { day: "2024-04-01" }));
  expect(AP).toMatchObject({ status: "changed", differences: ["gross", "vat"], change: "0.00", gross_change: "1.57" });
});

test("a renamed id with the same label is the same row", async () => {
  const json = await jsonOf({}, { body: edited(TARIFF, ["  fee:", "  reminder:"]) });
  expect(byId(json).reminder).toMatchObject({ status: "unchanged", old: { id: "fee" } });
  expect(json.differs).toBe(false);
});

test("an id that passes on to a new row does not take the old price with it", async () => {
  const rows = await after(["  fee:", "  fee:\n    label: Anfahrt\n    unit: €\n    net: 45,00\n  fee2:"]);
  expect([rows.fee.status, rows.fee2.status]).toEqual(["added", "unchanged"]);
});

test("amounts in different units are not subtracted", async () => {
  const { fee } = await after(["unit: €", "unit: €/Monat"], ["2,50", "0,25"]);
  expect(fee).toMatchObject({ status: "changed", differences: ["net", "gross", "unit"], change: null, causes: {} });
});

test("a new label and a text in place of an amount are changes", async () => {
  expect((await after(["Mahnung", "Zweite Mahnung"])).fee).toMatchObject({ status: "changed", differences: ["label"] });
  expect((await after(["net: 2,50", "text: nach Aufwand"])).fee).toMatchObject({ status: "changed", change: null });
});

test("under a waiver the price stays while the formula's result moves", async () => {
  const body = edited(TARIFF, ["adjust: yearly", "adjust: yearly\n    charged: 11,00"]);
  const json = await jsonOf({ body, day: "2025-01-01" }, { body });
  expect(byId(json).AP).toMatchObject({
    status: "unchanged",
    old: { regular_net: "11.90" },
    new: { regular_net: "12.65" },
  });
  expect(json.differs).toBe(true);
});

test("a published figure counts even where its sources give another, and then has no causes", async () => {
  const old = await side({ day: "2025-01-01" });
  const prices = old.prices.map((entry) => (entry.id === "AP" ? { ...entry, net: "11.00" } : entry));
  const json = changesAsJson(compare({ ...old, kind: "record", prices }, await side()));
  expect(byId(json).AP).toMatchObject({ change: "1.65", causes: {}, fuel_share: null });
  expect(json).toMatchObject({ clauses_compared: false, costs: [], notices: [{ code: "not-reproduced" }] });
});

test("revised months that leave their mean alone are still a difference", async () => {
  const body = edited(TARIFF, ["window: x-1", "window: x-2 .. x-1"]);
  const revised = edited(INDICES, ["2024;120,0", "2024;121,0"], ["2025;132,0", "2025;131,0"]);
  const text = '{{indexTable "G"}}';
  const json = await jsonOf({ body, text }, { body, text, files: { "indices.csv": revised } });
  expect(json).toMatchObject({ differs: true, notices: [{ code: "other-figures" }] });
});

test("a price that the sheet does not print is not new against its PDF", async () => {
  const sheet = await composed(TARIFF, "2026-01-01", {
    files: { "indices.csv": INDICES },
    text: '{{priceTable "AP"}}',
  });
  const published = await sideOfPdf(await render(diskWorld, sheet, "pdf"), "old.pdf");
  expect(compare(published, sideOfSheet(sheet))).toMatchObject({ differs: false, prices: [{ entry: { id: "AP" } }] });
  expect(byId(changesAsJson(compare(published, await side()))).fee.status).toBe("added");
});

describe.each(EXAMPLES)("$id", ({ tariff, before, date }) => {
  const sheetOn = (day) => composeTariff(diskWorld, tariff, day, {}, new Report());

  test("its PDF does not differ from it, and compares with the next year as the tariff does", async () => {
    const [old, now] = [await sheetOn(before), await sheetOn(date)];
    const pdf = await render(diskWorld, old, "pdf");
    expect(compare(await sideOfPdf(pdf, "old.pdf"), sideOfSheet(old)).differs).toBe(false);
    // The archive's record also has the clauses that the sheet does not print.
    const published = await sideOfPdf(pdf, "old.pdf", () => wholeRecordOf(old.calculation, old.document, old.style));
    expect(compare(published, sideOfSheet(old))).toMatchObject({ differs: false, areClausesCompared: true });
    const [fromPdf, fromTariff] = [published, sideOfSheet(old)].map((each) =>
      changesAsJson(compare(each, sideOfSheet(now))),
    );
    expect({ ...fromPdf, old: null }).toEqual({ ...fromTariff, old: null });
    // A provisional sheet says so under its title, and the final one before it did not.
    const wording = saysProvisional(now.document) ? [{ section: "Title and opening" }] : [];
    expect(fromPdf).toMatchObject({ clauses: [], wording });
  });
});

test("new figures in a label are no new label", async () => {
  const body = edited(TARIFF, ["label: Arbeitspreis", "label: Arbeitspreis zu {net}"]);
  expect(byId(await jsonOf({ body, day: "2025-01-01" }, { body })).AP.differences).toEqual(["net", "gross"]);
});
