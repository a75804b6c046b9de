import MarkdownIt from "markdown-it";
import { describe, expect, test } from "vitest";
import { buildSheet } from "../../src/app/build.ts";
import { indexPage } from "../../src/preview/index-page.ts";
import { preview } from "../../src/app/preview/preview.ts";
import { MAX_SUMMARY_BYTES, summaryOf } from "../../src/preview/summary.ts";
import { crashed } from "../../src/host/crash.ts";
import { error, Report } from "../../src/values/diagnostic.ts";
import { memoryFiles, memoryWorld, refusal } from "../support/memory.js";
import { PROJECT } from "./support.js";

async function previewOf(now, before, options, world = memoryWorld(now)) {
  const base = before && { name: "main", commit: "1a2b3c4d5e", files: memoryFiles(before) };
  const written = new Map();
  const all = { today: "2025-06-15", language: "en", base, crashed, ...options };
  const result = await preview(world, ".", all, (name, content) => written.set(name, content));
  const by = Object.fromEntries(result.tariffs.map((tariff) => [tariff.name, tariff]));
  const statuses = Object.fromEntries(result.tariffs.map(({ name, status }) => [name, status]));
  return { result, by, statuses, written, summary: written.get("summary.md") };
}

const edited = (path, old, replacement, files = PROJECT) => ({
  ...files,
  [path]: files[path].replaceAll(old, replacement),
});
const moved = (from, to) =>
  Object.fromEntries(Object.entries(PROJECT).map(([path, text]) => [path.replace(from, to), text]));
const only = (name) =>
  Object.fromEntries(Object.entries(PROJECT).filter(([path]) => path.startsWith(name) || !/^(nord|süd)/.test(path)));
const NORD = only("nord");

async function published(day, options = {}) {
  return (await buildSheet(memoryWorld(PROJECT), "nord/tariff.yaml", day, options, new Report())).files[0].bytes;
}

describe("against a revision", () => {
  test.each([
    ["gemeinsam/werk.yaml", "Beispielstadt", "Musterstadt", ["nord", "süd ost"]],
    ["gemeinsam/steuern.md.hbs", "Steuern", "Abgaben", ["nord"]],
    ["gemeinsam/stil.yaml", "2d6a3f", "6a2d3f", ["süd ost"]],
    ["indizes/werte.csv", "110,0", "112,0", ["nord"]],
  ])("a change in %s names the file and just the tariffs that it reaches", async (path, old, now, names) => {
    const { result, summary } = await previewOf(edited(path, old, now), PROJECT);
    const changed = result.tariffs.filter(({ status }) => status === "changed");
    expect(changed.map(({ name }) => name)).toEqual(names);
    for (const { touched, againstBase } of changed) {
      expect(touched).toEqual([{ path, change: "changed" }]);
      expect(againstBase.pages).toHaveLength(1);
    }
    expect(summary).toContain(`| \`${path}\` | ${names.join(", ")} |`);
    for (const name of ["nord", "süd ost"]) expect(summary.includes(name)).toBe(names.includes(name));
  });

  test("gives the old and the new price", async () => {
    const { summary } = await previewOf(edited("indizes/werte.csv", "110,0", "112,0", NORD), NORD);
    expect(summary).toMatch(/^> .*approve[^]*<details>[^]*52,50.*53,00.*\+0,50/m);
  });

  test("a comment has no effect, and line endings are no change", async () => {
    const now = edited(
      "indizes/werte.csv",
      "\n",
      "\r\n",
      edited("nord/tariff.yaml", "prices:", "# Preise\nprices:", NORD),
    );
    const { by, summary } = await previewOf(now, NORD);
    expect(by.nord).toMatchObject({ status: "unchanged", touched: [{ path: "nord/tariff.yaml" }] });
    expect(summary).toContain("| `nord/tariff.yaml` | none; the drafts stay the same |");
  });

  test("names a file that was added to an index folder, and a text block that no longer hides another", async () => {
    const before = { ...NORD, "nord/steuern.md.hbs": "Eigener Text.\n" };
    const { by } = await previewOf({ ...NORD, "indizes/neu.csv": "Zeitraum;Lohn\n2022;90,0\n" }, before);
    expect(by.nord.touched).toEqual([
      { path: "indizes/neu.csv", change: "added" },
      { path: "nord/steuern.md.hbs", change: "removed" },
    ]);
  });

  test("tells new and deleted tariffs from a renamed one, which keeps its archive", async () => {
    expect((await previewOf(NORD, only("süd"))).statuses).toEqual({ nord: "new", "süd ost": "deleted" });
    const now = { ...moved("nord/", "norden/"), "archive/nord-2025-01-01.pdf": await published("2025-01-01") };
    const { by, statuses } = await previewOf(now, PROJECT);
    expect(statuses).toEqual({ norden: "changed", "süd ost": "unchanged" });
    expect(by.norden).toMatchObject({
      formerly: { name: "nord", path: "nord/tariff.yaml" },
      touched: [],
      againstPublished: { against: "archive/nord-2025-01-01.pdf" },
    });
  });

  test("a base that does not build is a warning, so that its repair can pass", async () => {
    const { by } = await previewOf(NORD, edited("nord/tariff.yaml", "I/I0", "I/IO", NORD));
    expect(by.nord).toMatchObject({
      status: "changed",
      findings: [{ code: "base-does-not-build", severity: "warning" }],
    });
  });
});

describe("against the archive", () => {
  test("takes the latest PDF before the day, and none of another tariff", async () => {
    const archive = {
      "archive/nord-2025-07-01.pdf": await published("2025-07-01"),
      "archive/nord-2026-01-01.pdf": await published("2026-01-01"),
      "archive/nord-ost-2025-07-01.pdf": "-",
      "archive/nord-2025-13-01.pdf": "-",
    };
    const { by, written } = await previewOf({
      ...NORD,
      ...archive,
      "archive/nord-2025-01-01.pdf": await published("2025-01-01"),
    });
    expect(by.nord).toMatchObject({ status: "changed", findings: [] });
    expect(by.nord.againstPublished.against).toBe("archive/nord-2025-07-01.pdf");
    expect(by.nord.againstPublished.markdown).toMatch(/50,00.*52,50/);
    expect([...written.keys()]).toEqual([
      "nord-2026-01-01-entwurf.pdf",
      "nord-2026-01-01-archiv-aenderungen.pdf",
      "nord-2026-01-01-archiv-seite-1-bisher.png",
      "nord-2026-01-01-archiv-seite-1-neu.png",
      "index.html",
      "summary.md",
    ]);
  });

  test("fails on a broken PDF, and warns of a draft", async () => {
    const findingsWith = async (bytes) =>
      (await previewOf({ ...NORD, "archive/nord-2025-01-01.pdf": bytes })).by.nord.findings;
    expect(await findingsWith("%PDF-1.7")).toMatchObject([
      { severity: "error", span: { file: "archive/nord-2025-01-01.pdf" } },
    ]);
    expect(await findingsWith(await published("2025-01-01", { draft: true }))).toMatchObject([
      { code: "published-is-draft" },
    ]);
  });

  test("refuses an archive that is named and missing, and a folder without tariffs", async () => {
    expect(await refusal(() => previewOf(NORD, undefined, { archive: "archiv" }))).toMatchObject([
      { code: "no-archive" },
    ]);
    expect(await refusal(() => previewOf({ "a.txt": "" }))).toMatchObject([{ code: "no-tariffs" }]);
  });
});

test.each([
  ["net: 2.50", "2025-06-15"],
  ["net: 2.50, since: 2025-09-01", "2025-09-01"],
  ["net: 2.50, until: 2024-12-31", "2024-12-31"],
])("with no adjustment ahead, { %s } is built for %s", async (keys, day) => {
  const text = `format: 1\ntitle: T\nsupplier: { name: W }\nprices:\n  M: { label: Mahnung, unit: €, ${keys} }\n`;
  expect((await previewOf({ "t.yaml": text })).by.t.draft).toMatchObject({ day, reason: "no-adjustment" });
});

test("two tariffs with one id both fail", async () => {
  const { result } = await previewOf(edited("süd ost/tariff.yaml", "title:", "id: Nord\ntitle:"));
  expect(result.tariffs.map(({ findings }) => findings[0].code)).toEqual(["id-taken", "id-taken"]);
});

test("a fault of the program costs one tariff", async () => {
  const { files, assets } = memoryWorld(PROJECT);
  const read = (path) => {
    if (path === "nord/blatt.md.hbs") throw new RangeError("too deep");
    return files.read(path);
  };
  const { statuses } = await previewOf(PROJECT, undefined, {}, { assets, files: { ...files, read } });
  expect(statuses).toEqual({ "nord/tariff.yaml": "failed", "süd ost": "new" });
});

describe("the summary and the index page", () => {
  const TEXT = "<img src=x> [a](https://b.example) *c* `d` | @e #1 &amp;";
  const finding = error(
    { code: "x", message: { de: `${TEXT}\n# f`, en: `${TEXT}\n# f` }, hint: { de: TEXT, en: TEXT } },
    { file: TEXT },
  );
  const tariff = {
    status: "failed",
    name: TEXT,
    path: TEXT,
    touched: [{ path: TEXT, change: "added" }],
    findings: [finding],
  };

  test("keep a user's text as text", () => {
    const result = { base: { name: TEXT, commit: "1a2b3c4d" }, tariffs: [tariff] };
    const html = new MarkdownIt({ html: true, linkify: true }).render(summaryOf(result, "en"));
    expect(html).not.toMatch(/<(img|a|em|h1)\b/);
    expect(html.match(/<td>/g)).toHaveLength(2);
    expect(html.replace(/<code>.*?<\/code>/g, "")).not.toMatch(/@e|#1/);
    expect(html.replaceAll("\u2060", "")).toContain(
      "<h3>&lt;img src=x&gt; [a](https://b.example) *c* `d` | @e #1 &amp;amp;",
    );
    expect(indexPage(result)).not.toContain("<img");
  });

  test.each([
    { count: 3, has: "redline", lacks: "shortened" },
    { count: 40, has: "approve", lacks: "redline" },
    { count: 600, has: "**netz-599: changed**", lacks: "approve" },
    { count: 5000, has: "Tariffs not listed", lacks: "netz-4999" },
  ])("with $count changed tariffs the summary fits a comment, and the error comes first", ({ count, has, lacks }) => {
    const againstBase = { markdown: `> ${"approve ".repeat(20)}\n\n${"redline ä ".repeat(500)}` };
    const changed = (_, index) => ({
      status: "changed",
      name: `netz-${index}`,
      path: "t",
      touched: [],
      findings: [],
      againstBase,
    });
    const summary = summaryOf({ tariffs: [...Array.from({ length: count }, changed), tariff] }, "en");
    expect(Buffer.byteLength(summary)).toBeLessThanOrEqual(MAX_SUMMARY_BYTES);
    expect([summary.includes(has), summary.includes(lacks)]).toEqual([true, false]);
    expect(summary.slice(0, summary.indexOf("netz-0"))).toContain("**Error**");
  });
});
