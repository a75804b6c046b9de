import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { starterFiles } from "../../src/app/starter.ts";
import { packageAssets } from "../../src/host/disk.ts";
import { withPdf } from "../../src/record/pdfium/file.ts";
import { readPublished, recordIn } from "../../src/record/read.ts";
import { isFinal } from "../../src/record/record.ts";
import { codesOf, COMPLETE, download, INCOMPLETE, INDICES, publish, serve, TARIFF } from "../support/served.js";

const PUBLISHED = "archive/nord-2026-01-01.pdf";
const provisional = download({ "2025-07": "167,0", "2025-08": "168,0", "2025-09": "169,0 p" });
const MISTYPED = TARIFF.replace("0,5 * ME", "0,6 * ME");
const WITHOUT_SECTOR = TARIFF.replace("sector: heat\n", "");
const STARTER = Object.fromEntries(starterFiles(packageAssets, "2026-11-15", "netz"));
const SAMPLE = { tariff: "tariff.yaml", date: "2027-01-01" };

const bytesOf = async ({ url }, { id }) => Buffer.from(await (await fetch(`${url}api/pdf/${id}/x.pdf`)).arrayBuffer());
const summaryOf = async ({ call }) => (await call("overview")).tariffs[0];
const revisionOf = async ({ url }) => (await fetch(`${url}api/revision`)).json();

async function publishedPdf() {
  const served = await serve();
  await publish(served, COMPLETE);
  return served.read(PUBLISHED, null);
}

test.each([
  { code: "missing-period", sheet: INCOMPLETE, contents: {} },
  { code: "provisional-value", sheet: COMPLETE, contents: { "nord/indices.csv": provisional } },
  { code: "weights", sheet: COMPLETE, contents: { "nord/tariff.yaml": MISTYPED } },
  { code: "id-taken", sheet: COMPLETE, contents: { "alt/Nord/tariff.yaml": TARIFF } },
  { code: "id-taken", sheet: COMPLETE, contents: { "../archive/.keep": "", "../alt/nord/tariff.yaml": TARIFF } },
  { code: "unknown-key", sheet: COMPLETE, contents: { "nord/tariff.yaml": `${TARIFF}titel: x` } },
  { code: "needs-sector", sheet: COMPLETE, contents: { "nord/tariff.yaml": WITHOUT_SECTOR } },
  { code: "invented-values", sheet: SAMPLE, contents: STARTER },
])("$code blocks publishing", async ({ code, sheet, contents }) => {
  const served = await serve(contents);
  expect(codesOf(await publish(served, sheet))).toContain(code);
  expect(existsSync(join(served.folder, "archive"))).toBe(false);
});

test.each([
  { why: "a mistyped weight", contents: { "nord/tariff.yaml": MISTYPED }, isDraft: true },
  { why: "a provisional value", contents: { "nord/indices.csv": provisional }, isDraft: true },
  { why: "no fault", contents: {}, isDraft: false },
])("with $why, each PDF that the page offers has draft: $isDraft", async ({ contents, isDraft }) => {
  const served = await serve(contents);
  for (const action of ["preview", "sheetFiles"]) {
    const { pdf } = await served.call(action, COMPLETE);
    expect((await readPublished(await bytesOf(served, pdf), "x.pdf")).document.draft, action).toBe(isDraft);
  }
});

test("the overview names both of two tariffs that would share their PDFs", async () => {
  const { call } = await serve({ "kopie.yaml": `${TARIFF}id: nord\n` });
  const { standings } = await call("standings", { ...COMPLETE, tariffs: [COMPLETE.tariff, "kopie.yaml"] });
  expect(standings.map(({ obstacles }) => obstacles[0].code)).toEqual(["id-taken", "id-taken"]);
});

test("only the saved files are published, and only as they were shown", async () => {
  const served = await serve();
  const { plan } = await served.call("readiness", COMPLETE);
  served.write(COMPLETE.tariff, TARIFF.replace("10,00", "20,00"));
  const request = { ...COMPLETE, plan: plan.id, approvedBy: "Recht" };
  expect(codesOf(await served.call("publish", request))).toEqual(["changed-meanwhile"]);
  expect(existsSync(join(served.folder, "archive"))).toBe(false);

  const { pdf } = await served.call("sheetFiles", COMPLETE);
  await publish(served, { ...COMPLETE, edits: [{ path: COMPLETE.tariff, text: TARIFF }] });
  expect(createHash("sha256").update(served.read(PUBLISHED, null)).digest("hex")).toBe(pdf.id);
});

test("a first sheet needs a name, and a day without a change needs a yes", async () => {
  const served = await serve();
  expect(codesOf(await publish(served, COMPLETE, {}))).toEqual(["needs-approval"]);
  await publish(served, COMPLETE);
  const july = { ...COMPLETE, date: "2026-07-01" };
  expect(codesOf(await publish(served, july, {}))).toEqual(["nothing-changes"]);
  expect(codesOf(await publish(served, july, { unchanged: true }))).toBeUndefined();
});

test("a published file is replaced only by a correction, withdrawn only as it was shown, and is kept", async () => {
  const served = await serve();
  await publish(served, COMPLETE);
  const [first, { published }] = [served.read(PUBLISHED, null), await served.call("sheetFiles", COMPLETE)];
  served.write(COMPLETE.tariff, TARIFF.replace("Netz Nord", "Netz Nordstadt"));
  expect(codesOf(await publish(served, COMPLETE))).toEqual(["changed-meanwhile"]);
  const { obstacles } = (await served.call("sheetFiles", COMPLETE)).published;
  expect(obstacles.map(({ code }) => code)).toEqual(["already-published"]);

  const { keptAs } = await publish(served, { ...COMPLETE, correct: "Name des Netzes" });
  expect(served.read(keptAs, null).equals(first)).toBe(true);
  const second = served.read(PUBLISHED, null);
  expect(JSON.stringify((await readPublished(second, "x.pdf")).document)).toContain("Name des Netzes");

  const withdraw = ({ pdf }) =>
    served.call("withdraw", { ...COMPLETE, pdf: pdf.id, reason: "Irrtum", approvedBy: "R" });
  expect(codesOf(await withdraw(published))).toEqual(["changed-meanwhile"]);
  const withdrawn = await withdraw((await served.call("sheetFiles", COMPLETE)).published);
  expect(served.read(withdrawn.keptAs, null).equals(second)).toBe(true);
  expect((await summaryOf(served)).lastPublished).toBeUndefined();
});

test("one click adds the sector, and keeps every other byte", async () => {
  const before = `\uFEFF${WITHOUT_SECTOR.replaceAll("\n", "\r\n")}`;
  const served = await serve({ "nord/tariff.yaml": before });
  const setSector = (sector) => served.call("setSector", { tariff: COMPLETE.tariff, sector });
  await setSector("gas");
  expect(codesOf(await setSector("heat"))).toEqual(["cannot-add-sector"]);
  expect(served.read(COMPLETE.tariff)).toBe(before.replace("format: 1\r\n", "$&sector: gas\r\n"));
});

test.each([
  { where: "above the folder", archive: "../archive", tariff: TARIFF },
  { where: "that the tariff names", archive: "../ablage/blätter", tariff: `${TARIFF}archive: ../../ablage/blätter\n` },
])("an archive $where is written and read, and nothing else there", async ({ archive, tariff }) => {
  const served = await serve({ "nord/tariff.yaml": tariff, [`${archive}/privat.yaml`]: "title: Geheim" });
  const before = await revisionOf(served);
  expect(codesOf(await publish(served, COMPLETE))).toBeUndefined();
  expect(readdirSync(join(served.folder, archive))).toContain("nord-2026-01-01.pdf");
  expect(await revisionOf(served)).not.toBe(before);

  served.write("nord/indices.csv", INDICES.replace("169,0", "175,0"));
  const findings = async () => (await served.call("preview", COMPLETE)).findings.map(({ code }) => code);
  await expect.poll(findings, { timeout: 10_000 }).toContain("revised");
  expect((await served.call("preview", COMPLETE)).prices[0].net).toBe("10.75");
  expect((await served.call("sheetFiles", COMPLETE)).revised[0].message.en).toContain("10,75 → 10,81");
  expect(codesOf(await publish(served, { ...COMPLETE, correct: "Indexwert" }))).toBeUndefined();
  expect(codesOf(await served.call("readText", { path: `${archive}/privat.yaml` }))).toEqual(["outside-folder"]);
  const including = {
    ...COMPLETE,
    edits: [{ path: COMPLETE.tariff, text: `${tariff}include: ../${archive}/privat.yaml` }],
  };
  expect((await served.call("preview", including)).findings[0].code).toBe("outside-folder");
});

const LEVY = `${TARIFF}  U: { label: Umlage, unit: ct/kWh, net: { 01.01.2025: 1, 01.07.2026: 2 } }\n`;

test.each([
  { today: "2025-12-29", out: [], due: "2026-01-01" },
  { today: "2026-01-01", out: [], due: "2026-01-01" },
  { today: "2026-02-10", out: [], due: "2026-01-01" },
  { today: "2025-12-29", out: ["2026-01-01"], due: "2026-07-01" },
  { today: "2026-11-15", out: ["2026-01-01"], due: "2026-07-01" },
  { today: "2026-11-15", out: ["2026-01-01", "2026-07-01"], due: "2027-01-01" },
  { today: "2027-09-01", out: ["2026-01-01", "2026-07-01"], due: "2027-01-01" },
])("on $today with $out published, the sheet of $due is due", async ({ today, out, due }) => {
  const served = await serve({ "nord/tariff.yaml": LEVY }, today);
  for (const date of out) await publish(served, { ...COMPLETE, date });
  const summary = await summaryOf(served);
  expect([summary.due, summary.lastPublished?.date]).toEqual([due, out.at(-1)]);
});

test("a levy in an index file is due on its own day", async () => {
  const levy = TARIFF.replace("  AP0:", "  L: { label: Umlage, series: Umlage, in_force: d }\n  AP0:");
  const served = await serve(
    {
      "nord/tariff.yaml": `${levy.replace("indices.csv", "indices.csv, u.csv")}  U: { label: U, unit: €, adjust: daily, formula: L }\n`,
      "nord/u.csv": "Zeitraum;Umlage\n01.01.2026;1\n15.10.2026;2\n",
    },
    "2026-10-01",
  );
  expect((await summaryOf(served)).due).toBe("2026-10-15");
});

test("a sample that someone copied to the archive binds nothing, and is not published", async () => {
  const served = await serve({ ...STARTER, "nord/tariff.yaml": null });
  served.write("archive/netz-2027-01-01.pdf", await bytesOf(served, (await served.call("preview", SAMPLE)).pdf));
  const real = STARTER["indices/beispielwerte.csv"].replace(/^(\d{4}-\d\d);.*$/gm, "$1;180,0;160,0;115,0");
  served.write("indices/beispielwerte.csv", real);
  const net = async () => (await served.call("preview", SAMPLE)).prices[0].net;
  await expect.poll(net, { timeout: 10_000 }).toBe("11.50");
  expect(await summaryOf(served)).toMatchObject({ due: "2027-01-01", errors: [] });
  expect((await publish(served, SAMPLE)).keptAs).toBe("archive/replaced/netz-2027-01-01-replaced.pdf");
});

test("a sample of release 1.0, which has no mark, is known by the values in its record", async () => {
  const served = await serve(STARTER);
  const record = await withPdf(await bytesOf(served, (await served.call("preview", SAMPLE)).pdf), "x.pdf", recordIn);
  const unmarked = { ...record, document: { ...record.document, sample: undefined } };
  expect([isFinal(unmarked), isFinal({ ...unmarked, series: [] })]).toEqual([false, true]);
});

test("the comparison takes this tariff's last sheet, not that of one with a longer id or a later date", async () => {
  const pdf = await publishedPdf();
  const served = await serve({ [PUBLISHED]: pdf, "archive/nord-ost-2026-06-01.pdf": "x" });
  const later = { ...COMPLETE, date: "2026-12-01" };
  await publish(served, later, { unchanged: true });
  const { against, changes, archive } = await served.call("comparison", { ...COMPLETE, date: "2026-08-01" });
  expect(archive.map(({ date }) => date)).toEqual(["2026-12-01", "2026-01-01"]);
  expect(against.path).toBe(PUBLISHED);
  expect(changes.prices[0].old.net).toBe("10.75");
});

test.each([".", ".."])("a sheet that someone else puts into %s/archive shows without a restart", async (folder) => {
  const [pdf, served] = [await publishedPdf(), await serve()];
  mkdirSync(join(served.folder, folder, "archive"));
  expect((await summaryOf(served)).lastPublished).toBeUndefined();
  const before = await revisionOf(served);
  served.write(`${folder}/${PUBLISHED}`, pdf);
  expect(await revisionOf(served)).not.toBe(before);
  expect((await summaryOf(served)).lastPublished.date).toBe("2026-01-01");
});

test("a published sheet opens in the browser's viewer, and no other file comes that way", async () => {
  const { url } = await serve({ [PUBLISHED]: "%PDF-", "intern.pdf": "%PDF-" });
  const { headers } = await fetch(`${url}api/${PUBLISHED}?${new URLSearchParams(COMPLETE)}`);
  const names = ["content-type", "x-content-type-options", "content-security-policy"];
  expect(names.map((name) => headers.get(name))).toEqual(["application/pdf", "nosniff", null]);
  const other = await fetch(`${url}api/archive/..%2Fintern.pdf?${new URLSearchParams(INCOMPLETE)}`);
  expect(codesOf(await other.json())).toEqual(["no-longer-there"]);
});
