import { describe, expect, test } from "vitest";
import { Builder } from "../../src/app/batch/builder.ts";
import { modelCosts } from "../../src/app/cost.ts";
import { compare, sideOfPdf } from "../../src/app/diff.ts";
import { openSides } from "../../src/app/diff-sides.ts";
import { obstaclesOf } from "../../src/app/gate.ts";
import { lookUp, priceListOf } from "../../src/app/look-up.ts";
import { changesAsJson } from "../../src/diff/json.ts";
import { compareCosts } from "../../src/engine/yearly-cost.ts";
import { renderPdf } from "../../src/pdf/render.ts";
import { Report } from "../../src/values/diagnostic.ts";
import { refusal } from "../support/memory.js";
import { wordsOf } from "../support/tariff.js";
import { Office } from "./office.js";

const revise = (office) => office.edit("werte.csv", "2024;100,0", "2024;102,0");
const forget = (office) => office.edit("werte.csv", /2023.*\n2024.*\n/, "");

describe.each([
  ["with its internal record", false],
  ["copied by hand", true],
])("a published sheet %s", (_, byHand) => {
  const published = async (files) => {
    const office = new Office(files);
    await office.archive("2025-01-01", { byHand });
    return office;
  };

  test.each([
    ["revised", revise],
    ["deleted", forget],
  ])("gives the price that holds, with its example, after the index was %s", async (_what, change) => {
    const office = await published();
    change(office);
    expect((await office.prices("2025-07-01")).AP).toMatchObject({ net: "9.40", variables: { G: "100.0" } });
    const { words } = await office.build("2025-07-01");
    expect(words).toContain("100,0");
    expect(words).not.toMatch(/102,0|\b9,50/);
  });

  test.each([
    ["revised", revise],
    ["deleted", forget],
  ])("gives next year's previous price and fuel share after the index was %s", async (_what, change) => {
    const office = await published();
    const untouched = await Promise.all(
      [undefined, "letter"].map((template) => office.build("2026-01-01", { template })),
    );
    change(office);
    const changed = await Promise.all(
      [undefined, "letter"].map((template) => office.build("2026-01-01", { template })),
    );
    expect(changed.map(({ words }) => words)).toEqual(untouched.map(({ words }) => words));
    expect(changed[0].words).toContain("9,40");
    expect(changed[1].words).toContain("11,19");
  });

  test("explains the last change as it did, also after the values before it were deleted", async () => {
    const office = await published();
    forget(office);
    expect((await office.build("2025-07-01")).words).toContain("von 8,70 auf 9,40");
  });

  test("gives the previous amount of a fee that was simply replaced", async () => {
    const office = await published();
    office.edit("netz.yaml", "net: 50,00", "net: 55,00");
    expect((await office.prices("2025-01-01")).Messung.net).toBe("50.00");
    expect((await office.prices("2026-01-01")).Messung.net).toBe("55.00");
    expect((await office.build("2026-01-01", { template: "letter" })).words).toMatch(/59,50\n65,45/);
  });

  test("quotes no previous price for a row that it did not have", async () => {
    const office = await published();
    office.files["netz.yaml"] +=
      "  GP:\n    label: Grundpreis\n    unit: €/Jahr\n    adjust: yearly\n    billed: year\n    formula: 700 * M/M0\n";
    const { words } = await office.build("2026-01-01", { template: "letter" });
    expect(words).toContain("999,60");
    expect(words).not.toMatch(/770,00|916,30/);
  });

  test("gives last year's cost with a row that has been deleted since", async () => {
    const office = await published();
    office.edit("netz.yaml", /  Messung:[^]*/, "");
    const { engine } = await office.calculation("2026-01-01");
    const [{ before }] = compareCosts({ engine, day: "2025-06-30" }, { engine, day: "2026-01-01" });
    // 27.000 kWh at 9,40 and 0,250 ct, and 50 €.
    expect(before.result.net.toString()).toBe("2655.50");
  });

  test("keeps its unit, and is not compared with an amount in another", async () => {
    const office = await published();
    office.edit("netz.yaml", /€\/Jahr[^]*/, "€/Monat\n    billed: month\n    net: 4,20\n");
    expect((await office.prices("2025-01-01")).Messung).toMatchObject({ net: "50.00", unit: "€/Jahr" });
    expect((await office.build("2026-01-01", { template: "letter" })).words).not.toContain("59,50");
  });

  test("gives the prices and costs of its day with a row that has been deleted since", async () => {
    const office = await published();
    office.edit("netz.yaml", /  Messung:[^]*/, "");
    const { prices } = priceListOf(await lookUp(office.world, "netz.yaml", "2025-01-01", {}, new Report()));
    expect(prices.map(({ net }) => net)).toEqual(["9.40", "0.250", "50.00"]);
    const { customers } = await modelCosts(office.world, "netz.yaml", "2025-01-01", {}, new Report());
    expect(customers[0].cost.net).toBe("2655.50");
    expect(await refusal(() => office.build("2025-01-01"))).toMatchObject([{ code: "renamed" }]);
  });

  test("has the same clause as a later PDF on which its price merely holds", async () => {
    const office = await published();
    const pdfs = [office.files["archive/netz-2025-01-01.pdf"], (await office.build("2025-07-01")).bytes];
    const [old, now] = await Promise.all(pdfs.map((bytes) => sideOfPdf(bytes, "netz.pdf")));
    expect(compare(old, now).clauses).toEqual([]);
  });

  test("keeps its VAT when the tariff's is replaced", async () => {
    const office = await published();
    office.edit("netz.yaml", "sector: heat", "sector: heat\nvat: 7");
    expect((await office.prices("2025-01-01")).AP).toMatchObject({ vat: "19", gross: "11.19" });
    expect((await office.prices("2025-07-01")).AP).toMatchObject({ vat: "7", gross: "10.06" });
  });

  test("keeps its price under a waiver that begins later", async () => {
    const office = await published();
    revise(office);
    office.edit("netz.yaml", "adjust: yearly", "adjust: yearly\n    charged: { 01.07.2025: '9,00', 01.01.2026: none }");
    expect((await office.prices("2025-07-01")).AP).toMatchObject({ net: "9.00", regular_net: "9.40" });
    await office.build("2025-07-01");
  });

  test("lets a chain go on from what it printed, year after year", async () => {
    const office = new Office();
    office.edit(
      "netz.yaml",
      /formula: AP0.*/,
      "since: 01.01.2024\n    start: 9,00\n    formula: previous(AP) * G/previous(G)",
    );
    await office.archive("2025-01-01", { byHand });
    office.edit("werte.csv", "2023;90,0", "2023;91,0");
    revise(office);
    expect((await office.prices("2026-01-01")).AP).toMatchObject({
      net: "11.00",
      variables: { "previous(G)": "100.0" },
    });
    await office.archive("2026-01-01", { byHand });
    office.files["werte.csv"] = "Jahr;Gas;Markt\n2026;115,0;125,0\n";
    expect((await office.build("2027-01-01")).words).toContain("11,50");
  });

  test("fixes a base value that is read from its series", async () => {
    const office = new Office();
    office.edit("netz.yaml", "G0: 80,0", "G0: { series: Gas, window: '2023' }");
    await office.archive("2025-01-01", { byHand });
    forget(office);
    expect((await office.prices("2026-01-01")).AP.variables.G0).toBe("90.0");
    await office.build("2026-01-01");
  });

  test("gives a contract its own previous price from the published index values", async () => {
    const office = await published();
    revise(office);
    const span = { file: "verträge.csv" };
    const contract = {
      id: "1",
      span,
      fields: new Map([["id", "1"]]),
      values: new Map([["AP0", { amount: "16.00", span }]]),
    };
    const composed = await new Builder(office.world, {}).compose(
      { path: "netz.yaml", day: "2026-01-01", contract },
      new Report(),
    );
    const { document } = composed;
    expect(obstaclesOf(office.world, composed)).toEqual([]);
    expect(wordsOf(document)).toContain("18,80");
    expect(wordsOf(document)).not.toMatch(/\b(19,00|9,40)/);
  });

  test("is the old side of a comparison with its day", async () => {
    const office = await published();
    office.edit("netz.yaml", "0,5 * G/G0 + 0,5 * M", "0,6 * G/G0 + 0,4 * M");
    const sides = await openSides(office.world, ["netz.yaml@2026-01-01"], {}, new Report());
    expect(sides[0]).toMatchObject({ kind: "record", file: "archive/netz-2025-01-01.pdf" });
    expect(changesAsJson(compare(...sides), "en").prices[0]).toMatchObject({ id: "AP", change: "1.04" });
  });
});

test("a sheet of 1 July says what was computed on 1 January", async () => {
  const office = new Office();
  await office.archive("2025-07-01");
  revise(office);
  expect((await office.prices("2025-01-01")).AP.net).toBe("9.40");
});

test("a correction computes its day from today's files", async () => {
  const office = new Office();
  await office.archive("2025-01-01");
  revise(office);
  expect((await office.archive("2025-01-01", { correcting: true })).words).toContain("9,50");
  expect((await office.build("2026-01-01")).words).not.toContain("9,40");
});

test("an archive above the tariff counts, and so does the one that the tariff names", async () => {
  const office = new Office();
  const { bytes } = await office.build("2025-01-01");
  revise(office);
  office.files["../archive/netz-2025-01-01.pdf"] = bytes;
  expect((await office.prices("2025-01-01")).AP.net).toBe("9.40");
  delete office.files["../archive/netz-2025-01-01.pdf"];
  office.files["Ablage/netz-2025-01-01.pdf"] = bytes;
  office.files["netz.yaml"] += "archive: Ablage\n";
  expect((await office.prices("2025-01-01")).AP.net).toBe("9.40");
  office.edit("netz.yaml", "Ablage", "Ablgae");
  expect(await refusal(() => office.prices("2025-01-01"))).toMatchObject([{ code: "archive-not-found" }]);
});

test("a draft and a PDF without a record bind nothing", async () => {
  const office = new Office();
  const { bytes: draft, composed } = await office.build("2025-01-01", { draft: true });
  const plain = await renderPdf(composed.document, { style: composed.style, assets: office.world.assets });
  revise(office);
  for (const bytes of [draft, plain]) {
    office.files["archive/netz-2025-01-01.pdf"] = bytes;
    expect((await office.prices("2025-01-01")).AP.net).toBe("9.50");
  }
});

test.each([
  ["cut off", (bytes) => bytes.subarray(0, bytes.length / 2)],
  ["empty", () => new Uint8Array()],
  ["damaged in its record", (bytes) => Buffer.from(bytes).fill(7, ...recordRange(bytes))],
])("a PDF that is %s is an error, also where only a previous price needs it", async (_, damage) => {
  const office = new Office();
  office.files["archive/netz-2025-01-01.pdf"] = damage((await office.build("2025-01-01")).bytes);
  const [{ span }] = await refusal(() => office.build("2026-01-01"));
  expect(span.file).toBe("archive/netz-2025-01-01.pdf");
});

function recordRange(bytes) {
  const start = Buffer.from(bytes).indexOf("stream", Buffer.from(bytes).indexOf("/Type /EmbeddedFile"));
  return [start + 200, start + 260];
}

test("a PDF under another day's name, or in place of the published one, is an error", async () => {
  const office = new Office();
  office.files["archive/netz-2024-01-01.pdf"] = (await office.build("2025-01-01")).bytes;
  expect(await refusal(() => office.prices("2026-01-01"))).toMatchObject([{ code: "archive-other-day" }]);
  delete office.files["archive/netz-2024-01-01.pdf"];
  await office.archive("2025-01-01");
  revise(office);
  office.files["archive/netz-2025-01-01.pdf"] = (await office.build("2025-01-01", { correcting: true })).bytes;
  expect(await refusal(() => office.prices("2026-01-01"))).toMatchObject([{ code: "archive-other-sheet" }]);
});
