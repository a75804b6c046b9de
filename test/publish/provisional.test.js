import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { calculateTariff } from "../../src/app/open.ts";
import { planRound } from "../../src/app/publish/plan.ts";
import { previousPrice } from "../../src/engine/history.ts";
import { diskWorld } from "../../src/host/disk.ts";
import { publishRound } from "../../src/host/publish.ts";
import { withPdf } from "../../src/record/pdfium/file.ts";
import { recordIn } from "../../src/record/read.ts";
import { Report } from "../../src/values/diagnostic.ts";
import { APPROVED, pdfsIn, supplier } from "./support.js";

const TARIFF = `format: 1
title: Netzentgelte Strom
sector: electricity
status: provisional
supplier: { name: Netz Auental GmbH }
prices:
  AP: { label: Arbeitspreis, unit: ct/kWh, net: "8,15" }
  M2: { label: Reduzierter Preis, unit: ct/kWh, formula: "AP * 0,4" }
`;
const date = "2026-01-01";

async function withProvisionalSheet() {
  const own = supplier({ "nord.yaml": TARIFF });
  const plan = () => planRound(diskWorld, { paths: own.nord, date });
  await publishRound(diskWorld.files, await plan(), APPROVED);
  own.edit("nord.yaml", "8,15", "8,40");
  const on = (day) => calculateTariff(diskWorld, own.nord[0], day, {}, new Report());
  return { ...own, plan, on };
}

test("the final sheet follows the provisional one, and is no correction", async () => {
  const { folder, at, edit, json, plan, on } = await withProvisionalSheet();
  expect((await plan()).obstacles).toMatchObject([{ hint: { en: expect.stringContaining("status: final") } }]);
  edit("nord.yaml", "provisional", "final");
  expect((await on(date)).lines.map(({ net }) => String(net))).toEqual(["8.40", "3.36"]);

  const round = await plan();
  expect(round).toMatchObject({ obstacles: [], sheets: [{ action: "publish", approval: "final", questions: [] }] });
  await publishRound(diskWorld.files, round, APPROVED);
  expect(pdfsIn(folder)).toEqual([`archive/nord-${date}.pdf`]);
  expect(json(`archive/internal/nord-${date}.log.json`)).toMatchObject({
    correction: null,
    replaces: `replaced/nord-${date}-replaced.pdf`,
  });
  const { document } = await withPdf(readFileSync(at(`archive/nord-${date}.pdf`)), "final.pdf", recordIn);
  expect(JSON.stringify(document)).not.toMatch(/Berichtigt|Vorläufig/);

  edit("nord.yaml", "8,40", "8,50");
  expect(String((await on(date)).lines[0].net)).toBe("8.40");
  expect((await plan()).obstacles).toMatchObject([{ code: "already-published" }]);
});

test("a provisional sheet that nothing replaced is the past of a later one", async () => {
  const { on } = await withProvisionalSheet();
  const later = await on("2027-01-01");
  expect(String(previousPrice(later, later.lines[0]).before.net)).toBe("8.15");
});
