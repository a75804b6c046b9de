/** Needs qpdf, LibreOffice (soffice) and Chromium on the PATH. */
import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { describe, expect, test } from "vitest";
import { readPdfLines } from "../../src/record/pdf-text.ts";
import { readPublished } from "../../src/record/read.ts";
import { mismatchesOf, pdfOf, sheet } from "../record/support.js";
import { launchBrowser } from "../support/browser.js";
import { folderWith } from "../support/cli.js";
import { PROSE } from "../support/documents.js";
import { refusal } from "../support/memory.js";

const pdf = await pdfOf(await sheet());

function qpdf(input, ...words) {
  const cwd = folderWith({ "in.pdf": input });
  execFileSync("qpdf", ["in.pdf", ...words, "out.pdf"], { cwd });
  return readFileSync(join(cwd, "out.pdf"));
}

/** Edits the file's source as text, as someone with an editor would. */
function edited(pattern, replacement) {
  const source = qpdf(pdf, "--qdf", "--object-streams=disable").toString("latin1");
  expect(source).toMatch(pattern);
  return execFileSync("fix-qdf", { input: Buffer.from(source.replace(pattern, replacement), "latin1") });
}

describe("after qpdf", () => {
  test.each([
    { why: "optimised for the web", words: ["--linearize"] },
    { why: "unpacked", words: ["--qdf", "--object-streams=disable"] },
    { why: "locked against editing", words: ["--encrypt", "", "owner", "256", "--modify=none", "--"] },
  ])("a PDF that is $why verifies", async ({ words }) => {
    expect(await mismatchesOf(qpdf(pdf, ...words))).toEqual([]);
  });

  test.each([
    { why: "swapped", words: ["--pages", ".", "2,1", "--"] },
    { why: "missing", words: ["--pages", ".", "1", "--"] },
    { why: "repeated", words: ["--pages", ".", "1,2,2", "--"] },
    { why: "laid over one another", words: ["--overlay", "in.pdf", "--from=2", "--to=1", "--"] },
  ])("pages that are $why do not", async ({ words }) => {
    expect(await mismatchesOf(qpdf(pdf, ...words))).toContainEqual(expect.objectContaining({ kind: "text" }));
  });

  test("text that is switched to invisible does not", async () => {
    expect(await mismatchesOf(edited(/\bBT\b/, "BT 3 Tr"))).toContainEqual(expect.objectContaining({ kind: "hidden" }));
  });

  test("a replacement text neither counts nor disturbs", async () => {
    const claimed = edited(/\bBT\b[^]*?\bET\b/, "/Span <</ActualText (Andere GmbH)>> BDC $& EMC");
    expect(await mismatchesOf(claimed)).toEqual([]);
  });

  test("a comment on a page is reported", async () => {
    const comment = "/Annots [<</Subtype /FreeText /Rect [300 100 400 120] /Contents (gilt nicht)>>] $&";
    expect(await mismatchesOf(edited(/\/Type \/Page\n/, comment))).toMatchObject([{ kind: "page", page: 1 }]);
  });

  test("a password gets its own message", async () => {
    const locked = qpdf(pdf, "--encrypt", "user", "owner", "256", "--");
    expect(await refusal(() => readPublished(locked, "old.pdf"))).toMatchObject([{ code: "encrypted-pdf" }]);
  });
});

const LAST_YEAR = `<!doctype html><html lang="de"><meta charset="utf-8"><body style="font: 11pt sans-serif">
<h1>Preisblatt Fernwärme</h1>
<p align="justify">${PROSE}</p>
<table width="100%" border="1" cellpadding="3">
<tr><th align="left">Preis</th><th>netto</th><th>brutto</th></tr>
<tr><td>CO<sub>2</sub>-Preis je m³</td><td align="right">0,781 ct</td><td align="right">0,929 ct</td></tr>
<tr><td>Pflichtige Mahnung</td><td align="right">1.002,50<sup>1</sup></td><td align="right">2,50&nbsp;€</td></tr>
</table>
<p style="page-break-before: always">Zweite Seite</p>`;

const PROGRAMS = {
  async Chromium() {
    const browser = await launchBrowser();
    try {
      const page = await browser.newPage();
      await page.setContent(LAST_YEAR);
      return await page.pdf({ format: "A4" });
    } finally {
      await browser.close();
    }
  },
  LibreOffice() {
    const cwd = folderWith();
    writeFileSync(join(cwd, "old.html"), LAST_YEAR);
    const profile = `-env:UserInstallation=${pathToFileURL(join(cwd, "profile")).href}`;
    const convert = ["--infilter=HTML (StarWriter)", "--convert-to", "pdf", "old.html"];
    execFileSync("soffice", [profile, "--headless", ...convert], { cwd, stdio: "ignore" });
    return readFileSync(join(cwd, "old.pdf"));
  },
};

test.each(Object.keys(PROGRAMS))("a sheet from %s is read as lines and cells", async (program) => {
  const bytes = await PROGRAMS[program]();
  expect(await readPublished(bytes, "old.pdf")).toBeUndefined();
  const [title, ...lines] = await readPdfLines(bytes, "old.pdf");
  const [prose, rest] = [lines.slice(0, -4), lines.slice(-4)];
  expect(title).toMatchObject({ text: "Preisblatt Fernwärme", bold: true });
  expect(title.size).toBeGreaterThan(1.5 * prose[0].size);
  expect(prose.map(({ text }) => text).join(" ")).toBe(PROSE);
  expect(rest.map(({ page, cells }) => [page, ...cells.map(({ text }) => text)])).toEqual([
    [1, "Preis", "netto", "brutto"],
    [1, "CO2-Preis je m³", "0,781 ct", "0,929 ct"],
    [1, "Pflichtige Mahnung", "1.002,50 1", "2,50 €"],
    [2, "Zweite Seite"],
  ]);
});
