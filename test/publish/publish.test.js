import { copyFileSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename } from "node:path";
import { describe, expect, test } from "vitest";
import { planRound } from "../../src/app/publish/plan.ts";
import { diskWorld } from "../../src/host/disk.ts";
import { publishRound } from "../../src/host/publish.ts";
import { build, calc, publish, verify, withdraw } from "../../src/index.ts";
import { readPdfLines } from "../../src/record/pdf-text.ts";
import { APPROVED, contentsOf, hashOf, pdfsIn, refusalOf, supplier, TARIFF, VALUES } from "./support.js";

const textOf = async (path) => JSON.stringify(await readPdfLines(readFileSync(path), path));

describe("approval", () => {
  test("a first sheet and a new word need a name, new index values do not", async () => {
    const { nord, edit, folder } = supplier();
    expect(await refusalOf(publish(nord, "2025-01-01"))).toEqual(["needs-approval"]);
    await publish(nord, "2025-01-01", APPROVED);
    const { sheets } = await publish(nord, "2026-01-01");
    expect(sheets).toMatchObject([{ needs_approval: false, changes: { prices: [{ change: "0.40" }] } }]);
    edit("nord.yaml", "Arbeitspreis", "Wärmepreis");
    expect(await refusalOf(publish(nord, "2027-01-01"))).toEqual(["needs-approval"]);
    expect(pdfsIn(folder)).toEqual(["archive/nord-2025-01-01.pdf", "archive/nord-2026-01-01.pdf"]);
  });

  test.each(["", " \t", "-", "\u200b", "--json"])("%j is no name", async (approvedBy) => {
    expect(await refusalOf(publish(supplier().nord, "2025-01-01", { approvedBy }))).toEqual(["bad-approver"]);
  });

  test("the archive keeps who, when, which bytes and the changes, and the PDF is that of build", async () => {
    const { nord, at, json } = supplier();
    await publish(nord, "2025-01-01", APPROVED);
    const { files } = await build(nord[0], "2026-01-01");
    const before = new Date().toISOString();
    await publish(nord, "2026-01-01", APPROVED);
    const [pdf, log] = [at("archive/nord-2026-01-01.pdf"), json("archive/internal/nord-2026-01-01.log.json")];
    expect(readFileSync(pdf).equals(files[0].bytes)).toBe(true);
    expect(log).toMatchObject({
      approved_by: "Jana Justiz",
      sha256: hashOf(pdf),
      compared_with: "nord-2025-01-01.pdf",
    });
    expect(log.time >= before).toBe(true);
    expect(await textOf(at("archive/internal/nord-2026-01-01.aenderungen.pdf"))).toContain("Änderungsübersicht");
  });
});

test("a dry run lists the wage and the levy that merely stayed, and writes nothing", async () => {
  const variables = `  L:
    label: Lohn
    role: cost
    source: Haustarif
    value:
      01.03.2024: 20,00
  L0:
    value:
      01.01.2020: 20,00
prices:
  GP:
    label: Grundpreis
    unit: €/Jahr
    adjust: yearly
    formula: 100,00 * L/L0
  umlage:
    label: Umlage
    unit: ct/kWh
    kind: levy
    net:
      01.01.2025: 0,20
`;
  const { nord, edit, folder } = supplier({ "nord.yaml": TARIFF.replace("prices:\n", variables) });
  await publish(nord, "2025-01-01", APPROVED);
  const before = contentsOf(folder);
  const look = () => publish(nord, "2026-01-01", { dryRun: true });
  const stayed = [
    { name: "L", value: "20.00", since: "2024-03-01" },
    { name: "umlage", value: "0.20", since: "2025-01-01" },
  ];
  expect(await look()).toMatchObject({ published: false, sheets: [{ stayed_in_force: stayed }] });
  expect(contentsOf(folder)).toEqual(before);
  edit("nord.yaml", "01.03.2024: 20,00", "01.03.2024: 20,00\n      01.03.2025: 21,00");
  expect((await look()).sheets[0].stayed_in_force).toMatchObject([stayed[1]]);
});

describe("a round", () => {
  test.each([
    { code: "needs-sector", sued: TARIFF.replace("sector: heat\n", "") },
    { code: "id-taken", sued: `id: NORD\n${TARIFF}` },
    { code: "weights", sued: TARIFF.replace("0,5 * B", "0,6 * B") },
  ])("is stopped whole by $code in one tariff", async ({ code, sued }) => {
    const { folder } = supplier({ "sued.yaml": sued });
    expect((await refusalOf(publish([folder], "2025-01-01", APPROVED))).join()).toContain(code);
    expect(pdfsIn(folder)).toEqual([]);
  });

  test("refuses an id that a tariff outside it has too", async () => {
    const { nord } = supplier({ "alt/nord.yaml": TARIFF });
    expect(await refusalOf(publish(nord, "2025-01-01", APPROVED))).toEqual(["id-taken"]);
  });

  test("goes to each tariff's archive, or makes one in the folder that it was given", async () => {
    const { folder } = supplier({
      "ost/tariff.yaml": TARIFF,
      "ost/werte.csv": VALUES,
      "west/tariff.yaml": TARIFF,
      "west/werte.csv": VALUES,
      "west/archive/liesmich.txt": "",
      "sued.yaml": `archive: fertig\n${TARIFF}`,
    });
    await publish([folder], "2025-01-01", APPROVED);
    const expected = ["archive/nord", "archive/ost", "fertig/sued", "west/archive/west"];
    expect(pdfsIn(folder)).toEqual(expected.map((stem) => `${stem}-2025-01-01.pdf`));
  });

  test("is refused if the archive changed after it was planned", async () => {
    const { nord, folder } = supplier();
    const round = await planRound(diskWorld, { paths: nord, date: "2026-01-01" });
    await publish(nord, "2025-01-01", APPROVED);
    expect(await refusalOf(publishRound(diskWorld.files, round, APPROVED))).toEqual(["archive-changed"]);
    expect(pdfsIn(folder)).toEqual(["archive/nord-2025-01-01.pdf"]);
  });
});

test("a day without a change and a day before a published one are questions", async () => {
  const { nord } = supplier();
  await publish(nord, "2026-01-01", APPROVED);
  expect(await refusalOf(publish(nord, "2026-02-01", APPROVED))).toEqual(["nothing-changes"]);
  expect(await refusalOf(publish(nord, "2026-02-01", { unchanged: true }))).toEqual([]);
  expect(await refusalOf(publish(nord, "2025-01-01", APPROVED))).toEqual(["before-later-sheet"]);
  expect(await refusalOf(publish(nord, "2025-01-01", { ...APPROVED, backdate: true }))).toEqual([]);
});

test("a published day stays as it is", async () => {
  const { nord, edit, at } = supplier();
  await publish(nord, "2025-01-01", APPROVED);
  const before = contentsOf(at("archive"));
  expect((await publish(nord, "2025-01-01")).sheets).toMatchObject([{ action: "keep" }]);
  edit("nord.yaml", "Preisblatt Wärme", "Wärmepreise");
  expect(await refusalOf(publish(nord, "2025-01-01", APPROVED))).toEqual(["already-published"]);
  expect(contentsOf(at("archive"))).toEqual(before);
});

test("a revised index value is not passed over as already published", async () => {
  const { nord, edit } = supplier();
  await publish(nord, "2025-01-01", APPROVED);
  edit("werte.csv", "2024;106,0", "2024;108,0");
  expect(await refusalOf(publish(nord, "2025-01-01", APPROVED))).toEqual(["already-published"]);
});

test("a draft that was copied there binds nothing, and is kept", async () => {
  const { nord, at, folder } = supplier();
  mkdirSync(at("archive"));
  writeFileSync(
    at("archive/nord-2025-01-01.pdf"),
    (await build(nord[0], "2025-01-01", { draft: true })).files[0].bytes,
  );
  await publish(nord, "2025-01-01", APPROVED);
  expect(await verify(at("archive/nord-2025-01-01.pdf"))).toMatchObject({ ok: true, draft: false });
  expect(contentsOf(folder)).toHaveProperty(["archive/replaced/nord-2025-01-01-replaced.pdf"]);
});

describe("a correction", () => {
  const CORRECTED = { ...APPROVED, correct: "Index *falsch* {{übertragen}}: 108,0 statt 106,0." };

  test("says so, keeps each replaced file, and is no new wording next year", async () => {
    const { nord, edit, at, json } = supplier();
    const pdf = at("archive/nord-2025-01-01.pdf");
    await publish(nord, "2025-01-01", APPROVED);
    const first = hashOf(pdf);
    edit("werte.csv", "2024;106,0", "2024;107,0");
    expect(await refusalOf(publish(nord, "2025-01-01", { correct: "Index" }))).toEqual(["needs-approval"]);
    await publish(nord, "2025-01-01", CORRECTED);
    const second = hashOf(pdf);
    expect(await refusalOf(publish(nord, "2025-01-01", CORRECTED))).toEqual(["nothing-to-correct"]);
    edit("werte.csv", "2024;107,0", "2024;108,0");
    await publish(nord, "2025-01-01", CORRECTED);

    const text = await textOf(pdf);
    for (const words of ["Berichtigte Fassung", "*falsch*", "{{übertragen}}", "8,48"]) expect(text).toContain(words);
    expect(text).not.toContain("Justiz");
    expect((await verify(pdf)).mismatches).toEqual([]);
    expect(hashOf(at("archive/replaced/nord-2025-01-01-replaced.pdf"))).toBe(first);
    expect(hashOf(at("archive/replaced/nord-2025-01-01-replaced-2.pdf"))).toBe(second);
    expect(json("archive/replaced/internal/nord-2025-01-01-replaced.log.json").sha256).toBe(first);
    const [next] = (await publish(nord, "2026-01-01")).sheets;
    expect(next.changes).toMatchObject({ wording: [], prices: [{ old: { net: "8.48" } }] });
  });

  test("needs a published sheet and a reason", async () => {
    const { nord } = supplier();
    expect(await refusalOf(publish(nord, "2025-01-01", CORRECTED))).toEqual(["not-published"]);
    expect(await refusalOf(publish(nord, "2025-01-01", { ...APPROVED, correct: " " }))).toEqual(["bad-reason"]);
  });

  test("of a folder leaves the sheets alone that were right", async () => {
    const { folder, edit } = supplier({ "sued.yaml": TARIFF });
    await publish([folder], "2025-01-01", APPROVED);
    edit("sued.yaml", "Arbeitspreis", "Wärmepreis");
    const { sheets } = await publish([folder], "2025-01-01", CORRECTED);
    expect(sheets.map(({ action }) => action)).toEqual(["keep", "correct"]);
  });

  test("names the later sheets that carry the old figures, and no others", async () => {
    const { nord, edit } = supplier();
    for (const day of ["2025-01-01", "2025-07-01", "2028-01-01"])
      await publish(nord, day, { ...APPROVED, unchanged: true });
    edit("werte.csv", "2024;106,0", "2024;108,0");
    const { sheets } = await publish(nord, "2025-01-01", CORRECTED);
    expect(sheets[0].outdated.map((path) => basename(path))).toEqual(["nord-2025-07-01.pdf"]);
  });
});

test("a withdrawn sheet is kept with its reason, binds no more, and its day needs a new approval", async () => {
  const { nord, edit, at, json } = supplier();
  for (const day of ["2025-01-01", "2026-01-01"]) await publish(nord, day, APPROVED);
  const published = hashOf(at("archive/nord-2026-01-01.pdf"));
  const withdrawal = { reason: "Zu früh erschienen", approvedBy: "Vorstand" };
  expect(await refusalOf(withdraw(nord[0], "2026-01-01", { ...withdrawal, reason: "" }))).toEqual(["bad-reason"]);
  expect(hashOf((await withdraw(nord[0], "2026-01-01", withdrawal)).withdrawn_as)).toBe(published);
  expect(json("archive/withdrawn/internal/nord-2026-01-01-withdrawn.withdrawal.json")).toMatchObject({
    reason: "Zu früh erschienen",
    approved_by: "Vorstand",
    sha256: published,
  });
  expect(await refusalOf(withdraw(nord[0], "2026-01-01", withdrawal))).toEqual(["not-published"]);
  edit("werte.csv", "2025;112,0", "2025;114,0");
  expect((await calc(nord[0], "2026-01-01")).prices[0].net).toBe("8.88");
  expect(await refusalOf(publish(nord, "2026-01-01"))).toEqual(["needs-approval"]);
});

test("a sheet with a copy in a second archive is not withdrawn by half", async () => {
  const { at } = supplier({ "ost/tariff.yaml": TARIFF, "ost/werte.csv": VALUES, "ost/archive/liesmich.txt": "" });
  await publish([at("ost")], "2025-01-01", APPROVED);
  mkdirSync(at("archive"));
  copyFileSync(at("ost/archive/ost-2025-01-01.pdf"), at("archive/ost-2025-01-01.pdf"));
  const withdrawal = withdraw(at("ost/tariff.yaml"), "2025-01-01", { ...APPROVED, reason: "Irrtum" });
  expect(await refusalOf(withdrawal)).toEqual(["archived-twice"]);
});

test("verify tells a sound PDF from the published one", async () => {
  const { nord, at } = supplier();
  for (const day of ["2025-01-01", "2026-01-01"]) await publish(nord, day, APPROVED);
  rmSync(at("archive/nord-2026-01-01.pdf"));
  copyFileSync(at("archive/nord-2025-01-01.pdf"), at("archive/nord-2026-01-01.pdf"));
  const { ok, mismatches } = await verify(at("archive/nord-2026-01-01.pdf"));
  expect([ok, mismatches.length, mismatches[0].message]).toEqual([false, 1, expect.stringContaining("checksum")]);
});

test("publish takes no option that would make another document", async () => {
  await expect(publish(supplier().nord, "2025-01-01", { draft: true })).rejects.toThrow(TypeError);
});
