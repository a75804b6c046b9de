import { appendFileSync, copyFileSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { unzipSync } from "fflate";
import { expect, test } from "vitest";
import { billingList } from "../../src/app/outlets/billing-list.ts";
import { siteZip } from "../../src/app/outlets/site.ts";
import { diskWorld } from "../../src/host/disk.ts";
import { build, buildAll, publish, site, withdraw } from "../../src/index.ts";
import { Report } from "../../src/values/diagnostic.ts";
import { APPROVED, contentsOf, refusalOf, supplier, TARIFF } from "../publish/support.js";
import { preisblatt, ROOT } from "../support/cli.js";
import { PLAIN_PDF } from "./support.js";

const TODAY = { date: "2026-06-01" };
const namesOf = ({ files }) => files.map(({ name }) => name).sort((one, other) => one.localeCompare(other));
const sourceOf = ({ files }, wanted) => Buffer.from(files.find(({ name }) => name === wanted).bytes).toString();
const wordsOf = (result, name) =>
  sourceOf(result, name)
    .replace(/<(style|script|nav)[^]*?<\/\1>/g, "")
    .replace(/(<[^>]*>|\s)+/g, " ");
const codesOf = ({ warnings }) => warnings.map(({ code }) => code);

test("it shows the sheets in force, announced and earlier, marks a correction, and takes nothing from today's files", async () => {
  const { folder, nord, at, edit } = supplier({ "nord.yaml": TARIFF.replace("Preisblatt Wärme", "Wärme <b>Nord</b>") });
  for (const year of [2025, 2026, 2027]) await publish(nord, `${year}-01-01`, APPROVED);
  edit("werte.csv", "2026;118,0", "2026;120,0");
  await publish(nord, "2027-01-01", { ...APPROVED, correct: "Zahlendreher" });
  const built = await site(folder, TODAY);
  expect(wordsOf(built, "index.html")).toMatch(
    /gültig: Preisblatt ab 1. Januar 2026.*Angekündigt: .*2027.*Zahlendreher/,
  );
  const page = wordsOf(built, "nord-preise.html");
  expect(page).toMatch(
    /Zurzeit gültig.*ct\/kWh 8,80 10,47.*Angekündigt.*Berichtigte Fassung.*9,28.*Frühere.*Januar 2025/,
  );
  expect(wordsOf(built, "nord-2025-01-01.html")).toMatch(
    /Nicht mehr gültig. Abgelöst durch: Preisblatt ab 1. Januar 2026/,
  );
  expect(wordsOf(built, "nord-2026-01-01.html")).not.toMatch(/Nicht mehr|Angekündigt/);
  expect(JSON.parse(sourceOf(built, "nord-preise.json")).prices.map(({ net }) => net)).toEqual([
    "8.40",
    "8.80",
    "9.28",
  ]);
  for (const { name, bytes } of built.files) {
    const text = Buffer.from(bytes).toString();
    if (name.endsWith(".pdf")) expect(readFileSync(at(`archive/${name}`)).equals(bytes)).toBe(true);
    else expect(text).not.toMatch(/Justiz|>9,20<|"9.20"/);
    if (!name.endsWith(".html")) continue;
    expect(text).not.toContain("<b>");
    for (const [, target] of text.matchAll(/href="([^#"][^"]*)"/g)) expect(namesOf(built)).toContain(target.slice(2));
  }

  writeFileSync(at("nord.yaml"), "title: [kaputt\nprices:");
  rmSync(at("werte.csv"));
  rmSync(at("archive/internal"), { recursive: true });
  const zip = unzipSync((await siteZip(diskWorld, folder, TODAY.date, new Report())).bytes);
  expect(built.files.filter(({ name, bytes }) => Buffer.compare(zip[name], bytes)).map(({ name }) => name)).toEqual([]);
});

test("a rebuild removes a withdrawn sheet, and never touches the user's files or the archive", async () => {
  const { folder, nord, at } = supplier({ "web/impressum.html": "eigen", "web/index.html": "eigen" });
  for (const year of [2025, 2026]) await publish(nord, `${year}-01-01`, APPROVED);
  const into = (out) => site(folder, { ...TODAY, out: at(out) });
  expect(await refusalOf(into("web"))).toEqual(["site-file-in-use"]);
  expect(Object.keys(contentsOf(at("web")))).toEqual(["impressum.html", "index.html"]);
  expect(await refusalOf(into("archive"))).toEqual(["in-archive"]);
  rmSync(at("web/index.html"));
  expect(await preisblatt(folder, ["site", "--out", "web"])).toMatchObject({ exit: 0, stdout: "web/index.html\n" });

  await withdraw(nord[0], "2026-01-01", { ...APPROVED, reason: "Vertagt" });
  const archive = contentsOf(at("archive"));
  const rebuilt = await into("web");
  expect(Object.keys(contentsOf(at("web")))).toEqual(["impressum.html", ...namesOf(rebuilt)]);
  expect(namesOf(rebuilt).join()).not.toContain("2026");
  expect(codesOf(rebuilt)).toContain("sheet-overdue");
  expect(wordsOf(rebuilt, "nord-preise.html")).toMatch(/Zuletzt veröffentlicht.*nur bis zum 31. Dezember 2025/);
  expect(wordsOf(rebuilt, "nord-2025-01-01.html")).toContain("nur bis zum 31. Dezember 2025");
  expect(contentsOf(at("archive"))).toEqual(archive);

  await withdraw(nord[0], "2025-01-01", { ...APPROVED, reason: "Vertagt" });
  appendFileSync(at("web/nord-preise.html"), "eigen");
  expect(await refusalOf(into("web"))).toEqual(["site-file-in-use"]);
  rmSync(at("web/nord-preise.html"));
  expect(codesOf(await into("web"))).toEqual(["nothing-published"]);
  expect(Object.keys(contentsOf(at("web")))).toEqual(["impressum.html", "index.html"]);
});

test("what else lies in the archive stays off the site, and a changed or missing sheet stops it", async () => {
  const { folder, nord, at } = supplier({ "kunden.csv": "id;AP0\nK1;7,00\n" });
  await publish(nord, "2025-01-01", APPROVED);
  const [draft] = (await build(nord[0], "2026-01-01", { draft: true })).files;
  writeFileSync(at("archive/nord-2026-01-01.pdf"), draft.bytes);
  const [{ files }] = (await buildAll(nord, ["2026-01-01"], { contracts: at("kunden.csv"), out: at("out"), jobs: 1 }))
    .sheets;
  copyFileSync(at(`out/${files[0]}`), at(`archive/${files[0]}`));
  writeFileSync(at("archive/protokoll-2025-03-01.pdf"), PLAIN_PDF);
  writeFileSync(at("archive/nord-2020-01-01.pdf"), PLAIN_PDF);
  copyFileSync(join(ROOT, "test/record/published/release-1.0.pdf"), at("archive/alt-2024-01-01.pdf"));
  const built = await site(folder, TODAY);
  expect(namesOf(built).filter((name) => /\d\./.test(name))).toEqual([
    "alt-2024-01-01.html",
    "alt-2024-01-01.pdf",
    "nord-2020-01-01.pdf",
    "nord-2025-01-01.html",
    "nord-2025-01-01.pdf",
  ]);
  appendFileSync(at("archive/nord-2025-01-01.pdf"), "\n");
  expect(await refusalOf(site(folder))).toEqual(["archive-sheet-changed"]);
  rmSync(at("archive/nord-2025-01-01.pdf"));
  expect(await refusalOf(site(folder))).toEqual(["archive-sheet-changed"]);
});

test("a folder takes only its own tariffs from an archive above it, and no price that the pages leave out", async () => {
  const secret = '  X: { label: Sondervertrag, unit: ct/kWh, net: "7,77" }\ntemplate: ../blatt.md.hbs\n';
  const { folder, at } = supplier({
    "ost/tariff.yaml": TARIFF.replace("werte.csv", "../werte.csv") + secret,
    "blatt.md.hbs":
      '# Preise\n\n{{priceTable "AP"}}\n\n{{formula "AP"}}\n\n{{variableTable "AP"}}\n\n{{example "AP"}}\n',
  });
  mkdirSync(at("archive"));
  await publish([folder], "2026-01-01", APPROVED);
  const built = await site(at("ost"), TODAY);
  expect(namesOf(built).join()).not.toContain("nord");
  expect(wordsOf(built, "ost-preise.html")).toContain("8,80");
  for (const name of ["ost-preise.html", "ost-preise.json", "ost-2026-01-01.html"])
    expect(wordsOf(built, name)).not.toMatch(/Sondervertrag|7[,.]77/);
  writeFileSync(at("ost/tariff.yaml"), "title: [kaputt");
  expect(await refusalOf(site(at("ost")))).toHaveLength(1);
});

test("a heat network's figures come from a published sheet, and the user is told which are missing", async () => {
  const { folder, nord, edit } = supplier({ "nord.yaml": `${TARIFF}heat_network:\n  losses: { 2024: 1240 }\n` });
  await publish(nord, "2026-01-01", APPROVED);
  edit(
    "nord.yaml",
    "1240 }",
    '1240, 2025: 1310 }\n  primary_energy_factor: { 2025: "0,45" }\n  renewable_share: { 2025: 38 }',
  );
  const before = await site(folder, TODAY);
  expect(wordsOf(before, "nord-preise.html")).toMatch(/Wärmenetz.*Netzverluste 2024 MWh.Jahr 1.240/);
  expect(wordsOf(before, "nord-preise.html")).not.toMatch(/1.310|Primärenergie/);
  expect(before.warnings).toMatchObject([
    {
      code: "network-facts-missing",
      message: { en: expect.stringMatching(/: primary_energy_factor, renewable_share/) },
    },
  ]);
  await publish(nord, "2027-01-01", APPROVED);
  const after = await site(folder, TODAY);
  expect(wordsOf(after, "nord-preise.html")).toMatch(/2025 MWh.Jahr 1.310 Primärenergiefaktor 2025 0,45.*% 38/);
  expect(after.warnings).toEqual([]);
});

test("a provisional sheet says so on the site and in the billing list, until the final one follows", async () => {
  const { folder, nord, edit } = supplier({
    "nord.yaml": `format: 1
title: Netzentgelte Strom
sector: electricity
status: provisional
supplier: { name: Netz Auental GmbH }
prices:
  AP: { label: Arbeitspreis, unit: ct/kWh, net: "8,15" }
`,
  });
  const marks = async () => {
    await publish(nord, "2026-01-01", APPROVED);
    const [built, { csv }] = [await site(folder, TODAY), await billingList(diskWorld.files, folder, new Report())];
    expect(built.warnings).toEqual([]);
    const texts = [wordsOf(built, "index.html"), wordsOf(built, "nord-preise.html"), String(csv.bytes)];
    return texts.map((text) => /vorläufig/i.test(text));
  };
  expect(await marks()).toEqual([true, true, true]);
  edit("nord.yaml", "provisional", "final");
  expect(await marks()).toEqual([false, false, false]);
});
