/** Word copies after LibreOffice has saved them. Needs it (soffice, with Writer and Math) and poppler on the PATH. */
import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { build } from "../../dist/index.js";
import { folderWith } from "../support/cli.js";
import { boldStyle, fullSheet, letter, tablesSheet } from "../support/documents.js";
import { EXAMPLES } from "../support/examples.js";
import { SHEET } from "../word/sheet.js";
import { changesOf, commented, edited, editsOf, figuresOf, tracked, wordOf } from "../word/support.js";

function converted(files, format) {
  const cwd = folderWith();
  const names = files.map((bytes, at) => (writeFileSync(join(cwd, `${at}.docx`), bytes), `${at}.docx`));
  const profile = `-env:UserInstallation=${pathToFileURL(join(cwd, "profile")).href}`;
  execFileSync("soffice", [profile, "--headless", "--convert-to", format, "--outdir", "out", ...names], {
    cwd,
    stdio: "pipe",
  });
  return files.map((_, at) => readFileSync(join(cwd, `out/${at}.${format}`)));
}

test("a save changes nothing, and keeps what was changed before it", async () => {
  const copies = [
    await wordOf(SHEET),
    await wordOf(fullSheet, boldStyle),
    await wordOf(tablesSheet),
    await wordOf(letter),
  ];
  for (const { tariff, date } of EXAMPLES)
    copies.push((await build(tariff, date, { formats: ["docx"] })).files[0].bytes);
  const edits = [
    ["142,80", `14${tracked("2", "9")},80`],
    ["15 kW", tracked("15", "25") + " kW", "footnotes"],
    ["0,35", "0,45"],
  ];
  const back = commented(
    edits.reduce((bytes, edit) => edited(bytes, ...edit), copies[0]),
    "Rechnung",
    "Zu kurz?",
  );

  const saved = converted([...copies, back], "docx");
  for (const [at, copy] of copies.entries())
    expect(editsOf(await changesOf(copy, saved[at])), `copy ${at}`).toEqual([]);
  const changes = await changesOf(copies[0], saved.at(-1));
  expect(figuresOf(changes).sort()).toEqual(["0,35 > 0,45", "142,80 > 149,80", "15 > 25"]);
  expect(changes.word_copy.comments).toMatchObject([{ author: "Recht", text: "Zu kurz?" }]);
}, 180_000);

test("each page is marked and numbered, and clauses are counted as on the sheet", async () => {
  const [pdf] = converted(
    [await wordOf({ ...SHEET, blocks: [...SHEET.blocks, { kind: "pageBreak" }, ...fullSheet.blocks] })],
    "pdf",
  );
  const pages = execFileSync("pdftotext", ["-layout", "-", "-"], { input: pdf, encoding: "utf8" })
    .split("\f")
    .slice(0, -1);
  expect(pages.length).toBeGreaterThan(1);
  pages.forEach((page, at) =>
    expect(page).toMatch(new RegExp(`Arbeitskopie.*Seite ${at + 1} von ${pages.length}`, "s")),
  );
  expect(pages[0]).toMatch(/§\s?1\s+Preise.*\(2\)\s+Es gilt §\s1\s\(1\) ohne.*§\s?2\s+Formel/s);
}, 120_000);
