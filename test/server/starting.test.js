import { existsSync, rmSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { OLD_SHEET } from "../support/old-sheet.js";
import { codesOf, COMPLETE, INDICES, publish, serve, TARIFF } from "../support/served.js";

const EMPTY = { "nord/tariff.yaml": null, "nord/indices.csv": null };
const date = "2026-01-01";
const form = (tariff) => ({ tariff, date, part: "tariff", path: [] });
const netOf = async ({ call }, tariff) => (await call("preview", { tariff, date })).prices.map(({ net }) => net);

async function settleAll({ call }, tariff) {
  for (const { text } of (await call("questions", form(tariff))).questions)
    await call("settle", { ...form(tariff), text });
}

test("an old sheet becomes a tariff, whose question comes with its field and stops it until it is settled", async () => {
  const served = await serve(EMPTY);
  const { tariff, ...made } = await served.call("create", { way: await served.upload("alt.txt", OLD_SHEET) });
  expect([tariff, made.date]).toEqual(["preisblatt-fernwaerme/tariff.yaml", date]);
  expect(served.read("preisblatt-fernwaerme/altes-blatt.txt")).toBe(OLD_SHEET);
  expect(served.read("preisblatt-fernwaerme/sheet.md.hbs")).toContain("{{title}} {{year}}");
  const [{ quote, asked, pages }] = (await served.call("questions", form(tariff))).questions;
  expect(quote).toContain("167,12");
  expect(asked).toContain("für „Messpreis“ aber 176,12");
  expect(pages.flatMap(({ items }) => items.map(({ label }) => label))).toEqual(["Nettopreis", "Umsatzsteuer"]);
  expect((await served.call("preview", { tariff, date })).isStopped).toBe(true);
  await settleAll(served, tariff);
  expect((await served.call("preview", { tariff, date })).isStopped).toBe(false);
});

test("a file that is no price sheet leaves nothing, and a new tariff can be taken back", async () => {
  const { call, upload } = await serve(EMPTY);
  expect(codesOf(await call("create", { way: await upload("brief.txt", "Liebe Grüße") }))).toEqual(["no-price-sheet"]);
  const way = await upload("alt.txt", OLD_SHEET);
  const first = await call("create", { way });
  await call("accept", { proposal: first.undo });
  expect((await call("overview")).tariffs).toEqual([]);
  expect((await call("create", { way })).tariff).toBe(first.tariff);
});

test("each starter has the user's names and cannot go out as it is, and the example writes nothing", async () => {
  const { call, read, folder } = await serve(EMPTY);
  expect(await call("example")).toMatchObject({ pdf: { pages: expect.any(Number) }, isStopped: false });
  expect(existsSync(join(folder, ".examples"))).toBe(false);
  const starters = await call("starters");
  expect(starters).toHaveLength(7);
  for (const starter of starters) {
    const { tariff, date: day } = await call("create", { way: { starter, name: "Süd", supplier: "Werke Au" } });
    expect(read(tariff), starter).not.toMatch(/musterstadt/i);
    const { findings, isStopped } = await call("preview", { tariff, date: day });
    // Heat has clauses, and so waits for real index values.
    if (starter === "Wärme") expect((await call("stock", { tariff, date: day })).slots[0].missing).toHaveLength(12);
    else expect([isStopped, findings[0].code], starter).toEqual([true, "open-question"]);
  }
  expect(new Set((await call("overview")).tariffs.map(({ path }) => path)).size).toBe(7);
});

describe.each([false, true])("a further network (shares: %s)", (shares) => {
  const WAIVED = `${TARIFF}    charged: { 01.01.2026: "9,99" }\n    billing_key: N-1\ntemplate: blatt.md.hbs\n`;
  const FILES = {
    "nord/tariff.yaml": WAIVED,
    "nord/blatt.md.hbs": "{{priceTable}}\n\n{{> gruss}}",
    "nord/gruss.md.hbs": "Danke.",
  };
  const add = async ({ call }, name, tariff = COMPLETE.tariff) =>
    (await call("create", { way: { tariff, name, shares } })).tariff;

  test("has the terms and nothing of the other's past, whose sheet stays the same", async () => {
    const served = await serve(FILES);
    const sheetOf = async () => (await served.call("preview", COMPLETE)).pdf.id;
    const before = await sheetOf();
    const tariff = await add(served, "Netz Süd");
    expect(tariff).toBe("netz-sued/tariff.yaml");
    expect(await sheetOf()).toBe(before);
    expect([await netOf(served, COMPLETE.tariff), await netOf(served, tariff)]).toEqual([["9.99"], ["10.75"]]);
    const terms = served.read(shares ? "nord/gemeinsam.yaml" : tariff);
    expect(terms).toContain("2026: 55   # Korridor");
    expect(terms + served.read(tariff)).not.toContain("N-1");
    const { pdf, findings } = await served.call("preview", { tariff, date });
    expect(pdf).toBeDefined();
    expect(findings.map(({ code }) => code)).toContain("open-question");
  });

  test("follows a change of the other's clause only if it shares it", async () => {
    const served = await serve();
    const [second, third] = [await add(served, "Süd"), await add(served, "West")];
    const file = shares ? "nord/gemeinsam.yaml" : COMPLETE.tariff;
    served.write(file, served.read(file).replace("AP0: 10,00", "AP0: 20,00"));
    await expect.poll(() => netOf(served, COMPLETE.tariff), { timeout: 5000 }).toEqual(["21.50"]);
    for (const each of [second, third]) expect(await netOf(served, each)).toEqual([shares ? "21.50" : "10.75"]);
    expect((await served.call("overview")).tariffs).toHaveLength(3);
  });

  test("takes no id that a tariff or an archived sheet has", async () => {
    const served = await serve({ "alt/tariff.yaml": `${TARIFF}id: Sued\n`, "alt/indices.csv": INDICES });
    await publish(served, { tariff: "alt/tariff.yaml", date });
    rmSync(join(served.folder, "alt"), { recursive: true });
    await expect.poll(async () => (await served.call("overview")).tariffs, { timeout: 5000 }).toHaveLength(1);
    const made = [await add(served, "Süd"), await add(served, "NORD"), await add(served, "../Archive")];
    expect(made).toEqual(["sued-2/tariff.yaml", "nord-2/tariff.yaml", "archive-2/tariff.yaml"]);
  });
});

test("the comparison starts with the sheet before, and tells another supplier's file", async () => {
  const other = TARIFF.replace("Wärme Beispielstadt GmbH", "Stadtwerke Anderswo GmbH");
  const { call, upload, url } = await serve({ "fremd/tariff.yaml": other, "fremd/indices.csv": INDICES });
  await publish({ call }, COMPLETE);
  expect((await call("comparison", COMPLETE)).against).toBeUndefined();
  expect(await call("comparison", { ...COMPLETE, date: "2026-06-01" })).toMatchObject({
    against: { path: "archive/nord-2026-01-01.pdf" },
    isForeign: false,
  });
  for (const kind of ["pdf", "docx"])
    for (const tariff of ["nord/tariff.yaml", "fremd/tariff.yaml"]) {
      const { id, name } = await call("download", { tariff, date, kind });
      const against = await upload(name, await (await fetch(`${url}api/file/${id}`)).arrayBuffer());
      const { isForeign, changes } = await call("comparison", { ...COMPLETE, against });
      expect([isForeign, changes.differs], name).toEqual(Array(2).fill(tariff.startsWith("fremd")));
    }
});
